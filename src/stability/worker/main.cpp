// The worker's program. Its arguments are the job and the parent's process number. It reads a
// request from standard input, and writes packets to standard output.
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>

#include "stability/channel/packets.hpp"
#include "stability/channel/wire.hpp"
#include "stability/channel/worker.hpp"
#include "stability/worker/certificate/row_operations.hpp"
#include "stability/worker/inquiry.hpp"
#include "stability/worker/z3/solver.hpp"
#include "support/system.hpp"

namespace tmesh::stability::worker {

std::string_view image() { return {}; }

namespace {

constexpr int channel = 3;

void send_bytes(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = write(channel, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) _exit(1);
    if (count > 0) bytes.remove_prefix(count);
  }
}

void send(Kind kind, std::string payload = {}) { send_bytes(encode({kind, std::move(payload)})); }

// The first call makes the packet, while there is still memory for it.
const std::string& no_memory_packet() {
  static const std::string packet = encode({Kind::no_memory});
  return packet;
}

// When an allocation fails, GMP and FLINT abort, and Z3 may exit.
void report_lack_of_memory() {
  if (errno == ENOMEM) send_bytes(no_memory_packet());
}

std::string read_request() {
  std::string request;
  std::array<char, 1 << 16> block;
  for (ssize_t count = 0; (count = read(STDIN_FILENO, block.data(), block.size())) != 0;) {
    if (count < 0) process::fail("cannot read the request");
    request.append(block.data(), count);
  }
  return request;
}

void work(Job job) {
  if (job == Job::z3) return send(Kind::message, solve_with_z3(read_request()));
  const auto [mesh, options] = read_question(read_request());
  if (job != Job::stability) {  // it sends no message if there is no certificate
    if (options.memory_megabytes > 0) process::cap_memory(options.memory_megabytes);
    const auto write = job == Job::coq ? certify::coq_text : certify::certificate_text;
    if (const auto parts = certify::eliminated_parts(mesh))
      send(Kind::message, write(mesh, *parts));
    return;
  }
  const fast::DimensionFormula formula(mesh);
  if (options.memory_megabytes > 0) process::cap_memory(options.memory_megabytes);
  const Publish publish = [](const Report& r) { send(Kind::message, write_report(r)); };
  (options.engine == Engine::z3 ? inquire_of_z3 : inquire)(formula, options, publish);
}

void serve(Job job, pid_t parent) {
  process::serve_only(parent);
  // FLINT prints its complaints to standard output, and may abort before it flushes them.
  if (dup2(STDOUT_FILENO, channel) < 0 || dup2(STDERR_FILENO, STDOUT_FILENO) < 0) return;
  std::setvbuf(stdout, nullptr, _IONBF, 0);
  no_memory_packet();
  std::signal(SIGABRT, [](int) { report_lack_of_memory(); });
  std::atexit(report_lack_of_memory);
  try {
    work(job);
    send(Kind::finished);
  } catch (const std::bad_alloc&) {
    send_bytes(no_memory_packet());
  } catch (const std::runtime_error& error) {
    send(Kind::failure, error.what());
  } catch (const std::exception& error) {
    send(Kind::fault, error.what());
  }
}

}  // namespace
}  // namespace tmesh::stability::worker

int main(int count, char** words) {
  using namespace tmesh::stability::worker;
  if (count == 3) serve(static_cast<Job>(words[1][0]), std::atoi(words[2]));
  _exit(0);
}
