// CGAL's own kernel.

#pragma once

// GCC reports these two from inside CGAL once it has inlined the code, system header or not.
#pragma GCC diagnostic push
#if __GNUC__ >= 12
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#pragma GCC diagnostic ignored "-Wuse-after-free"
#endif
#include <CGAL/Algebraic_kernel_d_2.h>
#pragma GCC diagnostic pop
