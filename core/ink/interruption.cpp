#include "ink/interruption.h"

#include <utility>

namespace locant::ink {
namespace {

thread_local const std::function<bool()>* currentQuestion = nullptr;

} // namespace

Interruption::Interruption(const std::function<bool()>& isUnwanted)
    : outer_(std::exchange(currentQuestion, &isUnwanted)) {}

Interruption::~Interruption() {
    currentQuestion = outer_;
}

void stopIfUnwanted() {
    if (currentQuestion != nullptr && *currentQuestion && (*currentQuestion)()) {
        throw Interruption::Stop{};
    }
}

} // namespace locant::ink
