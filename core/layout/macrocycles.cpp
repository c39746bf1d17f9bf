#include "layout/macrocycles.h"

#include "layout/near_pairs.h"
#include "layout/open_chain.h"
#include "layout/walk.h"
#include "molecule/canonical.h"
#include "molecule/rings.h"

#include <algorithm>
#include <map>
#include <random>

namespace locant::layout {
namespace {

// The search is simulated annealing. Costs are in its units of temperature.
constexpr int foldingSteps = 12'000;
constexpr int settlingSteps = 3'000;
constexpr double hottest = 2.5;
constexpr double coldest = 0.08;
/// For each bond's length between a stand-in and its atom, while folding and at the end.
constexpr double gapCost = 1.2;
constexpr double lastGapCost = 8;
/// For each square radian.
constexpr double bendCost = 5;
/// For two atoms on one spot; it falls to nothing at `comfortableGap`.
constexpr double overlapCost = 9;
constexpr double comfortableGap = 1.5;
constexpr double widestClosedGap = 0.4;
/// The penalty for the bends that close one ring.
constexpr double usualBending = 1;

constexpr int atomWords = 4;
using Atoms = PointSet<atomWords>;

/// A bond outside the small rings, with all that lies beyond it.
struct Hinge {
    /// The bond is chain[1]-chain[2], and the ends are its most senior neighbours.
    std::array<AtomIndex, 4> chain{};
    std::vector<AtomIndex> beyond;
    bool flips = false;
};

/// Hinges that are flipped or bent together.
using Hinges = std::vector<Hinge>;

class RingCloser {
public:
    RingCloser(const Molecule& part, OpenChain chain, int attempt)
        : part_(part), chain_(std::move(chain)), random_(attempt + 1),
          classes_(symmetryClasses(part)), positions_(chain_.draft.positions) {
        findHinges(attempt == 0);
        findDistantPairs();
        bends_.resize(hinges_.size());
    }

    Closure run() {
        for (const Hinges& alike : hinges_) {
            foldAlike(alike);
        }
        for (int step = 0; step < foldingSteps && !hinges_.empty(); ++step) {
            const double done = static_cast<double>(step) / foldingSteps;
            tryMove(hottest * std::pow(coldest / hottest, done), gapCost, true);
        }
        for (int step = 0; step < settlingSteps && !hinges_.empty(); ++step) {
            tryMove(0, gapCost + (lastGapCost - gapCost) * step / settlingSteps, false);
        }
        const int standIns = chain_.molecule.atomCount() - part_.atomCount();
        if (gapsOf(positions_) > widestClosedGap * standIns) {
            return {};
        }
        Draft draft = chain_.draft;
        draft.positions.assign(positions_.begin(), positions_.begin() + part_.atomCount());
        draft.inPerspective.resize(part_.atomCount());
        draft.nearness.resize(part_.atomCount());
        draft.penalty = bendingOf(bends_) / 2;
        const int moreRings = standIns / 2 - 1;
        return {std::move(draft), chain_.rigidPenalty + usualBending * moreRings};
    }

private:
    int classOf(AtomIndex atom) const { return classes_[chain_.original[atom]]; }

    AtomIndex seniorNeighbour(AtomIndex atom, AtomIndex except) const {
        return std::ranges::max(
                   chain_.molecule.neighbours(atom), {},
                   [&](Neighbour next) { return next.atom == except ? -1 : classOf(next.atom); })
            .atom;
    }

    void findHinges(bool symmetrical) {
        const Molecule& open = chain_.molecule;
        const std::vector<bool> inRing = ringBonds(open);
        const std::vector<bool> wasInRing = ringBonds(part_);
        std::map<std::pair<int, int>, Hinges> groups;
        for (BondIndex index = 0; index < open.bondCount(); ++index) {
            const Bond& bond = open.bond(index);
            const bool inMacrocycle = wasInRing[part_.bondBetween(chain_.original[bond.begin],
                                                                  chain_.original[bond.end])];
            for (const AtomIndex pivot : {bond.begin, bond.end}) {
                const AtomIndex first = bond.otherEnd(pivot);
                const bool flips = open.degree(first) > 1 && bond.order != BondOrder::Double;
                if (inRing[index] || open.degree(pivot) == 1 || (!inMacrocycle && !flips)) {
                    continue;
                }
                groups[symmetrical ? std::pair(classOf(pivot), classOf(first))
                                   : std::pair(pivot, first)]
                    .push_back({{seniorNeighbour(pivot, first), pivot, first,
                                 seniorNeighbour(first, pivot)},
                                walkFrom(open, first, pivot).order,
                                flips});
            }
        }
        for (auto& group : groups) {
            hinges_.push_back(std::move(group.second));
        }
    }

