#pragma once

#include "search/substructure/substructure.h"

#include <atomic>
#include <cstdint>
#include <string>

namespace locant {

/// A text that is worked out when first asked for, by any thread. A copy starts afresh.
class LazyText {
public:
    LazyText() = default;
    LazyText(const LazyText& /*other*/) {}
    LazyText& operator=(const LazyText& other) {
        if (this != &other) {
            delete text_.exchange(nullptr);
        }
        return *this;
    }
    ~LazyText() { delete text_.load(); }

    bool isKnown() const { return text_.load() != nullptr; }

    template <typename Work>
    const std::string& get(const Work& work) const {
        if (!isKnown()) {
            const std::string* none = nullptr;
            if (const auto* text = new std::string(work());
                !text_.compare_exchange_strong(none, text)) {
                delete text;
            }
        }
        return *text_.load();
    }

private:
    mutable std::atomic<const std::string*> text_ = nullptr;
};

/// What is worked out once for an entry, so that every search of it is quick.
struct SearchKeys {
    substructure::Target target;
    std::uint64_t constitution = 0;
    LazyText formula;
    LazyText weight;
    LazyText wln;
};

inline std::uint64_t scrambled(std::uint64_t value) {
    value = (value ^ (value >> 31)) * 0x9E3779B97F4A7C15;
    return (value ^ (value >> 29)) * 0xBF58476D1CE4E5B9;
}

/// Equal for molecules with the same constitution, and seldom for others.
std::uint64_t constitutionHash(const Molecule& molecule);

} // namespace locant
