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

# The one rule for compiling. Headers and templates cost more than our own code, so a target's hot
# sources become one unit and its cold ones another, and their private names must differ. In a
# release build the first gets -O3, and the second -O1.
function(tmesh_add_unit target mark)
  set(units ${ARGN})
  set(options -O1)
  if(mark STREQUAL "hot")
    set(options -O3)
  elseif(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND TMESH_UNITY)
    # These analyses are slow on a large unit, and -O1 makes little use of them.
    list(APPEND options -fno-tree-pta -fno-ipa-modref -fno-dse -fno-forward-propagate)
  endif()
  if(TMESH_UNITY AND ARGC GREATER 3)
    string(REPLACE "${PROJECT_SOURCE_DIR}/" "" units "${units}")
    list(TRANSFORM units REPLACE "(.+)" "#include \"\\1\"\n")
    string(JOIN "" text ${units})
    set(units ${PROJECT_BINARY_DIR}/units/${target}.${mark}.cpp)
    file(CONFIGURE OUTPUT ${units} CONTENT "${text}")
  endif()
  target_sources(${target} PRIVATE ${units})
  set_property(SOURCE ${units} TARGET_DIRECTORY ${target}
               APPEND PROPERTY COMPILE_OPTIONS "$<$<CONFIG:Release>:${options}>")
endfunction()

# Gives each target that exists the sources of its folders.
function(tmesh_add_sources)
  foreach(folder IN LISTS tmesh_folders)
    list(APPEND targets ${tmesh_${folder}_TARGET})
    file(GLOB_RECURSE found RELATIVE ${PROJECT_SOURCE_DIR} CONFIGURE_DEPENDS ${folder}/*.cpp)
    foreach(file IN LISTS found)
      tmesh_folder_of(${file} owner)
      get_filename_component(stem ${file} NAME_WE)
      set(mark cold)
      if(stem IN_LIST tmesh_${owner}_HOT OR "*" IN_LIST tmesh_${owner}_HOT)
        set(mark hot)
      endif()
      if(owner STREQUAL folder)
        list(APPEND ${tmesh_${owner}_TARGET}_${mark} ${PROJECT_SOURCE_DIR}/${file})
      endif()
    endforeach()
  endforeach()
  list(REMOVE_DUPLICATES targets)
  foreach(target IN LISTS targets)
    foreach(mark hot cold)
      if(TARGET ${target} AND ${target}_${mark})
        tmesh_add_unit(${target} ${mark} ${${target}_${mark}})
      endif()
    endforeach()
  endforeach()
endfunction()
