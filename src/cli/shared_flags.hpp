// Groups of flags that several commands have.
#pragma once

#include <tmesh/pictures.hpp>
#include <tmesh/review.hpp>

#include "cli/inputs.hpp"
#include "generate/sampling.hpp"

namespace tmesh::cli {

void declare_limit(Flags& flags, std::int64_t& reference_limit);
/// With `same`, the list may name that too.
void declare_requirements(Flags& flags, answers::Requirements& wanted, bool* same = nullptr);
std::string names_of(answers::Requirements wanted, bool same);

void declare_look(Flags& flags, pictures::Look& look);
void declare_view(Flags& flags, pictures::Options& view);

/// Which meshes a command generates.
struct Sampling {
  std::optional<std::uint64_t> count;
  std::uint64_t seed = 1;
  Scope scope;

  void declare(Flags& flags, Text count_help);

  /// Takes in --degree, --smoothness and --boundary, and checks the flags against each other.
  void complete(const Inputs& inputs, Console& console);
};

/// What --tspline means for the format of generated meshes, which is empty unless it was given.
void choose_control_meshes(std::string& format);

/// A scope that holds no mesh is a fault of the command line, not of one case.
Mesh sample_within(const Scope& scope, Random& random);

}  // namespace tmesh::cli
