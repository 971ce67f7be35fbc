// The keys and the sentences on a dimension, which `dim`, `check` and `explain` share.
#pragma once

#include <tmesh/volume_answers.hpp>

#include "commands/subject.hpp"

namespace tmesh::commands {

Record terms_record(const answers::Terms& terms);
void add_dimension(const Subject& subject, const answers::Dimension& answer, Record& record);
void add_dimension(const Subject& subject, const answers::VolumeDimension& answer, Record& record);

/// `status`, and `reason` or `homology`. Only a disagreement raises the exit code.
void add_opinion(const answers::SecondOpinion& opinion, Record& record);

/// What the other setting of --snap would do to the dimension, if anything. That takes the engine.
void add_snap_warning(const Subject& subject, Record& record);

/// "dimension 65 (Euler term 64, H0 = 1)".
std::string describe_terms(const Record& record);

/// These give indented lines, possibly none.
std::string describe_terms_in_words(const Record& record);
std::string describe_context(const Record& record);
std::string describe_status(const Record& record);

}  // namespace tmesh::commands
