// Names the classes of GoTools objects, and skips those that hold no planar mesh.
#include "io/g2_classes.hpp"

#include <algorithm>

#include "support/limits.hpp"

namespace tmesh::io::g2 {
namespace {

constexpr int spline_curve = 100;

constexpr std::pair<int, const char*> classes[] = {{spline_curve, "a spline curve"},
                                                   {110, "a curve on a surface"},
                                                   {111, "a curve on a volume"},
                                                   {120, "a line"},
                                                   {130, "a circle"},
                                                   {140, "an ellipse"},
                                                   {150, "a bounded curve"},
                                                   {160, "a hyperbola"},
                                                   {170, "a parabola"},
                                                   {tensor_surface, "a spline surface"},
                                                   {210, "a trimmed surface"},
                                                   {211, "a surface on a volume"},
                                                   {240, "a composite surface"},
                                                   {241, "an offset surface"},
                                                   {250, "a plane"},
                                                   {260, "a cylinder"},
                                                   {261, "an extruded surface"},
                                                   {270, "a sphere"},
                                                   {280, "a cone"},
                                                   {290, "a torus"},
                                                   {291, "a surface of revolution"},
                                                   {292, "a disc"},
                                                   {lr_surface, "an LR spline surface"},
                                                   {400, "a point cloud"},
                                                   {410, "a line cloud"},
                                                   {510, "a grid of points"},
                                                   {tensor_volume, "a spline volume"},
                                                   {710, "a trimmed volume"},
                                                   {720, "a parallelepiped"},
                                                   {721, "a solid sphere"},
                                                   {722, "a solid cylinder"},
                                                   {723, "a solid cone"},
                                                   {724, "a solid torus"},
                                                   {lr_volume, "an LR spline volume"}};

void skip_spline(int parameters, Scanner& in) {
  std::int64_t numbers = in.count("the number of coordinates");
  numbers += in.count("the rational flag");
  for (int k = 0; k < parameters; ++k) {
    const std::int64_t functions = in.count("the number of B-splines");
    in.skip_numbers(functions + in.count("the order"), "the last knot");
    numbers = std::min(numbers * functions, limits::file_bytes);
  }
  in.skip_numbers(numbers, "the last control point");
}

// A header, bare or with a colour, and nothing else. A row of control points would need the
// weight 0 to look like this.
bool is_header_line(std::string_view line) {
  Scanner in(line);
  if (line.find('.') != std::string_view::npos || !starts_with_header(in)) return false;
  in.skip_numbers(3, "a header");
  const std::string_view auxiliary = in.peek();
  int words = 0;
  for (; !in.at_end(); in.next("a header")) ++words;
  return (auxiliary == "0" && words == 1) || (auxiliary == "4" && words == 5);
}

}  // namespace

const char* name_of(std::int64_t type) {
  const auto* found = std::ranges::find(classes, type, &std::pair<int, const char*>::first);
  return found == std::end(classes) ? nullptr : found->second;
}

bool starts_with_header(Scanner in) {
  if (in.peek().size() < 3) return false;
  try {
    return name_of(in.integer("")) != nullptr && in.integer("") == 1 && in.integer("") == 0;
  } catch (const InputError&) {
    return false;
  }
}

// A body does not state its length, and most layouts have changed without a new version number.
// But GoTools gives each header a line of its own, so where this one has, the next is sought.
bool skip_body(std::int64_t type, Scanner& in) {
  if (type == spline_curve || type == tensor_volume) {
    skip_spline(type == spline_curve ? 1 : 3, in);
    return true;
  }
  const Index header = in.line();
  in.next("the body");
  if (in.line() == header) return false;
  do {
    in.skip_line();
  } while (!in.at_end() && !is_header_line(in.rest().substr(0, in.rest().find('\n'))));
  return true;
}

}  // namespace tmesh::io::g2
