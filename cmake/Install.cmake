# The installed package. Nothing in it names the prefix, so it can be moved, unless a directory is absolute.

include(CMakePackageConfigHelpers)

install(TARGETS birur birur_static EXPORT birur INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY include/ TYPE INCLUDE)
install(FILES COPYING COPYING.LESSER DESTINATION "${CMAKE_INSTALL_DATAROOTDIR}/doc/birur")
if(WIN32)
  install(FILES "${birur_exports}" TYPE LIB)
endif()
if(BIRUR_COMMAND)
  install(PROGRAMS "${birur_command}" TYPE BIN)
endif()

set(birur_package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/birur")
write_basic_package_version_file(birurConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT birur NAMESPACE birur:: FILE birurTargets.cmake DESTINATION "${birur_package_dir}")
install(FILES cmake/birurConfig.cmake "${PROJECT_BINARY_DIR}/birurConfigVersion.cmake"
        DESTINATION "${birur_package_dir}")

list(JOIN birur_system_libraries " -l" birur_pc_libraries)
configure_file(cmake/Locations.cmake.in Locations.cmake @ONLY)
install(SCRIPT "${PROJECT_BINARY_DIR}/Locations.cmake")
install(FILES "${PROJECT_BINARY_DIR}/birur.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
