// Letters that share a stroke with each other, or with a bond.

#include "ink/geometry/corners.h"
#include "ink/symbols/symbol.h"
#include "ink/tuning.h"

namespace locant::ink {
namespace {

namespace joined = tuning::joined;

/// Of the pairs that people join: Br, Cl, Me, Et, Ph, Ac, Si, OH, NH and the like.
constexpr std::string_view firstLetters = "ABCEHMNOPS";
constexpr std::string_view secondLetters = "rlethciHNO";

/// The points of `path` from one place up to another, as a stroke of their own.
Trace pieceOf(const Trace& whole, const Path& path, int from, int to) {
    constexpr std::uint64_t mixer = 0x9E3779B97F4A7C15;
    const std::uint64_t place = (path.size() * mixer + from) * mixer + to;
    return {{path.begin() + from, path.begin() + to + 1},
            whole.stroke,
            (whole.fingerprint ^ place) * mixer};
}

double leastAmong(const CharacterCosts& costs, std::string_view letters) {
    return costs.of(std::ranges::min(letters, {}, [&](char letter) { return costs.of(letter); }));
}

/// With those of the `others` that lie on its side of `border`.
Glyph glyphOfPiece(const Trace& piece, int mark, std::vector<int> others, double border,
                   const std::vector<Mark>& marks, CharacterReader& characters) {
    const double scale = boxOf(marks[mark].trace->path).size() / marks[mark].box.size();
    Box box;
    for (const Point point : piece.path) {
        box.include(point / scale);
    }
    const bool isLeft = box.centre().x < border;
    std::erase_if(others,
                  [&](int other) { return (marks[other].box.centre().x < border) != isLeft; });
    std::vector<const Trace*> traces{&piece};
    for (const int other : others) {
        traces.push_back(marks[other].trace);
        box.include(marks[other].box);
    }
    others.insert(std::ranges::lower_bound(others, mark), mark);
    return {std::move(others), box, &characters.read(traces), joined::cost / 2};
}

/// Cuts the stroke in two, leaving out the straight run that leads from one letter to the next.
void addHalves(std::vector<Glyph>& glyphs, int index, const std::vector<int>& others,
               const std::vector<Mark>& marks, CharacterReader& characters) {
    const Mark& mark = marks[index];
    const Path path = resampled(mark.trace->path, joined::steps);
    const Path shape = resampled(mark.path, joined::steps);
    const double step = mark.length / joined::steps;
    std::vector<std::pair<Glyph, Glyph>> pairs;
    for (int cut = joined::firstCut; cut <= joined::lastCut; cut += joined::cutSpacing) {
        const Box left = boxOf(std::span(shape).first(cut + 1));
        for (int start = cut;
             start <= joined::lastCut &&
             distance(shape[cut], shape[start]) >= joined::ligatureShare * (start - cut) * step;
             start += joined::cutSpacing) {
            const Box right = boxOf(std::span(shape).subspan(start));
            if (left.right - right.left > joined::overlapShare * left.size() ||
                right.centre().x < left.right ||
                distance(shape[cut], shape[start]) > joined::longestLigature * left.size()) {
                continue;
            }
            const double border = (left.right + right.left) / 2;
            Glyph first = glyphOfPiece(pieceOf(*mark.trace, path, 0, cut), index, others, border,
                                       marks, characters);
            if (leastAmong(*first.costs, firstLetters) > joined::worstHalf) {
                break;
            }
            Glyph second = glyphOfPiece(pieceOf(*mark.trace, path, start, joined::steps), index,
                                        others, border, marks, characters);
            if (const double cost = leastAmong(*second.costs, secondLetters);
                cost <= joined::worstSecondHalf) {
                second.surcharge -= joined::forgivenShare * cost;
                pairs.emplace_back(std::move(first), std::move(second));
            }
        }
    }
    std::ranges::stable_sort(pairs, {}, [](const std::pair<Glyph, Glyph>& pair) {
        return leastAmong(*pair.first.costs, firstLetters) +
               leastAmong(*pair.second.costs, secondLetters);
    });
    for (auto& [first, second] :
         std::span(pairs).first(std::min(pairs.size(), joined::mostPairs))) {
        first.half = static_cast<int>(glyphs.size()) + 1;
        second.half = -first.half;
        glyphs.push_back(std::move(first));
        glyphs.push_back(std::move(second));
    }
}

double areaOf(const Path& outline) {
    double twice = 0;
    for (std::size_t i = 1; i < outline.size(); ++i) {
        twice += cross(outline[i - 1] - outline.front(), outline[i] - outline.front());
    }
    return std::abs(twice) / 2;
}

/// How many steps at the start of the path are a letter, after which it runs on as a bond.
int letterAtStart(const Trace& trace, const Path& path, double bondLength,
                  CharacterReader& characters) {
    constexpr int lead = stepsPerBond / 2;
    const double step = lengthOf(path) / (path.size() - 1);
    int best = 0;
    double least = joined::clearLetter;
    Box box;
    for (int cut = 0; cut + lead < std::ssize(path); ++cut) {
        box.include(path[cut]);
        const double size = box.size();
        if (size > joined::largestLetter * bondLength) {
            break;
        }
        const bool runsOn =
            distance(path[cut], path[cut + lead]) > joined::straightShare * lead * step &&
            box.distanceTo(path[cut + lead]) > joined::leavingShare * lead * step;
        if (!runsOn || size < joined::smallestLetter * bondLength ||
            cut * step < joined::curlShare * size) {
            continue;
        }
        const Trace piece = pieceOf(trace, path, 0, cut);
        if (areaOf(convexHull(piece.path)) > joined::areaShare * size * size) {
            const double cost = leastAmong(characters.read({&piece}), "CNOS");
            best = cost < least ? cut : best;
            least = std::min(least, cost);
        }
    }
    return best;
}

} // namespace

void addJoinedLetters(std::vector<Glyph>& glyphs, const std::vector<Mark>& marks,
                      const std::vector<std::vector<int>>& nearby, CharacterReader& characters) {
    int tried = 0;
    for (int index = 0; index < std::ssize(marks) && tried < joined::mostStrokes; ++index) {
        const Mark& mark = marks[index];
        const double size = mark.box.size();
        if (mark.illegible || size < joined::smallestLetter || size > joined::widestPair ||
            mark.box.width() < joined::pairAspect * mark.box.height() ||
            mark.length < joined::curlShare * size ||
            angularity(mark.path) < tuning::sign::ringAngularity ||
            leastAmong(characters.read({mark.trace}), "CNOSHM@") < joined::clearLetter) {
            continue;
        }
        ++tried;
        std::vector<int> others;
        std::ranges::copy_if(nearby[index], std::back_inserter(others), [&](int other) {
            return mark.box.grown(joined::companionReach).contains(marks[other].box.centre());
        });
        std::ranges::sort(others);
        addHalves(glyphs, index, {}, marks, characters);
        if (!others.empty()) {
            addHalves(glyphs, index, others, marks, characters);
        }
    }
}

std::vector<Trace> withLettersCutOff(const std::vector<Trace>& traces, double bondLength,
                                     CharacterReader& characters) {
    std::vector<Trace> pieces;
    for (const Trace& trace : traces) {
        const double bonds = lengthOf(trace.path) / bondLength;
        const bool hasFittingLength = bonds > 1 && bonds < joined::longestStroke;
        if (!hasFittingLength || boxOf(trace.path).size() < joined::largestLetter * bondLength) {
            pieces.push_back(trace);
            continue;
        }
        const int steps = static_cast<int>(bonds * stepsPerBond);
        const Path path = resampled(trace.path, steps);
        const Trace backwards{{path.rbegin(), path.rend()}, trace.stroke, ~trace.fingerprint};
        const int from = letterAtStart(trace, path, bondLength, characters);
        const int to = steps - letterAtStart(backwards, backwards.path, bondLength, characters);
        const Box whole = boxOf(trace.path);
        const bool isWord = whole.size() < joined::widestPair * bondLength &&
                            characters.read({&trace}).least < joined::clearLetter;
        if (from >= to || to - from == steps || isWord) {
            pieces.push_back(trace);
            continue;
        }
        for (const auto& [first, last] : {std::pair(0, from), {from, to}, {to, steps}}) {
            if (first < last) {
                pieces.push_back(pieceOf(trace, path, first, last));
            }
        }
    }
    return pieces;
}

} // namespace locant::ink
