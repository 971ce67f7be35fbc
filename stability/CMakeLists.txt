tmesh_require(z3)
find_package(fmt REQUIRED)

tmesh_add_part(stability
  chart.cpp decide.cpp drop_locus.cpp elimination.cpp equations.cpp factors.cpp investigation.cpp
  number_field.cpp part_study.cpp polynomial.cpp sandbox.cpp search.cpp slice.cpp smt.cpp
  stabilize.cpp steady_minor.cpp univariate.cpp wire.cpp witnesses.cpp)
target_link_libraries(tmesh_stability
  PUBLIC tmesh::fast tmesh::reference
  PRIVATE tmesh_external::flint tmesh_external::z3 fmt::fmt)
