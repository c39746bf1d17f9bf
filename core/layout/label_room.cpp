#include "layout/label_room.h"

#include "layout/near_pairs.h"
#include "molecule/valence.h"

#include <algorithm>
#include <map>

namespace locant::layout {
namespace {

/// In bonds, for the usual 10 point labels on bonds of 14.4 points.
constexpr double capitalWidth = 0.5;
constexpr double smallLetterWidth = 0.35;
constexpr double roomBetweenLetters = 0.8;
constexpr double roomBesideLine = 0.48;

enum class Mark { Line, Symbol, Tail };

/// The marks that a drawing makes, as dots.
struct Dots {
    Positions positions;
    std::vector<Mark> marks;
    std::vector<AtomIndex> owners;

    void add(Point at, Mark mark, AtomIndex owner) {
        positions.push_back(at);
        marks.push_back(mark);
        owners.push_back(owner);
    }
    void addTail(Point from, double across, AtomIndex owner) {
        const int count = static_cast<int>(std::ceil(std::abs(across) / capitalWidth));
        for (int nth = 1; nth <= count; ++nth) {
            add(from + Point{across * nth / count, 0}, Mark::Tail, owner);
        }
    }
};

/// From the middle of the first letter to the middle of the last.
double tailOf(const std::string& label) {
    constexpr double longest = 6;
    double width = 0;
    for (const char letter : label) {
        width += letter >= 'A' && letter <= 'Z' ? capitalWidth : smallLetterWidth;
    }
    return std::clamp(width - capitalWidth, 0.0, longest);
}

Dots dotsOf(const Molecule& molecule, const Positions& positions) {
    std::vector<const Abbreviation*> groupOfAtom(molecule.atomCount());
    for (const Abbreviation& group : molecule.abbreviations) {
        groupOfAtom[group.atoms.front()] = &group;
    }
    const std::vector<bool> hidden = hiddenAtoms(molecule);
    Dots dots;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (hidden[atom]) {
            continue;
        }
        const Point at = positions[atom];
        const Abbreviation* group = groupOfAtom[atom];
        const bool labelled = group != nullptr || molecule.atom(atom).element != Element::C;
        dots.add(at, labelled ? Mark::Symbol : Mark::Line, atom);
        double lean = 0;
        for (const Neighbour next : molecule.neighbours(atom)) {
            if (!hidden[next.atom]) {
                lean += at.x - positions[next.atom].x;
                dots.add(at + (positions[next.atom] - at) / 3, Mark::Line, atom);
            }
        }
        // Text runs away from its bond. On an upright bond it may run either way, and hydrogens
        // then take the free side, as they do on an atom with several bonds.
        const bool upright = std::abs(lean) < 0.2;
        if (group != nullptr) {
            const double tail = std::copysign(tailOf(group->label), lean);
            dots.addTail(at, tail, atom);
            dots.addTail(at, upright ? -tail : 0, atom);
        } else if (labelled && !upright && molecule.degree(atom) == 1) {
            const int hydrogens = hydrogenCount(molecule, atom);
            const double tail = hydrogens == 0 ? 0 : tailOf(hydrogens == 1 ? "XH" : "XH2");
            dots.addTail(at, std::copysign(tail, lean), atom);
        }
    }
    return dots;
}

} // namespace

std::vector<Conflict> labelConflicts(const Molecule& molecule, const Positions& positions) {
    const Dots dots = dotsOf(molecule, positions);
    if (std::ranges::count(dots.marks, Mark::Tail) == 0) {
        return {};
    }
    std::map<std::pair<AtomIndex, AtomIndex>, double> deepest;
    forEachNearPair(dots.positions, roomBetweenLetters, [&](int first, int second, double gap) {
        const auto [lighter, heavier] = std::minmax(dots.marks[first], dots.marks[second]);
        const double room = lighter == Mark::Line ? roomBesideLine : roomBetweenLetters;
        if (heavier == Mark::Tail && gap < room && dots.owners[first] != dots.owners[second]) {
            double& depth = deepest[std::minmax(dots.owners[first], dots.owners[second])];
            depth = std::max(depth, room - gap);
        }
    });
    std::vector<Conflict> conflicts;
    conflicts.reserve(deepest.size());
    for (const auto& [owners, depth] : deepest) {
        conflicts.push_back({owners.first, owners.second, 0.3 + 3 * depth + 20 * depth * depth});
    }
    return conflicts;
}

} // namespace locant::layout
