#include "ink/geometry/cost.h"
#include "ink/interruption.h"
#include "ink/symbols/symbol.h"
#include "ink/tuning.h"

#include <cctype>
#include <map>

namespace locant::ink {
namespace {

double capitalSizeCost(const Box& box, const Scale& scale) {
    const double height = std::max(box.height(), tuning::label::capitalAspect * box.width());
    return scale.letterHeight
               ? costOutside(std::log(height / *scale.letterHeight), tuning::label::knownHeight)
               : costOutside(std::log(height), tuning::label::height);
}

/// The model sees only the outline of the ink, and would take a whole benzene ring for an O.
double strokeCountCost(char character, const Glyph& glyph) {
    const auto isAmong = [&](std::string_view set) {
        return set.find(character) != std::string_view::npos;
    };
    const int usual = isAmong(tuning::label::ofFourStrokes)  ? 4
                      : isAmong(tuning::label::ofTwoStrokes) ? 2
                                                             : 3;
    return tuning::label::furtherStrokeCost *
           (std::max(0, glyph.strokes - usual) + (glyph.hasDot && character != 'i' ? 1 : 0));
}

/// The model widens what is narrow, and would take a line that was gone over again for an N.
double narrownessCost(char character, const Box& box) {
    return std::isupper(character) != 0 && character != 'I' && box.height() > 0
               ? costOutside(std::min(1.0, box.width() / box.height()), tuning::label::capitalWidth)
               : 0;
}

/// How oddly a character is sized and set in the line of the capital before it.
double settingCost(char character, const Box& box, const Box& capital) {
    const double height =
        std::max(capital.height(), tuning::label::capitalAspect * capital.width());
    const double size =
        std::log(std::max(box.height(), tuning::label::followerAspect * box.width()) / height);
    const double drop = (box.centre().y - capital.centre().y) / height;
    if (std::isdigit(character) != 0) {
        return costOutside(size, tuning::label::digitSize) +
               costOutside(drop, tuning::label::digitDrop);
    }
    if (std::string_view("acegimnorsu").find(character) != std::string_view::npos) {
        return costOutside(size, tuning::label::smallSize) +
               costOutside(drop, tuning::label::smallDrop);
    }
    return costOutside(size, tuning::label::tallSize) + costOutside(drop, tuning::label::tallDrop);
}

/// Of the H of NH or CH when it is written above or below its atom.
double stackingCost(const Box& box, const Box& atom) {
    const Point offset = (box.centre() - atom.centre()) / atom.size();
    return tuning::label::stackingCost + costOutside(offset.x, tuning::label::stackedShift) +
           costOutside(std::abs(offset.y), tuning::label::stackedRise) +
           costOutside(std::log(box.size() / atom.size()), tuning::label::stackedSize);
}

/// Follows the lexicon through neighbouring glyphs.
class LabelFinder {
public:
    LabelFinder(const std::vector<Glyph>& glyphs, const Scale& scale)
        : glyphs_(glyphs), scale_(scale) {}

    std::vector<Symbol> find() {
        for (const Glyph& glyph : glyphs_) {
            stopIfUnwanted();
            if (glyph.half < 0) {
                continue;
            }
            stepsLeft_ = std::min<int>(tuning::label::stepsPerLabel,
                                       tuning::label::stepsPerSketch / glyphs_.size());
            const double sizeCost = capitalSizeCost(glyph.box, scale_);
            for (const Prefix& prefix : lexicon().next) {
                extend(glyph, prefix, sizeCost, glyph.box);
            }
            if (glyph.half == 0 && glyph.costs->least + sizeCost < tuning::label::clearUnknown) {
                unknown_.push_back(
                    {.marks = glyph.marks,
                     .box = glyph.box,
                     .cost = tuning::label::unknownLabelCost + glyph.costs->least + sizeCost,
                     .letters = {{glyph.box}}});
            }
        }
        std::vector<Symbol> labels;
        for (auto& [marks, label] : found_) {
            std::ranges::stable_sort(label.readings, {}, &LabelReading::cost);
            label.readings.resize(std::min(label.readings.size(), tuning::label::mostReadings));
            for (LabelReading& reading : label.readings) {
                reading.cost -= label.cost;
            }
            labels.push_back(std::move(label));
        }
        std::ranges::copy_if(unknown_, std::back_inserter(labels), [&](const Symbol& unknown) {
            const auto known = found_.find(unknown.marks);
            return known == found_.end() ||
                   known->second.cost > unknown.cost - tuning::label::unknownLead;
        });
        return labels;
    }

private:
    void extend(const Glyph& glyph, const Prefix& prefix, double cost, Box capital) {
        const double shapeCost = glyph.costs->of(prefix.character);
        // Any few bonds are as large as a large letter, so that must be the clearer.
        const double weight = 1 + tuning::label::largeLetterWeight *
                                      std::max(0.0, glyph.box.size() - tuning::label::largeLetter);
        cost += weight * shapeCost + glyph.surcharge + narrownessCost(prefix.character, glyph.box) +
                strokeCountCost(prefix.character, glyph);
        if (shapeCost > tuning::label::worstCharacter ||
            cost + prefix.leastRarity > tuning::label::worstLabel || --stepsLeft_ < 0) {
            return;
        }
        word_.push_back(&glyph);
        if (prefix.spelling && glyph.half <= 0 &&
            (prefix.spelling->rarity <= tuning::joined::mostRarity ||
             std::ranges::none_of(word_, &Glyph::half))) {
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
        if (glyph.half > 0) {
            followers.push_back(&*std::ranges::find(glyphs_, -glyph.half, &Glyph::half));
            return followers;
        }
        const Box& box = glyph.box;
        const double reach =
            std::min(tuning::label::reachShare * box.size(), tuning::label::furthestReach);
        auto next =
            std::ranges::lower_bound(glyphs_, box.left - tuning::label::backwardShare * reach, {},
                                     [](const Glyph& other) { return other.box.left; });
        for (; next != glyphs_.end() && next->box.left < box.right + reach; ++next) {
            if (next->half >= 0 && next->box.meets(box.grown(reach)) &&
                !shareMarks(glyph.marks, next->marks)) {
                followers.push_back(&*next);
            }
        }
        std::ranges::stable_sort(followers, {},
                                 [](const Glyph* other) { return other->costs->least; });
        followers.resize(std::min(followers.size(), tuning::label::mostFollowers));
        return followers;
    }

    void tryFollowers(const Prefix& prefix, double cost, const Box& capital) {
        const Box& last = word_.back()->box;
        const double height = capital.size();
        for (const Glyph* next : followersOf(*word_.back())) {
            const Box& box = next->box;
            const auto isTaken = [&](const Glyph* used) {
                return next->half >= 0 && shareMarks(used->marks, next->marks);
            };
            if (std::abs(box.centre().y - capital.centre().y) >
                    tuning::label::furthestDrop * height ||
                std::ranges::any_of(word_, isTaken)) {
                continue;
            }
            const double spacing =
                costOutside((box.left - last.right) / height, tuning::label::gap) +
                costOutside((box.centre().x - last.centre().x) / height, tuning::label::advance);
            for (const Prefix& longer : prefix.next) {
                if (next->costs->of(longer.character) > tuning::label::worstCharacter) {
                    continue;
                }
                double layout = spacing + settingCost(longer.character, box, capital);
                if (longer.character == 'H' && word_.size() == 1) {
                    layout = std::min(layout, stackingCost(box, capital));
                }
                if (layout < tuning::label::worstCharacter) {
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
        label.marks.erase(std::unique(label.marks.begin(), label.marks.end()), label.marks.end());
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
