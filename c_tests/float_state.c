/* The answers are the same under every floating-point state, and the state is left as it was found. */
#include "support.h"
#include "survey.h"

#include <fenv.h>

#if defined(__x86_64__)
enum { FLUSH_DENORMALS = 0x8040 };
static uint64_t read_state(void) { return __builtin_ia32_stmxcsr(); }
static void set_controls(uint64_t bits) { __builtin_ia32_ldmxcsr((unsigned)(read_state() | bits)); }
#else
enum { FLUSH_DENORMALS = 1 << 24 };
static uint64_t read_state(void) { return __builtin_aarch64_get_fpcr() | (uint64_t)__builtin_aarch64_get_fpsr() << 32; }
static void set_controls(uint64_t bits) { __builtin_aarch64_set_fpcr((unsigned)(read_state() | bits)); }
#endif

#ifdef _WIN32
/* glibc's two functions, for MXCSR and the x87 unit. The flags have the same bits as the masks. */
static int fegetexcept(void) {
  uint16_t controls;
  __asm__ volatile("fnstcw %0" : "=m"(controls));
  return ~controls & FE_ALL_EXCEPT;
}

static void feenableexcept(int traps) {
  uint16_t controls;
  __asm__ volatile("fnstcw %0" : "=m"(controls));
  controls &= (uint16_t)~traps;
  __asm__ volatile("fldcw %0" : : "m"(controls));
  __builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() & ~((unsigned)traps << 7));
}
#endif

static bool reset_state(void) {
#ifdef _WIN32
  __builtin_ia32_ldmxcsr(0x1f80); /* mingw-w64's default environment leaves MXCSR as it is */
#endif
  return fesetenv(FE_DFL_ENV) == 0;
}

static const struct {
  int rounding, traps, raised;
  uint64_t flush;
} states[] = {
    {FE_UPWARD, 0, 0, 0},
    {FE_DOWNWARD, 0, FE_DIVBYZERO, 0},
    {FE_TOWARDZERO, 0, FE_ALL_EXCEPT, 0},
    {FE_TONEAREST, 0, 0, FLUSH_DENORMALS},
    {FE_TONEAREST, FE_ALL_EXCEPT, 0, 0},
    {FE_UPWARD, FE_ALL_EXCEPT, 0, FLUSH_DENORMALS},
};

static uint64_t host_state;
static size_t reports;

static int report(void *unused, const char *stage, uint64_t done, uint64_t total) {
  (void)unused, (void)stage, (void)done, (void)total;
  CHECK(read_state() == host_state);
  reports++;
  return 0;
}

static void enter_state(size_t index) {
  CHECK(reset_state() && fesetround(states[index].rounding) == 0);
  feraiseexcept(states[index].raised);
  feenableexcept(states[index].traps); /* many AArch64 processors cannot trap */
  set_controls(states[index].flush);
  host_state = read_state();
}

/* Grows a job until it reports. The callback has the host's state, and the call goes on in its own. */
static void the_callback_runs_as_the_host(void) {
  OK(birur_context_set_progress(context, report, NULL));
  for (int n = 8; !reports; n += n / 4) {
    enter_state(LENGTH(states) - 1);
    const birur_solutions *solutions = MAKE(solutions, birur_system_solve, lattice(n));
    CHECK(read_state() == host_state && reset_state());
    host_state = read_state();
    OK(birur_context_set_progress(context, NULL, NULL));
    check_lattice(solutions, n);
    OK(birur_context_set_progress(context, report, NULL));
  }
}

int main(void) {
  begin();
  OK(birur_context_set_threads(context, 2));
  char *expected = survey();
  for (size_t i = 0; i < LENGTH(states); i++) {
    enter_state(i);
    const int flags = fetestexcept(FE_ALL_EXCEPT), traps = fegetexcept();
    char *got = survey();
    CHECK(read_state() == host_state && fegetround() == states[i].rounding);
    CHECK(fetestexcept(FE_ALL_EXCEPT) == flags && fegetexcept() == traps);
    CHECK(strcmp(got, expected) == 0);
    free(got);
  }
  free(expected);
  the_callback_runs_as_the_host();
  return end();
}
