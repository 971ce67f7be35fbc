#include "support/relocated.hpp"

#include <algorithm>
#include <cstdlib>

#include "support/system.hpp"

namespace tmesh::process {
namespace {

// "libgmp-0123abcd.so.10.4" gives "libgmp.so.10.4", and a name without a hash gives nothing.
std::string former_name(std::string name) {
  constexpr std::size_t digits = 8;
  const std::size_t end = std::min(name.find('.'), name.size());
  const std::size_t dash = name.find_last_not_of("0123456789abcdef", end - 1);
  if (dash == std::string::npos || name[dash] != '-' || end - dash != digits + 1) return "";
  return name.erase(dash, digits + 1);
}

std::filesystem::path new_folder() {
  for (const char* parent : temporary_folders()) {
    std::string name = std::string(parent) + "/tmesh-XXXXXX";
    if (mkdtemp(name.data()) != nullptr) return name;
  }
  return {};
}

}  // namespace

// Whatever fails here, the child may yet find the system's libraries, or says which it lacks.
RelocatedLibraries::RelocatedLibraries(const void* sample) {
  namespace fs = std::filesystem;
  const fs::path library = library_of(sample);
  if (former_name(library.filename()).empty() || (links_ = new_folder()).empty()) return;
  std::error_code error;
  std::error_code ignored;
  for (fs::directory_iterator it(library.parent_path(), error), end; !error && it != end;
       it.increment(error)) {
    const auto link = [&](const fs::path& name) { create_symlink(*it, links_ / name, ignored); };
    link(it->path().filename());
    // A program asks for a part of the version only.
    for (fs::path name = former_name(it->path().filename()); name.has_extension();
         name = name.stem()) {
      link(name);
    }
  }
}

RelocatedLibraries::~RelocatedLibraries() {
  std::error_code ignored;
  if (!links_.empty()) remove_all(links_, ignored);
}

std::string RelocatedLibraries::setting() const {
  if (links_.empty()) return "";
  const char* others = std::getenv("LD_LIBRARY_PATH");
  const std::string ours = "LD_LIBRARY_PATH=" + links_.string();
  return others == nullptr || *others == '\0' ? ours : ours + ':' + others;
}

std::vector<const char*> temporary_folders() {
  std::vector<const char*> folders;
  for (const char* variable : {"TMPDIR", "XDG_RUNTIME_DIR"}) {
    if (const char* folder = std::getenv(variable)) folders.push_back(folder);
  }
  folders.insert(folders.end(), {"/tmp", "/var/tmp"});
  return folders;
}

}  // namespace tmesh::process
