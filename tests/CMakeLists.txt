find_package(GTest REQUIRED)
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

# The label `slow` marks what builds or installs from scratch, and the long sweeps.
function(tmesh_add_gtest name)
  add_executable(${name})
  list(TRANSFORM ARGN PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/ OUTPUT_VARIABLE sources)
  tmesh_add_unit(${name} cold ${sources})
  tmesh_configure(${name})
  target_compile_definitions(${name} PRIVATE TMESH_CORPUS="${PROJECT_SOURCE_DIR}/corpus")
  target_link_libraries(${name} PRIVATE tmesh::properties rapidcheck GTest::gtest_main)
endfunction()

# The property tests are a program of their own. All other files of unit/ are compiled as one.
set(property_units unit/properties/generators.cpp unit/properties/properties.cpp)
file(GLOB_RECURSE units RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS unit/*.cpp)
list(REMOVE_ITEM units ${property_units})
tmesh_add_gtest(unit_tests ${units})
gtest_discover_tests(unit_tests TEST_PREFIX unit. DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)

tmesh_add_gtest(property_tests ${property_units})
add_test(NAME properties COMMAND property_tests)
set_tests_properties(properties PROPERTIES COST 50 ENVIRONMENT TMESH_TEST_CASES=120)
add_test(NAME properties.long COMMAND property_tests)
set_tests_properties(properties.long PROPERTIES COST 200 LABELS slow)

# The code that proves bounds, once more, with fused multiplication and addition. It takes the place
# of tmesh::bases, and stands beside tmesh::stability under other names. cli.CompilerFlags builds it.
get_target_property(bases tmesh_bases SOURCES)
add_executable(fused_tests EXCLUDE_FROM_ALL ${bases} unit/bases/floating_point.cpp
  unit/stability/provers.cpp ../src/stability/prove/matrix_bounds.cpp
  ../src/stability/search/left_inverse.cpp)
tmesh_configure(fused_tests)
target_compile_options(fused_tests PRIVATE -O2 -ffp-contract=fast
  $<$<STREQUAL:${CMAKE_SYSTEM_PROCESSOR},x86_64>:-mfma>)
target_compile_definitions(fused_tests PRIVATE TMESH_CORPUS="${PROJECT_SOURCE_DIR}/corpus"
  TMESH_FUSED keeps_rank=fused_keeps_rank LeftInverse=FusedLeftInverse)
target_link_libraries(fused_tests PRIVATE tmesh::properties Eigen3::Eigen GTest::gtest_main)

# Each class of cli/test_*.py is one test, reported as skipped if it lacks what it needs.
file(GLOB modules CONFIGURE_DEPENDS cli/test_*.py)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${modules})
foreach(file IN LISTS modules)
  get_filename_component(module ${file} NAME_WE)
  file(STRINGS ${file} classes REGEX "^class [A-Za-z0-9]+\\((Slow)?Case\\)")
  foreach(line IN LISTS classes)
    string(REGEX REPLACE "^class ([A-Za-z0-9]+).*" "\\1" class "${line}")
    add_test(NAME cli.${class} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/cli
             COMMAND Python3::Interpreter -B support.py ${module}.${class})
    set_tests_properties(cli.${class} PROPERTIES
      SKIP_RETURN_CODE 77 TIMEOUT 1800 ENVIRONMENT TMESH=$<TARGET_FILE:tmesh>)
    if(line MATCHES SlowCase)
      set_tests_properties(cli.${class} PROPERTIES LABELS slow COST 10)
    endif()
  endforeach()
endforeach()

function(tmesh_add_pytest name marks)
  add_test(NAME ${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
           COMMAND Python3::Interpreter -B -m pytest -q -p no:cacheprovider -m ${marks}
                   tests/python tests/release examples/python)
  set_tests_properties(${name} PROPERTIES TIMEOUT 1800 ${ARGN}
    ENVIRONMENT "TMESH=$<TARGET_FILE:tmesh>;PYTHONPATH=${PROJECT_BINARY_DIR}/python")
endfunction()

if(TARGET tmesh_python)
  tmesh_add_pytest(python "not slow")
  tmesh_add_pytest(python.long slow LABELS slow COST 100)
else()
  add_test(NAME python COMMAND ${CMAKE_COMMAND} -E echo "unchecked: the package is not built")
  set_tests_properties(python PROPERTIES SKIP_REGULAR_EXPRESSION unchecked)
endif()
