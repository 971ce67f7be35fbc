// The writers of volumes and of their functions.
#include <tmesh/volume_io.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "io/number.hpp"
#include "mesh/rounding.hpp"

namespace tmesh {
namespace {

class Speller {
 public:
  Speller(const VolumeCoordinates& values, Spelling spell, const char* separator)
      : separator_(separator) {
    for (const int axis : axes) {
      for (const Rational& x : values[axis]) words_[axis].push_back(spell(x));
    }
  }

  std::string operator()(const Block& block) const {
    std::string text;
    for (const ByAxis<Index>& corner : {block.low, block.high}) {
      for (const int axis : axes)
        text.append(text.empty() ? "" : separator_).append(words_[axis][corner[axis]]);
    }
    return text;
  }

  std::string operator()(const bases::VolumeTerm& term) const {
    ByAxis<std::string> lists;
    for (const int axis : axes) {
      for (const Index k : term.knots[axis])
        lists[axis].append(lists[axis].empty() ? "" : separator_).append(words_[axis][k]);
    }
    const std::string factor =
        term.coefficient == 1 ? ""
                              : R"("coefficient": )" + io::json_number(term.coefficient) + ", ";
    return fmt::format(R"({{{}"knots": [[{}]]}})", factor, fmt::join(lists, "], ["));
  }

 private:
  const char* separator_;
  ByAxis<std::vector<std::string>> words_;
};

}  // namespace

std::string volume_to_tmesh(const Volume& volume) {
  const Speller spelled(
      volume.coordinates(), [](const Rational& x) { return x.get_str(); }, " ");
  std::string text = fmt::format("degree {}\n", fmt::join(volume.degree(), " "));
  if (volume.states_smoothness())
    text += fmt::format("smoothness {}\n", fmt::join(volume.smoothness(), " "));
  for (const Block& cell : volume.cells()) text += "cell " + spelled(cell) + '\n';
  for (const auto& [block, order, multiplicity] : volume.stated_faces()) {
    text += multiplicity > 0 ? fmt::format("face {} mult={}\n", spelled(block), multiplicity)
                             : fmt::format("face {} r={}\n", spelled(block), order);
  }
  return text;
}

std::string volume_to_json(const Volume& volume) {
  const Speller spelled(volume.coordinates(), io::json_number, ", ");
  std::string text = fmt::format("{{\n  \"degree\": [{}],\n", fmt::join(volume.degree(), ", "));
  if (volume.states_smoothness())
    text += fmt::format("  \"smoothness\": [{}],\n", fmt::join(volume.smoothness(), ", "));
  text += "  \"cells\": [";
  const char* separator = "";
  for (const Block& cell : volume.cells())
    text += fmt::format("{}\n    [{}]", std::exchange(separator, ","), spelled(cell));
  text += "\n  ],\n  \"faces\": [";
  separator = "";
  for (const auto& [block, order, multiplicity] : volume.stated_faces()) {
    text += fmt::format("{}\n    {{\"corners\": [{}], \"{}\": {}}}", std::exchange(separator, ","),
                        spelled(block), multiplicity > 0 ? "multiplicity" : "order",
                        multiplicity > 0 ? multiplicity : order);
  }
  return text + (*separator == ',' ? "\n  ]\n}\n" : "]\n}\n");
}

std::string volume_functions_to_json(const bases::VolumeFamily& family) {
  const bases::VolumeFamily valid = ranked_in_volume(family);
  const Speller spelled(valid.values, io::json_number, ", ");
  std::string text =
      fmt::format(R"({{"degree": [{}], "functions": [)", fmt::join(valid.degree, ", "));
  const char* separator = "\n  ";
  for (const bases::VolumeFunction& function : valid.functions) {
    std::vector<std::string> terms;
    for (const bases::VolumeTerm& term : function) terms.push_back(spelled(term));
    text += std::exchange(separator, ",\n  ");
    text += terms.size() == 1 ? terms.front()
                              : fmt::format(R"({{"terms": [{}]}})", fmt::join(terms, ", "));
  }
  return text + "\n]}\n";
}

}  // namespace tmesh
