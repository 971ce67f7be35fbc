// Puts a problem to Z3 in another process, and reads the reply. The script is kept with the answer,
// so that another solver can check it.
#include "stability/prove/smt.hpp"

#include <fmt/format.h>

#include <sstream>
#include <stdexcept>

#include "stability/channel/worker.hpp"

namespace tmesh::stability {

std::optional<Answer> ask(const Problem& problem, std::chrono::milliseconds timeout) {
  const worker::Outcome outcome = worker::run(
      worker::Job::z3, problem.logic + '\n' + problem.assertions, Deadline().within(timeout));
  if (outcome.ending == worker::Ending::out_of_memory) throw std::bad_alloc();
  if (outcome.ending == worker::Ending::crashed) throw std::runtime_error("Z3: " + outcome.cause);
  std::istringstream reply(outcome.last_message.value_or(""));
  std::string status;
  reply >> status;
  if (status != "sat" && status != "unsat") return std::nullopt;
  Answer answer;
  answer.query = {
      fmt::format("{0}; expected: {1}\n(set-logic {2})\n(set-info :status {1})\n{3}(check-sat)\n",
                  problem.comment, status, problem.logic, problem.assertions),
      status == "sat"};
  for (std::string value; reply >> value;) {
    std::istringstream numbers(value);
    std::getline(numbers, value, ',');
    answer.model.emplace_back(value);
    Univariate& p = answer.polynomials.emplace_back();
    while (std::getline(numbers, value, ',')) p = p * Univariate::variable() + Rational(value);
  }
  return answer;
}

std::string to_smt(const Rational& value) {
  if (value < 0) return fmt::format("(- {})", to_smt(-value));
  if (value.get_den() == 1) return value.get_str();
  return fmt::format("(/ {} {})", value.get_num().get_str(), value.get_den().get_str());
}

std::string to_smt(const Polynomial& p, const std::vector<std::string>& names) {
  std::string text = "(+ 0";
  for (std::size_t k = 0; k < p.size(); ++k) {
    const auto [coefficient, exponents] = p.term(k);
    std::string term = to_smt(Rational(coefficient.to_mpz()));
    bool is_product = false;
    for (std::size_t v = 0; v < exponents.size(); ++v) {
      for (unsigned long e = 0; e < exponents[v]; ++e) term.append(" ").append(names[v]);
      is_product |= exponents[v] > 0;
    }
    text += is_product ? fmt::format("\n  (* {})", term) : fmt::format("\n  {}", term);
  }
  return text + ")";
}

}  // namespace tmesh::stability
