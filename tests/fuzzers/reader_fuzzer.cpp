// libFuzzer entry point for the reader of one format. Bad input may throw InputError and nothing
// else, and what was read must survive writing and reading back.
#include <tmesh/tspline.hpp>
#include <tmesh/volume_io.hpp>

#include <cstdlib>
#include <string_view>

#ifndef TMESH_FUZZED_FORMAT
#define TMESH_FUZZED_FORMAT "tmesh"
#endif

namespace tmesh {
namespace {

constexpr std::string_view fuzzed = TMESH_FUZZED_FORMAT;
constexpr std::size_t most_to_write = 1000;

void check_round_trip(const bases::Family& family) {
  if (family.functions.size() > most_to_write) return;
  const std::string text = to_json(family);
  if (!holds_functions(text) || to_json(read_functions(text)) != text) std::abort();
}

void check_round_trip(const Mesh& mesh) {
  if (mesh.cells().size() > most_to_write) return;
  for (const std::string& text : {to_tmesh(mesh), to_json(mesh)}) {
    const Mesh copy = read(text).at(0).mesh;
    if (copy != mesh || to_tmesh(copy) != to_tmesh(mesh)) std::abort();
  }
}

void check_round_trip(const bases::VolumeFamily& family) {
  if (family.functions.size() > most_to_write) return;
  const std::string text = volume_functions_to_json(family);
  if (volume_functions_to_json(std::get<bases::VolumeFamily>(read_any_functions(text))) != text)
    std::abort();
}

void check_round_trip(const VolumePatch& patch) {
  if (patch.volume.cells().size() > most_to_write) return;
  for (const std::string& text : {volume_to_tmesh(patch.volume), volume_to_json(patch.volume)}) {
    if (read_domains(text).volumes.at(0).volume != patch.volume) std::abort();
  }
  if (!patch.functions) return;
  if (std::ssize(patch.functions->functions) != patch.declared) std::abort();
  check_round_trip(*patch.functions);
}

// Its functions fit its Bezier mesh, whatever the control mesh.
void check_tspline(const Patch& patch) {
  if (!patch.comparable && !patch.mesh.boundary().any()) std::abort();
  if (patch.mesh.cells().size() > most_to_write) return;
  if (read(to_json(patch.tspline->control)).at(0).mesh != patch.mesh) std::abort();
}

void fuzz(const std::string& bytes) {
  // Bare cells, T-splines and TikZ are told by their content, so their fuzzers also try the choice
  // of a reader.
  const std::optional<Format> format =
      fuzzed == "gismo" ? Format::gismo : format_of(std::string("a.").append(fuzzed));
  // The length chooses the options, so that a sample file stays a seed as it is.
  ReadOptions options{.snap = bytes.size() % 2 == 1, .functions = true};
  if (bytes.size() % 3 == 1) options.tolerance = Rational(1, 1'000'000);
  if (bytes.size() % 5 == 1) options.boundary = Boundary{0, -1, 1, 0};
  if (fuzzed == "cells" || fuzzed == "tikz" || bytes.size() % 11 == 1) options.degree = {2, 3};
  options.tspline = (fuzzed == "tspline") != (bytes.size() % 7 == 1);
  if (options.degree) options.volume_degree = {2, 3, 1};
  Domains domains;
  std::optional<std::variant<bases::Family, bases::VolumeFamily>> family;
  try {
    if (fuzzed == "functions") {
      family = read_any_functions(bytes, options);
    } else {
      domains = read_domains(bytes, format, options);
      for (const Patch& patch : domains.planar) {
        if (patch.functions && std::ssize(true_functions(patch).functions) != patch.declared)
          std::abort();
      }
    }
  } catch (const InputError&) {
    return;
  }
  if (family) std::visit([](const auto& any) { check_round_trip(any); }, *family);
  for (const VolumePatch& patch : domains.volumes) check_round_trip(patch);
  for (const Patch& patch : domains.planar) {
    check_round_trip(patch.mesh);
    if (patch.tspline && !options.snap && !options.tolerance && !options.degree)
      check_tspline(patch);
    if (!patch.functions) continue;
    if (std::ssize(patch.functions->functions) != patch.declared) std::abort();
    check_round_trip(*patch.functions);
  }
}

}  // namespace
}  // namespace tmesh

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  tmesh::fuzz(std::string(data, data + size));
  return 0;
}
