// The enumerations that configure a context. birur.h describes each value.

#ifndef BIRUR_DETAIL_SETTINGS_HPP
#define BIRUR_DETAIL_SETTINGS_HPP

#include <birur/birur.h>

#include <cstdint>

namespace birur {

/// An algorithm. All give the same solutions.
enum class Method : std::int32_t {
  automatic = BIRUR_METHOD_AUTO,
  rur = BIRUR_METHOD_RUR,
  triangular = BIRUR_METHOD_TRIANGULAR,
  lur = BIRUR_METHOD_LUR,
  mrur = BIRUR_METHOD_MRUR,
  grid = BIRUR_METHOD_GRID,
  lucky_prime = BIRUR_METHOD_LUCKY_PRIME,
};

/// An instruction set for the inner loops. birur.h calls it a kernel, a word that CGAL's users need for theirs.
enum class InstructionSet : std::int32_t {
  portable = BIRUR_KERNEL_PORTABLE,
  avx2 = BIRUR_KERNEL_AVX2,
  avx512 = BIRUR_KERNEL_AVX512,
  neon = BIRUR_KERNEL_NEON,
};

/// A quantity that a context bounds.
enum class Limit : std::int32_t {
  input_bytes = BIRUR_LIMIT_INPUT_BYTES,
  degree = BIRUR_LIMIT_DEGREE,
  coefficient_bits = BIRUR_LIMIT_COEFFICIENT_BITS,
  variables = BIRUR_LIMIT_VARIABLES,
  nesting = BIRUR_LIMIT_NESTING,
  memory_bytes = BIRUR_LIMIT_MEMORY_BYTES,
};

inline const char *name(birur_status status) { return birur_status_name(status); }
inline const char *name(Method method) { return birur_method_name(birur_method(method)); }
inline const char *name(InstructionSet set) { return birur_kernel_name(birur_kernel(set)); }
inline const char *name(Limit limit) { return birur_limit_name(birur_limit(limit)); }

/// Whether this processor runs the instruction set.
inline bool is_available(InstructionSet set) { return birur_kernel_is_available(birur_kernel(set)); }

/// The version of the library that is running.
inline const char *version() { return birur_version(); }

}  // namespace birur

#endif  // BIRUR_DETAIL_SETTINGS_HPP
