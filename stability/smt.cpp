#include "stability/smt.hpp"

#include <fmt/format.h>

#include <sstream>

#include "stability/worker/solver.hpp"
#include "stability/worker/worker.hpp"

namespace tmesh::stability {
namespace {

std::string gap_name(const Chart& chart, std::size_t variable) {
  const auto [d, line] = chart.line_of(variable);
  return fmt::format("{}{}", d == Direction::horizontal ? "ds" : "dt", line);
}

// The scale of an axis is free, so its first gap is taken to be 1.
bool is_fixed(const Chart& chart, std::size_t variable) {
  return chart.line_of(variable).second == 1;
}

std::string to_smt(const Chart& chart, Polynomial p) {
  for (std::size_t v = 0; v < chart.variables(); ++v) {
    if (is_fixed(chart, v)) p = p.with_value(v, 1);
  }
  std::string text = "(+ 0";
  for (std::size_t k = 0; k < p.size(); ++k) {
    const auto [coefficient, exponents] = p.term(k);
    const mpz_class c = coefficient.to_mpz();
    std::string term = c < 0 ? fmt::format("(- {})", mpz_class(-c).get_str()) : c.get_str();
    bool is_product = false;
    for (std::size_t v = 0; v < exponents.size(); ++v) {
      for (unsigned long e = 0; e < exponents[v]; ++e) term.append(" ").append(gap_name(chart, v));
      is_product |= exponents[v] > 0;
    }
    text += is_product ? fmt::format("\n  (* {})", term) : fmt::format("\n  {}", term);
  }
  return text + ")";
}

std::string problem(const Chart& chart, const std::vector<Polynomial>& equations) {
  std::string text;
  for (std::size_t v = 0; v < chart.variables(); ++v) {
    if (is_fixed(chart, v)) continue;
    text += fmt::format("(declare-const {0} Real)\n(assert (> {0} 0))\n", gap_name(chart, v));
  }
  for (const Polynomial& equation : equations) {
    text += fmt::format("(assert (= 0 {}))\n", to_smt(chart, chart.in_gaps(equation)));
  }
  return text;
}

std::string script(const std::string& problem, const char* status) {
  return fmt::format(
      "; Do these factors of minors of a core part vanish together on the structural class?\n"
      "; On each axis the part's first two lines are at 0 and 1 and its last is at infinity.\n"
      "; dsK (dtK) is the gap between its vertical (horizontal) lines K-1 and K, counted from 0.\n"
      "; expected: {0}\n(set-logic QF_NRA)\n(set-info :status {0})\n{1}(check-sat)\n",
      status, problem);
}

// Z3 gives the gaps that are not fixed, in their order.
ChartPoint near_model(const Chart& chart, std::istream& model) {
  mpz_class scale;
  mpz_ui_pow_ui(scale.get_mpz_t(), 10, worker::model_digits);
  std::vector<Integer> gaps;
  for (std::size_t v = 0; v < chart.variables(); ++v) {
    std::string gap = "1";
    if (!is_fixed(chart, v) && !(model >> gap)) throw std::logic_error("Z3's model lacks a gap");
    gaps.emplace_back(mpz_class(Rational(gap) * scale + 1));
  }
  return chart.from_gaps(std::move(gaps));
}

}  // namespace

std::optional<Answer> ask_for_zero(const Chart& chart, const std::vector<Polynomial>& equations,
                                   std::chrono::milliseconds timeout) {
  const std::string assertions = problem(chart, equations);
  const worker::Outcome outcome =
      worker::run(worker::Job::z3, assertions, Deadline().within(timeout));
  if (outcome.ending == worker::Ending::out_of_memory) throw std::bad_alloc();
  if (outcome.ending == worker::Ending::crashed) throw std::runtime_error("Z3: " + outcome.cause);
  std::istringstream reply(outcome.last_message.value_or(""));
  std::string status;
  reply >> status;
  if (status != "sat" && status != "unsat") return std::nullopt;
  Answer answer;
  answer.query = {script(assertions, status.c_str()), status == "sat"};
  if (answer.query.satisfiable) answer.near_model = near_model(chart, reply);
  return answer;
}

}  // namespace tmesh::stability
