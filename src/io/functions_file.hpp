// The layout of a functions file, which is the same in two variables and in three.
#pragma once

#include "io/json.hpp"

namespace tmesh::io {

struct FunctionParts {
  std::vector<const json::Value*> terms;
  std::span<const json::Value> pieces;
};

struct FunctionsFile {
  using Take = std::function<void(const json::Value&)>;

  void read(std::string_view text, const Take& degree, const Take& function);

  /// Also counts the function.
  FunctionParts parts_of(const json::Value& function);

  std::vector<Index> lines;  // of each function
};

Rational coefficient_of(const json::Value& value, const ReadOptions& options);

}  // namespace tmesh::io
