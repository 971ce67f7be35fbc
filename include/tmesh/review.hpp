// What `tmesh audit` answers: a verdict, the properties, and whether rounding bears on them.
// src/answers/audit.cpp has the code.
#pragma once

#include <tmesh/bases.hpp>

#include <functional>
#include <optional>

namespace tmesh::answers {

/// "basis", "dependent" and so on.
const char* verdict_name(bases::Verdict verdict);

/// Each also asks that the functions lie in the space.
struct Requirements {
  bool basis = false;
  bool independent = false;
  bool unity = false;
  bool nonnegative = false;
  bool local = false;

  bool names_properties() const { return unity || nonnegative || local; }
  bool any() const { return basis || independent || names_properties(); }
};

struct ReviewOptions {
  std::optional<Rational> tolerance = std::nullopt;
  bool properties = false;
  /// Makes the functions whose properties are wanted, as Patch::to_true does.
  bases::ToTrue to_true = {};
  Deadline deadline = {};
};

/// The verdict of an audit, and the properties if they were asked for.
struct Findings {
  bases::Audit audit;
  std::optional<bases::Properties> properties = std::nullopt;

  /// Empty if that was not decided.
  std::optional<bool> meets(const Requirements& wanted) const;
};

/// The audit, exact or under the options' tolerance, and the properties if they ask for them.
Findings audit_with_properties(const std::optional<Mesh>& mesh, const bases::Family& family,
                               const ReviewOptions& options = {});

/// Findings for the numbers as they are printed, with a second try.
struct Review : Findings {
  /// If no tolerance was given, the numbers look rounded, and one that fits their digits changes
  /// the verdict or a property: the findings under that.
  std::optional<Findings> tolerant = std::nullopt;
};

/// The same, and again under a tolerance if none is given and the numbers look rounded.
Review audit_and_try_rounding(const std::optional<Mesh>& mesh, const bases::Family& family,
                              const ReviewOptions& options = {});

/// The tolerances that fit the digits, best first. There are none if the numbers look exact.
std::vector<Rational> fitting_tolerances(const std::optional<Mesh>& mesh,
                                         const bases::Family& family, const ReviewOptions& options);

/// Calls `settles` with each of those in turn, until it says true. One that is too coarse for the
/// mesh's cells is passed over.
void try_fitting_tolerances(const std::optional<Mesh>& mesh, const bases::Family& family,
                            const ReviewOptions& options,
                            const std::function<bool(const Rational&)>& settles);

/// Other names of `audit_with_properties` and `audit_and_try_rounding`.
inline Findings examine(const std::optional<Mesh>& mesh, const bases::Family& family,
                        const ReviewOptions& options = {}) {
  return audit_with_properties(mesh, family, options);
}

inline Review review(const std::optional<Mesh>& mesh, const bases::Family& family,
                     const ReviewOptions& options = {}) {
  return audit_and_try_rounding(mesh, family, options);
}

}  // namespace tmesh::answers
