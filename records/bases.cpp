#include "records/bases.hpp"

#include <tmesh/pictures.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace tmesh::records {
namespace {

std::string roughly(const Record& exact) { return rounded(Rational(text_of(exact)), 2); }

std::string describe_jump(const Record& jump) {
  const Record& edge = jump["edge"];
  const bool vertical = edge["direction"] == "v";
  std::string text = fmt::format(
      "    f{}: derivative {} in {} jumps across {} = {}, from {} to {}, by {} of its size",
      text_of(jump["function"]), text_of(jump["derivative"]), vertical ? 's' : 't',
      vertical ? 's' : 't', text_of(edge["at"]), text_of(edge["from"]), text_of(edge["to"]),
      roughly(jump["relative_size"]));
  if (jump.contains("offset"))
    return text + fmt::format("; the nearest mesh line is {} away\n", roughly(jump["offset"]));
  if (jump.contains("past_degree")) return text + "; that is past the mesh's degree\n";
  if (!edge.contains("order")) return text + "; the mesh has no edge there\n";
  return text + fmt::format("; the edge has order {}\n", text_of(edge["order"]));
}

std::string describe_relation(const Record& relation, bool all) {
  constexpr std::size_t longest = 12;
  const auto is_long = [](const Record& summand) {
    return text_of(summand["coefficient"]).size() > longest;
  };
  const bool is_rounded = !all && std::ranges::any_of(relation, is_long);
  const Rational unit = is_rounded ? Rational(text_of(relation[0]["coefficient"])) : 1;
  std::string text = "   ";
  for (std::size_t k = 0; k < relation.size(); ++k) {
    if (!all && k == 16) {
      text += fmt::format(" ... ({} functions; --all lists them)", relation.size());
      break;
    }
    const Rational c = Rational(text_of(relation[k]["coefficient"])) / unit;
    const std::string size = is_rounded ? rounded(abs(c), 4) : Rational(abs(c)).get_str();
    text += fmt::format("{} {}f{}",
                        k == 0  ? ""
                        : c < 0 ? " -"
                                : " +",
                        size == "1" ? "" : size + ' ', text_of(relation[k]["function"]));
  }
  return text + (is_rounded ? " = 0 (rounded; --all has it exactly)\n" : " = 0\n");
}

}  // namespace

const char* name(bases::Verdict verdict) {
  constexpr const char* names[] = {"outside", "dependent", "incomplete", "independent", "basis"};
  return names[static_cast<int>(verdict)];
}

void add(const bases::Audit& audit, Record& record) {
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
}

std::vector<Attachment> evidence(const std::optional<Mesh>& mesh, const bases::Family& family,
                                 const bases::Audit& audit, const Deadline& deadline,
                                 Record& record) {
  constexpr std::size_t most_shown = 12;
  std::vector<Attachment> files;
  for (std::size_t k = 0; k < std::min(audit.relations.size(), most_shown); ++k) {
    files.push_back({fmt::format(".relation{}.svg", k + 1),
                     pictures::draw(mesh, family, audit.relations[k]).svg(),
                     fmt::format("/relation_pictures/{}", k)});
  }
  if (!mesh || audit.verdict == bases::Verdict::basis) return files;
  if (family.degree != mesh->degree()) {
    warn(record, "the functions are not of the mesh's degree, so they are not completed");
    return files;
  }
  const auto [basis, added] = bases::complete(*mesh, family, audit, deadline);
  files.push_back({".basis.json", to_json(basis), "/basis_file"});
  if (added == 0) return files;
  const bases::Family missing{
      basis.degree,
      basis.values,
      {basis.functions.end() - static_cast<std::ptrdiff_t>(added), basis.functions.end()}};
  std::vector<std::size_t> shown(std::min(added, most_shown));
  std::iota(shown.begin(), shown.end(), 0);
  files.push_back({".missing.json", to_json(missing), "/missing_file"});
  files.push_back(
      {".missing.svg", pictures::gallery(*mesh, missing, shown).svg(), "/missing_picture"});
  return files;
}

std::string describe_audit(const Record& r, bool all) {
  const std::size_t most = all ? SIZE_MAX : 6;
  std::string text = fmt::format("{}: {}: {} of rank {}", title(r), text_of(r["verdict"]),
                                 counted(r["functions"], "function"), text_of(r["rank"]));
  if (r["dimension"].is_null()) {
    text += "; without a mesh, there is no space to hold them against\n";
  } else {
    text += fmt::format(", in a space of dimension {}\n  {}\n{}", text_of(r["dimension"]),
                        describe_space(r), describe_domain(r));
  }
  if (!r["outside"].empty()) {
    text += fmt::format("  Not in the space: {}\n", counted(std::ssize(r["outside"]), "function"));
    text += listed(r["jumps"].size(), most, "--all lists them",
                   [&](std::size_t k) { return describe_jump(r["jumps"][k]); });
  }
  if (!r["relations"].empty()) {
    text += fmt::format("  {}, with the functions numbered from 0:\n",
                        counted(std::ssize(r["relations"]), "relation"));
    text += listed(r["relations"].size(), most, "--all lists them",
                   [&](std::size_t k) { return describe_relation(r["relations"][k], all); });
  }
  if (r["missing"] > 0) text += fmt::format("  Missing: {}\n", counted(r["missing"], "function"));
  for (const Record& file : r.value("relation_pictures", Record::array())) {
    text += fmt::format("  A relation's supports: {}\n", printable(text_of(file)));
  }
  return text + describe_file(r, "missing_file", "Splines that complete the family") +
         describe_file(r, "missing_picture", "Their picture") +
         describe_file(r, "basis_file", "The family, mended into a basis");
}

void add_basis(const Mesh& mesh, const bases::Family& basis, Record& record) {
  const std::int64_t plain = std::ranges::count_if(basis.functions, bases::is_plain);
  add_space(mesh, record);
  record.update({{"dimension", basis.functions.size()},
                 {"bsplines", plain},
                 {"others", std::ssize(basis.functions) - plain}});
}

std::string describe_basis(const Record& r) {
  return fmt::format("{}: a basis of {}: {}, then {} in Bezier pieces\n  {}\n{}{}", title(r),
                     counted(r["dimension"], "function"), counted(r["bsplines"], "B-spline"),
                     text_of(r["others"]), describe_space(r), describe_domain(r),
                     describe_file(r, "out", "Written to"));
}

}  // namespace tmesh::records
