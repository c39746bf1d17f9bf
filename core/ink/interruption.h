#pragma once

#include <functional>

namespace locant::ink {

/// While one lives, `stopIfUnwanted` on the same thread asks it whether to go on.
class Interruption {
public:
    /// What `stopIfUnwanted` throws.
    struct Stop {};

    explicit Interruption(const std::function<bool()>& isUnwanted);
    ~Interruption();
    Interruption(const Interruption&) = delete;
    Interruption& operator=(const Interruption&) = delete;

private:
    const std::function<bool()>* outer_;
};

void stopIfUnwanted();

} // namespace locant::ink
