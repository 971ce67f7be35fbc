// What a worker sends. Each frame states its kind, its length and a checksum, so that neither an
// error text nor a message that was cut off can pass for a result.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace tmesh::stability::worker {

enum class Kind : char {
  message = 'M',
  finished = 'F',
  no_memory = 'N',
  failure = 'E',  // of the system, or of Z3
  fault = 'X'     // a broken invariant of ours
};

struct Frame {
  Kind kind;
  std::string payload = {};
};

std::string encode(const Frame& frame);

class FrameReader {
 public:
  void add(std::string_view bytes);

  /// The next whole frame. After anything that is no frame, there is none.
  std::optional<Frame> next();

 private:
  std::string pending_;
  bool garbled_ = false;
};

}  // namespace tmesh::stability::worker
