// What the command line asks for, and the commands that do it. Each returns an exit code.
#pragma once

#include <tmesh/io.hpp>
#include <tmesh/reference.hpp>

#include <chrono>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "properties/sampling.hpp"

namespace tmesh::cli {

enum ExitCode : int { answered = 0, disagreement = 1, bad_input = 2, undecided = 3 };

/// Where several codes apply, the lowest that is not zero wins.
constexpr int combine(int a, int b) { return a == 0 || (b != 0 && b < a) ? b : a; }

/// A fault of the command line, or of a place to write to. It ends the run.
struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

inline std::chrono::milliseconds to_milliseconds(double seconds) {
  return std::chrono::ceil<std::chrono::milliseconds>(std::chrono::duration<double>(seconds));
}

struct Shard {
  std::uint64_t index = 0;  // from 0
  std::uint64_t count = 1;
};

struct Options {
  std::vector<std::string> paths;
  ReadOptions read;
  std::optional<std::size_t> patch;
  bool json = false;
  std::string out;
  std::string format;

  int jobs = 0;  // 0: one for each core
  Shard shard;
  std::string results;
  std::string settings;  // the options that bear on the results, to recognise a results file by

  std::int64_t reference_limit = reference::default_limit;
  std::string engine = "fast";
  std::optional<double> timeout;  // in seconds
  std::int64_t memory = 4096;     // in megabytes

  properties::Scope scope;
  std::optional<std::uint64_t> count;
  std::uint64_t seed = 1;
  std::optional<std::int64_t> cells;
  bool core = false;
  bool rank_drops = false;
  bool cell_list = false;

  std::vector<std::string> properties;
  std::optional<double> time;  // in seconds
  bool list = false;
  bool replay = false;
  std::optional<std::size_t> keep;
  std::string against;

  bool all = false;
  std::optional<std::string> html;
  std::optional<Rectangle> window;
  std::optional<std::size_t> part;
  bool even = false;
  bool standalone = false;
};

namespace command {

int check(const Options& options);
int dim(const Options& options);
int explain(const Options& options);
int stability(const Options& options);
int stabilize(const Options& options);
int fuzz(const Options& options);
int crosscheck(const Options& options);
int generate(const Options& options);
int convert(const Options& options);
int draw(const Options& options);

}  // namespace command

}  // namespace tmesh::cli
