// Kinds of flags, and the groups of them that several commands share.
#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>
#include <limits>

#include "cli/options.hpp"
#include "mesh/io/number.hpp"
#include "mesh/io/text.hpp"
#include "mesh/limits.hpp"

namespace tmesh::cli {

using Text = const std::string&;

inline std::vector<std::string> split(Text text, char separator) {
  std::vector<std::string> words(1);
  for (const char c : text) {
    if (c == separator) words.emplace_back();
    if (c != separator && c != ' ') words.back() += c;
  }
  return words;
}

/// Adds flags to one command.
class Flags {
 public:
  Flags(CLI::App& app, Options& options) : app_(app), o_(options) {}

  Flags& flag(Text name, bool& target, Text help) {
    app_.add_flag(name, target, help);
    return *this;
  }

  // Values go through the mesh readers' number parser, whose errors name the cause.
  Flags& value(Text name, Text type, Text help, const std::function<void(Text)>& take) {
    const auto parse = [name, take](Text text) {
      try {
        take(text);
      } catch (const InputError& error) {
        throw CLI::ValidationError(split(name, ',').front(), error.what());
      }
    };
    last_ = app_.add_option_function<std::string>(name, parse, help)->type_name(type);
    return *this;
  }

  Flags& required() {
    last_->required();
    return *this;
  }

  Flags& text(Text name, Text type, std::string& target, Text help) {
    return value(name, type, help, [&target](Text text) { target = text; });
  }

  template <class T>
  Flags& integer(Text name, T& target, std::int64_t least, std::int64_t most, Text help) {
    return value(name, "N", help, [&target, least, most](Text text) {
      const std::int64_t n = io::parse_integer(text, "the value", 0);
      if (n < least || n > most) {
        throw InputError(fmt::format("{} is not between {} and {}", n, least, most));
      }
      target = static_cast<decltype(plain(target))>(n);
    });
  }

