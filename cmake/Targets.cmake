# The settings that every target of the project shares.
function(tmesh_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/src)
  if(TMESH_WERROR)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Werror)
  endif()
  if(TMESH_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=address,undefined -fno-sanitize-recover=all)
    target_compile_definitions(${target} PRIVATE _GLIBCXX_ASSERTIONS TMESH_SANITIZED)
    target_link_options(${target} PUBLIC -fsanitize=address,undefined)
  endif()
endfunction()

# Code that may end up in a shared library.
function(tmesh_configure_library target)
  tmesh_configure(${target})
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_include_directories(${target} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  # Position-independent code would otherwise stop the inlining of our own functions.
  target_compile_options(${target} PRIVATE -fno-semantic-interposition)
endfunction()

# The library tmesh::<part>. The other arguments are those of target_link_libraries.
function(tmesh_add_library part)
  add_library(tmesh_${part} STATIC)
  add_library(tmesh::${part} ALIAS tmesh_${part})
  set_target_properties(tmesh_${part} PROPERTIES EXPORT_NAME ${part} OPTIMIZE_DEPENDENCIES ON)
  tmesh_configure_library(tmesh_${part})
  target_link_libraries(tmesh_${part} ${ARGN})
endfunction()

# The one rule for compiling. Headers and templates cost more than our own code, so the sources of
# a folder become one unit, and their private names must differ. In a release build a hot unit gets
# -O2, and a cold one -O1.
function(tmesh_add_unit target name hot)
  set(units ${ARGN})
  set(options -O1)
  if(hot)
    set(options -O2)
  elseif(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND TMESH_UNITY)
    # These analyses are slow on a large unit, and -O1 makes little use of them.
    list(APPEND options -fno-tree-pta -fno-ipa-modref -fno-dse -fno-forward-propagate)
  endif()
  if(TMESH_UNITY AND ARGC GREATER 4)
    string(REPLACE "${PROJECT_SOURCE_DIR}/" "" units "${units}")
    list(TRANSFORM units REPLACE "(.+)" "#include \"\\1\"\n")
    string(JOIN "" text ${units})
    string(MAKE_C_IDENTIFIER ${name} name)
    set(units ${PROJECT_BINARY_DIR}/units/${name}.cpp)
    file(CONFIGURE OUTPUT ${units} CONTENT "${text}")
  endif()
  target_sources(${target} PRIVATE ${units})
  set_property(SOURCE ${units} TARGET_DIRECTORY ${target}
               APPEND PROPERTY COMPILE_OPTIONS "$<$<CONFIG:Release>:${options}>")
endfunction()

# Gives each target that exists the sources of its folders.
function(tmesh_add_sources)
  foreach(folder IN LISTS tmesh_folders)
    set(target ${tmesh_${folder}_TARGET})
    if(NOT TARGET ${target})
      continue()
    endif()
    file(GLOB_RECURSE found RELATIVE ${PROJECT_SOURCE_DIR} CONFIGURE_DEPENDS ${folder}/*.cpp)
    set(sources "")
    foreach(file IN LISTS found)
      tmesh_folder_of(${file} owner)
      if(owner STREQUAL folder)
        list(APPEND sources ${PROJECT_SOURCE_DIR}/${file})
      endif()
    endforeach()
    tmesh_add_unit(${target} ${folder} ${tmesh_${folder}_HOT} ${sources})
  endforeach()
endfunction()

function(tmesh_require name)
  if(NOT TARGET tmesh_external::${name})
    message(FATAL_ERROR "${name} and its headers are needed (Debian and Ubuntu: lib${name}-dev)")
  endif()
endfunction()
