// The dimension of a volume's space is the number of cofactors less the rank of their matrix. That
// rank is hardly ever full, but most relations among the rows lie within one sheet.
#include <tmesh/fast.hpp>

#include "algebra/grouped_rank.hpp"
#include "fast/volumes/matrix.hpp"

std::int64_t tmesh::fast::volume_dimension(const Volume& volume, const Deadline& deadline) {
  const volumes::CofactorMatrix cofactors(volume, deadline);
  return cofactors.leads + cofactors.matrix.columns() -
         proved_rank_by_groups(cofactors.matrix, cofactors.sheets, deadline);
}
