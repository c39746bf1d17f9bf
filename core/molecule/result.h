#pragma once

#include <optional>
#include <string>
#include <utility>

namespace locant {

/// The bytes [begin, end) of a UTF-8 text. An empty span marks the gap before `begin`.
struct Span {
    int begin = 0;
    int end = 0;

    bool operator==(const Span&) const = default;
    bool empty() const { return end <= begin; }
    bool contains(int offset) const { return begin <= offset && offset < end; }
};

/// An error or a warning.
struct Problem {
    /// In a chemist's words, without a leading capital or a full stop.
    std::string cause;
    /// Where in the text as the user gave it, if it has a place there.
    std::optional<Span> place;

    bool operator==(const Problem&) const = default;
};

/// A value, or the problem that prevented it.
template <typename Value>
class [[nodiscard]] Result {
public:
    Result(const Value& value) : value_(value) {}
    Result(Value&& value) : value_(std::move(value)) {}
    /// A default value, for one that is too large to fill in first and then move.
    explicit Result(std::in_place_t /*tag*/) : value_(std::in_place) {}
    Result(Problem problem) : problem_(std::move(problem)) {}

    explicit operator bool() const { return value_.has_value(); }
    Value& operator*() & { return value_.value(); }
    const Value& operator*() const& { return value_.value(); }
    Value&& operator*() && { return std::move(value_).value(); }
    Value* operator->() { return &value_.value(); }
    const Value* operator->() const { return &value_.value(); }
    const Problem& problem() const { return problem_; }

private:
    std::optional<Value> value_;
    Problem problem_;
};

} // namespace locant
