# The settings that every target of the project shares.
function(tmesh_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
  if(TMESH_WERROR)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Werror)
  endif()
  if(TMESH_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=address,undefined -fno-sanitize-recover=all)
    target_compile_definitions(${target} PRIVATE _GLIBCXX_ASSERTIONS TMESH_SANITIZED)
    target_link_options(${target} PUBLIC -fsanitize=address,undefined)
  endif()
endfunction()

# Code that may end up in a shared library, with its public headers in include/.
function(tmesh_configure_library target)
  tmesh_configure(${target})
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_include_directories(${target} PUBLIC
    $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  # Position-independent code would otherwise stop the inlining of our own functions.
  target_compile_options(${target} PRIVATE -fno-semantic-interposition)
endfunction()

# Headers and templates cost more than our own code, so a folder is compiled as a few units.
# tmesh_units(TARGET LEVEL FILE...) makes one unit of the files, at -O<LEVEL> in a release build.
# Their private names must differ. The benchmarks say which need the higher levels; `g` is for code
# whose time is spent in other code.
function(tmesh_units target level)
  list(GET ARGN 0 first)
  string(MAKE_C_IDENTIFIER ${first} name)
  set(units ${ARGN})
  set(options -O${level})
  if(TMESH_UNITY AND ARGC GREATER 3)
    list(TRANSFORM units PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/ REGEX "^[^/]")
    list(TRANSFORM units REPLACE "(.+)" "#include \"\\1\"\n")
    string(JOIN "" text ${units})
    set(units ${CMAKE_CURRENT_BINARY_DIR}/from_${name}.cpp)
    file(CONFIGURE OUTPUT ${units} CONTENT "${text}")
    if(level STREQUAL "1" AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
      # These analyses are slow on a large unit, and -O1 makes little use of them.
      list(APPEND options -fno-tree-pta -fno-ipa-modref -fno-dse -fno-forward-propagate)
    endif()
  endif()
  target_sources(${target} PRIVATE ${units})
  set_property(SOURCE ${units} APPEND PROPERTY COMPILE_OPTIONS "$<$<CONFIG:Release>:${options}>")
endfunction()

# One code folder: the library tmesh::<part>.
function(tmesh_add_part part)
  add_library(tmesh_${part} STATIC ${ARGN})
  add_library(tmesh::${part} ALIAS tmesh_${part})
  set_target_properties(tmesh_${part} PROPERTIES EXPORT_NAME ${part} OPTIMIZE_DEPENDENCIES ON)
  tmesh_configure_library(tmesh_${part})
endfunction()

function(tmesh_require name)
  if(NOT TARGET tmesh_external::${name})
    message(FATAL_ERROR "${name} and its headers are needed (Debian and Ubuntu: lib${name}-dev)")
  endif()
endfunction()
