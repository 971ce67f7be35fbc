// Pictures of meshes, as SVG and TikZ, and the page of `explain`.
#pragma once

#include <tmesh/answers.hpp>

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tmesh::pictures {

/// A window or a part that the mesh does not have is an InputError.
struct Options {
  std::optional<Rectangle> window = std::nullopt;
  std::optional<std::size_t> part = std::nullopt;  // of the core, from 1
  bool even = false;                               // the lines at equal distances
};

struct Scene;

class Picture {
 public:
  explicit Picture(Scene scene);

  std::string svg() const;
  /// `standalone` wraps it in a LaTeX document.
  std::string tikz(bool standalone = false) const;

 private:
  std::shared_ptr<const Scene> scene_;
};

/// The mesh, with what the deletion rules make of each segment.
Picture draw(const Mesh& mesh, const Options& options = {});

struct Panel {
  Mesh mesh;
  std::string caption;
};

/// Realizations of one mesh, with the lines marked on which any differs from the first. A large
/// mesh is cropped to the spans in `focus`.
Picture side_by_side(const std::vector<Panel>& panels, const std::vector<Span>& focus = {});

/// How long a page should wait for the reference, unless the user says.
inline constexpr std::chrono::seconds page_patience{3};

/// A self-contained HTML page that steps through the passes. Any text may be its title.
std::string page(const Mesh& mesh, const answers::Explanation& explanation,
                 const answers::SecondOpinion& opinion, const std::string& title,
                 const Options& options = {});

/// Whether a text opens as these pictures and pages do.
bool is_ours(std::string_view text);

}  // namespace tmesh::pictures
