// Each question makes the library call that its command makes, and returns the same record.
#include "commands/answers.hpp"
#include "commands/audit.hpp"
#include "commands/basis_record.hpp"
#include "commands/stability.hpp"
#include "commands/verify.hpp"
#include "mesh/rounding.hpp"
#include "python/bindings.hpp"

namespace tmesh::python {
namespace {

using records::Record;
using Path = std::optional<std::string>;
using Milliseconds = std::optional<std::int64_t>;

struct Answer {
  Answer(const Record& result, std::string description)
      : record(records::json_line(result)), text(std::move(description)) {}

  std::string record;
  std::string text;
  std::function<std::optional<pictures::Picture>()> draw;  // if the mesh alone is not the picture
  std::vector<Subject> meshes;
  std::optional<Functions> functions;
};

std::optional<std::chrono::milliseconds> duration(Milliseconds time) {
  return time ? std::optional(std::chrono::milliseconds(*time)) : std::nullopt;
}

// `work` gets the subject, a record that names it, and the stop token.
template <class Work>
Answer ask(const Subject& subject, Work work) {
  return interruptible([=](Stop stop) {
    Record record{{"file", subject.name}};
    if (subject.patch->tspline) record["bezier_mesh"] = true;
    for (const std::string& notice : subject.patch->notices) records::warn(record, notice);
    return work(subject, record, stop);
  });
}

Answer ask_dimension(const Subject& subject, bool by_reference, std::int64_t limit) {
  const auto engine = by_reference ? answers::Engine::reference : answers::Engine::fast;
  return ask(subject, [=](const Subject& s, Record& r, Stop stop) {
    records::add(*s.patch, answers::dimension(*s.patch, engine, {limit, std::nullopt, stop}),
                 s.snapped, r);
    return Answer(r, records::describe_dimension(r));
  });
}

Answer ask_check(const Subject& subject, std::int64_t limit, Milliseconds timeout) {
  return ask(subject, [=](const Subject& s, Record& r, Stop stop) {
    records::add(*s.patch, answers::check(*s.patch, {limit, duration(timeout), stop}), s.snapped,
                 r);
    return Answer(r, records::describe_check(r));
  });
}

Answer ask_explain(const Subject& subject) {
  return ask(subject, [](const Subject& s, Record& r, Stop stop) {
    records::add(*s.patch, answers::explain(*s.patch, {.stop = stop}), s.snapped, r);
    return Answer(r, records::describe_explanation(r, false));
  });
}

Answer ask_audit(const std::optional<Subject>& subject, const Functions& functions,
                 const Number& tolerance, bool properties) {
  return interruptible([=](Stop stop) {
    const std::optional<Mesh> mesh = mesh_of(subject);
    const answers::Review review = answers::audit_and_try_rounding(
        mesh, *functions.family, {parsed(tolerance), properties, functions.to_true, {stop}});
    Record r{{"file", subject ? subject->name : "functions"}};
    const auto tspline = subject ? subject->patch->tspline : nullptr;
    if (tspline) r["bezier_mesh"] = true;
    if (mesh) records::add_space(*mesh, r);
    if (subject && tolerance) records::add_snap_warning(*subject->patch, subject->snapped, r);
    for (const std::string& notice : functions.notices) records::warn(r, notice);
    records::add(mesh, review, r);
    if (tspline) records::add(*tspline, r);
    if (tspline && functions.family.get() != &subject->patch->functions.value()) {
      records::compare_with_blending_functions(*subject->patch, *functions.family,
                                               parsed(tolerance), {stop}, r);
    }
    Answer answer(r, records::describe_audit(r, false));
    if (!review.audit.relations.empty()) {
      answer.draw = [=, relation = review.audit.relations.front()] {
        return pictures::draw(mesh, *functions.family, relation);
      };
    } else {
      answer.draw = [=, found = review.properties]() -> std::optional<pictures::Picture> {
        if (found) {
          const auto all = records::refutations(mesh, *functions.true_ones().family, *found);
          if (!all.empty()) return all.front().second;
        }
        return tspline ? std::optional(pictures::draw(*tspline)) : std::nullopt;
      };
    }
    return answer;
  });
}

Answer ask_basis(const Subject& subject, const Number& condition, Milliseconds timeout) {
  return ask(subject, [=](const Subject& s, Record& r, Stop stop) {
    std::optional<Functions> functions;
    try {
      bases::ConditionedBasis basis = bases::conditioned_basis(
          s.mesh(), {condition ? std::optional(nearest_double(*parsed(condition))) : std::nullopt,
                     Deadline{stop}.within(duration(timeout))});
      records::add_basis(s.mesh(), basis, r);
      if (basis.reached) functions = Functions::of(std::move(basis.family));
    } catch (const Stopped&) {
      if (stop.stop_requested()) throw;
      records::add_basis_out_of_time(s.mesh(), r);
    }
    Answer answer(r, records::describe_basis(r));
    answer.functions = functions;
    return answer;
  });
}

answers::Checker checker_at(const Path& path, Milliseconds timeout, Stop stop) {
  answers::Checker checker{.timeout = duration(timeout), .stop = stop};
  if (path) checker.path = *path;
  return checker;
}

Answer ask_verify(const Subject& subject, const Path& checker, Milliseconds timeout) {
  return ask(subject, [=](const Subject& s, Record& r, Stop stop) {
    records::add(s.mesh(), answers::verify(s.mesh(), checker_at(checker, timeout, stop)), r);
    return Answer(r, records::describe_verification(r));
  });
}

Answer ask_stability(const Subject& subject, std::int64_t timeout, std::int64_t memory,
                     std::int64_t limit, const Number& within,
                     const std::vector<std::string>& fixed, bool distance, bool shrinks, bool by_z3,
                     bool verifies, const Path& checker) {
  const stability::Region region = stability::region_of(subject.mesh(), parsed(within), fixed);
  return ask(subject, [=](const Subject& s, Record& r, Stop stop) {
    stability::Options options{
        std::chrono::milliseconds(timeout), memory, limit, false, stop, region, distance};
    if (by_z3) options.engine = stability::Engine::z3;
    const stability::Report report = stability::decide(s.mesh(), options);
    records::add(*s.patch, report, s.snapped, r);
    if (verifies) {
      records::add(stability::verify(s.mesh(), report, checker_at(checker, timeout, stop), memory),
                   r);
    }
    const bool is_unstable = report.verdict == stability::Verdict::unstable;
    const auto shrunk =
        shrinks && is_unstable ? stability::shrink(s.mesh(), options) : std::nullopt;
    if (shrunk) records::add(*shrunk, r);
    Answer answer(r, records::describe_stability(r));
    for (const stability::Witness& witness : report.witnesses) {
      answer.meshes.push_back(Subject::of(s.mesh().with_coordinates(witness.coordinates)));
    }
    if (is_unstable) answer.draw = [=] { return records::witness_picture(s.mesh(), report, {}); };
    return answer;
  });
}

Answer ask_stabilize(const Subject& subject) {
  return ask(subject, [](const Subject& s, Record& r, Stop stop) {
    const stability::Stabilized result = stability::stabilize(s.mesh(), {stop});
    records::add(s.mesh(), result, stability::quick_verdict(s.mesh(), stop), r);
    Answer answer(r, records::describe_stabilized(r, ""));
    answer.meshes = {Subject::of(result.mesh)};
    return answer;
  });
}

}  // namespace

void bind_questions(py::module_& module) {
  py::class_<Answer>(module, "Answer")
      .def_readonly("record", &Answer::record)
      .def_readonly("text", &Answer::text)
      .def_readonly("meshes", &Answer::meshes)
      .def_readonly("functions", &Answer::functions)
      .def("picture", [](const Answer& answer) {
        return interruptible([draw = answer.draw](Stop) { return draw ? draw() : std::nullopt; });
      });
  module.attr("reference_limit") = reference::default_limit;
  module.def("dimension", ask_dimension)
      .def("check", ask_check)
      .def("explain", ask_explain)
      .def("audit", ask_audit)
      .def("basis", ask_basis)
      .def("verify", ask_verify)
      .def("stability", ask_stability)
      .def("stabilize", ask_stabilize);
}

}  // namespace tmesh::python
