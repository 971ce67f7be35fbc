// Pictures of meshes and of functions on them, as SVG and TikZ, and the page of `explain`.
#pragma once

#include <tmesh/answers.hpp>
#include <tmesh/bases.hpp>

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tmesh::pictures {

struct Look {
  bool plain = false;  // black lines only
  bool legend = true;
  /// In points. By default TikZ fits the text of an article, and SVG grows with the mesh.
  std::optional<double> width = std::nullopt;
};

/// A window or a part that the mesh does not have is an InputError.
struct Options {
  std::optional<Rectangle> window = std::nullopt;
  std::optional<std::size_t> part = std::nullopt;  // of the core, from 1
  bool even = false;                               // the lines at equal distances
  Look look = {};
};

struct Scene;

class Picture {
 public:
  /// `layout` makes the scene for a width.
  Picture(std::function<Scene(double)> layout, double natural_width, const Look& look);

  std::string svg() const;
  /// `standalone` wraps it in a LaTeX document.
  std::string tikz(bool standalone = false) const;

  Scene scene(double most_width) const;

 private:
  std::function<Scene(double)> layout_;
  double natural_width_;
  Look look_;
};

/// The mesh, with what the deletion rules make of each segment.
Picture draw(const Mesh& mesh, const Options& options = {});

/// A control mesh in index space, with its anchors, its extensions and where they meet. The window
/// is in indices, and there is no part.
Picture draw(const TSpline& tspline, const Options& options = {});

/// The values of function k over the mesh, by default around its support.
Picture draw(const Mesh& mesh, const bases::Family& family, std::size_t k,
             const Options& options = {});

/// The values of several functions, one in each panel.
Picture gallery(const Mesh& mesh, const bases::Family& family,
                const std::vector<std::size_t>& functions, const Look& look = {});

/// The support of each function of a relation, over the mesh or else over their knot lines.
Picture draw(const std::optional<Mesh>& mesh, const bases::Family& family,
             const bases::Relation& relation, const Look& look = {});

struct Panel {
  Mesh mesh;
  std::string caption;
};

/// The segments that a picture is about, and the lines to name in it.
struct Focus {
  std::vector<Span> segments;
  ByDirection<std::vector<Index>> lines;
};

/// Realizations of one mesh on common axes, cropped to the focus, with the lines marked that move.
Picture side_by_side(const std::vector<Panel>& panels, const Focus& focus = {},
                     const Look& look = {});

/// Any meshes, each whole and to scale.
Picture meshes(const std::vector<Panel>& panels, const Look& look = {});

/// How long a page should wait for the reference, unless the user says.
inline constexpr std::chrono::seconds page_patience{3};

/// A self-contained HTML page that steps through the passes. Any text may be its title, or the
/// caveats that follow its summary.
std::string page(const Mesh& mesh, const answers::Explanation& explanation,
                 const answers::SecondOpinion& opinion, const std::string& title,
                 const Options& options = {}, const std::string& caveats = "");

/// Whether a text opens as these pictures and pages do.
bool is_ours(std::string_view text);

}  // namespace tmesh::pictures
