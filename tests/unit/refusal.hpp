#pragma once

#include <tmesh/io.hpp>

#include <gtest/gtest.h>

#include <string>

namespace tmesh {

/// Whether an action throws an InputError at this line, with `cause` in its message.
template <class Action>
testing::AssertionResult refuses(Action action, std::size_t line, const std::string& cause) {
  try {
    action();
  } catch (const InputError& error) {
    const std::string message = error.what();
    if (error.line() == line && message.find(cause) != std::string::npos)
      return testing::AssertionSuccess();
    return testing::AssertionFailure() << "line " << error.line() << ": " << message;
  }
  return testing::AssertionFailure() << "no error";
}

inline testing::AssertionResult is_refused(const std::string& text, std::size_t line,
                                           const std::string& cause,
                                           const ReadOptions& options = {}) {
  return refuses([&] { read(text, std::nullopt, options); }, line, cause) << "\n" << text;
}

struct Refusal {
  std::string text;
  std::size_t line;
  std::string cause;
};

}  // namespace tmesh
