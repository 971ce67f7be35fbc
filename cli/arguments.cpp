#include "cli/arguments.hpp"

#include "cli/flags.hpp"

namespace tmesh::cli {
namespace {

// Two blanks always end a flag, which is how the man page finds its description.
class HelpFormatter : public CLI::Formatter {
 public:
  std::string make_option(const CLI::Option* option, bool positional) const override {
    const std::string type =
        option->get_expected_max() == 0 || positional ? "" : option->get_type_name();
    return fmt::format("  {:<28}  {}\n",
                       fmt::format("{} {}", make_option_name(option, positional), type),
                       option->get_description());
  }
};

using AddCommand = std::function<CLI::App&(const char*, Command, const char*, const char*)>;

void add_analyses(const AddCommand& add, Options& o) {
  Flags(add("check", command::check, "Compute the dimension with both engines and compare them",
            "tmesh check mesh.tmesh surface.lr corpus/"),
        o)
      .paths(true)
      .limit()
      .batch();
  Flags(add("dim", command::dim, "Compute the dimension with one engine",
            "tmesh dim basis.xml --json"),
        o)
      .paths(true)
      .choice("--engine", o.engine, {"fast", "reference"}, "The engine [fast]")
      .limit()
      .batch();

  CLI::App& explain =
      add("explain", command::explain, "Show the segments, deletion passes, CNDC, core and bounds",
          "tmesh explain mesh.tmesh --html page.html");
  Flags(explain, o)
      .file()
      .json()
      .flag("--all", o.all, "List every segment, however many")
      .limit()
      .view()
      .text("--out,-o", "FILE", o.out, "Another way to name the page");
  explain
      .add_option_function<std::string>(
          "--html", [&o](Text path) { o.html = path; },
          "Write an interactive page [to standard output]")
      ->type_name("[FILE]")
      ->expected(0, 1);

  Flags(add("stability", command::stability,
            "Find coordinates that change the dimension, or prove that none do",
            "tmesh stability mesh.tmesh --timeout 10 --out evidence"),
        o)
      .paths(true)
      .seconds("--timeout", o.timeout, "The time limit for each mesh [60]")
      .integer("--memory", o.memory, 1, 1 << 30,
               "The memory cap for each mesh, in megabytes [4096]")
      .text("--out,-o", "DIR", o.out,
            "Write the witnesses, a picture, the conditions and the Z3 queries here")
      .limit()
      .batch();
  Flags(add("stabilize", command::stabilize, "Extend segments until the core is empty",
            "tmesh stabilize mesh.tmesh --out stable.tmesh"),
        o)
      .file()
      .json()
      .text("--out,-o", "FILE", o.out, "Write the new mesh here [standard output]");
}

void add_testing(const AddCommand& add, Options& o) {
  Flags(add("fuzz", command::fuzz,
            "Run the properties on generated meshes, or on mutations of a corpus",
            "tmesh fuzz corpus/ --time 60 --out failures"),
        o)
      .paths(false)
      .generators("The number of cases [1000, unless --time is given]")
      .seconds("--time", o.time, "Start no case after this time")
      .value("--property", "LIST", "Run only these properties",
             [&o](Text text) { o.properties = split(text, ','); })
      .flag("--list", o.list, "List the properties")
      .flag("--replay", o.replay, "Run on the given files as they are")
      .integer("--keep", o.keep, 1, Flags::largest, "Stop after this many failures [20]")
      .text("--out,-o", "DIR", o.out, "Save shrunk failures here [tmesh-failures]")
      .batch();
  Flags(add("crosscheck", command::crosscheck,
            "Compare with another program, and shrink the meshes it gets wrong",
            "tmesh crosscheck --against 'python3 mine.py {}' --format json --degree 3"),
        o)
      .paths(false)
      .text("--against", "'CMD {}'", o.against,
            "A shell command; {} is the mesh file. Its last line is an integer, or JSON with "
            "\"dimension\"")
      .required()
      .choice("--format", o.format, {"tmesh", "json", "m2"},
              "The format that the command reads [tmesh]")
      .seconds("--timeout", o.timeout, "The time limit for each run of the command [60]")
      .generators("The number of generated meshes [100]")
      .flag("--rank-drops", o.rank_drops, "Move the lines to where a core part loses rank")
      .integer("--keep", o.keep, 0, Flags::largest,
               "Shrink and save this many failures of each kind [3]")
      .text("--out,-o", "DIR", o.out, "Save them here [tmesh-failures]")
      .limit()
      .batch();
}

void add_tools(const AddCommand& add, Options& o) {
  Flags(add("generate", command::generate, "Make random meshes",
            "tmesh generate --family levels --cells 1000 --degree 3"),
        o)
      .integer("--cells", o.cells, 1, limits::cells,
               "Make about this many cells; what is left open is then bicubic C2 bricks, not drawn "
               "at random")
      .space()
      .generators("The number of meshes; --out is then a folder")
      .flag("--core", o.core, "Only meshes with a non-empty core")
      .flag("--rank-drops", o.rank_drops, "Only realizations at which a core part loses rank")
      .text("--out,-o", "PATH", o.out, "Write here [standard output]")
      .mesh_output();
  Flags(add("convert", command::convert, "Write a mesh in another format",
            "tmesh convert surface.lr --to m2 > dimension.m2"),
        o)
      .file()
      .text("--out,-o,OUT", "FILE", o.out,
            "Write here; patch K of several goes to NAME.pK.EXT [standard output]")
      .mesh_output();
  Flags(add("draw", command::draw, "Draw a mesh as SVG or TikZ",
            "tmesh draw mesh.tmesh --out mesh.svg"),
        o)
      .file()
      .text("--out,-o,OUT", "FILE", o.out, "Write here [standard output]")
      .choice("--to,--format", o.format, {"svg", "tikz"},
              "The format [tikz for .tex and .tikz, else svg]")
      .flag("--standalone", o.standalone, "Wrap the TikZ picture in a LaTeX document")
      .view();
}

// What may differ between a run and its resumption is left out.
std::string settings_of(const CLI::App& command) {
  std::string settings = command.get_name();
  for (const CLI::Option* option : command.get_options()) {
    const std::string name = option->get_name();
    const auto is_free = [&](const char* free) { return name == free; };
    if (option->count() == 0 ||
        std::ranges::any_of(std::array{"PATH", "--jobs", "--shard", "--results", "--json",
                                       "--count", "--time", "--keep"},
                            is_free)) {
      continue;
    }
    settings += fmt::format("\n{}={}", name, fmt::join(option->results(), " "));
  }
  return settings;
}

}  // namespace

Command parse_arguments(int argc, const char* const* argv, Options& options, int& code) {
  CLI::App app("Exact dimension and stability of polynomial spline spaces on T-meshes.", "tmesh");
  app.set_version_flag("--version", "tmesh " TMESH_VERSION);
  app.formatter(std::make_shared<HelpFormatter>());
  app.require_subcommand(0, 1);
  app.footer(
      "Meshes are read from .tmesh, .json, .lr, .g2 and G+Smo .xml files.\n"
      "Exit codes: 0 answered, 1 a disagreement, 2 bad input or usage, 3 not decided.\n"
      "Run 'tmesh COMMAND --help' for the options of a command.");
  Command chosen = nullptr;
  const AddCommand add = [&](const char* name, Command run, const char* help,
                             const char* example) -> CLI::App& {
    CLI::App* command = app.add_subcommand(name, help)->footer(fmt::format("Example: {}", example));
    return *command->callback([&, run, command] {
      chosen = run;
      options.settings = settings_of(*command);
    });
  };
  add_analyses(add, options);
  add_testing(add, options);
  add_tools(add, options);
  try {
    const auto is_named = [&](const CLI::App* command) { return command->check_name(argv[1]); };
    if (argc > 1 && argv[1][0] != '-' &&
        app.get_subcommands(std::function<bool(CLI::App*)>(is_named)).empty()) {
      throw CLI::ValidationError(fmt::format("{} is not a command", io::quoted(argv[1])));
    }
    app.parse(argc, argv);
    if (chosen == nullptr) throw CLI::ValidationError("a command is needed, such as check");
    if (options.scope.least_degree > options.scope.most_degree) {
      throw CLI::ValidationError(fmt::format("--min-degree is above --max-degree, which is {}",
                                             options.scope.most_degree));
    }
    return chosen;
  } catch (const CLI::ParseError& error) {
    code = app.exit(error) == 0 ? answered : bad_input;
    return nullptr;
  }
}

}  // namespace tmesh::cli
