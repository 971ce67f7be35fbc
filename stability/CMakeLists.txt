tmesh_find_c_library(tmesh_external::z3 z3++.h z3)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

tmesh_add_part(stability
  chart.cpp drop_locus.cpp elimination.cpp factors.cpp number_field.cpp part_study.cpp
  polynomial.cpp sandbox.cpp search.cpp slice.cpp smt.cpp steady_minor.cpp univariate.cpp)
target_link_libraries(tmesh_stability
  PUBLIC tmesh::fast tmesh::reference
  PRIVATE tmesh_external::flint tmesh_external::z3 fmt::fmt
          $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
