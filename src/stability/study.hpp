// What is known of one shape of core part on one domain: the whole class, or a region.
#pragma once

#include <tmesh/stability.hpp>

#include <map>
#include <memory>
#include <set>

#include "stability/budget.hpp"
#include "stability/domain/box.hpp"
#include "stability/domain/chart.hpp"
#include "stability/polynomials/number_field.hpp"
#include "stability/prove/drop_locus.hpp"

namespace tmesh::stability {

/// A proof that the rank is constant on the domain, with the answers of Z3 on which it rests.
struct Proof {
  std::vector<Query> queries = {};
};

struct Block;

/// What one search leaves for later ones. No verdict rests on it.
struct Leads {
  std::set<Branch> confirmed;                          // the branches on which a drop was found
  std::vector<std::pair<Branch, Coordinates>> models;  // near which Z3 saw a zero
  std::set<std::vector<Index>> blocks_tried;
  std::vector<std::shared_ptr<Block>> square_blocks;
  std::shared_ptr<Block> block;  // through which a drop was found
  bool signs_exist = false;      // so `by_signs` need not ask again
  bool z3_timed_out = false;
};

class Study {
 public:
  /// On the whole class. The mesh has the shape at the `given` coordinates.
  explicit Study(const fast::Shape& shape, std::vector<Coordinates> given = {});

  /// In a region. `whole` studies the shape on the class, and may serve other regions too.
  Study(Study& whole, Box box);

  const fast::Shape& shape() const { return shape_; }
  const std::vector<Coordinates>& given() const { return given_; }
  const Box* box() const { return box_.get(); }  // null on the whole class
  Study& whole() { return whole_ != nullptr ? *whole_ : *this; }

  /// The symbolic side, set up on first use. The chart is that of the whole class.
  const Chart& chart();
  DropLocus& locus();
  bool has_locus() const { return locus_ != nullptr; }

  /// The exact corank at a point of the domain. The simplest point for each corank is kept.
  std::int64_t consider(const Point& point);
  void consider_given();

  /// Considers those of the points that lie in the domain. True if one has more than the least
  /// corank. With `only_simpler`, an irrational one must be simpler than the drop at hand.
  bool consider(const std::vector<Point>& points, bool only_simpler = false);

  /// By corank.
  const std::map<std::int64_t, Point>& points() const { return points_; }
  const std::vector<std::int64_t>& given_coranks() const { return given_coranks_; }
  std::int64_t least_corank() const { return points_.begin()->first; }
  std::int64_t rank() const { return shape_.rows() - least_corank(); }
  bool has_drop() const { return points_.size() > 1; }
  bool has_rational_drop() const;

  /// Whether it is proved that no point of the class has a rank above `rank()`.
  bool rank_is_generic();

  Budget budget;
  Random random{1};
  Leads leads;

  /// The ladder alone sets these.
  Verdict verdict() const { return verdict_; }
  std::string_view decided_by() const { return decided_by_; }
  const Proof& proof() const { return proof_; }

 private:
  friend struct Step;

  const fast::Shape& shape_;
  std::vector<Coordinates> given_;
  std::vector<std::int64_t> given_coranks_;
  Study* whole_ = nullptr;
  std::unique_ptr<Box> box_;
  std::unique_ptr<Chart> chart_;
  std::unique_ptr<DropLocus> locus_;
  std::map<std::int64_t, Point> points_;
  std::optional<std::int64_t> rank_bound_;
  Verdict verdict_ = Verdict::unknown;
  std::string_view decided_by_;
  Proof proof_;
};

/// A small part within a large one, with a study of its own.
struct Block {
  explicit Block(fast::CorePart block) : part(std::move(block)), study(part.shape) {}

  fast::CorePart part;
  Study study;
};

/// Orders points from simple to complicated: by the degree of the field, and then by size.
std::pair<long, mpz_class> complexity(const Point& point);

}  // namespace tmesh::stability
