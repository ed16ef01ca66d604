// Every public header compiles after the macros of other libraries, and leaves those macros as they were.

// The standard library may undefine `min` and `max` when it is first included.
#include <cstddef>

// Each expands to something that cannot compile, so that even a use that the real macro would let pass is found.
#ifdef _WIN32
#include <windows.h>
#undef min
#undef max
#else
#define near ?
#define far ?
#define small ?
#define interface ?
#define IN ?
#define OUT ?
#define ERROR ?
#define DIFFERENCE ?
#endif
#define min(a, b) ?
#define max(a, b) ?

// Apple
#define check(assertion) ?
#define verify(assertion) ?
#define require(assertion, label) ?
#define nil ?

// Open CASCADE
#define Handle(Class) ?

// Qt
#define signals ?
#define slots ?
#define emit ?
#define foreach ?
#define forever ?

// X11
#define Above ?
#define Always ?
#define Below ?
#define Bool ?
#define Complex ?
#define Convex ?
#define False ?
#define None ?
#define Opposite ?
#define Status ?
#define Success ?
#define True ?
#define Unsorted ?

#include "public_headers.hpp"

#if !defined(min) || !defined(near) || !defined(check) || !defined(Handle) || !defined(slots) || !defined(Unsorted)
#error "a header took the host's macros away"
#endif

int main() {
  birur::Context context;
  // The released name works in parentheses where it is a macro.
  (context.check)(BIRUR_OK);
  context.throw_on_failure(BIRUR_OK);
  const auto [x, y] = birur::variables("x", "y");
  return birur::System{x * x + y * y - 1, x - y}.solve().size() == 2 ? 0 : 1;
}
