#include <CGAL/Algebraic_kernel_d_2.h>
#include <CGAL/Gmpz.h>

#include "questions.hpp"

Lines transcript_of_cgal(unsigned seed) { return transcript_of<CGAL::Algebraic_kernel_d_2<CGAL::Gmpz>>(seed); }
