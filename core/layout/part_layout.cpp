#include "layout/part_layout.h"

#include "bridges/coordgen.h"
#include "bridges/rdkit.h"
#include "layout/flaws.h"
#include "layout/fusion_hydrogens.h"
#include "layout/growth.h"
#include "layout/macrocycles.h"
#include "layout/open_chain.h"
#include "layout/orientation.h"
#include "layout/ring_shape.h"
#include "molecule/parts.h"
#include "molecule/placement.h"

#include <algorithm>

namespace locant::layout {
namespace {

/// Both libraries take cubic time or worse, and CoordGen far more on cages of many rings.
constexpr int mostAtomsForLibraries = 200;
constexpr int mostRingsForLibraries = 16;
/// A ring of this size looks better folded by CoordGen than as a polygon.
constexpr int macrocycle = 10;
constexpr int mostAttemptsAtClosing = 6;

class PartLayout {
public:
    explicit PartLayout(const Molecule& part) : part_(part) {
        for (const RingSystem& system : ringSystems(part)) {
            RingBlock& block =
                blocks_.emplace_back(RingBlock{system.atoms, extracted(part, system.atoms)});
            const auto& rings = rings_.emplace_back(smallestRings(block.system));
            block.shape = ringShape(block.system, rings, {});

            suitsLibraries_ &= system.ringCount() <= mostRingsForLibraries;
        }
        views_.resize(blocks_.size());
    }

    Draft run(bool keepsViews = false) {
        const std::vector<RingBlock> plain = blocks_;
        chooseViews();
        const bool hasView =
            std::ranges::any_of(views_, [](const View& view) { return !view.atoms.empty(); });
        // A familiar view is worth a crossing.
        const double unfamiliar = hasView ? 6 : 0;
        const double unfolded = hasBareMacrocycle() ? tolerablePenalty : 0;
        double unavoidable = 0;
        const auto isWanting = [&] {
            return best_.penalty >= tolerablePenalty + unfamiliar + unavoidable &&
                   (!hasView || !keepsViews);
        };

        threaded_ = hasThreadedMacrocycle();
        offer(grown(), unfolded);
        bool wasClosed = false;
        for (int attempt = 0; threaded_ && attempt < mostAttemptsAtClosing && isWanting();
             ++attempt) {
            auto [closed, expectedPenalty] = closeMacrocycles(part_, attempt);
            unavoidable = std::max(unavoidable, expectedPenalty);
            const double bent = closed.penalty;
            wasClosed = wasClosed || !closed.positions.empty();
            offer(std::move(closed), unfamiliar + bent);
        }
        if (hasView && isWanting()) {
            offer({grow(part_, plain)}, unfamiliar + unfolded);
        }
        if (suitsLibraries_ && isWanting() && unfolded == 0) {
            offer({bridges::rdkitPositions(part_).value_or(Positions())}, unfamiliar);
        }
        // CoordGen takes longest on just these, and does no better.
        if (suitsLibraries_ && isWanting() && !wasClosed) {
            offer({bridges::coordgenPositions(part_).value_or(Positions())}, unfamiliar);
        }
        if (suitsLibraries_ && isWanting() && unfolded > 0) {
            offer({bridges::rdkitPositions(part_).value_or(Positions())}, unfamiliar + unfolded);
        }
        const Motion motion = upright();
        std::ranges::transform(best_.positions, best_.positions.begin(), motion);
        return std::move(best_);
    }

private:
    bool hasBareMacrocycle() const {
        for (std::size_t block = 0; block < blocks_.size(); ++block) {
            if (views_[block].atoms.empty() && rings_[block].back().size() >= macrocycle) {
                return true;
            }
        }
        return false;
    }

    /// The libraries squash the small rings that lie along a macrocycle, or turn them at random.
    bool hasThreadedMacrocycle() const {
        bool found = false;
        for (std::size_t block = 0; block < blocks_.size(); ++block) {
            if (rings_[block].back().size() >= macrocycle) {
                if (!views_[block].atoms.empty()) {
                    return false;
                }
                found = found || threadsSmallRings(blocks_[block].system);
            }
        }
        return found && part_.atomCount() <= mostAtomsForLibraries;
    }

    Draft grown() const {
        Draft draft{grow(part_, blocks_), std::vector<bool>(part_.atomCount())};
        draft.nearness.resize(part_.atomCount());
        for (std::size_t block = 0; block < blocks_.size(); ++block) {
            const View& view = views_[block];
            for (std::size_t nth = 0; nth < view.atoms.size(); ++nth) {
                const AtomIndex atom = blocks_[block].atoms[view.atoms[nth]];
                draft.inPerspective[atom] = view.inPerspective;
                draft.nearness[atom] = view.nearness[nth];
            }
        }
        return draft;
    }

