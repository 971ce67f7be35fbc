// The second engine, to which the ladder is held. It uses no step or study of the ladder. For each
// part it asks Z3 whether the rank can fall below that at the given coordinates and, unless that is
// full, whether it can rise.
//
// With few lines free Z3 finds a drop quickly, and the exact dimension at its model then confirms
// it. Only `unsat` with all lines free counts towards a stable verdict.
#include <algorithm>
#include <set>

#include "algebra/primes.hpp"
#include "fast/compact_matrix.hpp"
#include "generate/generate.hpp"
#include "stability/domain/placement.hpp"
#include "stability/worker/evidence/witnesses.hpp"
#include "stability/worker/inquiry.hpp"
#include "stability/worker/z3/encoding.hpp"
#include "stability/worker/z3/solver.hpp"

namespace tmesh::stability {
namespace {

using encoding::Line;
using encoding::Setting;
using std::chrono::milliseconds;

constexpr milliseconds first_patience{250};
constexpr std::size_t most_few_lines = 3;
constexpr std::size_t single_lines = 16;       // tried in a round
constexpr std::size_t sets_of_lines = 8;       // of each size
constexpr std::size_t most_kept_queries = 50;  // of those on which no verdict rests

// Whether a part's rank can fall, or else whether it can rise.
struct Question {
  const fast::CorePart* part;
  std::int64_t rank;  // at the given coordinates
  bool rises = false;
  std::vector<Index> independent = {};  // conditions, there

  Problem in(const Setting& setting) const {
    return rises ? encoding::further_condition(setting, independent)
                 : encoding::lower_rank(setting, rank);
  }
};

class Z3Engine {
 public:
  Z3Engine(const fast::DimensionFormula& formula, const Options& options, const Publish& publish)
      : formula_(formula),
        mesh_(formula.mesh),
        region_(options.region),
        progress_{formula, options} {
    progress_.publish = [this, &publish] { publish(report_); };
  }

  void run() {
    progress_.start(formula_.reduction.parts.front());
    for (const fast::CorePart& part : formula_.reduction.parts) add_questions(part);
    std::ranges::stable_sort(open_, {}, [](const Question& q) { return q.part->shape.rows(); });
    for (int round = 0; !open_.empty(); ++round) {
      for (const Question& question : open_) {
        if (finds_witness_with_few_lines(question, round)) return;
      }
      for (std::size_t k = 0; k < open_.size();) {
        const Setting all = with_all_lines(*open_[k].part);
        const std::optional<Answer> answer = put(open_[k], all, 4 * patience(round));
        if (answer && shows_witness(open_[k], all, *answer, round)) return;
        if (answer && !answer->query.satisfiable) {
          open_.erase(open_.begin() + static_cast<std::ptrdiff_t>(k));
        } else {
          ++k;
        }
      }
    }
    report_.verdict = Verdict::stable;
    report_.decided_by = "z3";
    progress_.show_constant(Ground::z3);
  }

 private:
  static milliseconds patience(int round) { return first_patience * (1 << std::min(round, 20)); }

  void add_questions(const fast::CorePart& part) {
    const IntegerMatrix matrix = fast::crossing_conditions(
        part.shape, fast::normalized(part.coordinates(mesh_.coordinates())), Integer(1));
    const Index rank = proved_rank(matrix);
    if (rank < std::min(matrix.rows(), matrix.columns())) {
      const ModularLu lu(reduced_modulo(matrix, default_prime), default_prime);
      open_.push_back({&part, rank, true});
      for (const auto& pivot : lu.pivots()) open_.back().independent.push_back(pivot.row);
      is_full_ = false;
    }
    open_.push_back({&part, rank});
  }

  Setting with_all_lines(const fast::CorePart& part) const {
    Setting setting{mesh_, region_, part, part.coordinates(mesh_.coordinates()), {}};
    for (const Direction d : directions) {
      for (Index k = 0; k < part.lines[d].size(); ++k) {
        if (std::ranges::count(region_.fixed[d], part.lines[d][k]) == 0)
          setting.free.emplace_back(d, k);
      }
    }
    return setting;
  }

  // Moves the lines at random: on the class anywhere, and in a region less than halfway to the next
  // line of the mesh.
  void scatter(Setting& setting) {
    if (region_.is_everything()) {
      for (const Direction d : directions)
        setting.at[d] = random_axis(setting.at[d].size(), 9, random_);
      return;
    }
    for (const auto& [d, k] : setting.free) {
      const std::vector<Rational>& x = mesh_.coordinates()[d];
      const Index line = setting.part.lines[d][k];
      const Rational room = (x[random_.percent(50) ? line + 1 : line - 1] - x[line]) * 9 / 20;
      const Rational reach = std::min<Rational>(abs(room), region_.within.value_or(abs(room)));
      setting.at[d][k] += sgn(room) * reach * random_.between(0, 8) / 8;
    }
  }

