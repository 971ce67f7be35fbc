// The question and the reports as bytes, for the worker. Reading throws std::logic_error unless the
// bytes are one whole value.
#pragma once

#include <tmesh/stability.hpp>

#include <string>
#include <string_view>
#include <utility>

namespace tmesh::stability::worker {

std::string write_question(const Mesh& mesh, const Options& options);
std::pair<Mesh, Options> read_question(std::string_view bytes);

std::string write_report(const Report& report);

/// A verdict without its evidence is refused too.
Report read_report(std::string_view bytes);

}  // namespace tmesh::stability::worker
