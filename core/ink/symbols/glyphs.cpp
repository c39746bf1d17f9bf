#include "ink/symbols/symbol.h"
#include "ink/tuning.h"

#include <map>
#include <set>

namespace locant::ink {
namespace {

std::vector<std::vector<int>> nearbyMarks(const std::vector<Mark>& marks,
                                          const std::vector<int>& small) {
    std::vector<Point> centres;
    centres.reserve(small.size());
    for (const int mark : small) {
        centres.push_back(marks[mark].box.centre());
    }
    std::vector<std::vector<int>> nearby(marks.size());
    for (const ClosePair& pair :
         closePairs(centres, tuning::glyph::reachShare * tuning::glyph::largestLetter)) {
        const int first = small[pair.first];
        const int second = small[pair.second];
        Box both = marks[first].box;
        both.include(marks[second].box);
        const bool bothFull =
            std::min(nearby[first].size(), nearby[second].size()) >= tuning::glyph::mostNeighbours;
        if (both.size() > tuning::glyph::largestLetter || bothFull) {
            continue;
        }
        // The dot of an i stands further off than the strokes of any other letter.
        const bool isDot = marks[first].isSpeck() || marks[second].isSpeck();
        const double gap =
            gapBetween(marks[first], marks[second]) * (isDot ? tuning::glyph::dotGapShare : 1);
        if (gap < std::min(tuning::glyph::gapShare * both.size(), tuning::glyph::widestGap)) {
            nearby[first].push_back(second);
            nearby[second].push_back(first);
        }
    }
    return nearby;
}

Box boxAround(const std::vector<int>& group, const std::vector<Mark>& marks) {
    Box box;
    for (const int mark : group) {
        box.include(marks[mark].box);
    }
    return box;
}

/// Groups too large to try in every combination: those that upright cuts part from their
/// neighbours.
void addSlices(std::set<std::vector<int>>& groups, const std::vector<Mark>& marks,
               const std::vector<std::vector<int>>& nearby) {
    const auto placeOf = [&](int mark) { return std::pair(marks[mark].box.centre().x, mark); };
    for (int first = 0; first < std::ssize(marks); ++first) {
        std::set<int> slice;
        std::set<std::pair<double, int>> ahead{placeOf(first)};
        while (!ahead.empty() && slice.size() < tuning::glyph::mostStrokesWithSerifs) {
            const int mark = ahead.extract(ahead.begin()).value().second;
            slice.insert(mark);
            for (const int next : nearby[mark]) {
                if (!slice.contains(next) && placeOf(next) > placeOf(first)) {
                    ahead.insert(placeOf(next));
                }
            }
            if (slice.size() > tuning::glyph::mostStrokes) {
                groups.emplace(slice.begin(), slice.end());
            }
        }
    }
}

/// Some write a bar over O to tell it from zero, and some draw a lone pair as one.
void addBarredOs(std::vector<Glyph>& glyphs, const std::vector<Mark>& marks,
                 const std::vector<std::vector<int>>& nearby) {
    std::vector<Glyph> barred;
    for (const Glyph& loop : glyphs) {
        if (loop.marks.size() > 1 || loop.costs->of('O') > tuning::glyph::clearLoop) {
            continue;
        }
        for (const int index : nearby[loop.marks.front()]) {
            const Box& bar = marks[index].box;
            if (bar.height() < tuning::glyph::barFlatness * bar.width() &&
                bar.centre().y < loop.box.top &&
                std::abs(bar.centre().x - loop.box.centre().x) <
                    tuning::glyph::barOffset * bar.width()) {
                const auto [first, second] = std::minmax(index, loop.marks.front());
                barred.push_back({{first, second},
                                  boxAround({first, second}, marks),
                                  loop.costs,
                                  tuning::glyph::barCost});
            }
        }
    }
    glyphs.insert(glyphs.end(), barred.begin(), barred.end());
}

/// The model reads through stray ink, so it may take a letter with another on top for just one.
void chargeForDoubleLetters(std::vector<Glyph>& glyphs) {
    std::map<std::vector<int>, double> sizeOfLetter;
    for (const Glyph& glyph : glyphs) {
        const auto isClear = [&](char letter) {
            return glyph.costs->of(letter) < tuning::glyph::clearLetter;
        };
        if (std::ranges::any_of(std::string_view("CNOSHFB"), isClear)) {
            sizeOfLetter[glyph.marks] = glyph.box.size();
        }
    }
    for (Glyph& glyph : glyphs) {
        const auto fillsIt = [&](const std::vector<int>& part) {
            const auto letter = sizeOfLetter.find(part);
            return letter != sizeOfLetter.end() &&
                   letter->second > tuning::glyph::fillingShare * glyph.box.size();
        };
        for (const int mark : glyph.marks) {
            std::vector<int> rest = glyph.marks;
            std::erase(rest, mark);
            if (fillsIt({mark}) && fillsIt(rest)) {
                glyph.surcharge = tuning::glyph::doubleLetterCost;
            }
        }
    }
}

} // namespace

bool shareMarks(const std::vector<int>& first, const std::vector<int>& second) {
    return std::ranges::find_first_of(first, second) != first.end();
}

std::vector<Glyph> findGlyphs(const std::vector<Mark>& marks, CharacterReader& characters) {
    std::vector<int> small;
    std::set<std::vector<int>> groups;
    for (int mark = 0; mark < std::ssize(marks); ++mark) {
        if (!marks[mark].illegible && marks[mark].box.size() <= tuning::glyph::largestLetter) {
            small.push_back(mark);
            groups.insert({mark});
        }
    }
    const std::vector<std::vector<int>> nearby = nearbyMarks(marks, small);
    addSlices(groups, marks, nearby);
    std::vector<Glyph> glyphs;
    std::size_t tried = 0;
    while (!groups.empty() && (tried += groups.size()) <= tuning::glyph::mostGroups) {
        std::set<std::vector<int>> larger;
        for (const std::vector<int>& group : groups) {
            const Box box = boxAround(group, marks);
            if (box.size() > tuning::glyph::largestLetter) {
                continue;
            }
            if (box.size() > tuning::glyph::smallest &&
                (group.size() == 1 || box.width() < tuning::glyph::widestAspect * box.height())) {
                std::vector<const Trace*> traces(group.size());
                std::ranges::transform(group, traces.begin(),
                                       [&](int mark) { return marks[mark].trace; });
                const CharacterCosts& costs = characters.read(traces);
                if (std::min({costs.least, costs.of('+'), costs.of('-')}) <
                    tuning::glyph::unlikeAnyCharacter) {
                    glyphs.push_back({group, box, &costs});
                }
            }
            for (const int member : group) {
                for (const int next : nearby[member]) {
                    if (group.size() < tuning::glyph::mostStrokes &&
                        !std::ranges::binary_search(group, next)) {
                        std::vector<int> grown = group;
                        grown.insert(std::ranges::lower_bound(grown, next), next);
                        larger.insert(std::move(grown));
                    }
                }
            }
        }
        groups = std::move(larger);
    }
    chargeForDoubleLetters(glyphs);
    addBarredOs(glyphs, marks, nearby);
    std::ranges::stable_sort(glyphs, {}, [](const Glyph& glyph) { return glyph.box.left; });
    return glyphs;
}

} // namespace locant::ink
