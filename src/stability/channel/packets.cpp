// A packet is one byte for its kind, the length of its payload in 16 hexadecimal digits, a checksum
// of the kind and the payload in 16 more, and then the payload.
#include "stability/channel/packets.hpp"

#include <fmt/format.h>

#include <charconv>

#include "support/fingerprint.hpp"

namespace tmesh::stability::worker {
namespace {

constexpr std::size_t digits = 16;
constexpr std::size_t header_size = 1 + 2 * digits;

std::string header(char kind, std::string_view payload) {
  return fmt::format("{}{:016x}{}", kind, payload.size(), fingerprint(kind + std::string(payload)));
}

}  // namespace

std::string encode(const Packet& packet) {
  return header(static_cast<char>(packet.kind), packet.payload) + packet.payload;
}

void PacketReader::add(std::string_view bytes) {
  if (!garbled_) pending_ += bytes;
}

std::optional<Packet> PacketReader::next() {
  if (garbled_ || pending_.size() < header_size) return std::nullopt;
  std::size_t size = 0;
  const char* end = &pending_[1 + digits];
  garbled_ = std::from_chars(&pending_[1], end, size, 16).ptr != end;
  if (garbled_ || pending_.size() - header_size < size) return std::nullopt;
  Packet packet{static_cast<Kind>(pending_[0]), pending_.substr(header_size, size)};
  garbled_ = !pending_.starts_with(header(pending_[0], packet.payload));
  if (garbled_) return std::nullopt;
  pending_.erase(0, header_size + size);
  return packet;
}

}  // namespace tmesh::stability::worker
