#include "ink/symbols/symbol.h"
#include "ink/tuning.h"

#include <bit>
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
void addBarredOs(std::vector<Glyph>& glyphs, const std::vector<Mark>& marks) {
    static const CharacterCosts onlyO = [] {
        CharacterCosts costs;
        costs.costs.fill(tuning::label::worstLabel);
        costs.costs['O'] = 0;
        return costs;
    }();
    std::vector<Glyph> barred;
    for (const Glyph& loop : glyphs) {
        if (loop.marks.size() > 1 || loop.costs->of('O') > tuning::glyph::clearLoop) {
            continue;
        }
        for (int index = 0; index < std::ssize(marks); ++index) {
            const Box& bar = marks[index].box;
            const double rise = (loop.box.top - bar.centre().y) / loop.box.size();
            if (!marks[index].illegible &&
                bar.height() < tuning::glyph::barFlatness * bar.width() && rise > 0 &&
                rise < tuning::glyph::highestBar &&
                bar.width() < tuning::glyph::widestBar * loop.box.size() &&
                std::abs(bar.centre().x - loop.box.centre().x) <
                    tuning::glyph::barOffset * bar.width()) {
                const auto [first, second] = std::minmax(index, loop.marks.front());
                barred.push_back({{first, second},
                                  boxAround({first, second}, marks),
                                  &onlyO,
                                  tuning::glyph::barCost + loop.costs->of('O') / 2});
            }
        }
    }
    glyphs.insert(glyphs.end(), barred.begin(), barred.end());
}

/// Few of the writers from whom the model learnt put serifs on an H, so it is shown one without.
void addSeriffedLetters(std::vector<Glyph>& glyphs, const std::set<std::vector<int>>& slices,
                        const std::vector<Mark>& marks, CharacterReader& characters) {
    for (const std::vector<int>& slice : slices) {
        const Box box = boxAround(slice, marks);
        std::vector<const Trace*> stems;
        for (const int mark : slice) {
            const Box& part = marks[mark].box;
            const double edge = tuning::glyph::serifShare * box.height();
            if ((part.bottom > box.top + edge && part.top < box.bottom - edge) ||
                part.width() > tuning::glyph::widestSerif * box.width() ||
                marks[mark].length > 2 * part.size()) {
                stems.push_back(marks[mark].trace);
            }
        }
        if (stems.size() == 3 && box.size() <= tuning::glyph::largestLetter) {
            if (const CharacterCosts& costs = characters.read(stems);
                costs.of('H') < tuning::glyph::clearLoop) {
                glyphs.push_back({slice, box, &costs, tuning::glyph::serifCost});
            }
        }
    }
}

/// The strokes end to end, if each begins where another stops.
std::optional<Trace> mended(std::vector<int> group, const std::vector<Mark>& marks) {
    Trace whole = *marks[group.back()].trace;
    const double scale = lengthOf(whole.path) / marks[group.back()].length;
    const double reach = tuning::glyph::skipShare * boxAround(group, marks).size() * scale;
    group.pop_back();
    for (int turns = 0; !group.empty() && turns < 2;) {
        const auto gapTo = [&](int mark) {
            const Path& path = marks[mark].trace->path;
            return std::min(distance(whole.path.back(), path.front()),
                            distance(whole.path.back(), path.back()));
        };
        const auto next = std::ranges::min_element(group, {}, gapTo);
        if (!(gapTo(*next) < reach)) {
            std::ranges::reverse(whole.path);
            ++turns;
            continue;
        }
        Path path = marks[*next].trace->path;
        if (distance(whole.path.back(), path.front()) > gapTo(*next)) {
            std::ranges::reverse(path);
        }
        whole.path.insert(whole.path.end(), path.begin(), path.end());
        whole.fingerprint = std::rotl(whole.fingerprint, 1) ^ marks[*next].trace->fingerprint;
        group.erase(next);
    }
    return group.empty() ? std::optional(whole) : std::nullopt;
}

/// A pen that skips, or a careful hand, makes a round letter of many short strokes.
void addBrokenLetters(std::vector<Glyph>& glyphs, const std::set<std::vector<int>>& slices,
                      const std::vector<Mark>& marks, CharacterReader& characters) {
    for (const std::vector<int>& slice : slices) {
        const Box box = boxAround(slice, marks);
        const std::optional<Trace> whole =
            box.size() <= tuning::glyph::largestLetter ? mended(slice, marks) : std::nullopt;
        const auto isClear = [&](char letter) {
            return characters.read({&*whole}).of(letter) < tuning::glyph::clearLoop;
        };
        if (whole && std::ranges::any_of(std::string_view("COS"), isClear)) {
            glyphs.push_back({slice, box, &characters.read({&*whole}), tuning::glyph::brokenCost});
        }
    }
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

/// As the lines of a multiple bond do, and the strokes of no letter.
bool lieSideBySide(const std::vector<int>& group, const std::vector<Mark>& marks) {
    const auto headingOf = [&](int mark) {
        return unit(marks[mark].path.back() - marks[mark].path.front());
    };
    return group.size() > 1 && std::ranges::all_of(group, [&](int mark) {
               return marks[mark].lines.size() == 1 &&
                      marks[mark].length <
                          tuning::wedge::dashDetourShare * marks[mark].lines.front().length() &&
                      std::abs(cross(headingOf(mark), headingOf(group.front()))) <
                          tuning::glyph::sideBySideSine;
           });
}

/// However much ink it is shown, the model leaves each common letter some odds. So a jumble would
/// pass for one letter more cheaply than for the several that it is.
void chargeForJumbles(std::vector<Glyph>& glyphs, const std::vector<Mark>& marks) {
    for (Glyph& glyph : glyphs) {
        if (lieSideBySide(glyph.marks, marks)) {
            glyph.surcharge += tuning::glyph::sideBySideCost;
        }
        if (glyph.strokes > 2) {
            glyph.surcharge +=
                costAbove(glyph.box.width() / glyph.box.height(), tuning::glyph::aspect);
        }
        double ink = 0;
        for (const int mark : glyph.marks) {
            ink += marks[mark].length / glyph.box.size();
        }
        glyph.surcharge +=
            std::exp(-glyph.costs->of('?')) *
            (tuning::glyph::strayStrokeCost * (glyph.strokes - 1) +
             tuning::glyph::strayInkCost * std::max(0.0, ink - tuning::glyph::usualInk));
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
    std::set<std::vector<int>> slices;
    addSlices(slices, marks, nearby);
    groups.insert(slices.begin(), slices.end());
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
                if (std::min({costs.least, costs.of('+'), costs.of('-'), costs.of(joinedCl)}) <
                    tuning::glyph::unlikeAnyCharacter) {
                    glyphs.push_back({.marks = group,
                                      .box = box,
                                      .costs = &costs,
                                      .strokes = static_cast<int>(group.size()),
                                      .hasDot = std::ranges::any_of(
                                          group, [&](int mark) { return marks[mark].isSpeck(); })});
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
    chargeForJumbles(glyphs, marks);
    addBarredOs(glyphs, marks);
    addSeriffedLetters(glyphs, slices, marks, characters);
    addBrokenLetters(glyphs, slices, marks, characters);
    addJoinedLetters(glyphs, marks, nearby, characters);
    std::ranges::stable_sort(glyphs, {}, [](const Glyph& glyph) { return glyph.box.left; });
    return glyphs;
}

} // namespace locant::ink
