#include "commands/audit.hpp"

#include <tmesh/tspline.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <numeric>

#include "bases/exact/matching.hpp"
#include "mesh/draft.hpp"
#include "mesh/rounding.hpp"
#include "mesh/topology.hpp"
#include "pictures/findings.hpp"

namespace tmesh::records {
namespace {

// An object that outgrows its room copies all that it holds.
void make_room(Record& object, std::size_t keys) {
  object.get_ref<Record::object_t&>().reserve(object.size() + keys);
}

Record point_record(const bases::Sample& sample) {
  return {
      {"s", to_record(sample.s)}, {"t", to_record(sample.t)}, {"value", to_record(sample.value)}};
}

void add_bounds(const bases::Audit& audit, Record& record) {
  const bases::Bounds& bounds = audit.bounds.value();
  const auto number = [](const std::optional<Rational>& x) {
    return x ? Record(nearest_double(*x)) : Record();
  };
  record.update({{"tolerance", nearest_double(bounds.tolerance)},
                 {"distance", number(bounds.distance)},
                 {"margin", number(bounds.margin)},
                 {"moved", nearest_double(to_digits(bounds.moved, 2, Towards::up))},
                 {"undecided", bounds.undecided},
                 {"relation_sizes", Record::array()}});
  for (const Rational& size : bounds.relation_sizes)
    record["relation_sizes"].push_back(nearest_double(size));
  if (!bounds.rank_proved) record["rank"] = nullptr;
}

void add_audit(const bases::Audit& audit, Record& record) {
  record.update({{"verdict", name(audit.verdict)},
                 {"functions", audit.functions},
                 {"rank", audit.rank},
                 {"dimension", or_null(audit.dimension)},
                 {"missing", or_null(audit.missing)},
                 {"outside", Record::array()},
                 {"jumps", Record::array()},
                 {"relations", Record::array()},
                 {"redundant", audit.redundant}});
  for (const bases::Jump& jump : audit.outside) {
    record["outside"].push_back(jump.function);
    Record& entry =
        record["jumps"].emplace_back(Record{{"function", jump.function},
                                            {"edge", to_record(jump.edge)},
                                            {"derivative", jump.derivative},
                                            {"relative_size", to_record(jump.relative_size)}});
    if (jump.offset) entry["offset"] = to_record(*jump.offset);
    if (jump.past_degree) entry["past_degree"] = true;
  }
  for (const bases::Relation& relation : audit.relations) {
    Record& summands = record["relations"].emplace_back(Record::array());
    for (const auto& [function, coefficient] : relation) {
      summands.push_back({{"function", function}, {"coefficient", to_record(coefficient)}});
    }
  }
  if (audit.bounds) add_bounds(audit, record);
}

// Of the edges of the boundary, only those with a condition have an order of 0 or more.
bool has_boundary_condition(const Mesh& mesh, const Segment& edge) {
  if (edge.order.value_or(-1) < 0) return false;
  const Direction d = edge.direction;
  const auto rank = [&](Direction along, const Rational& x) {
    const std::vector<Rational>& lines = mesh.coordinates()[along];
    return static_cast<Index>(std::ranges::lower_bound(lines, x) - lines.begin());
  };
  const auto node = mesh.topology().locate(d, rank(perpendicular(d), edge.at), rank(d, edge.from));
  return node && mesh.topology().nodes(d)[*node].next == Edge::boundary;
}

void add_properties(const bases::Properties& found, Record& record) {
  record.update({{"partition_of_unity", or_null(found.partition_of_unity)},
                 {"nonnegative", or_null(found.nonnegative)},
                 {"locally_independent", or_null(found.locally_independent)},
                 {"overloaded", Record::array()}});
  for (const auto& [s0, t0, s1, t1] : found.overloaded)
    record["overloaded"].push_back({to_record(s0), to_record(t0), to_record(s1), to_record(t1)});
  if (found.sum) record["unity_point"] = point_record(*found.sum);
  if (!found.negative) return;
  record["negative_point"] = point_record(found.negative->second);
  record["negative_point"]["function"] = found.negative->first;
}

// What holds under the tolerance, where that is not what holds as printed.
std::vector<std::string> changes(const answers::Findings& exact, const answers::Findings& near) {
  std::vector<std::string> all;
  if (near.audit.verdict != exact.audit.verdict) {
    all.push_back(fmt::format("the verdict is '{}'", name(near.audit.verdict)));
  } else if (near.audit.outside.size() != exact.audit.outside.size()) {
    all.push_back(fmt::format("only {} of them {} proved outside", near.audit.outside.size(),
                              near.audit.outside.size() == 1 ? "is" : "are"));
  }
  using bases::Properties;
  for (const auto& [property, claim] :
       {std::pair{&Properties::partition_of_unity, "a partition of unity"},
        std::pair{&Properties::nonnegative, "non-negative"},
        std::pair{&Properties::locally_independent, "locally independent"}}) {
    if (!exact.properties || *exact.properties.*property == near.properties.value().*property)
      continue;
    const std::optional<bool> holds = *near.properties.*property;
    all.push_back(fmt::format("they {} {}",
                              !holds   ? "may or may not be"
                              : *holds ? "are"
                                       : "are not",
                              claim));
  }
  return all;
}

void add_completion(const Mesh& mesh, const bases::Family& family, const bases::Audit& audit,
                    const Deadline& deadline, std::vector<Attachment>& files) {
  constexpr std::size_t most_shown = 12;
  const auto [basis, added] = bases::complete(mesh, family, audit, deadline);
  files.push_back({".basis.json", to_json(basis), "/basis_file"});
  if (added == 0) return;
  const bases::Family missing{
      basis.degree,
      basis.values,
      {basis.functions.end() - static_cast<std::ptrdiff_t>(added), basis.functions.end()}};
  std::vector<std::size_t> shown(std::min(added, most_shown));
  std::iota(shown.begin(), shown.end(), 0);
  files.push_back({".missing.json", to_json(missing), "/missing_file"});
  files.push_back(
      {".missing.svg", pictures::gallery(mesh, missing, shown).svg(), "/missing_picture"});
}

}  // namespace

const char* name(bases::Verdict verdict) {
  constexpr const char* names[] = {"outside",     "dependent", "incomplete",
                                   "independent", "basis",     "unknown"};
  return names[static_cast<int>(verdict)];
}

void add(const answers::Findings& findings, Record& record) {
  add_audit(findings.audit, record);
  if (findings.properties) add_properties(*findings.properties, record);
}

void add(const std::optional<Mesh>& mesh, const answers::Review& review, Record& record) {
  add(static_cast<const answers::Findings&>(review), record);
  for (std::size_t k = 0; mesh && k < review.audit.outside.size(); ++k) {
    if (has_boundary_condition(*mesh, review.audit.outside[k].edge))
      record["jumps"][k]["on_boundary"] = true;
  }
  if (!review.tolerant) return;
  const bases::Audit& near = review.tolerant->audit;
  const Rational& tolerance = near.bounds.value().tolerance;
  if (near.verdict != review.audit.verdict) record["tolerant_verdict"] = name(near.verdict);
  record["suggested_tolerance"] = nearest_double(tolerance);
  warn(record,
       fmt::format("the numbers look rounded, and this answer is for them as printed. With "
                   "--tolerance {}, {}",
                   scientific(tolerance), fmt::join(changes(review, *review.tolerant), ", and ")));
}

void compare_with_blending_functions(const Patch& patch, const bases::Family& family,
                                     const std::optional<Rational>& tolerance,
                                     const Deadline& deadline, Record& record) {
  const bases::Family& own = patch.functions.value();
  const bases::Mismatch found = bases::mismatch(patch.mesh, family, own, tolerance, deadline);
  if (found.size() == 0) return;
  warn(record, fmt::format("these are not the T-spline's functions: {} of them are no blending "
                           "functions, and {} of its {} are absent",
                           found.given.size(), found.wanted.size(), own.functions.size()));
}

void add(const TSpline& tspline, Record& record) {
  const auto& [lines, knots] = tspline.control;
  std::vector<Record> extensions;
  for (const auto& [span, along] : tspline.extensions) {
    const Cell at = point_on(span.direction, span.line, along);
    Record& entry = extensions.emplace_back(to_record(lines.segment(span)));
    make_room(entry, 3);
    entry["junction"] = {to_record(lines.s()[at.s0]), to_record(lines.t()[at.t0])};
    entry["s"] = to_record(knots.horizontal[at.s0]);
    entry["t"] = to_record(knots.vertical[at.t0]);
  }
  constexpr std::size_t later_keys = 16;
  make_room(record, later_keys);
  record["analysis_suitable"] = tspline.is_analysis_suitable();
  Record& crossings = record["crossings"] = Record::array();
  for (const auto& [h, v] : tspline.crossings) {
    Record& pair = crossings.emplace_back(2, nullptr);
    pair[0] = extensions[h];
    pair[1] = extensions[v];
  }
}

std::vector<std::pair<std::string, pictures::Picture>> refutations(const std::optional<Mesh>& mesh,
                                                                   const bases::Family& functions,
                                                                   const bases::Properties& found) {
  std::vector<std::pair<std::string, pictures::Picture>> all;
  const auto add_picture = [&](const char* key, const pictures::Refutation& what) {
    all.emplace_back(key, pictures::draw(mesh, functions, what));
  };
  if (found.sum)
    add_picture("unity",
                {"On the shaded cells, the functions do not sum to 1.", found.not_one, found.sum});
  if (found.negative) {
    const auto& [k, point] = *found.negative;
    const bases::Family one =
        bases::in_bezier_form(mesh, {functions.degree, functions.values, {functions.functions[k]}});
    const auto& [s, t] = one.values;
    std::vector<Rectangle> cells;
    for (const auto& [c, bezier] : one.functions[0].pieces)
      cells.push_back({s[c.s0], t[c.t0], s[c.s1], t[c.t1]});
    add_picture("negative",
                {fmt::format("Function {}, whose support is shaded, has negative values.", k),
                 cells, point});
  }
  if (!found.overloaded.empty()) {
    add_picture("overloaded",
                {"On each shaded cell, the functions that are not zero there are dependent.",
                 found.overloaded});
  }
  return all;
}

std::vector<Attachment> evidence(const std::optional<Mesh>& mesh, const bases::Family& family,
                                 const answers::Findings& findings,
                                 const answers::ReviewOptions& options, Record& record) {
  constexpr std::size_t most_relations = 12;
  const auto& [audit, properties] = findings;
  std::vector<Attachment> files;
  for (std::size_t k = 0; k < std::min(audit.relations.size(), most_relations); ++k) {
    files.push_back({fmt::format(".relation{}.svg", k + 1),
                     pictures::draw(mesh, family, audit.relations[k]).svg(),
                     fmt::format("/relation_pictures/{}", k)});
  }
  if (properties) {
    for (const auto& [key, picture] :
         refutations(mesh, options.to_true ? options.to_true(family) : family, *properties)) {
      files.push_back({'.' + key + ".svg", picture.svg(), '/' + key + "_picture"});
    }
  }
  if (!mesh || (audit.verdict == bases::Verdict::basis && !audit.bounds)) return files;
  if (family.degree != mesh->degree()) {
    warn(record, "the functions are not of the mesh's degree, so they are not completed");
  } else if (!audit.missing) {
    warn(record, "the rank of the functions inside is not decided, so they are not completed");
  } else {
    add_completion(*mesh, family, audit, options.deadline, files);
  }
  return files;
}

}  // namespace tmesh::records
