#include "layout/flaws.h"
#include "layout/label_room.h"
#include "layout/repair.h"
#include "layout/walk.h"
#include "molecule/rings.h"

#include <algorithm>
#include <set>

namespace locant::layout {
namespace {

/// All that hangs on `pivot` by way of its neighbour `first`.
struct Branch {
    AtomIndex pivot = noAtom;
    AtomIndex first = noAtom;

    auto operator<=>(const Branch&) const = default;
};

enum class Aim { ClearSkeleton, ClearLabels };

class Untangler {
public:
    Untangler(const Molecule& molecule, Draft& draft, Aim aim, std::vector<bool> pinned = {})
        : molecule_(molecule), draft_(draft), aim_(aim), pinned_(std::move(pinned)),
          inRing_(ringBonds(molecule)), hidden_(hiddenAtoms(molecule)),
          flaws_(judged(draft.positions)) {}

    void run() {
        double bent = 0;
        while (steps_ > 0 && findBestMove()) {
            draft_.positions = std::move(best_.positions);
            flaws_ = std::move(best_.flaws);
            bent += best_.cost;
        }
        draft_.penalty = flaws_.penalty + bent;
    }

private:
    struct Move {
        Positions positions;
        Flaws flaws;
        double cost = 0;
    };

    /// For labels only their own conflicts are worked on, but every flaw counts against a move.
    /// A flaw within an abbreviation counts for little, as it shows only once that is expanded.
    Flaws judged(const Positions& positions) const {
        Flaws flaws = flawsOf(molecule_, positions, draft_.inPerspective);
        if (aim_ == Aim::ClearLabels) {
            for (const Conflict& conflict : flaws.conflicts) {
                if (hidden_[conflict.first] || hidden_[conflict.second]) {
                    flaws.penalty -= 0.9 * conflict.penalty;
                }
            }
            flaws.conflicts = labelConflicts(molecule_, positions);
            for (const Conflict& conflict : flaws.conflicts) {
                flaws.penalty += conflict.penalty;
            }
        }
        return flaws;
    }

    /// Once labels count, the greater part of the drawing must stay the way up that it is.
    bool mayMove(const std::vector<AtomIndex>& atoms) const {
        return aim_ == Aim::ClearSkeleton ||
               (2 * std::ssize(atoms) <= molecule_.atomCount() &&
                (pinned_.empty() ||
                 std::ranges::none_of(atoms, [&](AtomIndex atom) { return pinned_[atom]; })));
    }

    /// Works on the worst conflict that any move can ease.
    bool findBestMove() {
        best_ = {.flaws = {flaws_.penalty}};
        std::vector<Conflict> conflicts = flaws_.conflicts;
        std::ranges::stable_sort(conflicts, std::greater(), &Conflict::penalty);
        std::set<Branch> tried;
        for (const Conflict& conflict : conflicts) {
            if (!best_.positions.empty() || steps_ <= 0) {
                break;
            }
            steps_ -= molecule_.atomCount() / 8;
            const Walk walk = walkFrom(molecule_, conflict.first);
            for (AtomIndex atom = conflict.second; atom != conflict.first;) {
                const Neighbour back = walk.back[atom];
                for (const Branch branch : {Branch{atom, back.atom}, Branch{back.atom, atom}}) {
                    if (steps_ > 0 && tried.insert(branch).second) {
                        tryMoves(branch, inRing_[back.bond], conflict.penalty);
                    }
                }
                atom = back.atom;
            }
        }
        return !best_.positions.empty();
    }

    int ringBondsAt(AtomIndex atom) const {
        return static_cast<int>(std::ranges::count_if(
            molecule_.neighbours(atom), [&](Neighbour next) { return inRing_[next.bond]; }));
    }

    Positions moved(Positions positions, const std::vector<AtomIndex>& atoms,
                    const Motion& motion) {
        for (const AtomIndex atom : atoms) {
            positions[atom] = motion(positions[atom]);
        }
        return positions;
    }

    void consider(Positions positions, double cost) {
        steps_ -= molecule_.atomCount();
        Flaws flaws = judged(positions);
        if (flaws.penalty + cost < best_.flaws.penalty + best_.cost - 1e-6) {
            best_ = {std::move(positions), std::move(flaws), cost};
        }
    }

