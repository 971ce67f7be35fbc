// Groups of options that several commands have.
#pragma once

#include <tmesh/pictures.hpp>
#include <tmesh/review.hpp>

#include "commands/options.hpp"

namespace tmesh::commands {

void declare_limit(Options& options, std::int64_t& reference_limit);
void declare_requirements(Options& options, answers::Requirements& wanted, bool* same);
std::string names_of(answers::Requirements wanted, bool same);

/// The axis and the value of a plane such as "u=1/2".
std::pair<int, Rational> parse_plane(Text text);

void declare_look(Options& options, pictures::Look& look);
void declare_view(Options& options, pictures::Options& view);

}  // namespace tmesh::commands
