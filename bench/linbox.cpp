// LinBox's sparse elimination with reordering, on the matrix of the `elimination` benchmark.
#include <benchmark/benchmark.h>
#include <givaro/modular.h>
#include <linbox/algorithms/gauss.h>
#include <linbox/matrix/sparse-matrix.h>

#include "bench/meshes.hpp"

namespace tmesh::bench {
namespace {

void linbox_elimination(benchmark::State& state) {
  using Field = Givaro::Modular<std::uint32_t, std::uint64_t>;
  const Field field(fast::default_prime);
  const auto matrix = largest_part_modulo_p(state.range(0));
  while (state.KeepRunning()) {
    state.PauseTiming();
    LinBox::SparseMatrix<Field, LinBox::SparseMatrixFormat::SparseSeq> copy(field, matrix.rows(),
                                                                            matrix.columns());
    for (Index i = 0; i < matrix.rows(); ++i) {
      for (const auto& [j, value] : matrix[i]) copy.setEntry(i, j, value);
    }
    state.ResumeTiming();
    std::size_t rank = 0;
    LinBox::GaussDomain<Field>(field).rankInPlace(rank, copy, LinBox::PivotStrategy::Linear);
    state.counters["rank"] = static_cast<double>(rank);
  }
}

BENCHMARK(linbox_elimination)->Arg(30'000)->Arg(100'000);

}  // namespace
}  // namespace tmesh::bench
