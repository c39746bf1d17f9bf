#include "ink/geometry/cost.h"
#include "ink/symbols/symbol.h"

#include <cctype>
#include <map>

namespace locant::ink {
namespace {

constexpr double worstCharacter = 9;
constexpr double worstLabel = 15;
constexpr int stepsPerLabel = 400;
constexpr int stepsPerSketch = 600'000;
constexpr std::size_t mostFollowers = 60;
constexpr std::size_t mostReadings = 6;
constexpr double unknownLabelCost = 9;

double capitalSizeCost(const Box& box, const Scale& scale) {
    const double height = std::max(box.height(), 0.7 * box.width());
    return scale.letterHeight
               ? costOutside(std::log(height / *scale.letterHeight), -0.15, 0.15, 0.14)
               : costOutside(std::log(height), std::log(0.27), std::log(0.62), 0.17);
}

/// How oddly a character is sized and set in the line of the capital before it.
double settingCost(char character, const Box& box, const Box& capital) {
    const double height = std::max(capital.height(), 0.7 * capital.width());
    const double size = std::log(std::max(box.height(), 0.5 * box.width()) / height);
    const double drop = (box.centre().y - capital.centre().y) / height;
    if (std::isdigit(character) != 0) {
        return costOutside(size, -0.85, -0.05, 0.2) + costOutside(drop, 0.15, 0.7, 0.13);
    }
    if (std::string_view("acegimnorsu").find(character) != std::string_view::npos) {
        return costOutside(size, -0.7, 0, 0.2) + costOutside(drop, 0, 0.35, 0.13);
    }
    return costOutside(size, -0.2, 0.2, 0.17) + costOutside(drop, -0.15, 0.15, 0.12);
}

/// Of the H of NH or CH when it is written above or below its atom.
double stackingCost(const Box& box, const Box& atom) {
    const Point offset = (box.centre() - atom.centre()) / atom.size();
    return 1.5 + costOutside(offset.x, -0.25, 0.25, 0.12) +
           costOutside(std::abs(offset.y), 0.95, 1.45, 0.12) +
           costOutside(std::log(box.size() / atom.size()), -0.3, 0.2, 0.17);
}

/// Follows the lexicon through neighbouring glyphs.
class LabelFinder {
public:
    LabelFinder(const std::vector<Glyph>& glyphs, const Scale& scale)
        : glyphs_(glyphs), scale_(scale) {}

    std::vector<Symbol> find() {
        for (const Glyph& glyph : glyphs_) {
            stepsLeft_ = std::min<int>(stepsPerLabel, stepsPerSketch / glyphs_.size());
            const double sizeCost = capitalSizeCost(glyph.box, scale_);
            for (const Prefix& prefix : lexicon().next) {
                extend(glyph, prefix, sizeCost, glyph.box);
            }
            if (glyph.costs->least + sizeCost < 2) {
                unknown_.push_back({.marks = glyph.marks,
                                    .box = glyph.box,
                                    .cost = unknownLabelCost + glyph.costs->least + sizeCost,
                                    .letters = {{glyph.box}}});
            }
        }
        std::vector<Symbol> labels;
        for (auto& [marks, label] : found_) {
            std::ranges::stable_sort(label.readings, {}, &LabelReading::cost);
            label.readings.resize(std::min(label.readings.size(), mostReadings));
            for (LabelReading& reading : label.readings) {
                reading.cost -= label.cost;
            }
            labels.push_back(std::move(label));
        }
        std::ranges::copy_if(unknown_, std::back_inserter(labels), [&](const Symbol& unknown) {
            const auto known = found_.find(unknown.marks);
            return known == found_.end() || known->second.cost > unknown.cost - 3;
        });
        return labels;
    }

private:
    void extend(const Glyph& glyph, const Prefix& prefix, double cost, Box capital) {
        const double shapeCost = glyph.costs->of(prefix.character);
        cost += shapeCost + glyph.surcharge;
        if (shapeCost > worstCharacter || cost + prefix.leastRarity > worstLabel ||
            --stepsLeft_ < 0) {
            return;
        }
        word_.push_back(&glyph);
        if (prefix.spelling) {
            record(*prefix.spelling, cost + prefix.spelling->rarity);
        }
        if (std::isupper(prefix.character) != 0) {
            capital = glyph.box;
        }
        if (!prefix.next.empty()) {
            tryFollowers(prefix, cost, capital);
        }
        word_.pop_back();
    }

