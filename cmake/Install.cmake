# The installed program, headers, man page and CMake package, and the .deb.
include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/tmesh)

# Each part has an export of its own, so that a consumer loads only what it can link.
foreach(part mesh reference fast bases process answers pictures stability properties)
  if(TARGET tmesh_${part})
    install(TARGETS tmesh_${part} EXPORT ${part})
    install(EXPORT ${part} NAMESPACE tmesh:: DESTINATION ${package_dir})
  endif()
endforeach()
install(DIRECTORY include/ TYPE INCLUDE)
if(TARGET tmesh)
  set_target_properties(tmesh PROPERTIES EXPORT_NAME cli)
  install(TARGETS tmesh EXPORT cli)
  install(EXPORT cli NAMESPACE tmesh:: DESTINATION ${package_dir})
  install(FILES ${PROJECT_BINARY_DIR}/tmesh.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()
if(TARGET tmesh_verify)
  install(PROGRAMS ${PROJECT_BINARY_DIR}/tmesh-verify TYPE BIN OPTIONAL)
endif()
write_basic_package_version_file(tmeshConfigVersion.cmake COMPATIBILITY SameMajorVersion)
configure_file(cmake/tmeshConfig.cmake package/tmeshConfig.cmake @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/package/tmeshConfig.cmake cmake/CLibraries.cmake
              ${PROJECT_BINARY_DIR}/tmeshConfigVersion.cmake DESTINATION ${package_dir})
install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs examples TYPE DOC USE_SOURCE_PERMISSIONS PATTERN __pycache__ EXCLUDE)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The tmesh maintainers")
set(CPACK_PACKAGE_DESCRIPTION
    "Two engines compute the dimension exactly, and Z3 decides whether coordinates can change it.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS libz3-4)  # of the embedded worker, which dpkg-shlibdeps cannot see
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
    "libflint-dev, libfmt-dev, libgmp-dev, libpugixml-dev, zlib1g-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libz3-dev, macaulay2, z3")
include(CPack)
