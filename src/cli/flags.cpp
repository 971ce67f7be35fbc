// All that knows of CLI11.
#include "cli/flags.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>

#include "commands/table.hpp"
#include "support/text.hpp"

namespace tmesh::cli {
namespace {

using commands::Text;

// The man page is cut from this text, so its layout is ours and not that of a version of CLI11. Two
// blanks always end a flag.
class HelpFormatter : public CLI::FormatterBase {
 public:
  std::string make_help(const CLI::App* app, std::string name,
                        CLI::AppFormatMode /*mode*/) const override {
    std::string rows;
    std::string operands;
    for (const CLI::Option* option : app->get_options()) {
      const bool is_operand = !option->nonpositional();
      if (option->get_positional()) {
        const std::string word =
            option->get_name(true) + (option->get_expected_max() > 1 ? "..." : "");
        operands += option->get_required() ? " " + word : " [" + word + "]";
      }
      const std::string flag = is_operand ? option->get_name(true)
                               : option->get_expected_max() == 0 && option->get_snames().empty()
                                   ? option->get_name()
                                   : option->get_name(false, true);
      const bool has_value = !is_operand && option->get_expected_max() > 0;
      rows +=
          row(has_value ? flag + ' ' + option->get_type_name() : flag, option->get_description());
    }
    std::string commands;
    for (const CLI::App* command : app->get_subcommands({})) {
      commands += row(command->get_name(), command->get_description());
    }
    return fmt::format("{}\nUsage: {} [OPTIONS]{}\n\nOptions:\n{}{}\n{}\n", app->get_description(),
                       name, commands.empty() ? operands : " COMMAND", rows,
                       commands.empty() ? "" : "\nCommands:\n" + commands, app->get_footer());
  }

 private:
  static std::string row(Text name, Text help) { return fmt::format("  {:<28}  {}\n", name, help); }
};

// CLI11 would read a word in square brackets as a list, and a path may look like that. So such a
// word gets a last character that no argument can hold.
std::string shielded(std::string word) {
  if (word.starts_with('[') && word.ends_with(']')) word += '\0';
  return word;
}

std::string unshielded(std::string text) {
  std::erase(text, '\0');
  return text;
}

// The second number would be taken for a file.
void check_pairs(std::span<const char* const> words) {
  const auto is_integer = [](std::string_view word) {
    if (word.starts_with('-')) word.remove_prefix(1);
    return !word.empty() && std::ranges::all_of(word, io::is_digit);
  };
  for (std::size_t k = 1; k < words.size() && std::string_view(words[k]) != "--"; ++k) {
    const std::string_view word = words[k];
    const std::string flag(word.substr(0, word.find('=')));
    const std::size_t next = k + (flag == word ? 2 : 1);
    if ((flag != "--degree" && flag != "--smoothness" && flag != "--boundary") ||
        next >= words.size())
      continue;
    const std::string_view first = flag == word ? words[k + 1] : word.substr(flag.size() + 1);
    if (!is_integer(first) || !is_integer(words[next])) continue;
    throw CLI::ValidationError(fmt::format(
        "write {3}, as {0} {1},{2}{4}; or ./{2} for a file of that name", flag, first, words[next],
        flag == "--boundary" ? "four values with commas" : "two values with a comma",
        flag == "--boundary" ? ",..." : ""));
  }
}

// What may differ between a run and its resumption is left out.
std::string settings_of(const CLI::App& command) {
  constexpr std::array<std::string_view, 8> free{"PATH",   "--jobs",  "--shard", "--results",
                                                 "--json", "--count", "--time",  "--keep"};
  std::string settings = command.get_name();
  for (const CLI::Option* option : command.get_options()) {
    if (option->count() == 0 || std::ranges::count(free, option->get_name()) > 0) continue;
    settings += fmt::format("\n{}={}", option->get_name(), fmt::join(option->results(), " "));
  }
  return unshielded(settings);
}

void add_flag(const commands::Option& option, CLI::App& app) {
  const auto take = [option](const CLI::results_t& words) {
    try {
      for (Text word : words) option.take(unshielded(word));
    } catch (const InputError& error) {
      throw CLI::ValidationError(commands::split(option.names, ',').front(), error.what());
    }
    return true;
  };
  CLI::Option* flag = option.target != nullptr
                          ? app.add_flag(option.names, *option.target, option.help)
                          : app.add_option(option.names, take, option.help)->type_name(option.type);
  flag->required(option.is_required);
  if (option.is_repeated)
    flag->expected(1, -1)->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)->allow_extra_args();
  if (option.may_lack_value) flag->expected(0, 1);
  if (!option.excludes.empty()) flag->excludes(app.get_option(option.excludes));
}

// ".tmesh, .xml, .json".
std::string extensions_read() {
  std::vector<std::string_view> all;
  for (const io::FileFormat& format : io::formats) {
    const std::string_view extension = format.extensions[0];
    if (format.read != nullptr && !extension.empty() && std::ranges::count(all, extension) == 0)
      all.push_back(extension);
  }
  return fmt::format(".{}", fmt::join(all, ", ."));
}

}  // namespace

Invocation parse(std::span<const char* const> words, Program& program) {
  CLI::App app("Exact dimension and stability of polynomial spline spaces on T-meshes.", "tmesh");
  app.set_version_flag("--version", "tmesh " TMESH_VERSION);
  app.formatter(std::make_shared<HelpFormatter>());
  app.require_subcommand(0, 1);
  app.footer(
      fmt::format("Meshes are read from {} files, and from lists of cells.\n"
                  "Exit codes: 0 answered, 1 a disagreement, 2 bad input or usage, 3 not decided.\n"
                  "Run 'tmesh COMMAND --help' for the options of a command.",
                  extensions_read()));
  std::vector<std::unique_ptr<commands::Command>> all;
  for (const auto make : commands::questions) all.push_back(make());
  for (const auto make : commands::tools) all.push_back(make());

  Invocation invocation;
  bool is_named = words.size() < 2 || words[1][0] == '-';
  for (std::unique_ptr<commands::Command>& command : all) {
    const commands::Description& about = command->description;
    CLI::App* own = app.add_subcommand(about.name, about.summary);
    own->footer(fmt::format("Example: {}", about.example))->callback([&, own] {
      invocation.command = std::move(command);
      program.settings = settings_of(*own);
    });
    commands::Options options;
    program.inputs.declare(options, about.takes);
    command->declare(options);
    program.declare(options, about);
    for (const commands::Option& option : options.all()) add_flag(option, *own);
    is_named = is_named || own->check_name(words[1]);
  }
  try {
    if (!is_named) {
      throw CLI::ValidationError(fmt::format("{} is not a command", io::quoted(words[1])));
    }
    check_pairs(words);
    std::vector<std::string> reversed;
    for (std::size_t k = words.size(); k-- > 1;) reversed.push_back(shielded(words[k]));
    app.parse(reversed);
    if (invocation.command != nullptr) return invocation;
    throw CLI::ValidationError("a command is needed, such as check");
  } catch (const CLI::ParseError& error) {
    return {.exit_code = app.exit(error) == 0 ? commands::answered : commands::bad_input};
  }
}

}  // namespace tmesh::cli
