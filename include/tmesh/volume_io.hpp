// Reading and writing volumes and their functions. Readers throw InputError.
#pragma once

#include <tmesh/io.hpp>
#include <tmesh/volume.hpp>

#include <variant>

namespace tmesh {

/// One parameter domain in three variables. The fields are those of a Patch.
struct VolumePatch {
  Volume volume;
  std::optional<std::int64_t> declared = std::nullopt;
  bool comparable = true;
  std::optional<Volume> other_reading = std::nullopt;
  std::vector<std::string> notices = {};
  /// Without scaling factors, and without truncation. Neither changes their span.
  std::optional<bases::VolumeFamily> functions = std::nullopt;
  bool implies_functions = false;
};

/// Just one of the two has patches. A file with both kinds gives its planar ones, and a notice.
struct Domains {
  std::vector<Patch> planar = {};
  std::vector<VolumePatch> volumes = {};
};

/// As `read` and `read_file`, for a file of either kind. A volume takes no tolerance, no boundary
/// conditions and no `tspline`.
Domains read_domains(std::string bytes, std::optional<Format> format = std::nullopt,
                     const ReadOptions& options = {});
Domains read_domains_file(const std::filesystem::path& path, const ReadOptions& options = {});

/// As `read_functions`, for functions of two variables or of three.
std::variant<bases::Family, bases::VolumeFamily> read_any_functions(
    std::string bytes, const ReadOptions& options = {});

/// The cells and the stated faces.
std::string volume_to_tmesh(const Volume& volume);
std::string volume_to_json(const Volume& volume);

/// A functions file, with one function on each line.
std::string volume_functions_to_json(const bases::VolumeFamily& family);

}  // namespace tmesh
