// Gives a file of knots and insertions to the LRsplines library, and prints the surface. Compile it
// against your own installation of that library, with nlohmann-json, and then run
//
//   tmesh crosscheck --against './lrsplines {}' --format insertions --require same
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

// The project's linters read this file without the library.
#ifndef __clang_analyzer__
#include <LRSpline/LRSplineSurface.h>

int main(int count, char** words) {
  if (count != 2) return 2;
  print_refined<LR::LRSplineSurface>(nlohmann::json::parse(std::ifstream(words[1])));
}
#endif
