#include "commands/options.hpp"

#include <tmesh/error.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "io/number.hpp"
#include "support/text.hpp"

namespace tmesh::commands {

Options& Options::flag(Text names, bool& target, Text help) {
  all_.push_back({names, help, &target});
  return *this;
}

Options& Options::value(Text names, Text type, Text help, std::function<void(Text)> take) {
  all_.push_back({names, help, nullptr, type, std::move(take)});
  return *this;
}

Options& Options::text(Text names, Text type, std::string& target, Text help) {
  return value(names, type, help, [&target](Text text) { target = text; });
}

Options& Options::seconds(Text names, std::optional<std::chrono::milliseconds>& target, Text help) {
  return value(names, "SECONDS", help, [&target](Text text) {
    const Rational seconds = io::parse_number(text, 0);
    if (seconds <= 0) throw InputError("the time must be positive");
    const Rational milliseconds = 1000 * std::min(seconds, Rational(1'000'000'000));
    target.emplace(static_cast<std::int64_t>(std::max(1.0, std::ceil(milliseconds.get_d()))));
  });
}

Options& Options::choice(Text names, const std::vector<std::string_view>& words, Text help,
                         const std::function<void(std::size_t)>& take) {
  return value(names, fmt::format("{}", fmt::join(words, "|")), help,
               [words, take](Text text) { take(position(text, words)); });
}

Options& Options::choices(Text names, std::span<const std::string_view> words, Text help,
                          const std::function<void(std::size_t)>& take) {
  return value(names, "LIST", fmt::format("{}: {}", help, fmt::join(words, ", ")),
               [words, take](Text text) {
                 for (Text word : split(text, ',')) take(position(word, words));
               });
}

void Options::set(Text name, Text value) const {
  const auto option = std::ranges::find(
      all_, name, [](const Option& one) { return split(one.names, ',').front(); });
  if (option == all_.end()) throw std::logic_error("there is no option " + name);
  if (option->target == nullptr) return option->take(value);
  *option->target = true;
}

std::int64_t Options::integer_within(Text text, std::int64_t least, std::int64_t most) {
  const std::int64_t n = io::parse_integer(text, "the value", 0);
  if (least <= n && n <= most) return n;
  throw InputError(fmt::format("{} is not between {} and {}", n, least, most));
}

std::vector<std::string> split(Text text, char separator) {
  std::vector<std::string> words(1);
  for (const char c : text) {
    if (c == separator) words.emplace_back();
    if (c != separator && c != ' ') words.back() += c;
  }
  return words;
}

std::size_t position(Text word, std::span<const std::string_view> words) {
  const auto found = std::ranges::find(words, io::lowercase(word));
  if (found != words.end()) return found - words.begin();
  throw InputError(fmt::format("{} is none of {}", io::quoted(word), fmt::join(words, ", ")));
}

}  // namespace tmesh::commands
