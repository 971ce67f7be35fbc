// What a worker sends. Each packet states its kind, its length and a checksum, so that neither an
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

struct Packet {
  Kind kind;
  std::string payload = {};
};

std::string encode(const Packet& packet);

class PacketReader {
 public:
  void add(std::string_view bytes);

  /// The next whole packet. After anything that is no packet, there is none.
  std::optional<Packet> next();

 private:
  std::string pending_;
  bool garbled_ = false;
};

}  // namespace tmesh::stability::worker
