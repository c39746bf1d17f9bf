// From stated stereo to the marks of a drawing.

#include "molecule/drawn_stereo.h"
#include "molecule/other_stereo.h"
#include "molecule/rings.h"
#include "molecule/stereogenic.h"

#include <algorithm>
#include <tuple>

namespace locant {
namespace {

class Wedger {
public:
    Wedger(Molecule& molecule, const std::vector<TetrahedralCentre>& centres)
        : molecule_(molecule), inRing_(ringBonds(molecule)), isCentre_(molecule.atomCount()) {
        for (const TetrahedralCentre& centre : centres) {
            isCentre_[centre.centre] = true;
        }
    }

    bool wedge(const TetrahedralCentre& centre) {
        constexpr int mostMoves = 4;
        return isTetrahedral(molecule_, centre.centre) && wedgeOrTake(centre, mostMoves);
    }

private:
    /// Wedges the bond that reads best: one that states the centre clearly, leads to no other
    /// centre, lies in no ring, and ends soon.
    bool wedgeFreeBond(const TetrahedralCentre& centre) {
        constexpr double plainVolume = 0.3;
        struct Choice {
            std::tuple<bool, bool, bool, bool, int> drawbacks;
            BondIndex index;
            bool solid;
        };
        std::optional<Choice> best;
        for (const Neighbour next : molecule_.neighbours(centre.centre)) {
            Bond& bond = molecule_.bond(next.bond);
            if (bond.order != BondOrder::Single || bond.wedge != Wedge::None) {
                continue;
            }
            const Bond plain = bond;
            setWedge(next.bond, centre.centre, true);
            const double volume = drawnVolume(molecule_, centre);
            bond = plain;
            const bool toHydrogen = molecule_.atom(next.atom).element == Element::H;
            const Choice choice{{std::abs(volume) < plainVolume, isCentre_[next.atom],
                                 inRing_[next.bond], !toHydrogen, molecule_.degree(next.atom)},
                                next.bond,
                                volume > 0};
            if (volume != 0 && (!best || choice.drawbacks < best->drawbacks)) {
                best = choice;
            }
        }
        if (best) {
            setWedge(best->index, centre.centre, best->solid);
        }
        return best.has_value();
    }

    /// In a cage, the neighbours may have wedged every bond, and one of them must give way.
    bool wedgeOrTake(const TetrahedralCentre& centre, int moves) {
        if (wedgeFreeBond(centre)) {
            return true;
        }
        for (const Neighbour next : molecule_.neighbours(centre.centre)) {
            const Bond taken = molecule_.bond(next.bond);
            const auto rival = moves > 0 && wedgeHeight(taken, next.atom) != 0
                                   ? drawnCentre(molecule_, next.atom)
                                   : std::nullopt;
            if (!rival) {
                continue;
            }
            molecule_.bond(next.bond).wedge = Wedge::None;
            if (wedgeFreeBond(centre) &&
                (drawnVolume(molecule_, *rival) > 0 || wedgeOrTake(*rival, moves - 1))) {
                return true;
            }
            molecule_.bond(next.bond) = taken;
        }
        return false;
    }

    void setWedge(BondIndex index, AtomIndex from, bool solid) {
        Bond& bond = molecule_.bond(index);
        bond.end = bond.otherEnd(from);
        bond.begin = from;
        bond.wedge = solid ? Wedge::Solid : Wedge::Hashed;
    }

    Molecule& molecule_;
    std::vector<bool> inRing_;
    std::vector<bool> isCentre_;
};

void markUnstatedGeometries(Molecule& molecule, const Stereo& stereo) {
    std::vector<bool> stated(molecule.bondCount());
    for (const DoubleBondGeometry& geometry : stereo.doubleBonds) {
        const BondIndex bond = molecule.bondBetween(geometry.chain[1], geometry.chain[2]);
        if (bond != noBond) {
            stated[bond] = true;
        }
    }
    std::vector<BondIndex> open = rigidDoubleBonds(molecule);
    std::erase_if(open, [&](BondIndex bond) { return stated[bond]; });
    // Marking one bond can tell two branches apart, and so give another bond two forms.
    for (bool marked = true; marked && !open.empty();) {
        Stereo seeming = stereo;
        for (const BondIndex index : open) {
            const Bond& bond = molecule.bond(index);
            seeming.doubleBonds.push_back(
                drawnGeometry(molecule, index)
                    .value_or(DoubleBondGeometry{{substituentsAt(molecule, index, bond.begin)[0],
                                                  bond.begin, bond.end,
                                                  substituentsAt(molecule, index, bond.end)[0]}}));
        }
        dropIdleDoubleBonds(molecule, seeming);
        for (const DoubleBondGeometry& geometry : seeming.doubleBonds) {
            const BondIndex bond = molecule.bondBetween(geometry.chain[1], geometry.chain[2]);
            if (bond != noBond && !stated[bond]) {
                molecule.bond(bond).geometryUnknown = true;
            }
        }
        marked = std::erase_if(
                     open, [&](BondIndex bond) { return molecule.bond(bond).geometryUnknown; }) > 0;
    }
}

} // namespace

bool addWedge(Molecule& molecule, const TetrahedralCentre& centre) {
    return Wedger(molecule, {centre}).wedge(centre);
}

void drawStereo(Molecule& molecule, const Stereo& stereo) {
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        Bond& bond = molecule.bond(index);
        if (bond.wedge != Wedge::Wavy && molecule.degree(bond.begin) <= 4) {
            bond.wedge = Wedge::None;
        }
        bond.geometryUnknown = false;
    }
    // An axis has few bonds to choose from, so it chooses first.
    for (const OtherStereo& other : stereo.others) {
        addWedges(molecule, other);
    }
    if (!stereo.centres.empty()) {
        Wedger wedger(molecule, stereo.centres);
        for (const TetrahedralCentre& centre : stereo.centres) {
            wedger.wedge(centre);
        }
    }
    markUnstatedGeometries(molecule, stereo);
    molecule.hasLayout = true;
    molecule.stereo = {};
}

} // namespace locant
