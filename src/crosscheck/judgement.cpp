#include "crosscheck/judgement.hpp"

namespace tmesh::crosscheck {

void Judgement::fail(Status status, std::string detail) const {
  trial.status = status;
  trial.detail = std::move(detail);
  if (problem.protocol->refines() && status != Status::unreadable && status != Status::unknown)
    trial.inherent = false;
}

// After its functions, a program may also print their number: they are judged on their own.
void Judgement::judge_answer(std::optional<std::int64_t> functions, bool needs_functions) const {
  Printed& printed = trial.printed;
  const Protocol& protocol = *problem.protocol;
  const std::optional<std::int64_t> answer = printed.answer;
  if (holds() && answer && answer != trial.dimension && answer != functions) {
    fail(Status::disagree, "");
    if (!protocol.refines()) return;
    const auto count = problem.volume() != nullptr
                           ? std::ssize(protocol.exact_in_volume(problem).functions)
                           : std::ssize(protocol.exact_functions(problem).front().functions);
    trial.inherent = answer == count;
    trial.detail = fmt::format("the program says {}", *answer);
    trial.detail +=
        answer != count
            ? fmt::format(", but the dimension is {} and {} gives {}", trial.dimension, method(),
                          counted(count, "function"))
            : fmt::format(", the right number of {}. That is not the dimension, {}: here they {}",
                          protocol.kind_of_functions, trial.dimension,
                          count < trial.dimension ? "do not span the space" : "are dependent");
  }
  if (holds() && !functions && (needs_functions || !answer)) {
    constexpr std::size_t longest = 200;
    fail(Status::unreadable,
         !printed.problem.empty() ? printed.problem
         : needs_functions
             ? "it printed no functions file and no .lr file, which --require needs"
             : fmt::format("the last line of the output, '{}', holds no dimension",
                           printable(shell::last_line(trial.output).substr(0, longest))));
  }
  if (holds() && !printed.problem.empty())
    printed.notices.push_back("only the dimension is judged: " + printed.problem);
}

void Judgement::judge_mismatch(std::int64_t functions, std::size_t exact) const {
  if (trial.mismatch.size() == 0) return;
  fail(Status::different,
       fmt::format("{} of its {} are not those of {}, and it lacks {} of the {} that are",
                   trial.mismatch.given.size(), counted(functions, "function"), method(),
                   trial.mismatch.wanted.size(), exact));
}

}  // namespace tmesh::crosscheck
