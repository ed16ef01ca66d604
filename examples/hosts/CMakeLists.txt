if(NOT CMAKE_CROSSCOMPILING)
  find_package(MPI QUIET COMPONENTS C)
endif()
if(NOT MPI_C_FOUND)
  message(STATUS "Skipping mpi_batch: it needs MPI (mpich, libmpich-dev)")
  return()
endif()

add_executable(mpi_batch mpi_batch.c)
target_link_libraries(mpi_batch PRIVATE birur::birur MPI::MPI_C)
add_test(NAME mpi_batch COMMAND "${MPIEXEC_EXECUTABLE}" ${MPIEXEC_NUMPROC_FLAG} 2 ${MPIEXEC_PREFLAGS}
                                "$<TARGET_FILE:mpi_batch>" ${MPIEXEC_POSTFLAGS})
# Open MPI would refuse root, and a machine with one core. Valgrind would watch the launcher.
set_tests_properties(mpi_batch PROPERTIES LABELS native TIMEOUT 120
  ENVIRONMENT "OMPI_ALLOW_RUN_AS_ROOT=1;OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1;OMPI_MCA_rmaps_base_oversubscribe=1"
  PASS_REGULAR_EXPRESSION "^2 ranks, 401 heights: 798 cuts, 2 tangencies, 0 failures\n$")
