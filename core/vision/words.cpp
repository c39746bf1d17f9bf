#include "vision/words.h"

#include "vision/tuning.h"

#include <algorithm>
#include <map>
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

/// Characters that differ in little but size, and what each is also taken for.
constexpr std::array<std::string_view, 17> lookAlikes{"0O",  "oO",  "cC",  "sS", "pP",  "xX",
                                                      "lI1", "1Il", "Il1", "5S", "zZ2", "Z2N",
                                                      "vV",  "wW",  "kK",  "O0", "QO"};

std::vector<ink::LabelOption> cheapest(const std::map<std::string, double>& chances) {
    std::vector<ink::LabelOption> options;
    options.reserve(chances.size());
    for (const auto& [text, chance] : chances) {
        options.push_back({text, costOf(chance)});
    }
    std::ranges::stable_sort(options, {}, &ink::LabelOption::cost);
    const double limit = options[0].cost + tuning::dearestSpelling;
    std::erase_if(options, [&](const ink::LabelOption& option) { return option.cost > limit; });
    options.resize(std::min(options.size(), tuning::mostSpellings));
    return options;
}

std::vector<ink::LabelOption> readings(const Node& node, bool isLowered) {
    std::map<std::string, double> chances;
    for (int nodeClass = 0; nodeClass < nodeClassCount; ++nodeClass) {
        chances[textOfClass(nodeClass)] += node.classes[nodeClass];
    }
    for (const std::string_view alike : lookAlikes) {
        for (const char other : alike.substr(1)) {
            chances[{other}] += tuning::lookAlikeShare * node.classes[classOfGlyph(alike[0])];
        }
    }
    for (char digit = '2'; isLowered && digit <= '9'; ++digit) {
        chances[{digit}] *= tuning::subscriptDigitOdds;
    }
    return cheapest(chances);
}

bool isSubscript(const Node& node, const Node& before) {
    const Point step = node.place - before.place;
    return step.x > 0 && step.y > tuning::subscriptDrop * before.height &&
           node.height < before.height;
}

} // namespace

double costOf(double probability) {
    return -std::log(std::max(probability, 1e-9));
}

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
    std::erase(words, Word{});
    return words;
}

std::vector<ink::LabelOption> spellings(const Word& word, const std::vector<Node>& nodes) {
    std::vector<ink::LabelOption> options{{}};
    int before = word.front();
    for (const int node : word) {
        const bool isLowered = isSubscript(nodes[node], nodes[std::exchange(before, node)]);
        std::map<std::string, double> chances;
        for (const ink::LabelOption& next : readings(nodes[node], isLowered)) {
            for (const ink::LabelOption& start : options) {
                std::string text = start.text + next.text;
                chances[text] += std::exp(options[0].cost - start.cost - next.cost);
            }
        }
        options = cheapest(chances);
    }
    return options;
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
