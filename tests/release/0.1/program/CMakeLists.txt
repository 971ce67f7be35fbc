cmake_minimum_required(VERSION 3.22)
project(program CXX)
find_package(tmesh 0.1 REQUIRED COMPONENTS mesh reference fast stability properties cli)
add_executable(program main.cpp)
target_link_libraries(program
  tmesh::mesh tmesh::reference tmesh::fast tmesh::stability tmesh::properties)