  Flags& seconds(Text name, std::optional<double>& target, Text help) {
    return value(name, "SECONDS", help, [&target](Text text) {
      const Rational seconds = io::parse_number(text, 0);
      if (seconds <= 0) throw InputError("the time must be positive");
      target = std::min(seconds, Rational(1'000'000'000)).get_d();
    });
  }

  Flags& choice(Text name, std::string& target, const std::vector<std::string_view>& names,
                Text help) {
    return value(name, fmt::format("{}", fmt::join(names, "|")), help,
                 [&target, names](Text text) { target = names[position(text, names)]; });
  }

  template <class Kind, std::size_t Count>
  Flags& kinds(Text name, std::vector<Kind>& target, const std::string_view (&names)[Count],
               Text help) {
    const std::vector<std::string_view> all(names, names + Count);
    return value(name, "LIST", fmt::format("{}: {}", help, fmt::join(all, ", ")),
                 [&target, all](Text text) {
                   for (Text word : split(text, ',')) {
                     target.push_back(static_cast<Kind>(position(word, all)));
                   }
                 });
  }

  Flags& paths(bool required) {
    app_.add_option("PATH", o_.paths, "Mesh files, folders of them, or - for standard input")
        ->required(required)
        ->type_name("");
    return reading();
  }

  Flags& file() {
    value("FILE", "", "A mesh file, or - for standard input", [&o = o_](Text path) {
      o.paths = {path};
    }).required();
    return reading().integer("--patch", o_.patch, 0, limits::records,
                             "Take only this patch of the file, from 0");
  }

  Flags& space() {
    value("--degree", "M[,M']", "The bi-degree, in place of the file's", [&o = o_](Text text) {
      o.scope.degree = o.read.degree = pair<Degree>(text, io::parse_degree);
    });
    return value("--smoothness", "R[,R']",
                 "The orders across vertical and horizontal lines, in place of the file's",
                 [&o = o_](Text text) {
                   o.scope.smoothness = o.read.smoothness = pair<Smoothness>(text, io::parse_order);
                 });
  }

  Flags& json() { return flag("--json", o_.json, "One JSON object for each mesh, on one line"); }

  Flags& limit() {
    return integer(
        "--reference-limit,--limit", o_.reference_limit, 0, largest,
        fmt::format("The most coefficients, cells x (m+1) x (m'+1), for the reference [{}]",
                    o_.reference_limit));
  }

  Flags& batch() {
    json().integer("--jobs,-j", o_.jobs, 1, 1024, "Meshes at a time [one for each core]");
    value("--shard", "K/N", "Do only the K-th of N disjoint shares of the work",
          [&o = o_](Text text) {
            const std::vector<std::string> words = split(text, '/');
            const std::int64_t k = io::parse_count(words.front(), "K", 0);
            const std::int64_t n = io::parse_count(words.back(), "N", 0);
            if (words.size() != 2 || n == 0 || k > n) {
              throw InputError("expected K/N, with K from 1 to N");
            }
            o.shard = {static_cast<std::uint64_t>((k + n - 1) % n), static_cast<std::uint64_t>(n)};
          });
    return text("--results", "FILE", o_.results,
                "Append each result here, and resume from what is there");
  }

  Flags& generators(Text count_help) {
    integer("--count,-n", o_.count, 1, largest, count_help);
    integer("--seed", o_.seed, 0, largest, "The same seed gives the same meshes [1]");
    kinds("--family", o_.scope.families, family_names, "Families to draw from");
    kinds("--orders", o_.scope.orders, orders_names, "How orders vary");
    kinds("--spacing", o_.scope.spacings, spacing_names, "Kinds of coordinates");
    integer("--min-degree", o_.scope.least_degree, 0, limits::degree,
            "The least degree to draw [0]");
    integer("--max-degree", o_.scope.most_degree, 0, limits::degree,
            "The greatest degree to draw [6]");
    return integer("--max-cells", o_.scope.most_cells, 1, limits::cells,
                   "The most cells to draw [8 to 70, by degree]");
  }

  Flags& mesh_output() {
    choice("--to,--format", o_.format, {"tmesh", "json", "m2"},
           "The format [by the name of the output, or tmesh]");
    return flag("--cell-list", o_.cell_list,
                "Write cells in a .tmesh file, not a box and segments");
  }

  Flags& view() {
    value("--window", "S0,T0,S1,T1", "Show only this rectangle", [&o = o_](Text text) {
      std::vector<Rational> x;
      for (Text word : split(text, ',')) x.push_back(io::parse_number(word, 0));
      if (x.size() != 4) throw InputError("expected four numbers, with commas between");
      if (x[0] >= x[2] || x[1] >= x[3]) throw InputError("S0 < S1 and T0 < T1 must hold");
      o.window = {x[0], x[1], x[2], x[3]};
    });
    CLI::Option* window = last_;
    integer("--part", o_.part, 1, largest, "Show only the surroundings of this core part, from 1");
    last_->excludes(window);
    return flag("--even", o_.even, "Space the lines evenly, so that tiny gaps show");
  }

  static constexpr std::int64_t largest = std::numeric_limits<std::int64_t>::max();

 private:
  template <class T>
  static T plain(const T&);
  template <class T>
  static T plain(const std::optional<T>&);

  static std::size_t position(Text word, const std::vector<std::string_view>& names) {
    const auto found = std::ranges::find(names, io::lowercase(word));
    if (found != names.end()) return found - names.begin();
    throw InputError(fmt::format("{} is none of {}", io::quoted(word), fmt::join(names, ", ")));
  }

  template <class Pair>
  static Pair pair(Text text, int (*parse)(std::string_view, std::size_t)) {
    const std::vector<std::string> words = split(text, ',');
    if (words.size() > 2) throw InputError("expected one integer, or two with a comma between");
    return {parse(words.front(), 0), parse(words.back(), 0)};
  }

  Flags& reading() {
    return space().flag("--snap", o_.read.snap,
                        "Read decimals such as 0.3333333333333333 as simple fractions");
  }

  CLI::App& app_;
  Options& o_;
  CLI::Option* last_ = nullptr;
};

}  // namespace tmesh::cli
