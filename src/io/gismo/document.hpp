// The elements of G+Smo's XML that planar bases and volumes share. Names may be in any case.
#pragma once

#include <pugixml.hpp>

#include "io/gismo/hierarchy.hpp"
#include "io/rounded_knots.hpp"

namespace tmesh::io {

std::vector<pugi::xml_node> children(pugi::xml_node node, std::string_view name);

/// In lower case and without blanks; empty if it is absent.
std::string attribute(pugi::xml_node node, std::string_view name);

/// Comments may interrupt the text of an element.
std::string text_of(pugi::xml_node node);

/// Adds notices if the numbers beside a basis of so many functions do not suit it.
void check_numbers(pugi::xml_node basis, std::int64_t functions, const ReadOptions& options,
                   std::vector<std::string>& notices);

class Document {
 public:
  explicit Document(std::string_view text);

  pugi::xml_node root() const { return document_; }
  Index line(pugi::xml_node node) const { return line(node.offset_debug()); }

  /// That of a basis in one variable, which has this letter.
  KnotVector knot_vector(pugi::xml_node basis, char letter, KnotReading& reading,
                         Budget& budget) const;

  /// The level of a box in so many variables, and its two corners.
  std::pair<int, std::vector<std::int64_t>> box(pugi::xml_node node, std::size_t variables) const;

 private:
  Index line(std::ptrdiff_t offset) const;
  std::string required(pugi::xml_node node, const char* name) const;

  std::vector<std::size_t> line_ends_;
  pugi::xml_document document_;
};

}  // namespace tmesh::io
