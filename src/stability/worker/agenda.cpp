// Decides a whole mesh from its core parts. The dimension is a constant plus the sum of their
// coranks. Each corank is least on a dense open subset of the class or the region, so one part
// cannot make up for the drop of another, and the dimension is constant exactly when every corank
// is. Parts of one shape share a study of the class. In a region each part has its own ranges, and
// so its own study.
#include "stability/worker/agenda.hpp"

#include <algorithm>

#include "stability/domain/placement.hpp"

namespace tmesh::stability {

const fast::CorePart* Group::special() const {
  const std::vector<std::int64_t>& coranks = study.given_coranks();
  const auto highest = std::ranges::max_element(coranks);
  if (highest == coranks.end() || *highest == study.least_corank()) return nullptr;
  return parts[highest - coranks.begin()];
}

const fast::CorePart& Group::example() const {
  const fast::CorePart* part = special();
  return part != nullptr ? *part : *parts.front();
}

std::deque<Group> groups_of(const fast::DimensionFormula& formula) {
  std::map<std::pair<std::int64_t, fast::Shape>, std::vector<const fast::CorePart*>> by_size;
  for (const fast::CorePart& part : formula.reduction.parts) {
    by_size[{part.shape.rows(), part.shape}].push_back(&part);
  }
  std::deque<Group> groups;
  for (auto& [key, parts] : by_size) {
    std::vector<Coordinates> given;
    for (const fast::CorePart* part : parts)
      given.push_back(part->coordinates(formula.mesh.coordinates()));
    groups.push_back({Study(parts.front()->shape, std::move(given)), std::move(parts)});
  }
  return groups;
}

// A part whose given coordinates are special goes first: it needs no search, and makes the plainest
// witness.
Agenda::Agenda(const Mesh& mesh, std::deque<Group>& groups, Region region)
    : mesh_(mesh), region_(std::move(region)) {
  for (Group& group : groups) {
    if (region_.is_everything() || group.study.verdict() == Verdict::stable) {
      items_.push_back({&group, &group.example(), &group.study});
      continue;
    }
    for (const fast::CorePart* part : group.parts) {
      Study& study = in_region_.emplace_back(group.study, Box(mesh, part->lines, region_));
      items_.push_back({&group, part, &study});
    }
  }
  std::stable_partition(items_.begin(), items_.end(),
                        [](const Item& i) { return i.group->special() == i.part; });
}

// In a region, a drop of a part counts only if the other lines of the mesh can make way for it. If
// they cannot, the question stays open.
bool Agenda::is_culprit(const Item& item) {
  const Study& study = *item.study;
  if (study.verdict() != Verdict::unstable) return false;
  culprit_ = &item;
  if (study.box() == nullptr) return true;
  for (const auto& [corank, point] : study.points()) {
    if (corank == study.given_coranks().front()) continue;
    if (std::optional<Point> whole = placed(point, *item.part, mesh_, region_)) {
      witness_ = std::move(*whole);
      return true;
    }
  }
  return false;
}

Verdict Agenda::advance(int round, std::span<const Step> steps,
                        const std::function<void(const Step&, const fast::CorePart&)>& observe) {
  if (std::ranges::any_of(items_, [&](const Item& item) { return is_culprit(item); }))
    return Verdict::unstable;
  for (const Item& item : items_) {
    climb(*item.study, round, steps, [&](const Step& step) {
      if (observe) observe(step, *item.part);
    });
    if (is_culprit(item)) return Verdict::unstable;
  }
  const auto is_stable = [](const Item& item) { return item.study->verdict() == Verdict::stable; };
  return std::ranges::all_of(items_, is_stable) ? Verdict::stable : Verdict::unknown;
}

std::int64_t Agenda::parts_decided() const {
  std::int64_t decided = 0;
  for (const auto& [group, part, study] : items_) {
    if (study->verdict() == Verdict::unknown) continue;
    decided += study->box() == nullptr ? std::ssize(group->parts) : 1;
  }
  return decided;
}

std::vector<Query> Agenda::queries() const {
  std::vector<Query> all;
  for (const Item& item : items_)
    std::ranges::copy(item.study->proof().queries, std::back_inserter(all));
  return all;
}

std::string_view Agenda::last_step() const {
  const auto height = [](const Item& item) {
    return ladder_up_to(item.study->decided_by()).size();
  };
  return std::ranges::max(items_, {}, height).study->decided_by();
}

}  // namespace tmesh::stability