  // The lines that are not free are held where the mesh has them, and in later rounds at random.
  bool finds_witness_with_few_lines(const Question& question, int round) {
    if (question.rank == 0 && !question.rises) return false;
    Setting all = with_all_lines(*question.part);
    for (std::size_t count = 1; count <= most_few_lines && count < all.free.size(); ++count) {
      random_.shuffle(all.free);
      const std::size_t tries =
          std::min(count == 1 ? single_lines : sets_of_lines, all.free.size());
      for (std::size_t k = 0; k < tries; ++k) {
        Setting few = all;
        if (round > 0) scatter(few);
        std::rotate(few.free.begin(), few.free.begin() + static_cast<std::ptrdiff_t>(k),
                    few.free.end());
        few.free.resize(count);
        const std::optional<Answer> answer = put(question, few, patience(round));
        if (answer && shows_witness(question, few, *answer, round)) return true;
        if (!answer && k > 0) break;  // the others would time out too
      }
    }
    return false;
  }

  std::optional<Answer> put(const Question& question, const Setting& setting, milliseconds time) {
    const bool has_all = setting.free.size() == with_all_lines(setting.part).free.size();
    std::set<const fast::CorePart*> undecided;
    for (const Question& other : open_) undecided.insert(other.part);
    report_.parts_decided = report_.parts - std::ssize(undecided);
    progress_.announce(has_all ? "Z3, with all lines free" : "Z3, with a few lines free",
                       setting.part);
    std::optional<Answer> answer = ask(question.in(setting), time);
    if (!answer) return answer;
    const bool is_proof = has_all && !answer->query.satisfiable;
    if (is_proof || (progress_.options.extra_queries && report_.queries.size() < most_kept_queries))
      report_.queries.push_back(answer->query);
    return answer;
  }

  // A witness has one irrational line at most. A model's other ones are rounded and held.
  bool shows_witness(const Question& question, Setting setting, const Answer& answer, int round) {
    if (!answer.query.satisfiable) return false;
    std::vector<std::size_t> irrational;
    for (std::size_t v = 0; v < setting.free.size(); ++v) {
      setting.at[setting.free[v].first][setting.free[v].second] = answer.model.at(v);
      if (!is_zero(answer.polynomials[v])) irrational.push_back(v);
    }
    Point point = Point::of(setting.at);
    if (irrational.size() > 1) {
      setting.free = {setting.free[irrational.back()]};
      const std::optional<Answer> again = put(question, setting, patience(round));
      return again && shows_witness(question, setting, *again, round);
    }
    for (const std::size_t v : irrational) {
      const Rational error = Rational(1) >> 128;
      const auto roots =
          real_roots(answer.polynomials[v], {answer.model[v] - error, answer.model[v] + error});
      if (roots.empty()) return false;
      point.field = roots.front().field;
      point.x[setting.free[v].first][setting.free[v].second] = roots.front().value;
    }
    return confirms(point, *question.part, answer.query);
  }

  bool confirms(const Point& point, const fast::CorePart& part, const Query& query) {
    if (!point.is_increasing()) return false;
    std::optional<Point> whole = placed(point, part, mesh_, region_);
    if (!whole && region_.is_everything()) whole = embedded(point, part, mesh_);
    if (!whole) return false;
    Witness other = witness_at(*whole, formula_);
    if (other.dimension == report_.dimension) return false;
    if (report_.queries.empty() || report_.queries.back().script != query.script)
      report_.queries.push_back(query);
    report_.verdict = Verdict::unstable;
    report_.decided_by = "z3";
    report_.z3_version = worker::z3_version();
    ++report_.parts_decided;
    progress_.show_pair(std::move(other), part, is_full_ ? report_.dimension : std::nullopt);
    return true;
  }

  const fast::DimensionFormula& formula_;
  const Mesh& mesh_;
  const Region& region_;
  Progress progress_;
  Report& report_ = progress_.report;
  std::vector<Question> open_;
  bool is_full_ = true;  // each part's rank, at the given coordinates
  Random random_{1};
};

}  // namespace

void inquire_of_z3(const fast::DimensionFormula& formula, const Options& options,
                   const Publish& publish) {
  Z3Engine(formula, options, publish).run();
}

}  // namespace tmesh::stability
