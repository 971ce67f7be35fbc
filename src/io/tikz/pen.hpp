// What the options of a picture, a scope and a path mean for the lines that are drawn under them.
#pragma once

#include <map>
#include <set>

#include "io/tikz/source.hpp"

namespace tmesh::io::tikz {

/// The styles and the colours that a document defines, anywhere.
struct Definitions {
  explicit Definitions(std::string_view document);

  /// The last text that was given to a style before a place in the document, and what was added.
  std::vector<std::string_view> style(std::string_view name, const char* place) const;

  struct Style {
    std::string_view text;
    bool adds;                  // to the one before
    const char* end = nullptr;  // of the scope or the picture that it holds in
  };

  std::multimap<std::string_view, Style> styles;  // in the order of the document
  std::set<std::string_view> colours;
};

struct Pen {
  bool draws = false;
  bool fills = false;
  bool is_mesh = true;  // false under the style `not mesh`
  bool is_round = false;
  bool has_size = false;  // a node's own, whatever its text
  /// The shifts and scalings so far. Lines that share them are read at their own coordinates.
  std::string frame = {};
  ByDirection<Rational> unit{1, 1};                  // in centimetres
  ByDirection<std::string_view> step{"1cm", "1cm"};  // of a grid
  /// The first option under which a line may be no line of the mesh, or may lie elsewhere.
  std::string doubt = {};

  /// `place` is where in the document the options take effect.
  void apply(std::string_view options, const Definitions& definitions, const char* place,
             int depth = 0);

  /// A number, a fraction or a length, in the units of an axis. Throws InputError.
  Rational number(std::string_view text, Direction d) const;

 private:
  bool understands(std::string_view key, std::string_view value, const Definitions& definitions);
  void set_unit(Direction d, std::string_view value);
};

}  // namespace tmesh::io::tikz
