#pragma once

#include <memory>
#include <utility>

namespace locant {

/// A value that nearly always has its default, and then takes only the room of a pointer.
/// Read it with `->` or `*`, which are always safe; change it by assignment or through `edit`.
template <typename Value>
class Rare {
public:
    Rare() = default;
    Rare(Value value) : value_(std::make_unique<Value>(std::move(value))) {}
    Rare(const Rare& other) : value_(other.value_ ? std::make_unique<Value>(*other) : nullptr) {}
    Rare(Rare&&) noexcept = default;
    Rare& operator=(const Rare& other) { return *this = Rare(other); }
    Rare& operator=(Rare&&) noexcept = default;
    ~Rare() = default;

    bool operator==(const Rare& other) const { return value_ == other.value_ || **this == *other; }
    /// Whether it differs from the default.
    explicit operator bool() const { return value_ && !(*value_ == usual()); }
    const Value& operator*() const { return value_ ? *value_ : usual(); }
    const Value* operator->() const { return &**this; }

    Value& edit() {
        if (!value_) {
            value_ = std::make_unique<Value>();
        }
        return *value_;
    }
    void reset() { value_.reset(); }

private:
    static const Value& usual() {
        static const Value value{};
        return value;
    }

    std::unique_ptr<Value> value_;
};

} // namespace locant
