// Gives a file of knots and insertions to the LRsplines library, and prints the surface or the
// volume. Compile it against your own installation of that library, with nlohmann-json, and then
// run
//
//   tmesh crosscheck --against './lrsplines {}' --format insertions --require same
//   tmesh crosscheck --against './lrsplines {}' --format insertions --require same --volume
#include <fstream>
#include <iostream>
#include <nlohmann/json.hpp>
#include <vector>

template <class Surface>
void print_refined(const nlohmann::json& request) {
  const int order_u = request["degree"][0].get<int>() + 1;
  const int order_v = request["degree"][1].get<int>() + 1;
  auto u = request["knots"][0].get<std::vector<double>>();
  auto v = request["knots"][1].get<std::vector<double>>();
  Surface surface(static_cast<int>(u.size()) - order_u, static_cast<int>(v.size()) - order_v,
                  order_u, order_v, u.data(), v.data());
  for (const nlohmann::json& line : request["insertions"]) {
    const double at = line["at"];
    const double from = line["from"];
    const double to = line["to"];
    const int multiplicity = line["multiplicity"];
    if (line["direction"] == "v") {
      surface.insert_const_u_edge(at, from, to, multiplicity);
    } else {
      surface.insert_const_v_edge(at, from, to, multiplicity);
    }
  }
  surface.write(std::cout);
}

template <class Volume, class Rectangle>
void print_refined_volume(const nlohmann::json& request) {
  auto knots = request["knots"].get<std::vector<std::vector<double>>>();
  const auto order = [&](int axis) { return request["degree"][axis].get<int>() + 1; };
  const auto count = [&](int axis) { return static_cast<int>(knots[axis].size()) - order(axis); };
  Volume volume(count(0), count(1), count(2), order(0), order(1), order(2), knots[0].data(),
                knots[1].data(), knots[2].data());
  for (const nlohmann::json& face : request["insertions"]) {
    const auto x = face["corners"].get<std::vector<double>>();
    // The volume owns the rectangle from here on.
    volume.insert_line(
        new Rectangle(x[0], x[1], x[2], x[3], x[4], x[5], face["multiplicity"].get<int>()));
  }
  volume.write(std::cout);
}

// The project's linters read this file without the library.
#ifndef __clang_analyzer__
#include <LRSpline/LRSplineSurface.h>
#include <LRSpline/LRSplineVolume.h>
#include <LRSpline/MeshRectangle.h>

int main(int count, char** words) {
  if (count != 2) return 2;
  const nlohmann::json request = nlohmann::json::parse(std::ifstream(words[1]));
  if (request["knots"].size() == 3) {
    print_refined_volume<LR::LRSplineVolume, LR::MeshRectangle>(request);
  } else {
    print_refined<LR::LRSplineSurface>(request);
  }
}
#endif
