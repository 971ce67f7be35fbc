// The functions of system.hpp, for Linux.
#include <dlfcn.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/xattr.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <fstream>
#include <thread>
#include <vector>

#include "support/system.hpp"

namespace tmesh::process {
namespace {

constexpr const char* label_name = "user.tmesh";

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

std::pair<Descriptor, Descriptor> both_ends(int status, const std::array<int, 2>& ends) {
  if (status != 0) fail("cannot open a pipe");
  Descriptor reading(ends[0]);
  Descriptor writing(ends[1]);
  return {std::move(reading).above_standard_streams(), std::move(writing).above_standard_streams()};
}

}  // namespace

std::pair<Descriptor, Descriptor> open_pipe() {
  std::array<int, 2> ends{};
  return both_ends(pipe2(ends.data(), O_CLOEXEC), ends);
}

std::pair<Descriptor, Descriptor> open_channel() {
  std::array<int, 2> ends{};
  return both_ends(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()), ends);
}

bool send_some(const Descriptor& channel, std::string_view& bytes) {
  const ssize_t count =
      send(channel.get(), bytes.data(), bytes.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
  if (count > 0) bytes.remove_prefix(count);
  return count >= 0 || errno == EAGAIN || errno == EINTR;
}

void end_input(Descriptor channel) { shutdown(channel.get(), SHUT_WR); }

Descriptor anonymous_program(std::string_view bytes, const char* folder) {
  // Writing past this limit would raise a signal that ends the host.
  if (rlimit limit{}; getrlimit(RLIMIT_FSIZE, &limit) == 0 && limit.rlim_cur < bytes.size())
    fail("cannot write a program", EFBIG);
  int number = -1;
  if (folder != nullptr) {
    std::string name = std::string(folder) + "/tmesh-XXXXXX";
    if ((number = mkostemp(name.data(), O_CLOEXEC)) >= 0) unlink(name.c_str());
  } else {
    // This is MFD_EXEC, which kernels before 6.3 refuse and do not need.
    constexpr unsigned runnable = 0x10;
    number = memfd_create("tmesh", MFD_CLOEXEC | runnable);
    if (number < 0) number = memfd_create("tmesh", MFD_CLOEXEC);
  }
  if (number < 0) fail("cannot open a file for a program");
  Descriptor file = Descriptor(number).above_standard_streams();
  while (!bytes.empty()) {
    const ssize_t count = write(file.get(), bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) fail("cannot write a program");
    if (count > 0) bytes.remove_prefix(count);
  }
  if (folder == nullptr) return file;
  // A file on a disk cannot be run while it is open for writing.
  Descriptor for_reading(open(path_of(file).c_str(), O_RDONLY | O_CLOEXEC));
  if (for_reading.get() < 0 || fchmod(file.get(), S_IRWXU) != 0) fail("cannot make a program");
  return std::move(for_reading).above_standard_streams();
}

std::string path_of(const Descriptor& file) {
  return "/proc/self/fd/" + std::to_string(file.get());
}

std::string own_program() { return "/proc/self/exe"; }

std::filesystem::path own_folder() {
  std::error_code ignored;
  return std::filesystem::read_symlink(own_program(), ignored).parent_path();
}

std::filesystem::path library_of(const void* address) {
  Dl_info info{};
  if (dladdr(address, &info) == 0 || info.dli_fname == nullptr) return {};
  std::error_code ignored;
  return std::filesystem::absolute(info.dli_fname, ignored);
}

std::size_t usable_cores() {
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
  return std::max(1U, std::thread::hardware_concurrency());
}

void kill_marked(const std::string& mark) {
  for (const int pid : numbered_entries("/proc")) {
    std::ifstream environment("/proc/" + std::to_string(pid) + "/environ", std::ios::binary);
    for (std::string entry; std::getline(environment, entry, '\0');) {
      if (entry == mark) kill(pid, SIGKILL);
    }
  }
}

// A process may start another just before it is killed, so there are several rounds.
const char* guard_script() {
  return R"sh(read -r session; read -r nothing
[ -z "$session" ] || kill -s KILL -- "-$session"
for round in 1 2 3; do
  marked=$(command -p grep -lsF -e "$1" /proc/[0-9]*/environ)
  members=$(command -p grep -lsE "\) [^Z] [0-9]+ [0-9]+ ${session:-none} " /proc/[0-9]*/stat)
  for file in $marked $members; do
    file=${file%/*}; kill -s KILL "${file##*/}"
  done
done)sh";
}

void set_label(const std::filesystem::path& file, std::string_view label) {
  setxattr(file.c_str(), label_name, label.data(), label.size(), 0);
}

std::string label_of(const std::filesystem::path& file) {
  std::string label(64, '\0');
  label.resize(
      std::max<ssize_t>(getxattr(file.c_str(), label_name, label.data(), label.size()), 0));
  return label;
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
