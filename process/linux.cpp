#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <fstream>
#include <vector>

#include "process/system.hpp"

namespace tmesh::process {
namespace {

// The numbers among the names in a folder of /proc.
std::vector<int> numbered_entries(const char* folder) {
  std::vector<int> numbers;
  std::error_code error;
  for (std::filesystem::directory_iterator it(folder, error), end; !error && it != end;
       it.increment(error)) {
    const std::string name = it->path().filename();
    if (name.find_first_not_of("0123456789") != std::string::npos) continue;
    numbers.push_back(std::stoi(name));
  }
  return numbers;
}

}  // namespace

std::pair<Descriptor, Descriptor> open_pipe() {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) fail("cannot open a pipe");
  Descriptor reading(ends[0]);
  Descriptor writing(ends[1]);
  return {std::move(reading).above_standard_streams(), std::move(writing).above_standard_streams()};
}

Descriptor anonymous_file(std::string_view bytes) {
  constexpr unsigned runnable = 0x10;  // MFD_EXEC, which kernels before 6.3 refuse and do not need
  int number = memfd_create("tmesh", MFD_CLOEXEC | runnable);
  if (number < 0) number = memfd_create("tmesh", MFD_CLOEXEC);
  if (number < 0) fail("cannot open a file in memory");
  Descriptor file = Descriptor(number).above_standard_streams();
  for (std::size_t done = 0; done < bytes.size();) {
    const ssize_t count =
        pwrite(file.get(), bytes.data() + done, bytes.size() - done, static_cast<off_t>(done));
    if (count < 0 && errno != EINTR) fail("cannot write a file in memory");
    if (count > 0) done += count;
  }
  return file;
}

std::string path_of(const Descriptor& file) {
  return "/proc/self/fd/" + std::to_string(file.get());
}

std::string own_program() { return "/proc/self/exe"; }

std::filesystem::path own_folder() {
  std::error_code ignored;
  return std::filesystem::read_symlink(own_program(), ignored).parent_path();
}

void kill_marked(const std::string& mark) {
  for (const int pid : numbered_entries("/proc")) {
    std::ifstream environment("/proc/" + std::to_string(pid) + "/environ", std::ios::binary);
    for (std::string entry; std::getline(environment, entry, '\0');) {
      if (entry == mark) kill(pid, SIGKILL);
    }
  }
}

void serve_only(pid_t parent) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) raise(SIGKILL);
  prctl(PR_SET_NAME, "tmesh-worker");
  for (const int number : numbered_entries("/proc/self/fd")) {
    if (number > STDERR_FILENO) close(number);
  }
}

void cap_memory(std::int64_t megabytes) {
  constexpr std::int64_t most = std::int64_t{1} << 40;
  rlim_t pages = 0;
  rlimit limit{};
  if (!(std::ifstream("/proc/self/statm") >> pages) || getrlimit(RLIMIT_AS, &limit) != 0) {
    fail("cannot cap the memory");
  }
  limit.rlim_cur =
      std::min(limit.rlim_cur, pages * sysconf(_SC_PAGESIZE) + (std::min(megabytes, most) << 20));
  if (setrlimit(RLIMIT_AS, &limit) != 0) fail("cannot cap the memory");
}

void prefer_huge_pages(void* block, std::size_t size) { madvise(block, size, MADV_HUGEPAGE); }

}  // namespace tmesh::process
