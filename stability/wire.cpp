// One function lists the fields of each type, and serves both directions.
#include "stability/wire.hpp"

#include <iomanip>
#include <sstream>

namespace tmesh::stability {
namespace {

template <class Stream>
class Wire {
 public:
  explicit Wire(Stream& stream) : stream_(stream) {}

  template <class... Fields>
  void operator()(Fields&... fields) {
    (pass(fields), ...);
  }

 private:
  static constexpr bool reading = std::is_same_v<Stream, std::istringstream>;

  template <class T>
  void word(T&& value) {
    if constexpr (reading) {
      stream_ >> value;
    } else {
      stream_ << value << ' ';
    }
  }

  template <class T>
  requires std::is_integral_v<T> || std::is_enum_v<T>
  void pass(T& value) {
    auto number = static_cast<std::int64_t>(value);
    word(number);
    value = static_cast<T>(number);
  }

  template <class T>
  void pass(std::vector<T>& items) {
    std::size_t size = items.size();
    pass(size);
    items.resize(size);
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

  void pass(std::string& text) { word(std::quoted(text)); }
  void pass(Rational& value) { word(value); }
  void pass(Span& s) { (*this)(s.direction, s.line, s.from, s.to); }
  void pass(Irrational& i) { (*this)(i.minimal_polynomial, i.low, i.high, i.coordinates); }
  void pass(Witness& w) { (*this)(w.coordinates, w.dimension, w.confirmation, w.irrational); }
  void pass(Equation& e) { (*this)(e.polynomial, e.ratios, e.legend); }
  void pass(Query& q) { (*this)(q.script, q.satisfiable); }
  void pass(Report& r) {
    (*this)(r.verdict, r.reason, r.ground, r.dimension, r.generic_dimension, r.generic_proved,
            r.dimensions, r.witnesses, r.segments, r.lines, r.conditions, r.queries, r.parts,
            r.parts_decided);
  }

  Stream& stream_;
};

}  // namespace

std::string serialize(const Report& report) {
  Report fields = report;
  std::ostringstream stream;
  Wire<std::ostringstream>{stream}(fields);
  return stream.str();
}

Report deserialize(const std::string& text) {
  Report report;
  std::istringstream stream(text);
  Wire<std::istringstream>{stream}(report);
  return report;
}

}  // namespace tmesh::stability
