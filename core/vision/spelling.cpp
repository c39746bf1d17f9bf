#include "vision/spelling.h"

#include "ink/chemistry/vocabulary.h"
#include "molecule/atom_label.h"
#include "vision/tuning.h"

#include <algorithm>
#include <map>
#include <utility>

namespace locant::vision {
namespace {

using Chances = std::map<std::string, double>;

/// Characters that differ in little but size, and what each is also taken for.
constexpr std::array<std::string_view, 17> lookAlikes{"0O",  "oO",  "cC",  "sS", "pP",  "xX",
                                                      "lI1", "1Il", "Il1", "5S", "zZ2", "Z2N",
                                                      "vV",  "wW",  "kK",  "O0", "QO"};

std::vector<ink::LabelOption> cheapest(const Chances& chances) {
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

Chances readings(const Node& node, bool isLowered) {
    Chances chances;
    for (int nodeClass = 0; nodeClass < nodeClassCount; ++nodeClass) {
        chances[textOfClass(nodeClass)] += node.classes[nodeClass];
    }
    for (const std::string_view alike : lookAlikes) {
        for (const char other : alike.substr(1)) {
            chances[{other}] += tuning::lookAlikeShare * node.classes[classOfGlyph(alike[0])];
        }
    }
    // In a hurried hand the 3 of CH3 loses its upper bow.
    chances["3"] += isLowered ? tuning::lookAlikeShare * node.classes[classOfGlyph('S')] : 0;
    for (char digit = '2'; isLowered && digit <= '9'; ++digit) {
        chances[{digit}] *= tuning::subscriptDigitOdds;
    }
    return chances;
}

bool isSubscript(const Node& node, const Node& before) {
    const Point step = node.place - before.place;
    return step.x > 0 && step.y > tuning::subscriptDrop * before.height &&
           node.height < tuning::tallestSubscript * before.height;
}

const std::vector<std::string>& everydayLabels() {
    static const std::vector<std::string> texts = [] {
        std::vector<std::string> found;
        for (const ink::CommonLabel& label : ink::commonLabels()) {
            if (label.rarity <= tuning::everydayRarity) {
                found.insert(found.end(), {label.text, mirroredLabel(label.text)});
            }
        }
        return found;
    }();
    return texts;
}

/// The cost of the characters spelling `text`, where any of either may be passed over.
double alignmentCost(std::string_view text, std::span<const Chances> characters, double slipCost) {
    if (characters.empty()) {
        return slipCost * static_cast<double>(text.size());
    }
    double least = slipCost + alignmentCost(text, characters.subspan(1), slipCost);
    for (std::size_t size = 0; size <= std::min<std::size_t>(2, text.size()); ++size) {
        const auto seen = characters[0].find(std::string(text.substr(0, size)));
        if (seen != characters[0].end()) {
            least = std::min(least,
                             costOf(seen->second) +
                                 alignmentCost(text.substr(size), characters.subspan(1), slipCost));
        }
    }
    return text.empty()
               ? least
               : std::min(least, slipCost + alignmentCost(text.substr(1), characters, slipCost));
}

/// In cramped writing a character is easily missed, or seen twice.
void addEverydayLabels(Chances& texts, const std::vector<Chances>& characters, double clarity) {
    const double slipCost = std::lerp(tuning::cheapestSlip, tuning::dearestSlip, clarity);
    for (const std::string& text : everydayLabels()) {
        texts[text] = std::max(texts[text], std::exp(-alignmentCost(text, characters, slipCost)));
    }
}

void addClosedBrackets(Chances& texts) {
    for (const auto& [text, cost] : cheapest(texts)) {
        if (std::ranges::count(text, '(') != std::ranges::count(text, ')') + 1) {
            continue;
        }
        for (std::size_t at = text.rfind('(') + 2; at < text.size(); ++at) {
            if (text[at] >= '2' && text[at] <= '9') {
                texts[std::string(text).insert(at, ")")] +=
                    tuning::missedBracketShare * std::exp(-cost);
            }
        }
    }
}

} // namespace

double costOf(double probability) {
    return -std::log(std::max(probability, 1e-30));
}

std::vector<ink::LabelOption> spellings(const Word& word, const std::vector<Node>& nodes) {
    std::vector<Chances> characters;
    Chances texts{{"", 1}};
    double clarity = 1;
    int before = word.front();
    for (const int index : word) {
        const Node& node = nodes[index];
        characters.push_back(
            readings(node, isSubscript(node, nodes[std::exchange(before, index)])));
        const std::vector<ink::LabelOption> likely = cheapest(characters.back());
        for (auto& [text, chance] : characters.back()) {
            chance *= std::exp(likely[0].cost);
        }
        clarity =
            std::min({clarity, std::exp(-likely[0].cost), 1.0 * node.heat / tuning::surePeak});
        for (const ink::LabelOption& start : cheapest(std::exchange(texts, {}))) {
            for (const ink::LabelOption& next : likely) {
                texts[start.text + next.text] += std::exp(likely[0].cost - start.cost - next.cost);
            }
        }
    }
    if (nodes[word.front()].isGlyph() && word.size() <= tuning::longestEverydayWord &&
        clarity < tuning::plainClarity) {
        addEverydayLabels(texts, characters, clarity);
    }
    addClosedBrackets(texts);
    return cheapest(texts);
}

void favourRepeats(std::vector<ink::DraftAtom>& atoms) {
    const auto nameOf = [](const std::string& text) { return text == "H3C" ? "CH3" : text; };
    std::map<std::string, int> counts;
    for (const ink::DraftAtom& atom : atoms) {
        ++counts[nameOf(atom.options[0].text)];
    }
    for (ink::DraftAtom& atom : atoms) {
        const std::string own = nameOf(atom.options[0].text);
        for (ink::LabelOption& option : atom.options) {
            const std::string name = nameOf(option.text);
            if (name.size() > 1 || name == "D") {
                const int repeats = counts[name] - (name == own ? 1 : 0);
                option.cost -= tuning::repeatGain * std::min(repeats, 2);
            }
        }
        std::ranges::stable_sort(atom.options, {}, &ink::LabelOption::cost);
    }
}

} // namespace locant::vision
