#include "molecule/twin_search.h"

#include "molecule/handedness.h"

#include <algorithm>

namespace locant {
namespace {

/// Gives the atoms their images outwards from the pivot, and backtracks.
class TwinSearch {
public:
    TwinSearch(const Molecule& molecule, const std::vector<int>& classes, Twins twins)
        : molecule_(molecule), classes_(classes), twins_(twins), steps_{{twins.pivot}},
          placeOf_(molecule.atomCount(), -1), image_(molecule.atomCount(), noAtom),
          taken_(molecule.atomCount()) {
        placeOf_[twins.pivot] = 0;
        for (std::size_t place = 0; place < steps_.size(); ++place) {
            const AtomIndex atom = steps_[place].atom;
            for (const Neighbour next : molecule.neighbours(atom)) {
                if (placeOf_[next.atom] < 0) {
                    placeOf_[next.atom] = static_cast<int>(steps_.size());
                    steps_.push_back({next.atom, atom});
                }
            }
        }
    }

    void keep(const Stereo& stereo, const PivotStereo& atPivot) {
        for (const TetrahedralCentre& centre : stereo.centres) {
            if (placeOf_[centre.centre] >= 0) {
                stepOf(centre.centre).centre = &centre;
                lastOf(centre.centre, centre.neighbours).dueCentres.push_back(&centre);
            }
        }
        for (const DoubleBondGeometry& geometry : stereo.doubleBonds) {
            if (placeOf_[geometry.chain[1]] >= 0) {
                offer(geometry);
                lastOf(geometry.chain[1], geometry.chain).dueGeometries.push_back(&geometry);
            }
        }
        if (const auto* centre = std::get_if<TetrahedralCentre>(&atPivot)) {
            stepOf(centre->centre).centre = centre;
        } else if (const auto* geometry = std::get_if<DoubleBondGeometry>(&atPivot)) {
            offer(*geometry);
        }
    }

    std::optional<std::vector<AtomIndex>> run() {
        long long budget = 20'000 + 20LL * std::ssize(steps_);
        image_[twins_.pivot] = twins_.pivot;
        taken_[twins_.pivot] = true;
        std::size_t place = 1;
        while (place > 0 && place < steps_.size() && --budget > 0) {
            place = advance(steps_[place]) ? place + 1 : place - 1;
        }
        if (place < steps_.size()) {
            return std::nullopt;
        }
        for (AtomIndex atom = 0; atom < molecule_.atomCount(); ++atom) {
            image_[atom] = placeOf_[atom] < 0 ? atom : image_[atom];
        }
        return std::move(image_);
    }

private:
    struct Step {
        AtomIndex atom = noAtom;
        AtomIndex parent = noAtom;
        /// The images still to be tried, the next last.
        std::vector<AtomIndex> untried;
        /// What a configuration that lands on this atom must be.
        const TetrahedralCentre* centre = nullptr;
        const DoubleBondGeometry* geometry = nullptr;
        /// Those whose atoms all have an image once this one has.
        std::vector<const TetrahedralCentre*> dueCentres;
        std::vector<const DoubleBondGeometry*> dueGeometries;
    };

    Step& stepOf(AtomIndex atom) { return steps_[placeOf_[atom]]; }

    Step& lastOf(AtomIndex one, const std::array<AtomIndex, 4>& others) {
        int last = placeOf_[one];
        for (const AtomIndex atom : others) {
            last = std::max(last, atom == noAtom ? 0 : placeOf_[atom]);
        }
        return steps_[last];
    }

    void offer(const DoubleBondGeometry& geometry) {
        stepOf(geometry.chain[1]).geometry = stepOf(geometry.chain[2]).geometry = &geometry;
    }

    AtomIndex imageOf(AtomIndex atom) const { return atom == noAtom ? noAtom : image_[atom]; }

    std::vector<AtomIndex> imagesFor(const Step& step) const {
        if (step.atom == twins_.first || step.atom == twins_.second) {
            return {twins_.first + twins_.second - step.atom};
        }
        std::vector<AtomIndex> images;
        for (const Neighbour next : molecule_.neighbours(image_[step.parent])) {
            if (classes_[next.atom] == classes_[step.atom] &&
                looksAlike(molecule_, next.atom, step.atom)) {
                images.push_back(next.atom);
            }
        }
        // Most atoms stay where they are, so that is tried first.
        std::ranges::partition(images, [&](AtomIndex image) { return image != step.atom; });
        return images;
    }

    /// Gives the atom its next image that fits, or else none.
    bool advance(Step& step) {
        if (image_[step.atom] == noAtom) {
            step.untried = imagesFor(step);
        } else {
            taken_[image_[step.atom]] = false;
        }
        while (!step.untried.empty()) {
            const AtomIndex image = image_[step.atom] = step.untried.back();
            step.untried.pop_back();
            if (!taken_[image] && fits(step)) {
                taken_[image] = true;
                return true;
            }
        }
        image_[step.atom] = noAtom;
        return false;
    }

    bool fits(const Step& step) {
        const auto staysBonded = [&](Neighbour next) {
            return image_[next.atom] == noAtom ||
                   molecule_.bondBetween(image_[step.atom], image_[next.atom]) != noBond;
        };
        const auto isKept = [&](const auto* element) { return landsOnItsLike(*element); };
        return std::ranges::all_of(molecule_.neighbours(step.atom), staysBonded) &&
               std::ranges::all_of(step.dueCentres, isKept) &&
               std::ranges::all_of(step.dueGeometries, isKept);
    }

    bool landsOnItsLike(const TetrahedralCentre& centre) {
        const TetrahedralCentre* there = stepOf(image_[centre.centre]).centre;
        std::vector<AtomIndex> order;
        order.reserve(centre.neighbours.size());
        for (const AtomIndex atom : centre.neighbours) {
            order.push_back(imageOf(atom));
        }
        return there != nullptr && runsClockwise(*there, order) == true;
    }

    bool landsOnItsLike(const DoubleBondGeometry& geometry) {
        DoubleBondGeometry moved = geometry;
        for (AtomIndex& atom : moved.chain) {
            atom = imageOf(atom);
        }
        const DoubleBondGeometry* there = stepOf(moved.chain[1]).geometry;
        return there != nullptr && sameGeometry(*there, moved);
    }

    const Molecule& molecule_;
    const std::vector<int>& classes_;
    Twins twins_;
    std::vector<Step> steps_;
    std::vector<int> placeOf_;
    std::vector<AtomIndex> image_;
    std::vector<bool> taken_;
};

} // namespace

bool looksAlike(const Molecule& molecule, AtomIndex first, AtomIndex second) {
    const Atom& one = molecule.atom(first);
    const Atom& other = molecule.atom(second);
    return one.element == other.element && molecule.degree(first) == molecule.degree(second) &&
           (one.element != Element::None ||
            (one.marks->label == other.marks->label && one.marks->query == other.marks->query));
}

std::optional<std::vector<AtomIndex>> exchangeOf(const Molecule& molecule,
                                                 const std::vector<int>& classes, Twins twins,
                                                 const Stereo& stereo, const PivotStereo& atPivot) {
    TwinSearch search(molecule, classes, twins);
    search.keep(stereo, atPivot);
    return search.run();
}

} // namespace locant
