// The dimension and the audit, accepted by the checker that is proved correct in Coq.
#pragma once

#include <tmesh/bases.hpp>
#include <tmesh/certificate.hpp>
#include <tmesh/deadline.hpp>

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

namespace tmesh::answers {

/// The checker `tmesh-verify`: the one that the variable TMESH_VERIFY names, or else the one beside
/// the running program, or else one on the PATH.
std::optional<std::filesystem::path> find_checker();

struct Checker {
  std::optional<std::filesystem::path> path = find_checker();
  std::optional<std::chrono::milliseconds> timeout = std::nullopt;
  /// Once it is set, a call throws Stopped.
  std::stop_token stop = {};
};

enum class Acceptance : std::uint8_t { unchecked, rejected, verified };

struct Verification {
  Certificate certificate;
  /// Of its claim. It is `verified` only if the checker said so both in words and by its status.
  Acceptance status = Acceptance::unchecked;
  std::string reason = {};  // why not
  /// Whether it also accepted that all coordinates in the same order have that dimension.
  bool stable = false;
};

Verification verify(const Mesh& mesh, const Checker& checker = {});

/// The same for a certificate that is already written.
Verification submit(Certificate certificate, const Checker& checker = {});

struct VerifiedAudit {
  std::string certificate;  // empty if none was written
  Acceptance status = Acceptance::unchecked;
  std::string reason = {};  // why not
};

/// `audit` is that of these functions on this mesh. One under a tolerance stays `unchecked`.
VerifiedAudit verify_audit(const std::optional<Mesh>& mesh, const bases::Family& family,
                           const bases::Audit& audit, const Checker& checker = {});

/// As `certificate` and `coq_file`, for any mesh. If splines vanish on the rim of a hole, they cost
/// as much as two bases.
Certificate certificate_of(const Mesh& mesh, const Deadline& deadline = {});
std::string coq_file_of(const Mesh& mesh, const Deadline& deadline = {});

/// A file that also proves the mesh unstable. Its dimension must differ at the other coordinates.
std::string coq_instability(const Mesh& mesh, const Coordinates& other,
                            const Deadline& deadline = {});

/// The same two for an audit. It is an InputError if that had a tolerance.
std::string certificate_of(const std::optional<Mesh>& mesh, const bases::Family& family,
                           const bases::Audit& audit, const Deadline& deadline = {});
std::string coq_file_of(const std::optional<Mesh>& mesh, const bases::Family& family,
                        const bases::Audit& audit, const Deadline& deadline = {});

}  // namespace tmesh::answers
