// The kernel's real algebraic number.

#ifndef BIRUR_DETAIL_CGAL_ALGEBRAIC_REAL_1_HPP
#define BIRUR_DETAIL_CGAL_ALGEBRAIC_REAL_1_HPP

#include <birur/detail/algebraic.hpp>
#include <birur/detail/cgal/polynomials.hpp>

#include <algorithm>
#include <istream>
#include <memory>
#include <mutex>
#include <optional>
#include <ostream>
#include <utility>

namespace birur {

/// A birur::Algebraic with the members of CGAL's own type. Copies share an isolating interval that only narrows.
template <class Coefficient_>
class Algebraic_real_1 : detail::ordering::Ordered {
  template <class T>
  using If_scalar = std::enable_if_t<detail::cgal::is_scalar<Coefficient_, T>, int>;

 public:
  using Coefficient = Coefficient_;
  using Bound = detail::cgal::BoundOf<Coefficient>;
  using Rational = Bound;
  using Polynomial_1 = detail::cgal::Univariate<Coefficient>;

  Algebraic_real_1() : Algebraic_real_1(0) {}
  template <class T, std::enable_if_t<detail::is_word<T>, int> = 0>
  Algebraic_real_1(T value) : Algebraic_real_1(Algebraic(value)) {}
  template <class T, If_scalar<T> = 0, std::enable_if_t<!detail::is_word<T>, int> = 0>
  explicit Algebraic_real_1(const T &value) : Algebraic_real_1(Algebraic(number(value))) {}
  explicit Algebraic_real_1(Algebraic value) : shared_(std::make_shared<Shared>(std::move(value))) {}

  /// The only root of `p` in the open interval, or the root that both ends equal.
  Algebraic_real_1(const Polynomial_1 &p, const Bound &lower, const Bound &upper)
      : Algebraic_real_1(only_root(detail::cgal::from_cgal(p), {number(lower), number(upper)})) {
    refine_to(lower, upper);
  }

  // No moves, so that a value is never left empty.
  Algebraic_real_1(const Algebraic_real_1 &) = default;
  Algebraic_real_1 &operator=(const Algebraic_real_1 &) = default;

  /// The number, for use with birur.hpp.
  const Algebraic &algebraic() const { return shared_->value; }

  /// Square-free, and not always minimal.
  Polynomial_1 polynomial() const {
    return detail::cgal::to_cgal<Polynomial_1>(algebraic().defining_polynomial(), detail::cgal::Scale::canonical);
  }
  int degree() const { return int(algebraic().defining_polynomial().total_degree()); }
  bool is_root_of(const Polynomial_1 &p) const { return sign_at(detail::cgal::from_cgal(p), algebraic()) == 0; }

  /// Both ends are the number, or else it lies strictly between them and is the only root of `polynomial()` there.
  Bound low() const { return detail::cgal::from_number<Bound>(interval().lower); }
  Bound high() const { return detail::cgal::from_number<Bound>(interval().upper); }
  Bound lower() const { return low(); }
  Bound upper() const { return high(); }
  int sign_at_low() const { return sign_at(algebraic().defining_polynomial(), Algebraic(interval().lower)); }

  /// At least halves the interval.
  void refine() const {
    const Interval known = interval();
    const Number width = known.upper - known.lower;
    if (width.sign() == 0) return;
    const std::int64_t bits = bit_length(width.denominator_words()) - bit_length(width.numerator_words()) + 2;
    narrow(algebraic().approximate_absolute(bits));
  }
  void bisect() const { refine(); }

  /// Narrows the interval into one that holds the number.
  void refine_to(const Bound &from, const Bound &to) const { narrow({number(from), number(to)}); }

  /// Narrows the interval until it excludes `other`, or that of `other`, unless the two are equal.
  template <class T>
  void strong_refine(const T &other) const {
    const Algebraic_real_1 rival(other);
    if (compare(rival) == CGAL::EQUAL) return;
    while (low() <= rival.high() && rival.low() <= high()) {
      refine();
      rival.refine();
    }
  }

  /// Decided exactly. If it is, the interval becomes a point.
  bool is_rational() const {
    // The denominator divides the leading coefficient, so the interval need only hold one such fraction.
    const Number leading = algebraic().defining_polynomial().terms().front().coefficient;
    const Interval around = algebraic().approximate_absolute(bit_length(leading.numerator_words()) + 1);
    const Number value = truncated((algebraic().sign() < 0 ? around.lower : around.upper) * leading) / leading;
    if (algebraic() != value) return false;
    narrow({value, value});
    return true;
  }

  Bound rational() const {
    detail::require_that(is_rational(), "the number is not rational");
    return low();
  }

  Bound rational_between(const Algebraic_real_1 &other) const {
    return detail::cgal::from_number<Bound>(number_between(algebraic(), other.algebraic()));
  }

  double to_double() const { return algebraic().to_double(); }
  std::pair<double, double> to_interval() const {
    const Bounds bounds = algebraic().bounds();
    return {bounds.lower, bounds.upper};
  }

