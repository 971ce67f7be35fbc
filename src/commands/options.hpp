// The options of a command, as data. The program makes flags of them, and Python sets them by name.
// Either way a value arrives as text, so that both refuse the same values in the same words.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace tmesh::commands {

/// A fault of the options, or of a place to write to. It ends the run.
struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

using Text = const std::string&;

struct Option {
  /// With commas between, as "--out,-o". A name without dashes is that of an operand.
  std::string names;
  std::string help;
  /// A switch has this, and no value.
  bool* target = nullptr;
  std::string type = {};
  /// It throws an InputError for a bad value.
  std::function<void(Text)> take = {};

  bool is_required = false;
  bool is_repeated = false;
  bool may_lack_value = false;
  std::string excludes = {};
};

class Options {
 public:
  static constexpr std::int64_t largest = std::numeric_limits<std::int64_t>::max();

  const std::vector<Option>& all() const { return all_; }
  Option& last() { return all_.back(); }
  Option& first() { return all_.front(); }

  Options& flag(Text names, bool& target, Text help);
  Options& value(Text names, Text type, Text help, std::function<void(Text)> take);
  Options& text(Text names, Text type, std::string& target, Text help);
  Options& seconds(Text names, std::optional<std::chrono::milliseconds>& target, Text help);

  /// One of some words. `take` gets its position among them.
  Options& choice(Text names, const std::vector<std::string_view>& words, Text help,
                  const std::function<void(std::size_t)>& take);

  /// Any of some words, with commas between.
  Options& choices(Text names, std::span<const std::string_view> words, Text help,
                   const std::function<void(std::size_t)>& take);

  template <class T>
  Options& integer(Text names, T& target, std::int64_t least, std::int64_t most, Text help) {
    return value(names, "N", help,
                 [&target, least, most](Text text) { target = integer_within(text, least, most); });
  }

  /// Gives the option of that first name a value. A switch is turned on, whatever the value.
  void set(Text name, Text value) const;

 private:
  static std::int64_t integer_within(Text text, std::int64_t least, std::int64_t most);

  std::vector<Option> all_;
};

/// Blanks are dropped.
std::vector<std::string> split(Text text, char separator);

/// Throws an InputError that lists the words, if it is none of them.
std::size_t position(Text word, std::span<const std::string_view> words);

}  // namespace tmesh::commands
