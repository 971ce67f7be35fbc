// A tool such as auditwheel copies a host's libraries beside it, and puts a hash in their names. It
// cannot see an embedded program, which still asks for the old names.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace tmesh::process {

/// While it lives, a temporary folder has links to such copies, under the names that they had.
class RelocatedLibraries {
 public:
  /// `sample` is an address in one of the libraries that would have been copied.
  explicit RelocatedLibraries(const void* sample);
  RelocatedLibraries(const RelocatedLibraries&) = delete;
  RelocatedLibraries& operator=(const RelocatedLibraries&) = delete;
  ~RelocatedLibraries();

  /// The variable by which a child finds them, as "NAME=value". It is empty if there are none.
  std::string setting() const;

 private:
  std::filesystem::path links_;
};

/// Where to try to make a temporary file, the user's choices first.
std::vector<const char*> temporary_folders();

}  // namespace tmesh::process
