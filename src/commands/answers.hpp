// The records of `dim`, `check` and `explain`. `snapped` says how the patch was read.
#pragma once

#include <tmesh/answers.hpp>

#include "commands/record.hpp"

namespace tmesh::records {

void add(const Patch& patch, const answers::Dimension& answer, bool snapped, Record& record);
void add(const Patch& patch, const answers::Check& check, bool snapped, Record& record);
void add(const Patch& patch, const answers::Explanation& explanation, bool snapped, Record& record);

/// `status`, and `reason` or `homology`. Only a disagreement raises the exit code.
void add(const answers::SecondOpinion& opinion, Record& record);

/// What the other setting of --snap would do, if anything.
void add_snap_warning(const Patch& patch, bool snapped, Record& record);

std::string describe_dimension(const Record& record);
std::string describe_check(const Record& record);

/// Long lists are cut short, unless `all` are wanted.
std::string describe_explanation(const Record& record, bool all);

}  // namespace tmesh::records
