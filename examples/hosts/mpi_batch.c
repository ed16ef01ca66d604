/* Slices a curve at many heights, with each MPI rank solving its share as one batch: mpiexec -n 2 mpi_batch.
 * Handles belong to one process, so every rank builds its own systems, and only counts travel. */
#include <birur/birur.h>

#include <mpi.h>
#include <stdio.h>
#include <stdlib.h>

static birur_context *context;

static void check(birur_status status) {
  if (status == BIRUR_OK) return;
  fprintf(stderr, "%s\n", birur_context_error(context));
  MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);
}

enum { HEIGHTS = 401 };
enum { CUTS, TANGENCIES, FAILURES, COUNTS };

/* The unit circle at one of the heights from -1 to 1. */
static birur_system *slice(int index) {
  char text[64];
  birur_system *system;
  const int length = snprintf(text, sizeof text, "x^2 + y^2 = 1, y = 2*%d/%d - 1", index, HEIGHTS - 1);
  check(birur_system_parse(context, text, (size_t)length, &system));
  return system;
}

static void count(const birur_batch *batch, size_t index, int counts[COUNTS]) {
  birur_solutions *solutions;
  if (birur_batch_solutions(context, batch, index, &solutions) != BIRUR_OK) counts[FAILURES]++;
  for (size_t i = 0; i < birur_solutions_len(solutions); i++) {
    uint32_t multiplicity;
    check(birur_solutions_multiplicity(context, solutions, i, &multiplicity));
    counts[multiplicity == 1 ? CUTS : TANGENCIES]++;
  }
  birur_solutions_free(solutions);
}

int main(int argc, char **argv) {
  int rank, ranks;
  MPI_Init(&argc, &argv);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);
  context = birur_context_new(); /* one thread, as suits one rank for each core */

  /* Neighbouring systems cost about the same, so dealing them out in turn balances the ranks. */
  birur_system *systems[HEIGHTS];
  size_t share = 0;
  for (int index = rank; index < HEIGHTS; index += ranks) systems[share++] = slice(index);

  birur_batch *batch;
  int counts[COUNTS] = {0}, totals[COUNTS];
  check(birur_system_solve_batch(context, (const birur_system *const *)systems, share, NULL, &batch));
  for (size_t i = 0; i < share; i++) {
    count(batch, i, counts);
    birur_system_free(systems[i]);
  }
  MPI_Reduce(counts, totals, COUNTS, MPI_INT, MPI_SUM, 0, MPI_COMM_WORLD);
  if (rank == 0)
    printf("%d ranks, %d heights: %d cuts, %d tangencies, %d failures\n", ranks, HEIGHTS, totals[CUTS],
           totals[TANGENCIES], totals[FAILURES]);

  birur_batch_free(batch);
  birur_context_free(context);
  return MPI_Finalize();
}
