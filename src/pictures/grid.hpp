#pragma once

#include <algorithm>

#include "pictures/scene.hpp"

namespace tmesh::pictures {

/// Panels of one size in rows, each under a caption. `paint` gets the number, the corner and the
/// size of a panel, and returns its caption.
struct Grid {
  std::size_t count, columns;

  void lay_out(
      double aspect, Font font, Scene& scene,
      const std::function<std::string(std::size_t, Position, ByDirection<double>)>& paint) const {
    constexpr double caption = 12;
    constexpr double between = 8;
    const double pitch = scene.width / static_cast<double>(columns);
    const ByDirection<double> size{pitch - between, (pitch - between) / aspect};
    for (std::size_t k = 0; k < count; ++k) {
      if (k % columns == 0) scene.height += caption + size.vertical + between / 2;
      const Position corner{pitch * static_cast<double>(k % columns) + between / 2,
                            size.vertical + between / 2 - scene.height};
      std::string text = paint(k, corner, size);
      scene.labels.push_back(
          {{corner.x + size.horizontal / 2, corner.y + 6}, std::move(text), Anchor::middle, font});
    }
  }
};

inline Grid grid_for(std::size_t count) {
  return {count, count <= 3                               ? std::max<std::size_t>(count, 1)
                 : count == 4                             ? 2
                 : count == 5 || count == 6 || count == 9 ? 3
                                                          : 4};
}

}  // namespace tmesh::pictures
