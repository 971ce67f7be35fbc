// The steps that decide a study, and the one place where it gets its verdict.
#pragma once

#include <functional>
#include <span>
#include <variant>

#include "stability/study.hpp"

namespace tmesh::stability {

struct Step {
  /// Only a prover can make a study stable. A search proposes points, whose exact ranks decide.
  using Prover = std::optional<Proof> (*)(Study&);
  using Search = void (*)(Study&);
  enum class On : std::uint8_t { whole_class, region, both };

  std::string_view name;  // for `decided_by`
  const char* in_words;
  std::variant<Prover, Search> work;
  On on = On::both;
  std::int64_t more_rows_than = -1;
  std::int64_t most_rows = rows::any;

  bool applies_to(const Study& study) const;
  void take(Study& study) const;
};

/// The cheapest first.
std::span<const Step> ladder();

/// The ladder as far as the step of that name. Throws std::logic_error if it has none.
std::span<const Step> ladder_up_to(std::string_view name);

/// Told of each step as it starts.
using Observer = std::function<void(const Step&)>;

/// Takes the steps in turn, with the budget of a round, until there is a verdict.
void climb(Study& study, int round, std::span<const Step> steps = ladder(),
           const Observer& observe = {});

}  // namespace tmesh::stability
