/* A plug-in host may unload the library while threads that used it live on. */
#include "support.h"

#include <pthread.h>

#ifdef _WIN32
#include <windows.h>
#define dlopen(path, flags) LoadLibraryA(path)
#define dlsym(library, name) (void (*)(void)) GetProcAddress(library, name)
#define dlclose(library) !FreeLibrary(library)
#else
#include <dlfcn.h>
#endif

#define REQUIRE(condition) ((condition) ? (void)0 : abort())
#define LOADED(function) ((__typeof__(function) *)dlsym(library, #function))

enum { SYSTEMS = 400 };
static void *library;
static pthread_barrier_t barrier;

static void *use_then_linger(void *unused) {
  static const char file[] = "x^2 + y^2 = 3, x*y = 0.1";
  birur_context *own = LOADED(birur_context_new)();
  birur_system *system;
  birur_batch *batch;
  const birur_system *systems[SYSTEMS];
  REQUIRE(!LOADED(birur_context_set_threads)(own, 2) && !LOADED(birur_system_parse)(own, file, strlen(file), &system));
  for (size_t i = 0; i < SYSTEMS; i++) systems[i] = system;
  REQUIRE(!LOADED(birur_system_solve_batch)(own, systems, SYSTEMS, NULL, &batch));
  REQUIRE(LOADED(birur_batch_status)(batch, SYSTEMS - 1) == BIRUR_OK);
  LOADED(birur_batch_free)(batch);
  LOADED(birur_system_free)(system);
  LOADED(birur_context_free)(own);
  pthread_barrier_wait(&barrier);
  pthread_barrier_wait(&barrier);
  return unused;
}

int main(void) {
  REQUIRE(!pthread_barrier_init(&barrier, NULL, 2));
  for (int round = 0; round < 3; round++) {
    pthread_t thread;
    library = dlopen(LIBRARY, RTLD_NOW);
    REQUIRE(library && !pthread_create(&thread, NULL, use_then_linger, NULL));
    pthread_barrier_wait(&barrier);
    REQUIRE(!dlclose(library));
    pthread_barrier_wait(&barrier);
    REQUIRE(!pthread_join(thread, NULL));
  }
  return pthread_barrier_destroy(&barrier);
}
