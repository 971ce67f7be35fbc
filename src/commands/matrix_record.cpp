#include "commands/matrix_record.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>

#include "stability/formulas/latex.hpp"

namespace tmesh::commands {
namespace {

using Words = std::vector<std::string>;

// Products are too wide for a table, so each gets a name.
struct Abbreviated {
  Abbreviated(const Record& rows, const char* form) {
    std::map<std::string, std::string> names;
    for (const Record& row : rows) {
      Words& short_row = table.emplace_back();
      for (const std::string entry : row) {
        const bool is_number = entry.find('(') == std::string::npos;
        const auto [known, is_new] = names.try_emplace(entry, is_number ? entry : "");
        if (is_new && !is_number) {
          known->second = fmt::format(fmt::runtime(form), meanings.size() + 1);
          meanings.emplace_back(known->second, entry);
        }
        short_row.push_back(known->second);
      }
    }
  }

  std::vector<Words> table;
  std::vector<std::pair<std::string, std::string>> meanings;
};

std::string from_one(const Record& places) {
  std::vector<std::size_t> numbers;
  for (const std::size_t place : places) numbers.push_back(place + 1);
  return fmt::format("{}", fmt::join(numbers, ", "));
}

// What the determinant or the minor says. `formula` sets one off from the words.
template <class Formula>
std::string conclusion_of(const Record& matrix, Formula formula) {
  const bool has_determinant = matrix.contains("determinant");
  std::string text = has_determinant ? "Its determinant is" + formula(matrix["determinant"]) : "";
  if (!matrix.contains("minor")) return text;
  const Record& minor = matrix["minor"];
  const std::size_t rank = minor["rows"].size();
  if (rank > 0 && (!has_determinant || rank < matrix["rows"].size())) {
    text += fmt::format("Its minor in the rows {} and the columns {} is{}", from_one(minor["rows"]),
                        from_one(minor["columns"]), formula(minor["determinant"]));
  }
  const bool is_full = rank == std::min(matrix["rows"].size(), matrix["column_labels"].size());
  return text +
         fmt::format("{}{}So the rank is {} at all coordinates that keep the lines in order.\n",
                     rank > 0 ? "Each factor is a sum of positive terms, and never zero.\n" : "",
                     is_full ? "" : "Every larger minor is zero. ", rank);
}

std::string describe_matrix(const Record& matrix, std::size_t part) {
  if (matrix["rows"].is_null())
    return fmt::format("  Part {} is not shown: {}.\n", part, text_of(matrix["reason"]));
  const Abbreviated short_form(matrix["rows"], "a{}");
  const Words columns = matrix["column_labels"];
  std::size_t width = 4;
  for (const std::string& label : columns) width = std::max(width, label.size());
  const auto line = [&](const std::string& label, const Words& words) {
    std::string text = fmt::format("    {:<5}", label);
    for (const std::string& word : words) text += fmt::format(" {:>{}}", word, width);
    return text + '\n';
  };
  std::string text = fmt::format("  The matrix of part {}:\n{}", part, line("", columns));
  for (std::size_t i = 0; i < short_form.table.size(); ++i)
    text += line(matrix["row_labels"][i], short_form.table[i]);
  for (const auto& [name, meaning] : short_form.meanings)
    text += wrapped(fmt::format("{} = {}", name, meaning), 4);
  const std::string conclusion = conclusion_of(
      matrix, [](const Record& formula) { return '\n' + wrapped(text_of(formula), 2); });
  for (std::size_t start = 0, end = 0; start < conclusion.size(); start = end) {
    end = conclusion.find('\n', start) + 1;
    text += "    " + conclusion.substr(start, end - start);
  }
  return text;
}

}  // namespace

Record to_record(const std::optional<stability::CoreMatrix>& matrix) {
  if (!matrix) {
    return {{"rows", nullptr},
            {"reason", fmt::format("it has more than {} rows", stability::CoreMatrix::most_rows)}};
  }
  Record record{{"rows", matrix->rows},
                {"row_labels", matrix->row_labels},
                {"column_labels", matrix->column_labels}};
  if (matrix->determinant) record["determinant"] = *matrix->determinant;
  if (const auto& minor = matrix->steady)
    record["minor"] = {
        {"rows", minor->rows}, {"columns", minor->columns}, {"determinant", minor->value}};
  return record;
}

std::string describe_matrices(const Record& matrices, std::size_t most) {
  if (matrices.empty()) return "  The core is empty, so there is no matrix.\n";
  return "  sK and tK are the K-th vertical and horizontal lines. A part's matrix has a row for "
         "each\n"
         "  unknown, marked with its line, and a column for each condition, marked with its "
         "vertex.\n"
         "  The part adds its number of rows, less the rank, to the dimension.\n" +
         listed(matrices.size(), most, "--all lists them",
                [&](std::size_t k) { return describe_matrix(matrices[k], k + 1); });
}

std::string matrices_in_latex(const Record& matrices) {
  std::string tex =
      "% Matrices by tmesh. s_k and t_k are the k-th vertical and horizontal lines.\n";
  for (std::size_t k = 0; k < matrices.size(); ++k) {
    const Record& matrix = matrices[k];
    if (matrix["rows"].is_null()) {
      tex += fmt::format("% Part {} is not shown: {}.\n", k + 1, text_of(matrix["reason"]));
      continue;
    }
    const Abbreviated short_form(matrix["rows"], "a_{{{}}}");
    tex += fmt::format(
        "\nPart {} of the core has the matrix\n\\[ \\left( \\begin{{array}}{{*{{{}}}{{c}}}}\n",
        k + 1, std::max<std::size_t>(1, matrix["column_labels"].size()));
    for (const Words& row : short_form.table)
      tex += fmt::format("{} \\\\\n", fmt::join(row, " & "));
    tex += "\\end{array} \\right) \\]\n\\begin{flushleft}\n";
    for (const auto& [name, meaning] : short_form.meanings) {
      tex += fmt::format("{}${} = {}${}\n", name == short_form.meanings[0].first ? "with " : "",
                         name, stability::to_latex(meaning),
                         name == short_form.meanings.back().first ? ".\n" : ",");
    }
    tex += conclusion_of(matrix, [](const Record& formula) {
      return fmt::format("\n${}$.\n", stability::to_latex(text_of(formula)));
    });
    tex += "\\end{flushleft}\n";
  }
  return matrices.empty() ? tex + "The core is empty.\n" : tex;
}

}  // namespace tmesh::commands
