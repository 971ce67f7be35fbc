find_package(benchmark REQUIRED)
find_package(PkgConfig)
if(PkgConfig_FOUND)
  pkg_check_modules(linbox IMPORTED_TARGET linbox)
endif()

add_executable(stages stages.cpp)
tmesh_configure(stages)
target_link_libraries(stages PRIVATE
  tmesh::fast tmesh::reference tmesh_external::flint benchmark::benchmark_main)
if(linbox_FOUND)
  target_sources(stages PRIVATE linbox.cpp)
  target_link_libraries(stages PRIVATE PkgConfig::linbox)
endif()
