// Spares the conversion of a small polynomial that this thread has converted before.

#ifndef BIRUR_DETAIL_CGAL_RECENT_POLYNOMIALS_HPP
#define BIRUR_DETAIL_CGAL_RECENT_POLYNOMIALS_HPP

#include <birur/detail/polynomial.hpp>

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

namespace birur::detail::cgal {

/// A polynomial in x, or in x and y, as the arguments of Polynomial::from_terms.
template <class Value>
struct Terms {
  bool has_y = false;
  std::vector<Value> coefficients;
  std::vector<std::uint32_t> exponents;

  Polynomial build() const { return Polynomial::from_terms(has_y ? "x,y" : "x", coefficients, exponents); }
};

/// Keyed by the terms themselves, never by an address, so nothing goes stale and nothing of the caller's is held.
class RecentPolynomials {
 public:
  /// The terms to look up. They live here so that a hit allocates nothing.
  Terms<std::int64_t> wanted;

  Polynomial find_or_build() {
    if (wanted.coefficients.size() > most_terms) return std::exchange(wanted, {}).build();
    // Two ways, with the later use first, keep a pair of polynomials with one hash from evicting each other.
    std::array<Entry, 2> &ways = sets_[hash() >> (64 - set_bits)];
    if (!is_wanted(ways[0])) {
      if (!is_wanted(ways[1])) ways[1] = Entry{wanted, wanted.build()};
      std::swap(ways[0], ways[1]);
    }
    return *ways[0].polynomial;
  }

 private:
  // Together these bound the memory of a thread's entries by a few megabytes.
  static constexpr std::size_t most_terms = 128;
  static constexpr int set_bits = 7;

  struct Entry {
    Terms<std::int64_t> terms;
    std::optional<Polynomial> polynomial;
  };

  bool is_wanted(const Entry &entry) const {
    return entry.polynomial && entry.terms.has_y == wanted.has_y && entry.terms.coefficients == wanted.coefficients &&
           entry.terms.exponents == wanted.exponents;
  }

  std::uint64_t hash() const {
    std::uint64_t mixed = 0;
    for (const std::uint32_t exponent : wanted.exponents) mixed = 31 * mixed + exponent;
    for (const std::int64_t word : wanted.coefficients) mixed = (mixed + std::uint64_t(word)) * 0x9e3779b97f4a7c15;
    return mixed;
  }

  // On the heap, because thread-local storage is taken from every thread's stack.
  std::vector<std::array<Entry, 2>> sets_{std::size_t(1) << set_bits};
};

}  // namespace birur::detail::cgal

#endif  // BIRUR_DETAIL_CGAL_RECENT_POLYNOMIALS_HPP
