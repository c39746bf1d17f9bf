#include "vision/words.h"

#include "vision/tuning.h"

#include <algorithm>
#include <utility>

namespace locant::vision {
namespace {

struct Succession {
    float chance = 0;
    int first = 0;
    int second = 0;
};

/// Lines of text first, then the hydrogens that are stacked on them.
std::vector<Succession> successions(const Sighting& sighting, bool stacked) {
    std::vector<Succession> found;
    for (const Link& link : sighting.links) {
        const Node& from = sighting.nodes[link.from];
        const Node& to = sighting.nodes[link.to];
        const bool forwards = stacked
                                  ? to.classes[classOfGlyph('H')] > from.classes[classOfGlyph('H')]
                                  : link.classes[NextLink] > link.classes[NextBackLink];
        const float chance = link.classes[stacked    ? StackedLink
                                          : forwards ? NextLink
                                                     : NextBackLink];
        if (chance > tuning::leastSuccession && (from.isGlyph() || to.isGlyph())) {
            found.push_back(
                {chance, forwards ? link.from : link.to, forwards ? link.to : link.from});
        }
    }
    std::ranges::stable_sort(found, std::greater(), &Succession::chance);
    return found;
}

bool hasOpenBracket(const Word& word, const std::vector<Node>& nodes) {
    const auto countOf = [&](char bracket) {
        return std::ranges::count(word, classOfGlyph(bracket),
                                  [&](int node) { return nodes[node].likeliest(); });
    };
    return countOf('(') > countOf(')');
}

/// A closing bracket between two subscripts is thin and easily missed, which parts the word.
void bridgeMissedBrackets(std::vector<Word>& words, const std::vector<Node>& nodes) {
    for (Word& head : words) {
        if (!hasOpenBracket(head, nodes)) {
            continue;
        }
        const double height = nodes[head.front()].height;
        const auto tail = std::ranges::find_if(words, [&](const Word& word) {
            const Point step =
                word.empty() ? Point{} : nodes[word.front()].place - nodes[head.back()].place;
            return step.x > 0 && step.x < tuning::missedCharacterReach * height &&
                   std::abs(step.y) < tuning::lineTolerance * height &&
                   nodes[word.front()].isGlyph();
        });
        if (tail != words.end() && &*tail != &head) {
            head.insert(head.end(), tail->begin(), tail->end());
            tail->clear();
        }
    }
}

/// A hand may set the count of hydrogens so low that it seems to stand alone.
void joinLowSubscripts(std::vector<Word>& words, const Sighting& sighting) {
    const std::vector<Node>& nodes = sighting.nodes;
    for (Word& head : words) {
        if (head.empty() || nodes[head.back()].likeliest() != classOfGlyph('H')) {
            continue;
        }
        const Node& hydrogen = nodes[head.back()];
        const auto count = std::ranges::find_if(words, [&](const Word& word) {
            if (word.size() != 1 || !nodes[word[0]].isGlyph() || nodes[word[0]].isSign() ||
                sighting.isBonded(word[0])) {
                return false;
            }
            const Point step = (nodes[word[0]].place - hydrogen.place) / hydrogen.height;
            return step.x > tuning::subscriptDrop && step.y > tuning::subscriptDrop &&
                   length(step) < tuning::missedCharacterReach;
        });
        if (count != words.end()) {
            head.push_back(count->front());
            count->clear();
        }
    }
}

/// Within a chain, the O2 of a sulfonyl group is often set above or below its S.
void joinStackedOxygens(std::vector<Word>& words, const Sighting& sighting) {
    const std::vector<Node>& nodes = sighting.nodes;
    const auto spells = [&](const Word& word, std::string_view text) {
        return std::ranges::equal(
            word, text, {}, [&](int node) { return nodes[node].likeliest(); }, classOfGlyph);
    };
    for (Word& oxygens : words) {
        if (!spells(oxygens, "O2") || sighting.isBonded(oxygens[0])) {
            continue;
        }
        const Node& oxygen = nodes[oxygens[0]];
        const auto sulfur = std::ranges::find_if(words, [&](const Word& word) {
            return spells(word, "S") && distance(nodes[word[0]].place, oxygen.place) <
                                            tuning::missedCharacterReach * oxygen.height;
        });
        if (sulfur != words.end()) {
            sulfur->insert(sulfur->end(), oxygens.begin(), oxygens.end());
            oxygens.clear();
        }
    }
}

} // namespace

std::vector<Word> findWords(const Sighting& sighting) {
    std::vector<Word> words(sighting.nodes.size());
    std::vector<int> wordOf(words.size());
    for (int node = 0; std::cmp_less(node, words.size()); ++node) {
        wordOf[node] = node;
        if (sighting.nodes[node].likeliest() != RingCircle) {
            words[node] = {node};
        }
    }
    for (const bool stacked : {false, true}) {
        for (const auto& [chance, first, second] : successions(sighting, stacked)) {
            Word& head = words[wordOf[first]];
            Word& tail = words[wordOf[second]];
            const bool meet = !head.empty() && !tail.empty() && &head != &tail &&
                              (stacked || (head.back() == first && tail.front() == second));
            if (meet && !sighting.nodes[first].isSign()) {
                for (const int node : std::exchange(tail, {})) {
                    head.push_back(node);
                    wordOf[node] = wordOf[first];
                }
            }
        }
    }
    bridgeMissedBrackets(words, sighting.nodes);
    joinLowSubscripts(words, sighting);
    joinStackedOxygens(words, sighting);
    std::erase(words, Word{});
    return words;
}

int chargeOf(const Word& word, const std::vector<Node>& nodes) {
    const int sign = nodes[word.back()].likeliest();
    const int unitCharge = sign == classOfGlyph('+')                        ? 1
                           : sign == MinusSign || sign == classOfGlyph('-') ? -1
                                                                            : 0;
    const int count = word.size() == 1 ? 1 : nodes[word[0]].likeliest() - classOfGlyph('0');
    return word.size() <= 2 && count >= 1 && count <= 4 ? count * unitCharge : 0;
}

} // namespace locant::vision
