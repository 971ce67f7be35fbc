// The theorems that a file for Coq states, and the layout of its lists. Each proof runs the
// verified checker on the hints.
#include "fast/certificate/coq.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace tmesh::fast::certify {

std::string coq_list(const std::vector<std::string>& items) {
  constexpr std::size_t width = 98;
  if (items.empty()) return " [::]";
  std::string text = "\n  [::";
  std::size_t column = 5;
  const auto put = [&](std::string_view word) {
    const bool fits = column + 1 + word.size() <= width;
    text += fits ? " " : "\n      ";
    text += word;
    column = (fits ? column + 1 : 6) + word.size();
  };
  for (std::size_t k = 0; k < items.size(); ++k) {
    const std::string item = items[k] + (k + 1 < items.size() ? ";" : "]");
    std::string_view rest = item;
    if (item.size() > width - 6) {
      if (k > 0) column = width;
      for (auto end = rest.find("; "); end != std::string_view::npos; end = rest.find("; ")) {
        put(rest.substr(0, end + 1));
        rest.remove_prefix(end + 2);
      }
    }
    put(rest);
  }
  return text;
}

std::string coq_argument(const std::string& number) {
  return number.find_first_of("-#") == std::string::npos ? number : "(" + number + ")";
}

std::string coq_dimension(const Mesh& mesh, std::int64_t dimension) {
  constexpr std::string_view theorem = R"(
Theorem dimension (R : realFieldType) : is_mesh (over R T) /\ {} {}.
Proof. by apply: ({}); vm_compute. Qed.
)";
  return mesh.has_conditions()
             ? fmt::format(theorem, "has_dimension_with (over R T) B", dimension,
                           "verified_with C F")
             : fmt::format(theorem, "has_dimension (over R T)", dimension, "verified_by C");
}

std::string coq_stability(const Mesh& mesh, std::int64_t dimension,
                          const std::vector<std::string>& parts) {
  constexpr std::string_view theorem = R"(
(** The dimension is the same for all coordinates in the same order. *)
Theorem stability (R : realFieldType) (f g : Q -> R) :
  keeps_order (s_coordinates T) f -> keeps_order (t_coordinates T) g ->
  is_mesh (map_mesh f g T) /\ {} {}.
Proof. by apply: ({}); vm_compute. Qed.
)";
  const bool conditioned = mesh.has_conditions();
  std::string lemma = conditioned ? "stable_with" : "stable_by";
  if (!parts.empty()) lemma += "_parts";
  lemma += conditioned ? " C F" : " C";
  if (!parts.empty()) lemma += fmt::format(" [:: {}]", fmt::join(parts, "; "));
  const std::string_view space =
      conditioned ? "has_dimension_with (map_mesh f g T) B" : "has_dimension (map_mesh f g T)";
  return fmt::format(theorem, space, dimension, lemma);
}

}  // namespace tmesh::fast::certify
