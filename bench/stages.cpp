// The stages of the fast engine, in process.
#include <tmesh/fast.hpp>
#include <tmesh/io.hpp>
#include <tmesh/reference.hpp>

#include <benchmark/benchmark.h>

#include "bench/linbox.hpp"
#include "bench/meshes.hpp"

namespace tmesh::bench {
namespace {

using benchmark::DoNotOptimize;
using benchmark::State;

constexpr std::int64_t million = 1'000'000;

void reading(State& state) {
  const std::string text = to_tmesh(mesh_of(MeshFamily::levels, million), Layout::cells);
  while (state.KeepRunning()) DoNotOptimize(read(text, Format::tmesh));
}

void euler_term(State& state) {
  const Mesh mesh = mesh_of(MeshFamily::levels, million);
  while (state.KeepRunning()) DoNotOptimize(fast::euler(mesh));
}

void reduction(State& state) {
  const Mesh mesh = mesh_of(MeshFamily::levels, million);
  while (state.KeepRunning()) DoNotOptimize(fast::Reduction(mesh));
}

void core_ranks(State& state) {
  const Mesh mesh = mesh_of(MeshFamily::levels, million);
  const fast::Reduction reduced(mesh);
  while (state.KeepRunning()) DoNotOptimize(fast::h0(reduced, mesh.coordinates()));
}

void elimination(State& state) {
  const auto matrix = largest_part_modulo_p(state.range(0));
  while (state.KeepRunning()) {
    state.counters["rank"] = ModularLu(matrix, default_prime).rank();
  }
  state.counters["rows"] = matrix.rows();
  state.counters["columns"] = matrix.columns();
}

#ifdef TMESH_HAS_LINBOX
void linbox(State& state) {
  const auto matrix = largest_part_modulo_p(state.range(0));
  PlainRows rows(matrix.rows());
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (const auto& [j, value] : matrix[i]) rows[i].emplace_back(j, value);
  }
  while (state.KeepRunning()) {
    state.PauseTiming();
    const auto eliminate = linbox_elimination(rows, matrix.columns(), default_prime);
    state.ResumeTiming();
    state.counters["rank"] = static_cast<double>(eliminate());
  }
}
BENCHMARK(linbox)->Arg(30'000)->Arg(100'000);
#endif

void engine(State& state, std::int64_t (*dimension)(const Mesh&)) {
  const Mesh mesh = mesh_of(MeshFamily::bricks, 1000);
  while (state.KeepRunning()) state.counters["dimension"] = static_cast<double>(dimension(mesh));
}

// H0 with the first rule alone (argument 1) or with both (argument 2), and the strands left.
void rules(State& state, MeshFamily family) {
  const Mesh mesh = mesh_of(family, 10'000);
  fast::Reduction reduced(mesh);
  if (state.range(0) == 1) {
    std::ranges::replace(reduced.deletion.fate, fast::Fate::independent, fast::Fate::core);
    reduced.deletion.settled_h0 = 0;
    reduced.parts = fast::core_parts(reduced.strands, reduced.deletion);
  }
  while (state.KeepRunning()) {
    state.counters["h0"] = static_cast<double>(fast::h0(reduced, mesh.coordinates()));
  }
  state.counters["strands"] = reduced.strands.size();
  state.counters["left"] =
      static_cast<double>(std::ranges::count(reduced.deletion.fate, fast::Fate::core));
}

BENCHMARK(reading);
BENCHMARK(euler_term);
BENCHMARK(reduction);
BENCHMARK(core_ranks);
BENCHMARK(elimination)->Arg(30'000)->Arg(100'000);
BENCHMARK_CAPTURE(engine, fast, fast::dimension);
BENCHMARK_CAPTURE(engine, reference, reference::dimension);
BENCHMARK_CAPTURE(rules, splits, MeshFamily::splits)->Arg(1)->Arg(2);
BENCHMARK_CAPTURE(rules, quadtree, MeshFamily::quadtree)->Arg(1)->Arg(2);
BENCHMARK_CAPTURE(rules, levels, MeshFamily::levels)->Arg(1)->Arg(2);
BENCHMARK_CAPTURE(rules, bricks, MeshFamily::bricks)->Arg(1)->Arg(2);

}  // namespace
}  // namespace tmesh::bench
