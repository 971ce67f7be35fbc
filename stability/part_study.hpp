// The ladder for one shape of core part. Each round tries every step with a larger budget.
#pragma once

#include <tmesh/stability.hpp>

#include <functional>
#include <map>
#include <memory>

#include "stability/algebra/number_field.hpp"
#include "stability/chart.hpp"
#include "stability/drop_locus.hpp"

namespace tmesh::stability {

class PartStudy {
 public:
  /// Told the name of each step as it starts.
  using Observer = std::function<void(const char*)>;

  /// `is_stable`: a theorem has settled that already.
  explicit PartStudy(const fast::Shape& shape, bool is_stable = false);

  /// The exact corank at a realization. The simplest one for each corank is kept.
  std::int64_t consider(const Point& point);

  /// Uniform, symmetric and small random realizations.
  void sample(int count);

  /// Moves single lines from random realizations, until one meets a new corank.
  void search_lines(int count);

  /// Symbolic elimination, within the budget of this effort or of a larger one before it.
  void eliminate(int effort = 1);

  /// Eliminates, and looks for a drop on each branch. It does not depend on the clock.
  void search_branches(int tries);

  void advance(int round, const Observer& observe);

  /// For an unstable part: looks for simpler, rational witnesses and for the conditions.
  void polish();

  Verdict verdict() const;

  /// By corank. The first is the generic one, as far as is known.
  const std::map<std::int64_t, Point>& points() const { return points_; }
  bool generic_corank_is_proved() const;

  /// The symbolic side, set up on first use.
  const Chart& chart();
  DropLocus& locus();
  bool has_locus() const { return locus_ != nullptr; }

  /// The queries on which a stable verdict rests.
  std::vector<Query> proofs() const;

  /// The block, and its own study, through which a drop was found.
  struct Block;
  Block* block() const { return block_.get(); }

  /// Zeros of a branch that differ from `base` in as few lines as can be: in a random choice of
  /// them or, where one line is enough and `all` are wanted, in each.
  std::vector<Point> zeros_near(const Branch& branch, const Coordinates& base, bool all);
  bool is_drop(const Point& point) const { return corank(shape_, point) > points_.begin()->first; }

  /// The branches on which a drop was confirmed.
  const std::set<Branch>& confirmed_branches() const { return confirmed_; }

 private:
  bool consider_all(const std::vector<Point>& points, bool only_simpler);
  bool has_rational_drop() const;
  std::int64_t sampled_rank() const { return shape_.rows() - points_.begin()->first; }
  std::vector<Branch> open_branches();

  void search_sign_change(const Branch& branch, int samples);
  void search_slices(const Branch& branch, int count);
  bool search_slice(const Branch& branch, const Coordinates& base);
  void simplify(const Branch& branch);
  void search_near(const Branch& branch, const Coordinates& x);
  void search_blocks(int round);
  bool drops_with(const std::shared_ptr<Block>& block);
  void try_orders(int count, int budget);
  void try_signs(std::chrono::milliseconds timeout);

  const fast::Shape& shape_;
  ByDirection<Index> lines_;
  Random random_{1};
  std::map<std::int64_t, Point> points_;
  std::unique_ptr<Chart> chart_;
  std::unique_ptr<DropLocus> locus_;
  std::shared_ptr<Block> block_;
  std::set<std::vector<Index>> blocks_tried_;
  std::vector<std::shared_ptr<Block>> square_blocks_;
  std::int64_t block_solutions_ = 0;  // the most that a block has at all coordinates
  std::optional<Query> by_signs_;     // once Z3 has answered
  mutable std::optional<std::int64_t> matching_bound_;
  std::set<Branch> confirmed_;
  long most_solutions_ = 8;  // on a slice of several variables
  bool stable_;
};

struct PartStudy::Block {
  explicit Block(fast::CorePart block) : part(std::move(block)), study(part.shape) {}

  fast::CorePart part;
  PartStudy study;
};

}  // namespace tmesh::stability
