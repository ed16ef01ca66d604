/* After fork, both processes may go on with the contexts and handles that no call was using. */
#include "support.h"

#include <sys/wait.h>
#include <unistd.h>

enum { SYSTEMS = 200, LINES = 3 };

static void solve_on_two_threads(const birur_system *system) {
  const birur_system *systems[SYSTEMS];
  for (size_t i = 0; i < SYSTEMS; i++) systems[i] = system;
  const birur_batch *batch = MAKE(batch, birur_system_solve_batch, systems, SYSTEMS, NULL);
  check_lattice(MAKE(solutions, birur_batch_solutions, batch, SYSTEMS - 1), LINES);
}

int main(void) {
  begin();
  OK(birur_context_set_threads(context, 2));
  const birur_system *system = lattice(LINES);
  const birur_point *point = point_at(solve("x^2 = 2, y = x"), 1);
  solve_on_two_threads(system);

  const pid_t child = fork();
  CHECK(child >= 0);
  solve_on_two_threads(system);
  SAME_TEXT(TEXT(birur_point_to_decimal, point, 1, 30), "1.41421356237309504880168872421");
  int status = 0;
  CHECK(child == 0 || (waitpid(child, &status, 0) == child && status == 0));
  return end();
}
