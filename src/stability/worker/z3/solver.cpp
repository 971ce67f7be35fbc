// The only file of the worker that calls Z3. Each problem gets a process of its own, so that it can
// be killed when its time is up.
#include "stability/worker/z3/solver.hpp"

#include <fmt/format.h>
#include <z3++.h>

#include <new>
#include <sstream>
#include <stdexcept>

namespace tmesh::stability::worker {
namespace {

// Z3 tells of a lack of memory in words only.
void check_memory(const std::string& complaint) {
  if (complaint.find("memory") != std::string::npos || complaint == "memout" ||
      complaint.find("bad_alloc") != std::string::npos) {
    throw std::bad_alloc();
  }
}

std::string values(const z3::model& model, const std::string& problem) {
  constexpr int model_digits = 40;
  z3::context& context = model.ctx();
  std::string text;
  std::istringstream words(problem);
  for (std::string word; words >> word;) {
    std::string sort;
    if (word != "(declare-const" || !(words >> word >> sort) || sort != "Real)") continue;
    const z3::expr value = model.eval(context.real_const(word.c_str()), true);
    const bool is_exact = !value.is_algebraic();
    text.append(" ").append(
        Z3_get_numeral_string(context, is_exact ? value : value.algebraic_upper(model_digits)));
    if (is_exact) continue;
    const z3::expr_vector coefficients = value.algebraic_poly();
    for (int k = static_cast<int>(coefficients.size()); k-- > 0;)
      text.append(",").append(Z3_get_numeral_string(context, coefficients[k]));
  }
  return text;
}

std::string reply_to(const std::string& logic, const std::string& problem, bool backwards) {
  // Z3's C++ interface does not look whether it got a context, so one is tried first.
  Z3_context trial = Z3_mk_context_rc(nullptr);
  if (trial == nullptr) throw std::bad_alloc();
  Z3_del_context(trial);
  z3::context context;
  z3::solver solver(context, logic.c_str());
  if (backwards) {
    const z3::expr_vector assertions = context.parse_string(problem.c_str());
    for (int k = static_cast<int>(assertions.size()); k-- > 0;) solver.add(assertions[k]);
  } else {
    solver.from_string(problem.c_str());
  }
  const z3::check_result result = solver.check();
  if (result == z3::unsat) return "unsat";
  if (result == z3::sat) return "sat" + values(solver.get_model(), problem);
  check_memory(solver.reason_unknown());
  return "unknown";
}

}  // namespace

// Z3 4.8.12 can answer `unsat` to a problem with a solution, in one order of the variables and not
// in another. First it chooses the order itself; then it must take them as they come, from the end.
std::string solve_with_z3(const std::string& request) try {
  const std::string logic = request.substr(0, request.find('\n'));
  const std::string problem = request.substr(logic.size());
  if (std::string reply = reply_to(logic, problem, false); reply != "unsat") return reply;
  z3::set_param("nlsat.reorder", false);
  return reply_to(logic, problem, true);
} catch (const z3::exception& error) {
  check_memory(error.msg());
  throw std::runtime_error(error.msg());
}

std::string z3_version() {
  unsigned first = 0, second = 0, third = 0, revision = 0;
  Z3_get_version(&first, &second, &third, &revision);
  return fmt::format("{}.{}.{}", first, second, third);
}

}  // namespace tmesh::stability::worker
