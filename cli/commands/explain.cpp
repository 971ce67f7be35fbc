#include <fmt/format.h>

#include <algorithm>

#include "cli/answer.hpp"
#include "cli/batch.hpp"
#include "cli/files.hpp"
#include "cli/pictures/page.hpp"
#include "fast/correction.hpp"

namespace tmesh::cli {
namespace {

void add_segments(const Explanation& e, Record& record) {
  const auto count = [&](SegmentType type) {
    return std::ranges::count(e.segments, type, &MaximalSegment::type);
  };
  const std::vector<std::uint8_t> on_mis = mis_counts(e.mesh.topology());
  record.update({{"cross_cuts", count(SegmentType::cross_cut)},
                 {"rays", count(SegmentType::ray)},
                 {"mis", count(SegmentType::mis)},
                 {"boundary_segments", count(SegmentType::boundary)},
                 {"mono_vertices", std::ranges::count(on_mis, 1)},
                 {"multi_vertices", std::ranges::count(on_mis, 2)},
                 {"by_strands", e.by_strands}});
}

void add_deletion(const Explanation& e, Record& record) {
  std::vector<Record> passes(e.passes, Record::array());
  Record cndc = Record::array();
  Record weights = Record::array();
  Record core = Record::array();
  for (const fast::CorePart& part : e.reduction.parts) {
    const auto x = fast::normalized(part.coordinates(e.mesh.coordinates()));
    core.push_back({{"rows", part.shape.rows()},
                    {"columns", part.shape.columns()},
                    {"corank", fast::corank(part.shape, x)},
                    {"segments", Record::array()}});
  }
  for (const Piece& piece : e.pieces) {
    const Record segment = to_record(e.mesh.segment(piece.span, piece.order));
    const Record weight{{"weight", piece.weight_after(piece.pass == 0 ? e.passes : piece.pass - 1)},
                        {"threshold", piece.theta}};
    if (piece.pass == 0) {
      cndc.push_back(segment);
      weights.push_back(weight);
    } else {
      passes[piece.pass - 1].emplace_back(Record{{"segment", segment}}).update(weight);
    }
    if (piece.part) core[*piece.part]["segments"].push_back(segment);
  }
  record["passes"] = std::move(passes);
  record["cndc"] = std::move(cndc);
  record["cndc_weights"] = std::move(weights);
  record["settled_h0"] = e.reduction.deletion.settled_h0;
  record["core"] = std::move(core);
  record.update({{"bound", e.bound}, {"sharp_bound", e.sharp_bound}});
}

template <class Line>
std::string listed(std::size_t count, const Options& options, Line line) {
  const std::size_t shown = options.all ? count : std::min<std::size_t>(count, 12);
  std::string text;
  for (std::size_t k = 0; k < shown; ++k) text += line(k);
  return shown == count
             ? text
             : text + fmt::format("    ... and {} more (--all lists them)\n", count - shown);
}

std::string weighed(const Record& segment, const Record& weight) {
  return fmt::format(
      "    {:<28} weight {} {} {}\n", text_of(segment), text_of(weight["weight"]),
      weight["weight"] < weight["threshold"] ? "<" : ">=", text_of(weight["threshold"]));
}

std::string describe(const Record& r, const Options& options) {
  const char* unit = r["by_strands"] ? "strand bundle" : "MIS";
  std::string text = fmt::format("{}: {}\n  {}\n{}", title(r), size_of(r), describe_answer(r),
                                 describe_context(r));
  text += fmt::format("  Maximal segments: {}, {}, {}, {} on the boundary\n",
                      counted(r["cross_cuts"], "cross-cut"), counted(r["rays"], "ray"),
                      counted(r["mis"], "MIS"), text_of(r["boundary_segments"]));
  text += fmt::format("  Vertices on MISs: {} mono, {} multi\n", text_of(r["mono_vertices"]),
                      text_of(r["multi_vertices"]));
  if (r["by_strands"]) {
    text += "  Orders change along segments, so strands take the place of MISs.\n";
  }
  text += listed(r["passes"].size(), options, [&](std::size_t p) {
    const Record& pass = r["passes"][p];
    return fmt::format("  Pass {} deletes {}\n", p + 1, counted(std::ssize(pass), unit)) +
           listed(pass.size(), options,
                  [&](std::size_t k) { return weighed(pass[k]["segment"], pass[k]); });
  });
  text += fmt::format("  Weighted CNDC: {}\n",
                      r["cndc"].empty() ? "empty" : counted(std::ssize(r["cndc"]), unit));
  text += listed(r["cndc"].size(), options,
                 [&](std::size_t k) { return weighed(r["cndc"][k], r["cndc_weights"][k]); });
  text += fmt::format("  Rule 2 settles {} of H0\n  Core: {}\n", text_of(r["settled_h0"]),
                      r["core"].empty() ? "empty, so H0 does not depend on the coordinates"
                                        : counted(std::ssize(r["core"]), "part"));
  text += listed(r["core"].size(), options, [&](std::size_t k) {
    const Record& part = r["core"][k];
    return fmt::format("    part {}: {}, a {} x {} matrix of corank {}\n", k + 1,
                       counted(std::ssize(part["segments"]), unit), text_of(part["rows"]),
                       text_of(part["columns"]), text_of(part["corank"]));
  });
  text += fmt::format("  Bounds: H0 <= {} (sharp) <= {} (the paper's)\n", text_of(r["sharp_bound"]),
                      text_of(r["bound"]));
  return r.contains("html") ? text + fmt::format("  Page: {}\n", printable(text_of(r["html"])))
                            : text;
}

}  // namespace

int command::explain(const Options& options) {
  Console console;
  const std::string target = options.html.value_or("").empty() ? options.out : *options.html;
  const bool page_only = options.html && (target.empty() || target == "-");
  if (page_only && options.json) throw UsageError("with --json, --html needs a file name");
  output_format(target, "html", {});
  if ((options.window || options.part || options.even) && !options.html && target.empty()) {
    throw UsageError("--window, --part and --even apply to the page of --html");
  }
  std::string page;
  Batch batch = file_batch(options, console, [&](const Subject& subject, Record& record) {
    if (page_only && record.contains("patches") && !options.patch) {
      throw UsageError("the file has several patches; give --html a file name, or use --patch");
    }
    const Explanation explanation(subject.patch.mesh);
    Answers(subject.patch, options, &explanation.reduction).add_all(record);
    add_segments(explanation, record);
    add_deletion(explanation, record);
    if (!options.html && target.empty()) return;
    page = to_page(explanation, record, options);
    if (page_only) return;
    const bool one_of_many = record.contains("patches") && !options.patch;
    record["html"] = one_of_many ? path_for_patch(target, record["patch"]) : target;
    write_file(text_of(record["html"]), page);
  });
  if (batch.size != 1 && (options.html || !target.empty())) {
    throw UsageError("--html takes one mesh file");
  }
  batch.describe = [&](const Record& record) {
    return page_only ? page : describe(record, options);
  };
  return run(batch, options, console);
}

}  // namespace tmesh::cli