    /// Those more than two bonds apart in the closed molecule.
    void findDistantPairs() {
        for (AtomIndex atom = 0; atom < part_.atomCount(); ++atom) {
            Atoms& distant = distant_.emplace_back();
            distant.fill(~std::uint64_t{0});
            const auto exclude = [&](AtomIndex near) {
                distant[near / 64] &= ~(std::uint64_t{1} << (near % 64));
            };
            for (const Neighbour next : part_.neighbours(atom)) {
                exclude(next.atom);
                for (const Neighbour further : part_.neighbours(next.atom)) {
                    exclude(further.atom);
                }
            }
        }
    }

    static void move(Positions& positions, const Hinge& hinge, const Motion& motion) {
        for (const AtomIndex atom : hinge.beyond) {
            positions[atom] = motion(positions[atom]);
        }
    }

    static void flip(Positions& positions, const Hinge& hinge) {
        const Point pivot = positions[hinge.chain[1]];
        if (hinge.flips) {
            move(positions, hinge, reflectionIn(pivot, positions[hinge.chain[2]] - pivot));
        }
    }

    /// Towards the senior neighbour, so that it means the same on either side of a flip.
    static void bend(Positions& positions, const Hinge& hinge, double angle) {
        const Point pivot = positions[hinge.chain[1]];
        const double side =
            cross(positions[hinge.chain[2]] - pivot, positions[hinge.chain[0]] - pivot);
        move(positions, hinge, rotationAbout(pivot, side < 0 ? -angle : angle));
    }

    void foldAlike(const Hinges& alike) {
        const auto model = std::ranges::find(alike, true, &Hinge::flips);
        for (const Hinge& hinge : alike) {
            if (model != alike.end() &&
                sameSidedness(positions_, hinge.chain) * sameSidedness(positions_, model->chain) <
                    0) {
                flip(positions_, hinge);
            }
        }
    }

    double gapsOf(const Positions& positions) const {
        double gaps = 0;
        for (AtomIndex standIn = part_.atomCount(); standIn < std::ssize(positions); ++standIn) {
            const Point gap = positions[standIn] - positions[chain_.original[standIn]];
            // Rounded at the bottom, so that small bends can share out the last of it.
            gaps += std::sqrt(dot(gap, gap) + 0.01) - 0.1;
        }
        return gaps;
    }

    double bendingOf(const std::vector<double>& bends) const {
        double cost = 0;
        for (std::size_t nth = 0; nth < bends.size(); ++nth) {
            cost += bendCost * bends[nth] * bends[nth] * static_cast<double>(hinges_[nth].size());
        }
        return cost;
    }

    double overlapsOf(const Positions& positions) const {
        double cost = 0;
        forEachNearPairOfFew<atomWords>(std::span(positions).first(distant_.size()), comfortableGap,
                                        distant_, [&](AtomIndex, AtomIndex, double squaredGap) {
                                            const double depth =
                                                1 - squaredGap / (comfortableGap * comfortableGap);
                                            cost += overlapCost * depth * depth * depth;
                                        });
        return cost;
    }

    /// Between 0 and 1. The library's distributions differ from one make to the next.
    double chance() { return static_cast<double>(random_()) / std::minstd_rand::modulus; }

    void tryMove(double temperature, double costOfGap, bool mayFlip) {
        trial_ = positions_;
        trialBends_ = bends_;
        const bool flipping = mayFlip && chance() < 0.6;
        const double widest = degrees(mayFlip ? 20 : 6) * chance();
        for (auto count = 1 + random_() % 3; count > 0; --count) {
            const std::size_t nth = random_() % hinges_.size();
            // One draw to a statement, since compilers differ in the order of operands.
            double angle = flipping ? 0 : widest * (2 * chance() - 1);
            angle -= flipping ? 0 : bends_[nth] * chance() / 4;
            trialBends_[nth] += angle;
            for (const Hinge& hinge : hinges_[nth]) {
                flipping ? flip(trial_, hinge) : bend(trial_, hinge, angle);
            }
        }
        const double room = overlaps_ + costOfGap * (gapsOf(positions_) - gapsOf(trial_)) +
                            bendingOf(bends_) - bendingOf(trialBends_) -
                            temperature * std::log(chance());
        if (const double overlaps = room < 0 ? 0 : overlapsOf(trial_); overlaps <= room) {
            overlaps_ = overlaps;
            positions_.swap(trial_);
            bends_.swap(trialBends_);
        }
    }

    const Molecule& part_;
    OpenChain chain_;
    std::minstd_rand random_;
    std::vector<int> classes_;
    std::vector<Hinges> hinges_;
    std::vector<Atoms> distant_;

    Positions positions_;
    std::vector<double> bends_;
    double overlaps_ = HUGE_VAL;
    Positions trial_;
    std::vector<double> trialBends_;
};

} // namespace

Closure closeMacrocycles(const Molecule& part, int attempt) {
    constexpr unsigned cutsApart = 7;
    std::optional<OpenChain> chain =
        part.atomCount() <= 64 * atomWords ? cutOpen(part, cutsApart * attempt) : std::nullopt;
    return chain ? RingCloser(part, *std::move(chain), attempt).run() : Closure();
}

} // namespace locant::layout
