# Uses an installed tmesh or, with -DTMESH_URL=<git URL>, fetches and builds it.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)

if(TMESH_URL)
  include(FetchContent)
  set(TMESH_TAG main CACHE STRING "The branch, tag or commit to fetch")
  FetchContent_Declare(tmesh GIT_REPOSITORY ${TMESH_URL} GIT_TAG ${TMESH_TAG})
  FetchContent_MakeAvailable(tmesh)
else()
  find_package(tmesh REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE tmesh::fast)
