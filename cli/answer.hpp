// The dimension and what goes with it, as `dim`, `check` and `explain` all report it.
#pragma once

#include <optional>
#include <string>

#include "cli/record.hpp"
#include "fast/core.hpp"

namespace tmesh::cli {

/// Why the reference will not run on a mesh, if it will not.
std::optional<std::string> past_reference_limit(const Mesh& mesh, const Options& options);

/// By the fast engine on a disc and by the reference elsewhere, unless that is past its limit.
std::optional<std::int64_t> dimension_of(const Mesh& mesh, const Options& options);

/// Adds what is known about one patch to records.
class Answers {
 public:
  /// `known` is the reduction of the patch's mesh, if the caller has it already.
  Answers(const Patch& patch, const Options& options, const fast::Reduction* known = nullptr)
      : patch_(patch), options_(options), known_(known) {}

  /// `dimension`, `euler`, `h0` and `engine`.
  void add_fast(Record& record);
  static void add_reference(const reference::Homology& homology, Record& record);

  /// The size, the answer of the engine that the options and the domain call for, and the context.
  void add_all(Record& record);

  /// The comparison with a declared count, and what snapping would do.
  void add_context(Record& record);
  void add_snap_warning(Record& record);

 private:
  const fast::Reduction& reduction();

  const Patch& patch_;
  const Options& options_;
  const fast::Reduction* known_;
  std::optional<fast::Reduction> reduction_;
};

/// "dimension 65 (Euler term 64, H0 = 1)".
std::string describe_answer(const Record& record);

/// Indented lines, possibly none.
std::string describe_context(const Record& record);

}  // namespace tmesh::cli
