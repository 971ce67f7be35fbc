// Kinds of flags. Values go through the mesh readers' number parser, whose errors name the cause.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace CLI {
class App;
}

namespace tmesh::cli {

using Text = const std::string&;

/// Adds flags to one command.
class Flags {
 public:
  static constexpr std::int64_t largest = std::numeric_limits<std::int64_t>::max();

  explicit Flags(CLI::App& app) : app_(app) {}

  Flags& flag(Text name, bool& target, Text help);

  /// `take` throws an InputError for a bad value.
  Flags& value(Text name, Text type, Text help, const std::function<void(Text)>& take);
  Flags& list(Text name, std::vector<std::string>& target, Text help);

  /// These qualify the flag before them.
  Flags& required();
  Flags& value_is_optional();
  Flags& excludes(Text name);

  Flags& text(Text name, Text type, std::string& target, Text help);
  Flags& seconds(Text name, std::optional<std::chrono::milliseconds>& target, Text help);
  Flags& choice(Text name, std::string& target, const std::vector<std::string_view>& names,
                Text help);

  template <class T>
  Flags& integer(Text name, T& target, std::int64_t least, std::int64_t most, Text help) {
    return value(name, "N", help,
                 [&target, least, most](Text text) { target = integer_within(text, least, most); });
  }

  template <class Kind>
  Flags& kinds(Text name, std::vector<Kind>& target, std::span<const std::string_view> names,
               Text help) {
    return positions(name, names, help,
                     [&target](std::size_t k) { target.push_back(static_cast<Kind>(k)); });
  }

  /// A list of names. `take` gets the position of each among `names`.
  Flags& positions(Text name, std::span<const std::string_view> names, Text help,
                   const std::function<void(std::size_t)>& take);

 private:
  static std::int64_t integer_within(Text text, std::int64_t least, std::int64_t most);

  CLI::App& app_;
};

/// Blanks are dropped.
std::vector<std::string> split(Text text, char separator);

class Command;

struct Invocation {
  Command* command = nullptr;  // none after --help or a usage error
  std::string settings = {};
  int exit_code = 0;  // if there is no command
};

Invocation parse(const std::vector<std::unique_ptr<Command>>& commands, int count,
                 const char* const* words);

}  // namespace tmesh::cli
