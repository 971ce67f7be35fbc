// The table of commands, in the order of --help. Each stands in the file of its name, but `shrink`
// stands with `search`.
#pragma once

#include "commands/command.hpp"

namespace tmesh::commands {

using MakeQuestion = std::unique_ptr<Question>();
using MakeTool = std::unique_ptr<Command>();

MakeQuestion make_check, make_dim, make_explain, make_audit, make_basis, make_verify,
    make_stability, make_stabilize, make_search, make_shrink;
MakeTool make_fuzz, make_crosscheck, make_generate, make_convert, make_draw;

/// The program and Python both offer these.
inline constexpr MakeQuestion* questions[] = {
    make_check,  make_dim,       make_explain,   make_audit,  make_basis,
    make_verify, make_stability, make_stabilize, make_search, make_shrink};

/// Only the program offers these, so Python does not link them. They are in the folder tools.
inline constexpr MakeTool* tools[] = {make_fuzz, make_crosscheck, make_generate, make_convert,
                                      make_draw};

}  // namespace tmesh::commands