    /// A symmetrical cage can take its view in many ways; one leaves most room for substituents.
    void chooseViews() {
        int steps = 100'000;
        for (std::size_t block = 0; block < blocks_.size(); ++block) {
            const auto adopt = [&](const View& view) {
                views_[block] = view;
                blocks_[block].shape = ringShape(blocks_[block].system, rings_[block], view);
            };
            const std::vector<View> views = familiarViews(blocks_[block].system);
            std::vector<double> penalties;
            for (const View& view : views) {
                steps -= part_.atomCount();
                if (views.size() > 1 && steps > 0) {
                    adopt(view);
                    const Draft draft = grown();
                    penalties.push_back(
                        flawsOf(part_, draft.positions, draft.inPerspective).penalty +
                        hiddenLabels(blocks_[block], view));
                }
            }
            if (!views.empty()) {
                adopt(views[std::ranges::min_element(penalties) - penalties.begin()]);
            }
        }
    }

    /// Heteroatoms and substituents belong at the rim of a view, and on its right.
    double hiddenLabels(const RingBlock& block, const View& view) const {
        double penalty = 0;
        for (const AtomIndex atom : view.atoms) {
            if (block.system.atom(atom).element != Element::C) {
                penalty += crowdingAt(block.shape[atom], block.system, block.shape, atom) / 20;
            }
            const int substituents = part_.degree(block.atoms[atom]) - block.system.degree(atom);
            penalty += substituents *
                       (crowdingAt(block.shape[atom], block.system, block.shape, atom) / 40 -
                        block.shape[atom].x / 1000);
        }
        return penalty;
    }

    /// Repairs the draft, and keeps it if it is the best so far.
    void offer(Draft draft, double handicap) {
        if (draft.positions.empty() ||
            !std::ranges::all_of(draft.positions, [](Point at) { return length(at) < 1e6; })) {
            return;
        }
        scaleToUnitBonds(draft.positions);
        untangle(part_, draft);
        if (draft.penalty >= tolerablePenalty) {
            Draft eased = draft;
            relax(part_, eased.positions, draft.positions, {});
            scaleToUnitBonds(eased.positions);
            untangle(part_, eased);
            // Easing bends every angle a little.
            eased.penalty +=
                2 + draft.penalty - flawsOf(part_, draft.positions, draft.inPerspective).penalty;
            if (eased.penalty < draft.penalty) {
                draft = std::move(eased);
            }
        }
        draft.penalty += handicap + (threaded_ ? squashOf(part_, draft.positions) : 0);
        if (best_.positions.empty() || draft.penalty < best_.penalty) {
            bestIsFirst_ = best_.positions.empty();
            best_ = std::move(draft);
        }
    }

    void scaleToUnitBonds(Positions& positions) const {
        Molecule drawn = part_;
        setPositions(drawn, positions);
        const double bondLength = typicalBondLength(drawn);
        for (Point& at : positions) {
            at = at / bondLength;
        }
    }

    /// A familiar skeleton stands as its view has it, unless it is a small part of the whole.
    Motion upright() const {
        const auto view =
            std::ranges::max_element(views_, {}, [](const View& v) { return v.atoms.size(); });
        // A natural product's nucleus rules more of a molecule than a small cage does.
        constexpr int smallestNucleus = 15;
        const auto rules = [&](int size) {
            return (size >= smallestNucleus ? 6 : 3) * size > part_.atomCount();
        };
        if (!bestIsFirst_ || view == views_.end() || !rules(static_cast<int>(view->atoms.size()))) {
            return levelling(part_, best_.positions);
        }
        std::vector<Landmark> landmarks;
        for (std::size_t nth = 0; nth < view->atoms.size(); ++nth) {
            const AtomIndex atom = blocks_[view - views_.begin()].atoms[view->atoms[nth]];
            landmarks.push_back({best_.positions[atom], view->positions[nth]});
        }
        return bestFit(landmarks);
    }

    const Molecule& part_;
    std::vector<RingBlock> blocks_;
    std::vector<std::vector<Ring>> rings_;
    std::vector<View> views_;

    bool suitsLibraries_ = part_.atomCount() <= mostAtomsForLibraries;
    bool threaded_ = false;
    Draft best_;
    bool bestIsFirst_ = false;
};

} // namespace

Draft layOutRingSystem(const Molecule& system) {
    return PartLayout(system).run(true);
}

Draft layOutPart(const Molecule& part) {
    const std::vector<AtomIndex> hydrogens = fusionHydrogens(part);
    if (hydrogens.empty()) {
        return part.atomCount() == 1 ? Draft{Positions(1)} : PartLayout(part).run();
    }
    // These hydrogens take what room is left, and must not bend the rest.
    std::vector<AtomIndex> others;
    for (AtomIndex atom = 0; atom < part.atomCount(); ++atom) {
        if (!std::ranges::binary_search(hydrogens, atom)) {
            others.push_back(atom);
        }
    }
    const Draft skeleton = PartLayout(extracted(part, others)).run();
    Draft draft{Positions(part.atomCount()), std::vector<bool>(part.atomCount()), skeleton.penalty};
    draft.nearness.resize(part.atomCount());
    for (std::size_t nth = 0; nth < others.size(); ++nth) {
        draft.positions[others[nth]] = skeleton.positions[nth];
        draft.inPerspective[others[nth]] =
            !skeleton.inPerspective.empty() && skeleton.inPerspective[nth];
        draft.nearness[others[nth]] = skeleton.nearness.empty() ? 0 : skeleton.nearness[nth];
    }
    placeFusionHydrogens(part, hydrogens, draft.positions);
    return draft;
}

} // namespace locant::layout
