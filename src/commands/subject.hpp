// What a question is about: a patch as it was read. The caveats of that reading stay with it, and
// go into every record about it.
#pragma once

#include <tmesh/volume_io.hpp>

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "commands/record.hpp"

namespace tmesh::commands {

struct Functions {
  /// Null for functions of three variables.
  std::shared_ptr<const bases::Family> family;
  /// Those of the patch that they came with.
  bases::ToTrue to_true = {};
  std::vector<std::string> notices = {};
  /// They were written without long decimals, so no number is a rounded one.
  bool is_exact = false;
  std::shared_ptr<const bases::VolumeFamily> in_volume = nullptr;

  static Functions of(bases::VolumeFamily family) {
    return {.family = nullptr,
            .in_volume = std::make_shared<const bases::VolumeFamily>(std::move(family))};
  }
  static Functions of(bases::Family family) {
    return {std::make_shared<const bases::Family>(std::move(family))};
  }
  /// From the bytes of a functions file.
  static Functions read(std::string bytes, const ReadOptions& options);

  /// Throws InputError for functions of three variables.
  const bases::Family& planar() const;
  bases::Family true_form() const { return bases::true_form(planar(), to_true); }
  std::string json() const;
};

/// Where a patch comes from, and how it was read.
struct Source {
  std::string file = "mesh";
  std::size_t patch = 0;
  std::size_t patches = 1;
  bool snapped = false;
  std::optional<Rational> tolerance = std::nullopt;
  /// Spline libraries print doubles. A mesh made from such a file is as rounded as that was.
  bool came_with_functions = false;
  /// As for functions.
  bool is_exact = false;
};

struct Subject {
  /// Null for a volume, and where functions are audited without a mesh.
  std::shared_ptr<const Patch> patch;
  Source source = {};
  /// Why a file's functions could not be had, though its mesh could.
  std::optional<InputError> why_no_functions = std::nullopt;
  /// They stand in place of the patch's own.
  std::optional<Functions> given = std::nullopt;
  std::shared_ptr<const VolumePatch> volume = nullptr;

  static Subject of(Patch patch, Source source = {}) {
    return {std::make_shared<const Patch>(std::move(patch)), std::move(source)};
  }

  static Subject of_volume(VolumePatch volume, Source source = {}) {
    return {.patch = nullptr,
            .source = std::move(source),
            .volume = std::make_shared<const VolumePatch>(std::move(volume))};
  }

  /// Throws InputError for a volume.
  const Mesh& mesh() const;
  std::optional<std::int64_t> declared() const;
  std::optional<Functions> functions() const;

  /// The keys with which every record about it starts, and its caveats.
  Record opening() const;

  /// Says how the coordinates were read, if they may be rounded ones.
  void add_rounding_caveat(Record& record) const;
};

/// The warnings of its reader, and those about its mesh as it is now.
std::vector<std::string> caveats_of(const Patch& patch);

/// What a command wants of a file beside its mesh.
enum class Needs : std::uint8_t {
  mesh,
  any_functions,  // those that can be had
  functions       // a fault in them is an error, and a functions file will do
};

/// One for each patch in the bytes of a file.
std::vector<Subject> read_subjects(std::string bytes, const std::string& file, ReadOptions options,
                                   Needs needs, bool takes_volumes = true);

std::vector<Subject> subjects_of(Domains domains);

}  // namespace tmesh::commands