    /// No move is tried that costs more than the conflict in hand.
    void tryMoves(Branch branch, bool throughRing, double worth) {
        if ((throughRing && ringBondsAt(branch.pivot) < 4) || molecule_.degree(branch.pivot) == 1) {
            return;
        }
        const std::vector<AtomIndex> atoms = walkFrom(molecule_, branch.first, branch.pivot).order;
        if (std::ssize(atoms) + 1 == molecule_.atomCount() || !mayMove(atoms)) {
            return;
        }
        const Positions& now = draft_.positions;
        const Point pivot = now[branch.pivot];
        Point along = now[branch.first] - pivot;
        for (const Neighbour next : molecule_.neighbours(branch.pivot)) {
            const bool alsoHolds =
                next.atom != branch.first && std::ranges::count(atoms, next.atom) > 0;
            along += alsoHolds ? now[next.atom] - pivot : Point{};
        }
        const Positions flipped = moved(now, atoms, reflectionIn(pivot, along));
        if (atoms.size() > 1) {
            const bool breaksZigzag =
                molecule_.degree(branch.pivot) == 2 && molecule_.degree(branch.first) == 2;
            consider(flipped, breaksZigzag ? 0.3 : 0.02);
        }
        if (!throughRing) {
            trySwaps(branch, atoms);
        }
        if (worth < 0.3) {
            return;
        }
        for (const double angle : {15.0, -15.0, 30.0, -30.0, 60.0, -60.0}) {
            const Motion bend = rotationAbout(pivot, degrees(angle));
            const double cost = 0.15 + std::abs(angle) / 60;
            consider(moved(now, atoms, bend), cost);
            if (aim_ == Aim::ClearLabels && !throughRing) {
                // A longer bond can carry a label past its neighbour.
                for (const double size : {1.25, 1.7}) {
                    const Motion stretch{.shift = unit(along) * size - along};
                    consider(moved(moved(now, atoms, stretch), atoms, bend), cost + 0.2);
                }
            }
            if (atoms.size() > 1 && worth > 1) {
                consider(moved(flipped, atoms, bend), cost + 0.1);
            }
        }
        if (!throughRing) {
            for (const double size : {0.78, 1.25, 1.7}) {
                consider(moved(now, atoms, {.shift = unit(along) * size - along}), 0.3);
            }
            if (ringBondsAt(branch.pivot) > 0) {
                for (const double angle : {120.0, -120.0, 180.0}) {
                    consider(moved(now, atoms, rotationAbout(pivot, degrees(angle))), 1);
                }
            }
        }
    }

    void trySwaps(Branch branch, const std::vector<AtomIndex>& atoms) {
        // At an atom with three bonds a swap is a flip of the third.
        if (molecule_.degree(branch.pivot) < 4) {
            return;
        }
        const Positions& now = draft_.positions;
        const Point pivot = now[branch.pivot];
        for (const Neighbour other : molecule_.neighbours(branch.pivot)) {
            if (other.atom == branch.first || inRing_[other.bond]) {
                continue;
            }
            const std::vector<AtomIndex> others =
                walkFrom(molecule_, other.atom, branch.pivot).order;
            if (!mayMove(others)) {
                continue;
            }
            const double angle =
                angleOf(now[other.atom] - pivot) - angleOf(now[branch.first] - pivot);
            const Positions half = moved(now, others, rotationAbout(pivot, -angle));
            const Point across = direction(angleOf(now[branch.first] - pivot) + angle / 2);
            consider(moved(half, atoms, rotationAbout(pivot, angle)), 0.05);
            consider(moved(half, atoms, reflectionIn(pivot, across)), 0.05);
        }
    }

    const Molecule& molecule_;
    Draft& draft_;
    Aim aim_;
    std::vector<bool> pinned_;
    std::vector<bool> inRing_;
    std::vector<bool> hidden_;
    Flaws flaws_;
    Move best_;
    /// One step is one atom judged.
    int steps_ = 300'000;
};

} // namespace

void untangle(const Molecule& molecule, Draft& draft) {
    Untangler(molecule, draft, Aim::ClearSkeleton).run();
}

void makeRoomForLabels(const Molecule& molecule, Draft& draft, const std::vector<bool>& pinned) {
    if (!labelConflicts(molecule, draft.positions).empty()) {
        Untangler(molecule, draft, Aim::ClearLabels, pinned).run();
    }
}

} // namespace locant::layout
