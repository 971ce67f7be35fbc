// The dimension of the bicubic C2 splines on a list of cells: here 65.
#include <tmesh/fast.hpp>

#include <iostream>

int main() try {
  const std::vector<tmesh::Rectangle> cells = {
      {0, 0, 1, 1}, {0, 1, 1, 2}, {0, 2, 1, 5}, {0, 5, 1, 6}, {0, 6, 1, 7}, {1, 0, 2, 1},
      {1, 1, 2, 2}, {1, 2, 2, 3}, {1, 3, 2, 5}, {1, 5, 2, 6}, {1, 6, 2, 7}, {2, 1, 3, 2},
      {2, 2, 3, 3}, {2, 3, 3, 4}, {2, 4, 3, 5}, {3, 2, 4, 3}, {3, 3, 4, 4}, {3, 4, 4, 5},
      {2, 5, 4, 6}, {2, 0, 5, 1}, {3, 1, 5, 2}, {4, 2, 5, 3}, {4, 3, 5, 4}, {4, 4, 5, 5},
      {4, 5, 5, 6}, {2, 6, 5, 7}, {5, 0, 6, 1}, {5, 1, 6, 2}, {5, 2, 6, 4}, {5, 4, 6, 5},
      {5, 5, 6, 6}, {5, 6, 6, 7}, {6, 0, 7, 1}, {6, 1, 7, 2}, {6, 2, 7, 5}, {6, 5, 7, 6},
      {6, 6, 7, 7}};
  const auto mesh = tmesh::Mesh::from_cells({3, 3}, {2, 2}, cells);
  std::cout << tmesh::fast::dimension(mesh) << '\n';
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
