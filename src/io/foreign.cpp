// Text formats that people have their meshes in, but that we do not read. Each is named, with what
// to do instead.
#include <fmt/format.h>

#include "io/formats.hpp"
#include "io/scanner.hpp"
#include "support/text.hpp"

namespace tmesh::io {
namespace {

constexpr const char* as_control_mesh =
    "write its control mesh as a T-spline file, or as a list of cells";
constexpr const char* as_cells =
    "write each rectangle of the parameter plane as a row s0 t0 s1 t1, and pass --degree";

// A file has the format if it has a line that starts in each of the ways.
struct Foreign {
  const char* name;
  std::array<std::string_view, 2> starts;
  const char* advice = as_cells;
};

constexpr Foreign foreign_formats[] = {
    {"a T-spline control mesh (.tsm)", {"#ts0"}, as_control_mesh},
    {"a Bezier extraction of a T-spline (.iga)", {"type", "noden"}, as_control_mesh},
    {"a VTK file", {"# vtk datafile"}},
    {"a VTK file", {"<vtkfile"}},
    {"a Gmsh mesh", {"$meshformat"}},
    {"a Gmsh mesh", {"$nod", "$el"}},
    {"a Gmsh geometry", {"point("}},
    {"an MFEM mesh", {"mfem "}},
    {"a Wavefront OBJ file", {"v ", "f "}},
    {"an XDMF file", {"<xdmf"}},
    {"a table in HTML or in pandas' XML", {"<table"}, "save it as CSV"},
    {"a table in HTML or in pandas' XML", {"<data>", "<row>"}, "save it as CSV"},
    {"a table in LaTeX", {"\\begin{tabular"}, "save it as CSV"},
    {"LaTeX without a tikzpicture", {"\\documentclass"}, "name the file that holds the picture"}};

}  // namespace

void reject_foreign(std::string_view text) {
  if (holds_tikz(text)) return;
  std::string lines = "\n";
  for (const char c : lowercase(text)) {
    if (c == '<' && lines.back() != '\n') lines += '\n';
    if (!is_blank(c) || lines.back() != '\n') lines += c == '\t' ? ' ' : c;
  }
  for (const Foreign& format : foreign_formats) {
    const auto occurs = [&](std::string_view start) {
      return lines.find(fmt::format("\n{}", start)) != npos;
    };
    if (std::ranges::all_of(format.starts, occurs))
      throw InputError(
          fmt::format("this is {}, which is not read; {}", format.name, format.advice));
  }
}

}  // namespace tmesh::io
