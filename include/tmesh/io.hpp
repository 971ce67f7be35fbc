// Reading and writing mesh files and functions files. Readers throw InputError.
#pragma once

#include <tmesh/functions.hpp>
#include <tmesh/mesh.hpp>

#include <array>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tmesh {

/// `cells` is a bare list of cells. No file name implies it.
enum class Format : std::uint8_t { tmesh, json, lr, g2, gismo, cells };

struct ReadOptions {
  std::optional<Degree> degree = std::nullopt;          // replaces the file's
  std::optional<Smoothness> smoothness = std::nullopt;  // replaces the file's
  bool snap = false;                                    // read 0.3333333333333333 as 1/3
  bool functions = false;                               // fill Patch::functions
  /// Coordinates within this times the side of the box are one line. It is an InputError if a cell
  /// lies between two such.
  std::optional<Rational> tolerance = std::nullopt;
  std::optional<Boundary> boundary = std::nullopt;
  bool tspline = false;  // take each mesh as a control mesh
  std::optional<int> holes = std::nullopt;
  /// As `degree` and `smoothness`, for a volume. If only one of the two forms is set, a file of the
  /// other kind is an InputError.
  std::optional<std::array<int, 3>> volume_degree = std::nullopt;
  std::optional<std::array<int, 3>> volume_smoothness = std::nullopt;

  /// If `boundary` or `holes` is set, these replace all the file's boundary conditions.
  std::optional<Conditions> conditions() const {
    if (!boundary && !holes) return std::nullopt;
    return Conditions{boundary.value_or(Boundary()), holes.value_or(-1)};
  }
};

struct TSpline;

/// One parameter domain of a file.
struct Patch {
  Mesh mesh;
  /// The number of basis functions that the file has.
  std::optional<std::int64_t> declared = std::nullopt;
  /// False if those functions belong to another space, as after a change of degree.
  bool comparable = true;
  /// The mesh under the other setting of `snap`, where that is a different mesh.
  std::optional<Mesh> other_reading = std::nullopt;
  /// What the user should know about the reading.
  std::vector<std::string> notices = {};
  /// On request, the B-splines of a spline library's file, ranked: in the file's order and degree,
  /// without weights. One whose support has no area is the function zero.
  std::optional<bases::Family> functions = std::nullopt;
  /// True if the file does not list them, so that they were worked out from its knots and boxes.
  bool implies_functions = false;
  /// What `true_functions` does to them. It is empty if that is nothing.
  bases::ToTrue to_true = {};
  /// Where the mesh is the Bezier mesh of a T-spline, and the functions are its blending functions.
  std::shared_ptr<const TSpline> tspline = nullptr;
};

/// The functions as the library evaluates them: with the scaling factors of LR B-splines, and
/// truncated in a THB basis. Rational weights stay out. The patch must have its `functions`.
bases::Family true_functions(const Patch& patch);

/// The format that a file name implies, if any. A final ".gz" is ignored.
std::optional<Format> format_of(const std::filesystem::path& path);

/// The patches in the bytes of a file. Without a format, the content decides. A file of volumes is
/// an InputError of the kind `volume`; <tmesh/volume_io.hpp> reads those.
std::vector<Patch> read(std::string bytes, std::optional<Format> format = std::nullopt,
                        const ReadOptions& options = {});

/// The patches of a file, or of standard input for "-".
std::vector<Patch> read_file(const std::filesystem::path& path, const ReadOptions& options = {});

/// The functions in the bytes of a functions file, ranked. Of the options, `snap` applies to every
/// number, and `degree` only if the file states none. A part without area is zero.
bases::Family read_functions(std::string bytes, const ReadOptions& options = {});

/// Whether this is a functions file rather than a mesh, by its first telling key. It is false for
/// what cannot be read. The second form leaves standard input and pipes alone, and says false.
bool holds_functions(std::string_view bytes);
bool is_functions_file(const std::filesystem::path& path);

/// `segments` writes a box and its segments if the domain is a rectangle, and cells otherwise.
enum class Layout : std::uint8_t { segments, cells };

std::string to_tmesh(const Mesh& mesh, Layout layout = Layout::segments);
std::string to_json(const Mesh& mesh);

/// A functions file, with one function on each line.
std::string to_json(const bases::Family& family);

/// The same with the nearest double for each number. It is an InputError if a number is past their
/// range, or if two knots become one.
std::string to_json_in_doubles(const bases::Family& family);

/// A stand-alone Macaulay2 script that prints the dimension.
std::string to_macaulay2(const Mesh& mesh);

}  // namespace tmesh
