// Boost.Multiprecision's own integers and rationals, to and from Number through 64-bit words.

#ifndef BIRUR_DETAIL_CGAL_BOOST_NUMBERS_HPP
#define BIRUR_DETAIL_CGAL_BOOST_NUMBERS_HPP

#include <birur/detail/cgal/conversion.hpp>
#include <boost/multiprecision/cpp_int.hpp>
#include <cstdint>
#include <iterator>
#include <optional>

namespace birur::detail::cgal {

template <>
struct Conversion<boost::multiprecision::cpp_int> {
  using Integer = boost::multiprecision::cpp_int;

  static std::optional<std::int64_t> to_word(const Integer &value) {
    if (value > INT64_MAX || value < -INT64_MAX) return std::nullopt;
    return value.convert_to<std::int64_t>();
  }

  static Number to_number(const Integer &value) { return Number::from_words(value.sign(), magnitude(value)); }
  static Integer from_number(const Number &number) { return from_words(number.sign(), number.numerator_words()); }

  static Number::Words magnitude(const Integer &value) {
    Number::Words words;
    export_bits(value, std::back_inserter(words), 64, /* most significant first: */ false);
    return words;
  }

  static Integer from_words(int sign, const Number::Words &words) {
    Integer value;
    if (sign != 0) import_bits(value, words.data(), words.data() + words.size(), 64, false);
    if (sign < 0) value = -value;
    return value;
  }
};

template <>
struct Conversion<boost::multiprecision::cpp_rational> {
  using Rational = boost::multiprecision::cpp_rational;
  using Part = Conversion<boost::multiprecision::cpp_int>;

  static std::optional<std::int64_t> to_word(const Rational &value) {
    return denominator(value) == 1 ? Part::to_word(numerator(value)) : std::nullopt;
  }

  static Number to_number(const Rational &value) {
    return Number::from_words(value.sign(), Part::magnitude(numerator(value)), Part::magnitude(denominator(value)));
  }

  static Rational from_number(const Number &number) {
    return Rational(Part::from_number(number), Part::from_words(1, number.denominator_words()));
  }
};

}  // namespace birur::detail::cgal

#endif  // BIRUR_DETAIL_CGAL_BOOST_NUMBERS_HPP
