// What a run tells the shell.
#pragma once

namespace tmesh::commands {

enum ExitCode : int { answered = 0, disagreement = 1, bad_input = 2, undecided = 3 };

/// Where several codes apply, the lowest that is not zero wins.
constexpr int combine(int a, int b) { return a == 0 || (b != 0 && b < a) ? b : a; }

}  // namespace tmesh::commands
