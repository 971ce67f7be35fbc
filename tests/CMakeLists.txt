find_package(GTest REQUIRED)
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)
find_package(rapidcheck REQUIRED)

function(tmesh_add_gtest name)
  add_executable(${name} ${ARGN})
  tmesh_configure(${name})
  target_compile_definitions(${name} PRIVATE TMESH_CORPUS="${PROJECT_SOURCE_DIR}/corpus")
  target_link_libraries(${name} PRIVATE tmesh::properties tmesh::process rapidcheck GTest::gtest_main)
endfunction()

tmesh_add_gtest(unit_tests
  unit/engines.cpp unit/functions.cpp unit/lemmas.cpp unit/mesh.cpp unit/reading.cpp
  unit/stability.cpp unit/typed.cpp unit/worker.cpp)
tmesh_add_gtest(property_tests unit/generators.cpp unit/properties.cpp)
foreach(suite Mesh Reading Typed Functions Paper Reference Fast Stability Worker Host Lemmas)
  add_test(NAME unit.${suite} COMMAND unit_tests --gtest_filter=${suite}.*)
  set_tests_properties(unit.${suite} PROPERTIES FAIL_REGULAR_EXPRESSION "Running 0 tests")
endforeach()
add_test(NAME properties COMMAND property_tests)
set_tests_properties(properties PROPERTIES COST 100)

# Each class of program/test_*.py is one test, reported as skipped if it lacks what it needs.
file(GLOB modules CONFIGURE_DEPENDS program/test_*.py)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${modules})
foreach(file IN LISTS modules)
  get_filename_component(module ${file} NAME_WE)
  file(STRINGS ${file} classes REGEX "^class [A-Za-z0-9]+\\(Case\\)")
  foreach(class IN LISTS classes)
    string(REGEX REPLACE "^class ([A-Za-z0-9]+).*" "\\1" class "${class}")
    add_test(NAME program.${class} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/program
             COMMAND Python3::Interpreter -B support.py ${module}.${class})
    set_tests_properties(program.${class} PROPERTIES
      SKIP_RETURN_CODE 77 TIMEOUT 1800 ENVIRONMENT TMESH=$<TARGET_FILE:tmesh>)
  endforeach()
endforeach()

if(TMESH_BUILD_PYTHON)
  add_test(NAME python WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
           COMMAND Python3::Interpreter -B -m pytest -q -p no:cacheprovider
                   tests/python tests/release examples/python)
  set_tests_properties(python PROPERTIES TIMEOUT 1800
    ENVIRONMENT "TMESH=$<TARGET_FILE:tmesh>;PYTHONPATH=${PROJECT_BINARY_DIR}/python")
endif()
