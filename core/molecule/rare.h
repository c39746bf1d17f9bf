#pragma once

#include <memory>
#include <optional>
#include <utility>

namespace locant {

/// As `std::optional`, for a large value that is seldom there: it takes the room of a pointer.
template <typename Value>
class RareOptional {
public:
    RareOptional() = default;
    RareOptional(std::nullopt_t /*none*/) {}
    RareOptional(Value value) : value_(new Value(std::move(value))) {}
    RareOptional(const RareOptional& other) : value_(other ? new Value(*other) : nullptr) {}
    RareOptional(RareOptional&&) noexcept = default;
    RareOptional& operator=(const RareOptional& other) { return *this = RareOptional(other); }
    RareOptional& operator=(RareOptional&&) noexcept = default;
    ~RareOptional() = default;

    bool operator==(const RareOptional& other) const {
        return *this && other ? **this == *other : value_ == other.value_;
    }
    explicit operator bool() const { return value_ != nullptr; }
    const Value& operator*() const { return *value_; }
    Value& operator*() { return *value_; }
    const Value* operator->() const { return value_.get(); }
    Value* operator->() { return value_.get(); }
    void reset() { value_.reset(); }

private:
    // Kept out of line, so that the destructor of its owner stays small enough to inline.
    struct Deleter {
        [[gnu::noinline]] void operator()(Value* value) const { delete value; }
    };

    std::unique_ptr<Value, Deleter> value_;
};

/// A value that nearly always has its default, and then takes only the room of a pointer.
/// Read it with `->` or `*`, which are always safe; change it by assignment or through `edit`.
template <typename Value>
class Rare {
public:
    Rare() = default;
    Rare(const Value& value) { keepIfUnusual(value); }
    /// A copy sheds a value that was edited back to the default.
    Rare(const Rare& other) {
        if (other.value_) {
            keepIfUnusual(*other.value_);
        }
    }
    Rare(Rare&&) noexcept = default;
    Rare& operator=(const Rare& other) { return *this = Rare(other); }
    Rare& operator=(Rare&&) noexcept = default;
    ~Rare() = default;

    bool operator==(const Rare& other) const { return &**this == &*other || **this == *other; }
    /// Whether it differs from the default.
    explicit operator bool() const { return value_ && !(*value_ == usual()); }
    const Value& operator*() const { return value_ ? *value_ : usual(); }
    const Value* operator->() const { return &**this; }

    Value& edit() {
        if (!value_) {
            value_ = Value{};
        }
        return *value_;
    }
    void reset() { value_.reset(); }

private:
    static const Value& usual() {
        static const Value value{};
        return value;
    }
    [[gnu::noinline]] void keepIfUnusual(const Value& value) {
        if (!(value == usual())) {
            value_ = value;
        }
    }

    RareOptional<Value> value_;
};

} // namespace locant
