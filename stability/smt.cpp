#include "stability/smt.hpp"

#include <fmt/format.h>
#include <z3++.h>

#include <sstream>

#include "stability/sandbox.hpp"

namespace tmesh::stability {
namespace {

constexpr int model_digits = 40;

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

// The script, and after it the model's gaps as integers at a common scale.
std::string solve(const Chart& chart, const std::vector<Polynomial>& equations) {
  const std::string assertions = problem(chart, equations);
  z3::context context;
  z3::solver solver(context, "QF_NRA");
  solver.from_string(assertions.c_str());
  const z3::check_result result = solver.check();
  if (result == z3::unknown) return {};
  if (result == z3::unsat) return script(assertions, "unsat") + '\f';

  std::string reply = script(assertions, "sat") + '\f';
  mpz_class scale;
  mpz_ui_pow_ui(scale.get_mpz_t(), 10, model_digits);
  for (std::size_t v = 0; v < chart.variables(); ++v) {
    Rational gap = 1;
    if (!is_fixed(chart, v)) {
      z3::expr value =
          solver.get_model().eval(context.real_const(gap_name(chart, v).c_str()), true);
      if (value.is_algebraic()) value = value.algebraic_upper(model_digits);
      gap = Rational(Z3_get_numeral_string(context, value));
    }
    reply += mpz_class(gap * scale + 1).get_str() + ' ';
  }
  return reply;
}

}  // namespace

std::optional<Answer> ask_for_zero(const Chart& chart, const std::vector<Polynomial>& equations,
                                   std::chrono::milliseconds timeout) {
  const auto work = [&](const Send& send) {
    try {
      send(solve(chart, equations));
    } catch (const z3::exception&) {
      send("");  // Z3 reports a lack of memory in this way
    }
  };
  const std::string reply = run_in_child(work, timeout).last_message.value_or("");
  const std::size_t end = reply.find('\f');
  if (end == std::string::npos) return std::nullopt;

  Answer answer{{reply.substr(0, end), reply.find(":status sat") != std::string::npos}, {}};
  if (answer.query.satisfiable) {
    std::vector<Integer> gaps;
    std::istringstream model(reply.substr(end + 1));
    for (std::string gap; model >> gap;) gaps.emplace_back(mpz_class(gap));
    answer.near_model = chart.from_gaps(std::move(gaps));
  }
  return answer;
}

}  // namespace tmesh::stability
