# The installed package. Nothing in it names the prefix, so it can be moved.

include(CMakePackageConfigHelpers)

install(TARGETS birur birur_static EXPORT birur INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY include/ TYPE INCLUDE)
install(FILES COPYING COPYING.LESSER DESTINATION "${CMAKE_INSTALL_DATAROOTDIR}/doc/birur")
if(BIRUR_COMMAND)
  install(PROGRAMS "${birur_command}" TYPE BIN)
endif()

set(birur_package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/birur")
write_basic_package_version_file(birurConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT birur NAMESPACE birur:: FILE birurTargets.cmake DESTINATION "${birur_package_dir}")
install(FILES cmake/birurConfig.cmake "${PROJECT_BINARY_DIR}/birurConfigVersion.cmake"
        DESTINATION "${birur_package_dir}")

file(RELATIVE_PATH birur_pc_to_prefix "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_PREFIX}")
file(RELATIVE_PATH birur_pc_libdir "${CMAKE_INSTALL_PREFIX}" "${CMAKE_INSTALL_FULL_LIBDIR}")
file(RELATIVE_PATH birur_pc_includedir "${CMAKE_INSTALL_PREFIX}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
string(REGEX REPLACE "/$" "" birur_pc_to_prefix "${birur_pc_to_prefix}")
list(JOIN birur_system_libraries " -l" birur_pc_libraries)
configure_file(cmake/birur.pc.in birur.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/birur.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