  CGAL::Comparison_result compare(const Algebraic_real_1 &other) const {
    return CGAL::Comparison_result(algebraic().compare(other.algebraic()));
  }
  template <class T, If_scalar<T> = 0>
  CGAL::Comparison_result compare(const T &other) const {
    return CGAL::Comparison_result(algebraic().compare(number(other)));
  }

  Algebraic_real_1 operator+() const { return *this; }
  Algebraic_real_1 operator-() const {
    detail::cgal::Terms<Number> mirrored;
    for (const Term &term : algebraic().defining_polynomial().terms()) {
      mirrored.coefficients.push_back(term.exponents[0] % 2 == 0 ? term.coefficient : -term.coefficient);
      mirrored.exponents.push_back(term.exponents[0]);
    }
    const Interval around = interval();
    return Algebraic_real_1(only_root(mirrored.build(), {-around.upper, -around.lower}));
  }

  /// Writes "[polynomial,[low , high ]]" in the stream's CGAL mode, as CGAL's own type does.
  friend std::ostream &operator<<(std::ostream &out, const Algebraic_real_1 &value) {
    const auto [from, to] = detail::cgal::to_bounds<Coefficient>(value.interval());
    return out << '[' << value.polynomial() << ",[" << from << " , " << to << " ]]";
  }

  /// Reads what either type wrote in ASCII mode. Other text fails the stream, and leaves `value` alone.
  friend std::istream &operator>>(std::istream &in, Algebraic_real_1 &value) {
    const auto expect = [&in](std::string_view marks) {
      for (const char mark : marks) {
        if (char found = 0; in >> found && found != mark) in.setstate(std::ios::failbit);
      }
      return bool(in);
    };
    Polynomial_1 p;
    Bound from, to;
    try {
      if (expect("[") && in >> p && expect(",[") && in >> from && expect(",") && in >> to && expect("]]")) {
        value = Algebraic_real_1(p, from, to);
      }
    } catch (const InvalidArgument &) {
      in.setstate(std::ios::failbit);
    }
    return in;
  }

 private:
  struct Shared {
    explicit Shared(Algebraic given) : value(std::move(given)) {}
    const Algebraic value;
    std::mutex mutex;
    std::optional<Interval> interval;
  };

  template <class T>
  static Number number(const T &value) {
    return detail::cgal::to_number<Coefficient>(value);
  }

  /// Of a magnitude that is not zero.
  static std::int64_t bit_length(const Number::Words &words) {
    std::int64_t bits = 64 * std::int64_t(words.size() - 1);
    for (std::uint64_t top = words.back(); top != 0; top >>= 1) ++bits;
    return bits;
  }

  /// Rounded towards zero.
  static Number truncated(const Number &value) {
    using Integer = typename CGAL::Get_arithmetic_kernel<Coefficient>::Arithmetic_kernel::Integer;
    const auto above = detail::cgal::from_number<Integer>(Number::from_words(1, value.numerator_words()));
    const auto below = detail::cgal::from_number<Integer>(Number::from_words(1, value.denominator_words()));
    return detail::cgal::to_number<Integer>(Integer(CGAL::div(above, below))) * value.sign();
  }

  static Algebraic only_root(const Polynomial &p, const Interval &range) {
    detail::require_that(!p.is_zero(), "the zero polynomial has no isolated root");
    const bool is_point = range.lower == range.upper;
    std::vector<Algebraic> inside;
    for (const Root &root : roots(p)) {
      if (is_point ? root.value == range.lower : range.lower < root.value && root.value < range.upper) {
        inside.push_back(root.value);
      }
    }
    detail::require_that(inside.size() == 1, "the interval must hold exactly one root of the polynomial");
    return inside.front();
  }

  Interval first_interval() const {
    const Polynomial defining = algebraic().defining_polynomial();
    if (defining.total_degree() > 1 || defining.term_count() == 1) return algebraic().isolating_interval();
    const std::vector<Term> terms = defining.terms();
    const Number root = Number::from_words(-terms[1].coefficient.sign(), terms[1].coefficient.numerator_words(),
                                           terms[0].coefficient.numerator_words());
    return {root, root};
  }

  Interval interval() const {
    // No lock is held while birur computes, because a progress callback may come back to this number.
    std::unique_lock<std::mutex> lock(shared_->mutex);
    if (shared_->interval) return *shared_->interval;
    lock.unlock();
    const Interval first = first_interval();
    lock.lock();
    if (!shared_->interval) shared_->interval = first;
    return *shared_->interval;
  }

  void narrow(Interval range) const {
    const int from_lower = algebraic().compare(range.lower), from_upper = algebraic().compare(range.upper);
    detail::require_that(from_lower >= 0 && from_upper <= 0, "the interval does not hold the number");
    if (from_lower == 0) range.upper = range.lower;
    if (from_upper == 0) range.lower = range.upper;
    interval();
    const std::lock_guard<std::mutex> lock(shared_->mutex);
    Interval &known = *shared_->interval;
    known = {(std::max)(known.lower, range.lower), (std::min)(known.upper, range.upper)};
  }

  std::shared_ptr<Shared> shared_;
};

}  // namespace birur

#endif  // BIRUR_DETAIL_CGAL_ALGEBRAIC_REAL_1_HPP
