#include "commands/tools/crosscheck_report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <sstream>

#include "commands/findings.hpp"
#include "mesh/rounding.hpp"

namespace tmesh::commands {
namespace {

// A B-spline by its knots, and any other function by its support.
std::string describe_function(const bases::Family& family, std::size_t k) {
  const bases::Function& function = family.functions[k];
  const std::optional<Cell> box = bases::support(function);
  if (!box) return "zero";
  const bool is_bspline = function.pieces.empty() && function.terms.size() == 1;
  const Spelling spell = spelling_of(family.values);
  ByDirection<std::vector<std::string>> x;
  for (const Direction d : directions) {
    for (const Index rank :
         is_bspline ? function.terms[0].knots[d] : std::vector{box->low(d), box->high(d)})
      x[d].push_back(spell(family.values[d][rank]));
  }
  return fmt::format("{} [{}] x [{}]", is_bspline ? "the B-spline" : "a function on",
                     fmt::join(x.horizontal, ", "), fmt::join(x.vertical, ", "));
}

std::string describe_functions(const char* heading, const bases::Family& family,
                               const std::vector<std::size_t>& chosen, bool numbered) {
  if (chosen.empty()) return "";
  return fmt::format("  {}:\n", heading) +
         listed(chosen.size(), 40, "of the same kind", [&](std::size_t k) {
           return fmt::format("    {}{}\n", numbered ? fmt::format("f{}: ", chosen[k]) : "",
                              describe_function(family, chosen[k]));
         });
}

// Indented, so that it stays text in Markdown.
std::string section(const char* heading, const std::string& text) {
  if (text.empty()) return "";
  std::string block = fmt::format("\n{}:\n\n", heading);
  std::istringstream lines(text);
  int count = 0;
  for (std::string line; std::getline(lines, line); ++count) {
    std::ranges::replace(line, '\t', ' ');
    if (count < 300)
      block += "    " + printable(line.substr(0, 2000)) + (line.size() > 2000 ? " ...\n" : "\n");
  }
  return count > 300 ? block + fmt::format("    ... and {} more lines\n", count - 300) : block;
}

// The relation, the jump, the point, or the functions that differ, on indented lines.
std::string describe_fault(const crosscheck::Trial& trial) {
  if (trial.volume_audit) {
    Record audit;
    add_findings(*trial.volume_audit, audit);
    return describe_findings(audit, true);
  }
  if (!trial.printed.functions) return "";
  const bases::Family& family = *trial.printed.functions;
  if (!trial.findings) {
    return describe_functions("These are not among ours", family, trial.mismatch.given, true) +
           describe_functions("The program lacks these", trial.exact, trial.mismatch.wanted, false);
  }
  Record audit;
  add_findings(*trial.findings, audit);
  std::vector<std::size_t> members;
  if (const auto& relations = trial.findings->audit.relations; !relations.empty()) {
    for (const bases::Summand& summand : relations.front()) members.push_back(summand.function);
  }
  return describe_findings(audit, true) +
         describe_functions("The functions of the first relation", family, members, true);
}

void add_rounding(const crosscheck::Trial& trial, Record& record) {
  const crosscheck::Trial& near = *trial.tolerant;
  if (near.status == trial.status && near.status != crosscheck::Status::unknown) return;
  record["tolerant_status"] = name(near.status);
  if (!near.tolerance) {
    return warn(record,
                "its numbers have too few digits for cells this thin, so no tolerance can tell "
                "rounding from a fault. Have it print more digits");
  }
  record["suggested_tolerance"] = nearest_double(*near.tolerance);
  warn(
      record,
      fmt::format("its numbers look rounded{}. With --tolerance {}, the status is '{}'{}",
                  trial.tolerance ? " by more than the tolerance"
                                  : ", and this answer is for them as printed",
                  scientific(*near.tolerance), name(near.status),
                  near.status == crosscheck::Status::unknown ? "; have it print more digits" : ""));
}

}  // namespace

void add_trial(const crosscheck::Problem& problem, const crosscheck::Program& program,
               const crosscheck::Trial& trial, Record& record) {
  std::visit([&](const auto& domain) { add_space(domain, record); }, problem.domain);
  record.update({{"status", name(trial.status)}, {"dimension", trial.dimension}});
  if (program.tolerance) record["tolerance"] = nearest_double(*program.tolerance);
  if (trial.printed.answer) record["answer"] = *trial.printed.answer;
  if (trial.findings) add_findings(*trial.findings, record["audit"] = Record::object());
  if (trial.volume_audit) add_findings(*trial.volume_audit, record["audit"] = Record::object());
  if (!trial.detail.empty()) record["reason"] = trial.detail;
  if (trial.inherent ||
      ((record.contains("audit") || trial.tolerant) && trial.status != crosscheck::Status::agree))
    record["inherent"] = or_null(trial.inherent);
  for (const std::string& notice : trial.printed.notices) warn(record, "its output: " + notice);
  if (trial.tolerant) add_rounding(trial, record);
  if (trial.is_machines_failure) do_not_keep(record);
  if (trial.status == crosscheck::Status::agree) return;
  const bool is_open =
      trial.status == crosscheck::Status::timeout || trial.status == crosscheck::Status::unknown;
  raise_exit_code(record, is_open ? undecided : disagreement);
}

std::optional<bool> is_inherent(const Record& record) {
  const Record inherent = record.value("inherent", Record());
  return inherent.is_null() ? std::nullopt : std::optional<bool>(inherent == true);
}

std::string kind_of(const Record& record) {
  std::string status = record["status"];
  const std::string tolerant = record.value("tolerant_status", status);
  if (tolerant != status) {
    return status + (tolerant == "agree" ? " (by rounding only)"
                                         : fmt::format(" ({}, but for rounding)", tolerant));
  }
  const std::optional<bool> inherent = is_inherent(record);
  if (!inherent) return status;
  return status + (*inherent ? " (a limit of the method)" : " (a fault of the program)");
}

std::string bug_report(const crosscheck::Failure& failure, const std::string& kind,
                       const std::string& replay) {
  const auto& [problem, trial] = failure;
  const bool is_text = !problem.extension.ends_with(".gz");
  return fmt::format("{}: {}.\n", kind, both_answers(trial)) +
         section("What is wrong", describe_fault(trial.beyond_rounding())) +
         section("To see it again", replay) + section("The input", is_text ? problem.text : "") +
         section("The program's output", trial.output) +
         section("Its standard error", trial.errors);
}

}  // namespace tmesh::commands
