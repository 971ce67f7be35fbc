// GoTools surfaces: tensor-product (class 200) and LR (class 293).
#include <fmt/format.h>

#include <algorithm>

#include "io/formats.hpp"
#include "io/g2_classes.hpp"
#include "io/g2_records.hpp"

namespace tmesh::io {
namespace {

Patch read_tensor(Scanner& in, const ReadOptions& options) {
  KnotReading reading{options};
  const auto [knots, weights] = g2::read_tensor(in, "st", reading);
  Patch patch = reading.told(tensor_patch(knots[0], knots[1], options));
  if (options.functions) check_positive(weights, "weight", patch.notices);
  return patch;
}

// Each line is a run-length code: pairs (start, multiplicity), where 0 means absent.
void read_lines(Scanner& in, Direction d, Draft& draft) {
  const std::int64_t lines = std::ssize(draft.values[perpendicular(d)]);
  if (in.count("the number of mesh lines") != lines) {
    throw InputError(fmt::format("expected {} mesh lines, one for each knot", lines), in.line());
  }
  const Index end = draft.box->high(d);
  for (Index line = 0; line < lines; ++line) {
    DraftSegment run{{d, line, 0, 0}};
    const auto close_at = [&](Index to) {
      run.span.to = to;
      if (run.multiplicity > 0 && run.span.from < to) draft.segments.push_back(run);
    };
    const std::int64_t pairs = in.count("the number of runs on a mesh line");
    for (std::int64_t k = 0; k < pairs; ++k) {
      const auto start = static_cast<Index>(in.count("the start of a run"));
      if (start > end || (k > 0 && start <= run.span.from)) {
        throw InputError("the runs of a mesh line must start at increasing knots", in.line());
      }
      close_at(start);
      run.span.from = start;
      run.multiplicity = static_cast<int>(in.count("a multiplicity"));
      run.source = in.line();
    }
    close_at(end);
  }
}

Patch read_lr_surface(Scanner& in, const ReadOptions& options) {
  Draft draft;
  draft.box_source = g2::read_lr_opening(in);
  draft.values = {g2::read_values(in), g2::read_values(in)};
  draft.box = {0, 0, static_cast<Index>(draft.values.horizontal.size() - 1),
               static_cast<Index>(draft.values.vertical.size() - 1)};
  read_lines(in, Direction::vertical, draft);
  read_lines(in, Direction::horizontal, draft);
  auto [degree, splines, weights] =
      g2::read_lr_functions(in, {draft.box->s1, draft.box->t1}, options, draft.box_source);
  draft.degree = {degree[0], degree[1]};
  Patch patch = make_lr_patch(std::move(draft), std::move(splines), options);
  if (options.functions) check_positive(weights, "weight", patch.notices);
  return patch;
}

}  // namespace

bool starts_g2(std::string_view text) {
  return starts_number(after_comments(text)) && g2::starts_with_header(Scanner(text));
}

std::vector<Patch> read_g2(std::string_view text, const ReadOptions& options) {
  std::vector<Patch> patches;
  const std::vector<std::string> notices =
      g2::read_objects(text, "a planar mesh", [&](std::int64_t type, Scanner& in) {
        if (type == g2::tensor_surface) patches.push_back(read_tensor(in, options));
        if (type == g2::lr_surface) patches.push_back(read_lr_surface(in, options));
        return type == g2::tensor_surface || type == g2::lr_surface;
      });
  std::ranges::copy(notices, std::back_inserter(patches.front().notices));
  return patches;
}

}  // namespace tmesh::io
