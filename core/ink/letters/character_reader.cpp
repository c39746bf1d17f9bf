#include "ink/letters/character_reader.h"
#include "ink/interruption.h"

#include <cctype>
#include <functional>

namespace locant::ink {
namespace {

constexpr std::size_t mostRemembered = 20'000;

bool liesLeftOf(Point a, Point b) {
    return std::pair(a.x, a.y) < std::pair(b.x, b.y);
}

} // namespace

std::vector<Trace> tracesOf(std::span<const Stroke> strokes) {
    std::vector<Trace> traces;
    for (int index = 0; index < std::ssize(strokes); ++index) {
        Path path = pathOf(strokes[index]);
        if (path.empty()) {
            continue;
        }
        if (std::lexicographical_compare(path.rbegin(), path.rend(), path.begin(), path.end(),
                                         liesLeftOf)) {
            std::ranges::reverse(path);
        }
        const std::uint64_t fingerprint = std::hash<std::string_view>{}(
            {reinterpret_cast<const char*>(path.data()), path.size() * sizeof(Point)});
        traces.push_back({std::move(path), index, fingerprint});
    }
    std::ranges::stable_sort(traces, [](const Trace& a, const Trace& b) {
        return std::ranges::lexicographical_compare(a.path, b.path, liesLeftOf);
    });
    return traces;
}

const CharacterCosts& CharacterReader::read(const std::vector<const Trace*>& traces) {
    stopIfUnwanted();
    std::uint64_t key = 0;
    std::vector<const Path*> paths;
    for (const Trace* trace : traces) {
        key += trace->fingerprint;
        paths.push_back(&trace->path);
    }
    const auto [place, isNew] = seen_.try_emplace(key);
    CharacterCosts& costs = place->second;
    if (isNew) {
        const CharacterOdds odds = classifyCharacter(paths);
        costs.least = Box::far;
        for (char character = '+'; character <= 'z'; ++character) {
            costs.costs[character] = -std::log(oddsOf(odds, character) + 1e-6);
            if (std::isalnum(character) != 0) {
                costs.least = std::min(costs.least, costs.of(character));
            }
        }
    }
    return costs;
}

void CharacterReader::forgetIfFull() {
    if (seen_.size() > mostRemembered) {
        seen_.clear();
    }
}

} // namespace locant::ink
