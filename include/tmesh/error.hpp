// The error for bad input. Its kind and its place are data, so that no code reads its message.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>

namespace tmesh {

struct Draft;

/// A description that is no T-mesh, or that lies past a limit.
class InputError : public std::runtime_error {
 public:
  /// The causes that some caller treats in a way of their own.
  enum class Kind : std::uint8_t {
    other,
    missing_degree,
    unexpected_word,  // where a number should stand
    placement,        // cells overlap, or a segment ends where it cannot
    volume,           // a third variable, where a planar mesh is read
    planar            // only two, where a volume is read
  };

  /// A second line of the file, which the message calls "line N" from position `at` on. A caller
  /// whose input had no lines can put its own name for that item there.
  struct Mention {
    std::size_t line, at, size;
  };

  explicit InputError(const std::string& cause, std::size_t line = 0,
                      std::shared_ptr<const Draft> draft = nullptr)
      : std::runtime_error(cause), line_(line), draft_(std::move(draft)) {}

  InputError(Kind kind, const std::string& cause, std::size_t line)
      : std::runtime_error(cause), kind_(kind), line_(line) {}

  Kind kind() const { return kind_; }

  /// The line of the file, from 1; 0 where there is none.
  std::size_t line() const { return line_; }

  const std::optional<Mention>& mention() const { return mention_; }

  /// The function at fault, from 0. The message then starts by naming it.
  std::optional<std::size_t> function() const { return function_; }

  /// What was described, if that could be read but makes no mesh. It can still be drawn.
  const std::shared_ptr<const Draft>& draft() const { return draft_; }

  /// The same error with more words around its cause.
  InputError between(const std::string& before, const std::string& after) const {
    InputError longer = *this;
    longer.std::runtime_error::operator=(std::runtime_error(before + what() + after));
    if (longer.mention_) longer.mention_->at += before.size();
    return longer;
  }

  /// The same error, whose cause goes on with the name of another line.
  InputError mentioning(std::size_t line) const {
    const std::string name = "line " + std::to_string(line);
    InputError longer = between("", name);
    longer.mention_ = {line, std::string(what()).size(), name.size()};
    return longer;
  }

  InputError in_function(std::size_t function) const {
    InputError longer = between("function " + std::to_string(function) + ": ", "");
    longer.function_ = function;
    return longer;
  }

  InputError at_line(std::size_t line) const {
    InputError moved = *this;
    moved.line_ = line;
    return moved;
  }

  InputError with_draft(std::shared_ptr<const Draft> draft) const {
    InputError whole = *this;
    whole.draft_ = std::move(draft);
    return whole;
  }

 private:
  Kind kind_ = Kind::other;
  std::size_t line_;
  std::optional<Mention> mention_;
  std::optional<std::size_t> function_;
  std::shared_ptr<const Draft> draft_;
};

}  // namespace tmesh
