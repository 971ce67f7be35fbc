// All that knows of CLI11.
#include "cli/flags.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>

#include "cli/command.hpp"
#include "io/number.hpp"
#include "support/text.hpp"

namespace tmesh::cli {
namespace {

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

std::size_t position(Text word, std::span<const std::string_view> names) {
  const auto found = std::ranges::find(names, io::lowercase(word));
  if (found != names.end()) return found - names.begin();
  throw InputError(fmt::format("{} is none of {}", io::quoted(word), fmt::join(names, ", ")));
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

}  // namespace

Flags& Flags::flag(Text name, bool& target, Text help) {
  app_.add_flag(name, target, help);
  return *this;
}

Flags& Flags::value(Text name, Text type, Text help, const std::function<void(Text)>& take) {
  const auto parse = [name, take](Text text) {
    try {
      take(unshielded(text));
    } catch (const InputError& error) {
      throw CLI::ValidationError(split(name, ',').front(), error.what());
    }
  };
  app_.add_option_function<std::string>(name, parse, help)->type_name(type);
  return *this;
}

Flags& Flags::list(Text name, std::vector<std::string>& target, Text help) {
  const auto take = [&target](const CLI::results_t& words) {
    std::ranges::transform(words, std::back_inserter(target), unshielded);
    return true;
  };
  app_.add_option(name, take, help)
      ->expected(1, -1)
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)
      ->allow_extra_args();
  return *this;
}

Flags& Flags::required() {
  app_.get_options().back()->required();
  return *this;
}

Flags& Flags::value_is_optional() {
  app_.get_options().back()->expected(0, 1);
  return *this;
}

Flags& Flags::excludes(Text name) {
  app_.get_options().back()->excludes(app_.get_option(name));
  return *this;
}

Flags& Flags::text(Text name, Text type, std::string& target, Text help) {
  return value(name, type, help, [&target](Text text) { target = text; });
}

Flags& Flags::seconds(Text name, std::optional<std::chrono::milliseconds>& target, Text help) {
  return value(name, "SECONDS", help, [&target](Text text) {
    const Rational seconds = io::parse_number(text, 0);
    if (seconds <= 0) throw InputError("the time must be positive");
    const Rational milliseconds = 1000 * std::min(seconds, Rational(1'000'000'000));
    target.emplace(static_cast<std::int64_t>(std::max(1.0, std::ceil(milliseconds.get_d()))));
  });
}

Flags& Flags::choice(Text name, std::string& target, const std::vector<std::string_view>& names,
                     Text help) {
  return value(name, fmt::format("{}", fmt::join(names, "|")), help,
               [&target, names](Text text) { target = names[position(text, names)]; });
}

std::int64_t Flags::integer_within(Text text, std::int64_t least, std::int64_t most) {
  const std::int64_t n = io::parse_integer(text, "the value", 0);
  if (least <= n && n <= most) return n;
  throw InputError(fmt::format("{} is not between {} and {}", n, least, most));
}

Flags& Flags::positions(Text name, std::span<const std::string_view> names, Text help,
                        const std::function<void(std::size_t)>& take) {
  return value(name, "LIST", fmt::format("{}: {}", help, fmt::join(names, ", ")),
               [names, take](Text text) {
                 for (Text word : split(text, ',')) take(position(word, names));
               });
}

std::vector<std::string> split(Text text, char separator) {
  std::vector<std::string> words(1);
  for (const char c : text) {
    if (c == separator) words.emplace_back();
    if (c != separator && c != ' ') words.back() += c;
  }
  return words;
}

Invocation parse(const std::vector<std::unique_ptr<Command>>& commands, int count,
                 const char* const* words) {
  CLI::App app("Exact dimension and stability of polynomial spline spaces on T-meshes.", "tmesh");
  app.set_version_flag("--version", "tmesh " TMESH_VERSION);
  app.formatter(std::make_shared<HelpFormatter>());
  app.require_subcommand(0, 1);
  app.footer(
      "Meshes are read from .tmesh, .json, .lr, .g2 and G+Smo .xml files, and lists of cells.\n"
      "Exit codes: 0 answered, 1 a disagreement, 2 bad input or usage, 3 not decided.\n"
      "Run 'tmesh COMMAND --help' for the options of a command.");
  Invocation invocation;
  bool is_named = count < 2 || words[1][0] == '-';
  for (const std::unique_ptr<Command>& command : commands) {
    const auto [name, summary, example] = command->help();
    CLI::App* own = app.add_subcommand(name, summary)->footer(fmt::format("Example: {}", example));
    own->callback([&, own] { invocation = {command.get(), settings_of(*own)}; });
    Flags flags(*own);
    command->declare(flags);
    is_named = is_named || own->check_name(words[1]);
  }
  try {
    if (!is_named) {
      throw CLI::ValidationError(fmt::format("{} is not a command", io::quoted(words[1])));
    }
    check_pairs({words, words + count});
    std::vector<std::string> reversed;
    for (int k = count - 1; k > 0; --k) reversed.push_back(shielded(words[k]));
    app.parse(reversed);
    if (invocation.command != nullptr) return invocation;
    throw CLI::ValidationError("a command is needed, such as check");
  } catch (const CLI::ParseError& error) {
    return {.exit_code = app.exit(error) == 0 ? answered : bad_input};
  }
}

}  // namespace tmesh::cli
