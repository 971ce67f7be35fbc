// One function lists the fields of each type, and serves both directions. Both ends are the same
// build on the same machine, so integers pass as they lie in memory.
#include "stability/channel/wire.hpp"

#include <cstring>
#include <stdexcept>

#include "mesh/draft.hpp"

namespace tmesh::stability::worker {
namespace {

void require(bool holds) {
  if (!holds) throw std::logic_error("a message of the worker is malformed");
}

struct Writer {
  static constexpr bool reading = false;
  std::string bytes;

  void copy(const void* data, std::size_t size) {
    bytes.append(static_cast<const char*>(data), size);
  }
};

struct Reader {
  static constexpr bool reading = true;
  std::string_view bytes;

  void copy(void* data, std::size_t size) {
    require(size <= bytes.size());
    std::memcpy(data, bytes.data(), size);
    bytes.remove_prefix(size);
  }
};

template <class End>
class Wire : public End {
 public:
  template <class... Fields>
  void operator()(Fields&... fields) {
    (pass(fields), ...);
  }

 private:
  template <class T>
  requires std::is_integral_v<T>
  void pass(T& value) { End::copy(&value, sizeof value); }

  // A flag or an enumerator, which must not pass `last`.
  template <class T>
  void choice(T& value, T last) {
    auto number = static_cast<std::uint8_t>(value);
    pass(number);
    require(number <= static_cast<std::uint8_t>(last));
    value = static_cast<T>(number);
  }

  template <class Container>
  void pass_size(Container& items) {
    std::size_t size = items.size();
    pass(size);
    require(!End::reading || size <= End::bytes.size());
    items.resize(size);
  }

  template <class T>
  void pass(std::vector<T>& items) {
    pass_size(items);
    for (T& item : items) pass(item);
  }

  template <class T>
  void pass(std::optional<T>& item) {
    bool present = item.has_value();
    pass(present);
    if (present && !item) item.emplace();
    if (present) pass(*item);
  }

  template <class T>
  void pass(ByDirection<T>& pair) {
    (*this)(pair.horizontal, pair.vertical);
  }

  void pass(std::string& text) {
    pass_size(text);
    End::copy(text.data(), text.size());
  }

  void pass(Rational& value) {
    std::string text = value.get_str(16);
    pass(text);
    require(value.set_str(text, 16) == 0 && value.get_den() > 0);
  }

  void pass(bool& flag) { choice(flag, true); }
  void pass(Direction& d) { choice(d, Direction::vertical); }
  void pass(Verdict& v) { choice(v, Verdict::unknown); }
  void pass(Confirmation& c) { choice(c, Confirmation::number_field); }
  void pass(Evidence& e) { choice(e, Evidence::least); }
  void pass(Engine& e) { choice(e, Engine::z3); }
  void pass(Cell& c) { (*this)(c.s0, c.t0, c.s1, c.t1); }
  void pass(Span& s) { (*this)(s.direction, s.line, s.from, s.to); }
  void pass(DraftSegment& s) { (*this)(s.span, s.order); }
  void pass(Draft& d) {
    (*this)(d.degree.m, d.degree.m_prime, d.smoothness.vertical, d.smoothness.horizontal, d.values,
            d.cells, d.segments, d.boundary.left, d.boundary.bottom, d.boundary.right,
            d.boundary.top, d.holes, d.boundary_edges);
  }
  void pass(Region& r) { (*this)(r.within, r.fixed); }
  void pass(Distance& d) { (*this)(d.at_least, d.at_most); }
  void pass(Options& o) {
    (*this)(o.memory_megabytes, o.reference_limit, o.extra_queries, o.region, o.distance,
            o.evidence, o.engine);
  }
  void pass(Irrational& i) { (*this)(i.minimal_polynomial, i.low, i.high, i.coordinates); }
  void pass(Witness& w) { (*this)(w.coordinates, w.dimension, w.confirmation, w.irrational); }
  void pass(Equation& e) { (*this)(e.polynomial, e.ratios, e.legend); }
  void pass(Query& q) { (*this)(q.script, q.satisfiable); }
  void pass(Report& r) {
    (*this)(r.verdict, r.reason, r.ground, r.dimension, r.generic_dimension, r.generic_proved,
            r.dimensions, r.witnesses, r.segments, r.lines, r.conditions, r.queries, r.parts,
            r.parts_decided, r.distance, r.conditions_latex, r.decided_by, r.z3_version,
            r.conditions_complete, r.conditions_unmet);
  }
};

template <class... Fields>
std::string write(Fields... fields) {
  Wire<Writer> wire;
  wire(fields...);
  return std::move(wire.bytes);
}

template <class... Fields>
void read(std::string_view bytes, Fields&... fields) {
  Wire<Reader> wire{{bytes}};
  wire(fields...);
  require(wire.bytes.empty());
}

}  // namespace

std::string write_question(const Mesh& mesh, const Options& options) {
  return write(draft_of(mesh.with_stated_orders()), options);
}

std::pair<Mesh, Options> read_question(std::string_view bytes) {
  Draft draft;
  Options options;
  read(bytes, draft, options);
  return {Mesh(std::move(draft)), options};
}

std::string write_report(const Report& report) { return write(report); }

Report read_report(std::string_view bytes) {
  Report report;
  read(bytes, report);
  if (report.verdict == Verdict::stable) {
    require(!report.ground.empty() && report.dimension && report.parts_decided == report.parts);
  }
  if (report.verdict == Verdict::unstable) {
    require(report.witnesses.size() > 1 &&
            report.witnesses.front().dimension < report.witnesses.back().dimension);
  }
  return report;
}

}  // namespace tmesh::stability::worker
