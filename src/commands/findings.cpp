#include "commands/findings.hpp"

#include <cmath>

#include "mesh/rounding.hpp"

namespace tmesh::commands {
namespace {

Record point_record(const bases::Sample& sample) {
  return {
      {"s", to_record(sample.s)}, {"t", to_record(sample.t)}, {"value", to_record(sample.value)}};
}

void add_bounds(const bases::Audit& audit, Record& record) {
  const bases::Bounds& bounds = audit.bounds.value();
  // Past the range of doubles, a number would be read as infinite or as 0.
  const auto number = [](const std::optional<Rational>& x) {
    if (!x) return Record();
    const double nearest = nearest_double(*x);
    return *x == 0 || std::isnormal(nearest) ? Record(nearest) : Record(scientific(*x));
  };
  record.update({{"tolerance", nearest_double(bounds.tolerance)},
                 {"distance", number(bounds.distance)},
                 {"margin", number(bounds.margin)},
                 {"moved", number(to_digits(bounds.moved, 2, Towards::up))},
                 {"undecided", bounds.undecided},
                 {"relation_sizes", Record::array()}});
  for (const Rational& size : bounds.relation_sizes)
    record["relation_sizes"].push_back(nearest_double(size));
  if (!bounds.rank_proved) record["rank"] = nullptr;
}

Record jump_record(const bases::Jump& jump) {
  Record entry{{"function", jump.function},
               {"edge", to_record(jump.edge)},
               {"derivative", jump.derivative},
               {"relative_size", to_record(jump.relative_size)}};
  if (jump.offset) entry["offset"] = to_record(*jump.offset);
  return entry;
}

Record jump_record(const bases::FaceJump& jump) {
  Record corners;
  for (const ByAxis<Rational>& corner : {jump.face.low, jump.face.high}) {
    for (const Rational& x : corner) corners.push_back(to_record(x));
  }
  return {{"function", jump.function}, {"face", corners}, {"derivative", jump.derivative}};
}

template <class AnyAudit>
void add_audit(const AnyAudit& audit, Record& record) {
  record.update({{"verdict", verdict_name(audit.verdict)},
                 {"functions", audit.functions},
                 {"rank", audit.rank},
                 {"dimension", or_null(audit.dimension)},
                 {"missing", or_null(audit.missing)},
                 {"outside", Record::array()},
                 {"jumps", Record::array()},
                 {"relations", Record::array()},
                 {"redundant", audit.redundant}});
  for (const auto& jump : audit.outside) {
    record["outside"].push_back(jump.function);
    Record& entry = record["jumps"].emplace_back(jump_record(jump));
    if (jump.past_degree) entry["past_degree"] = true;
  }
  for (const bases::Relation& relation : audit.relations) {
    Record& summands = record["relations"].emplace_back(Record::array());
    for (const auto& [function, coefficient] : relation) {
      summands.push_back({{"function", function}, {"coefficient", to_record(coefficient)}});
    }
  }
}

void add_properties(const bases::Properties& found, Record& record) {
  record.update({{"partition_of_unity", or_null(found.partition_of_unity)},
                 {"nonnegative", or_null(found.nonnegative)},
                 {"locally_independent", or_null(found.locally_independent)},
                 {"overloaded", Record::array()}});
  for (const auto& [s0, t0, s1, t1] : found.overloaded)
    record["overloaded"].push_back({to_record(s0), to_record(t0), to_record(s1), to_record(t1)});
  if (!found.locally_independent) {
    record["local_hint"] =
        "on some cell they are too near to dependent for this tolerance. Try a smaller "
        "--tolerance, with more digits if need be; exact fractions without a tolerance, or single "
        "B-splines given by their knots, always decide it";
  }
  if (!found.nonnegative) {
    record["nonnegative_hint"] =
        "a function comes too near to zero inside a cell. Try a --tolerance, or a larger one";
  }
  if (found.sum) record["unity_point"] = point_record(*found.sum);
  if (!found.negative) return;
  record["negative_point"] = point_record(found.negative->second);
  record["negative_point"]["function"] = found.negative->first;
}

}  // namespace

void add_findings(const answers::Findings& findings, Record& record) {
  add_audit(findings.audit, record);
  if (findings.audit.bounds) add_bounds(findings.audit, record);
  if (findings.properties) add_properties(*findings.properties, record);
}

void add_findings(const bases::VolumeAudit& audit, Record& record) { add_audit(audit, record); }

}  // namespace tmesh::commands
