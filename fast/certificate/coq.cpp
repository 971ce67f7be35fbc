#include "fast/certificate/coq.hpp"

#include <fmt/format.h>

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

std::string coq_stability(std::int64_t dimension, std::string_view lemma) {
  constexpr std::string_view theorem = R"(
(** The dimension is the same for all coordinates in the same order. *)
Theorem stability (R : realFieldType) (f g : Q -> R) :
  keeps_order (s_coordinates T) f -> keeps_order (t_coordinates T) g ->
  is_mesh (map_mesh f g T) /\ has_dimension (map_mesh f g T) {}.
Proof. by apply: ({}); vm_compute. Qed.
)";
  return fmt::format(theorem, dimension, lemma);
}

}  // namespace tmesh::fast::certify
