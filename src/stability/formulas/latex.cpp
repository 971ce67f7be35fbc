#include "stability/formulas/latex.hpp"

#include "support/text.hpp"

namespace tmesh::stability {

std::string to_latex(std::string_view text) {
  std::string tex;
  std::size_t line_start = 0;
  for (std::size_t k = 0; k < text.size(); ++k) {
    const char c = text[k];
    if (c == '*' && k + 1 < text.size() && text[k + 1] == '*') continue;
    const bool is_power = c == '^' || (c == '*' && k > 0 && text[k - 1] == '*');
    if (is_power || std::string_view("stST").find(c) != io::npos) {
      tex += is_power ? "^{" : std::string{c, '_', '{'};
      while (k + 1 < text.size() && (io::is_digit(text[k + 1]) || text[k + 1] == 'k'))
        tex += text[++k];
      tex += '}';
    } else if (c == '*') {
      tex += k > 0 && text[k - 1] == ')' ? "\\allowbreak " : "";
    } else {
      tex += c;
    }
    if (tex.size() > line_start + 80 && (c == '*' || c == '+' || c == ' ') && !is_power)
      line_start = (tex += '\n').size();
  }
  return tex;
}

}  // namespace tmesh::stability
