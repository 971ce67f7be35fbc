// The bounds under a tolerance hold whatever the host has done to its floating-point environment.
// The target fused_tests compiles these tests and the bounds with fused multiplication and
// addition.
#include <tmesh/bases.hpp>
#include <tmesh/properties.hpp>

#include <gtest/gtest.h>

#include <cfenv>
#include <functional>
#include <map>

#if defined(__x86_64__) && defined(__GLIBC__)
#include <fpu_control.h>
#include <xmmintrin.h>
#endif

#include "generate/generate.hpp"
#include "support/floating_point.hpp"
#include "support/prose.hpp"
#include "support/threads.hpp"
#include "tests/unit/meshes.hpp"

namespace tmesh {
namespace {

std::map<std::string, std::function<void()>> hosts_settings() {
  std::map<std::string, std::function<void()>> all{
      {"the default", [] {}},
      {"upwards", [] { std::fesetround(FE_UPWARD); }},
      {"downwards", [] { std::fesetround(FE_DOWNWARD); }},
      {"towards zero", [] { std::fesetround(FE_TOWARDZERO); }}};
#if defined(__x86_64__) && defined(__GLIBC__)
  for (const int bits : {24, 53}) {
    all[std::to_string(bits) + " bits"] = [bits] {
      const fpu_control_t word =
          (_FPU_DEFAULT & ~_FPU_EXTENDED) | (bits == 53 ? _FPU_DOUBLE : _FPU_SINGLE);
      _FPU_SETCW(word);
    };
  }
  all["no subnormals"] = [] { _mm_setcsr(_mm_getcsr() | 0x8040); };
  all["traps"] = [] { feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW); };
#endif
  return all;
}

// Each of the settings but the traps changes this.
std::vector<long double> rounded_here() {
  const volatile long double one = 1;
  const volatile double least = std::numeric_limits<double>::min();
  const volatile long double third = one / 3, minus_third = -one / 3;
  const volatile double half = least / 2;
  return {third, minus_third, half > 0 ? 1.0L : 0.0L};
}

TEST(FloatingPoint, TheBoundsDoNotDependOnTheHostsSettings) {
  const Mesh mesh = from_text("degree 3\nbox 0 0 7 11\nv 1 0 11\nv 3 0 11\nh 3 0 7\nh 7 0 3");
  bases::Family family = bases::in_bezier_form(mesh, bases::basis(mesh));
  for (bases::Function& function : family.functions) {
    for (bases::Piece& piece : function.pieces) {
      for (Rational& c : piece.bezier) c = to_digits(c, 17, Towards::nearest);
    }
  }
  const Rational tolerance = power_of_ten(-16);
  const auto findings = [&] {
    const bases::Audit audit = bases::audit_within(mesh, family, tolerance);
    return std::tuple(audit.verdict, audit.bounds->distance, audit.bounds->margin,
                      bases::properties_of(mesh, family, tolerance).locally_independent);
  };
  const auto expected = findings();
  EXPECT_EQ(std::get<0>(expected), bases::Verdict::basis);
  EXPECT_GT(std::get<1>(expected), 0);
  for (const auto& [name, set] : hosts_settings()) {
    const DefaultFloatingPoint restores;
    set();
    const std::vector<long double> before = rounded_here();
    EXPECT_EQ(findings(), expected) << name;
    EXPECT_THROW(bases::audit_within(mesh, family, 2), InputError);
    EXPECT_EQ(rounded_here(), before) << name;
  }
}

TEST(FloatingPoint, TheBoundsHoldInTheReference) {
  std::uint64_t seed = 0;
  for (const auto& [name, set] : hosts_settings()) {
    const DefaultFloatingPoint restores;
    set();
    std::size_t applied = 0;
    for (int k = 0; k < 6; ++k) {
      Random random(++seed);
      const Mesh mesh = generate({MeshFamily::splits, 6, {2, 3}}, random);
      const auto result = properties::check(mesh, seed, {"rounded-bounds", "rounded-verdict"});
      EXPECT_FALSE(result.failure) << name << ": " << result.failure->message;
      applied += result.applied.size();
    }
    EXPECT_GT(applied, 0U) << name;
  }
}

TEST(FloatingPoint, EachOfOurThreadsHasTheDefault) {
  const std::vector<long double> expected = rounded_here();
  for (const auto& [name, set] : hosts_settings()) {
    const DefaultFloatingPoint restores;
    set();
    EXPECT_EQ(rounded_here() == expected, name == "the default" || name == "traps") << name;
    process::in_parallel(8, [&](std::size_t) { EXPECT_EQ(rounded_here(), expected); });
  }
}

#ifdef TMESH_FUSED
TEST(FloatingPoint, IsFused) {
  const volatile double x = 1 + 0x1p-30, y = 1 - 0x1p-30;
  EXPECT_EQ(x * y - 1, -0x1p-60);
}
#endif

}  // namespace
}  // namespace tmesh