    /// The glyphs near enough to come next in a label; in a tangle, only the clearest of them.
    const std::vector<const Glyph*>& followersOf(const Glyph& glyph) {
        const auto [place, isNew] = followers_.try_emplace(&glyph);
        std::vector<const Glyph*>& followers = place->second;
        if (!isNew) {
            return followers;
        }
        const Box& box = glyph.box;
        const double reach = std::min(1.5 * box.size(), 0.6);
        auto next = std::ranges::lower_bound(glyphs_, box.left - 0.4 * reach, {},
                                             [](const Glyph& other) { return other.box.left; });
        for (; next != glyphs_.end() && next->box.left < box.right + reach; ++next) {
            if (next->box.meets(box.grown(reach)) && !shareMarks(glyph.marks, next->marks)) {
                followers.push_back(&*next);
            }
        }
        std::ranges::stable_sort(followers, {},
                                 [](const Glyph* other) { return other->costs->least; });
        followers.resize(std::min(followers.size(), mostFollowers));
        return followers;
    }

    void tryFollowers(const Prefix& prefix, double cost, const Box& capital) {
        const Box& last = word_.back()->box;
        const double height = capital.size();
        for (const Glyph* next : followersOf(*word_.back())) {
            const Box& box = next->box;
            const auto isTaken = [&](const Glyph* used) {
                return shareMarks(used->marks, next->marks);
            };
            if (std::abs(box.centre().y - capital.centre().y) > 1.8 * height ||
                std::ranges::any_of(word_, isTaken)) {
                continue;
            }
            const double spacing =
                costOutside((box.left - last.right) / height, -0.15, 0.4, 0.13) +
                costOutside((box.centre().x - last.centre().x) / height, 0.3, 2, 0.08);
            for (const Prefix& longer : prefix.next) {
                if (next->costs->of(longer.character) > worstCharacter) {
                    continue;
                }
                double layout = spacing + settingCost(longer.character, box, capital);
                if (longer.character == 'H' && word_.size() == 1) {
                    layout = std::min(layout, stackingCost(box, capital));
                }
                if (layout < worstCharacter) {
                    extend(*next, longer, cost + layout, capital);
                }
            }
        }
    }

    void record(const Spelling& spelling, double cost) {
        Symbol label{.cost = cost};
        for (std::size_t i = 0; i < word_.size(); ++i) {
            label.marks.insert(label.marks.end(), word_[i]->marks.begin(), word_[i]->marks.end());
            label.box.include(word_[i]->box);
            label.letters.push_back({word_[i]->box, (spelling.anchor >> i & 1U) != 0,
                                     std::isupper(spelling.text[i]) != 0});
        }
        std::ranges::sort(label.marks);
        Symbol& kept = found_.try_emplace(label.marks, label).first->second;
        if (cost < kept.cost) {
            kept.cost = cost;
            kept.letters = std::move(label.letters);
        }
        const auto same = std::ranges::find(kept.readings, &spelling, &LabelReading::spelling);
        if (same == kept.readings.end()) {
            kept.readings.push_back({&spelling, cost});
        } else {
            same->cost = std::min(same->cost, cost);
        }
    }

    const std::vector<Glyph>& glyphs_;
    const Scale& scale_;
    std::vector<const Glyph*> word_;
    int stepsLeft_ = 0;
    std::map<const Glyph*, std::vector<const Glyph*>> followers_;
    std::map<std::vector<int>, Symbol> found_;
    std::vector<Symbol> unknown_;
};

} // namespace

std::vector<Symbol> findLabels(const std::vector<Glyph>& glyphs, const Scale& scale) {
    return LabelFinder(glyphs, scale).find();
}

} // namespace locant::ink
