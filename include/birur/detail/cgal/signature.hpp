// The argument and result typedefs of CGAL's adaptable functors.

#ifndef BIRUR_DETAIL_CGAL_SIGNATURE_HPP
#define BIRUR_DETAIL_CGAL_SIGNATURE_HPP

namespace birur::detail::cgal {

template <class Argument, class Answer>
struct Unary {
  using argument_type = Argument;
  using result_type = Answer;
};

template <class First, class Second, class Answer>
struct Binary {
  using first_argument_type = First;
  using second_argument_type = Second;
  using result_type = Answer;
};

}  // namespace birur::detail::cgal

#endif  // BIRUR_DETAIL_CGAL_SIGNATURE_HPP
