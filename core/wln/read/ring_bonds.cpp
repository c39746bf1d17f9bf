#include "molecule/formula.h"
#include "molecule/matching.h"
#include "wln/read/completion.h"
#include "wln/read/cursor.h"

#include <algorithm>

namespace locant::wln {
namespace {

/// How much a ring atom wants a double bond. The keener atoms are served first.
enum class Claim : std::uint8_t {
    None,
    /// O or divalent S, which must become a cation for it.
    Oxonium,
    /// Three-bonded N, which must become a cation for it.
    Iminium,
    /// P or S, which must go to a higher valence for it.
    Hypervalent,
    /// N, which can be an anion instead; also a carbon between two rings, as in fluorene.
    Weak,
    Strong,
};

bool hasMultipleBond(const Draft& draft, AtomIndex atom) {
    if (!draft.hasCoordinateBonds) {
        return draft.sites[atom].valence > draft.neighbourCount(atom);
    }
    return std::ranges::any_of(draft.molecule.neighbours(atom), [&](Neighbour next) {
        return draft.molecule.bond(next.bond).valence() > 1;
    });
}

bool carriesOxide(const Draft& draft, AtomIndex atom) {
    return std::ranges::any_of(draft.molecule.neighbours(atom), [&](Neighbour next) {
        return draft.sites[next.atom].symbol == 'O' && draft.neighbourCount(next.atom) == 1;
    });
}

Claim claimOf(const Draft& draft, AtomIndex atom) {
    const Site& site = draft.sites[atom];
    if (site.saturated || hasMultipleBond(draft, atom)) {
        return Claim::None;
    }
    if (site.symbol == plainCarbon && !site.cited) {
        return site.valence < 4 ? Claim::Strong : Claim::None;
    }
    if (draft.shortfall(atom) > 0) {
        if (draft.elementOf(atom) == Element::C || site.cited || site.symbol == 'K') {
            return Claim::Strong;
        }
        const int lowest = 18 - groupOf(draft.elementOf(atom));
        return site.valence > lowest ? Claim::Hypervalent : Claim::Weak;
    }
    if (site.cited) {
        return Claim::None;
    }
    if (site.symbol == 'N' && site.valence == 3) {
        return carriesOxide(draft, atom) ? Claim::Weak : Claim::Iminium;
    }
    return isOneOf(site.symbol, "OS") && site.valence == 2 ? Claim::Oxonium : Claim::None;
}

class RingBonds {
public:
    explicit RingBonds(Draft& draft)
        : draft_(draft), claims_(draft.molecule.atomCount(), Claim::None),
          mates_(claims_.size(), noAtom) {
        for (const BondIndex index : draft.unsaturatedBonds) {
            for (const AtomIndex atom : {bond(index).begin, bond(index).end}) {
                if (claims_[atom] == Claim::None) {
                    claims_[atom] = claimOf(draft, atom);
                }
            }
        }
    }

    void place() {
        if (pairInOrder()) {
            doublePairedBonds();
            return;
        }
        std::ranges::fill(mates_, noAtom);
        weakenCarbonsBetweenRings();
        extend(Claim::Strong);
        extend(Claim::Weak);
        extend(Claim::Hypervalent);
        if (draft_.citations.empty() && unpairedAtomsLeft() && hasSpareAnion()) {
            extend(Claim::Iminium);
            extend(Claim::Oxonium);
        }
        for (AtomIndex atom = 0; atom < std::ssize(claims_); ++atom) {
            if (mates_[atom] > atom) {
                draft_.raiseOrder(draft_.molecule.bondBetween(atom, mates_[atom]), 1);
            } else if (mates_[atom] == noAtom && claims_[atom] >= Claim::Weak) {
                leaveSaturated(atom);
            }
        }
        draft_.unsettled.reset();
    }

private:
    const Bond& bond(BondIndex index) const { return draft_.molecule.bond(index); }

    bool joins(BondIndex index, Claim least) const {
        return bond(index).order == BondOrder::Single &&
               std::min(claims_[bond(index).begin], claims_[bond(index).end]) >= least;
    }

    bool unpairedAtomsLeft() const {
        int unpaired = 0;
        for (std::size_t atom = 0; atom < claims_.size(); ++atom) {
            unpaired += static_cast<int>(claims_[atom] >= Claim::Weak) &
                        static_cast<int>(mates_[atom] == noAtom);
        }
        return unpaired > 0;
    }

    bool hasSpareAnion() const {
        const auto isMetalAtom = [](const Atom& atom) { return isMetal(atom.element); };
        return totalCharge(draft_.molecule) < 0 &&
               std::ranges::none_of(draft_.molecule.atoms(), isMetalAtom);
    }

    /// Most rings are settled by taking their bonds along the locant path.
    bool pairInOrder() {
        for (const BondIndex index : draft_.unsaturatedBonds) {
            const AtomIndex begin = bond(index).begin;
            const AtomIndex end = bond(index).end;
            if (joins(index, Claim::Weak) && mates_[begin] == noAtom && mates_[end] == noAtom) {
                mates_[begin] = end;
                mates_[end] = begin;
            }
        }
        return !unpairedAtomsLeft();
    }

    void doublePairedBonds() {
        bool unsettles = false;
        for (const BondIndex index : draft_.unsaturatedBonds) {
            const AtomIndex begin = bond(index).begin;
            const AtomIndex end = bond(index).end;
            draft_.raiseOrder(index, mates_[begin] == end ? 1 : 0);
            unsettles |= passedUsualValence(begin) || passedUsualValence(end);
        }
        if (unsettles) {
            draft_.unsettled.reset();
        } else {
            draft_.dropSettled();
        }
    }

    /// As the nitrogen of an N-oxide does.
    bool passedUsualValence(AtomIndex atom) const {
        return claims_[atom] == Claim::Weak && draft_.sites[atom].valence > 3;
    }

    /// Finds partners, down to the claim `least`, for the atoms that must have one.
    void extend(Claim least) {
        if (!unpairedAtomsLeft() || std::ranges::count(claims_, least) == 0) {
            return;
        }
        std::vector<bool> allowed(draft_.molecule.bondCount());
        for (const BondIndex index : draft_.unsaturatedBonds) {
            allowed[index] = joins(index, least);
        }
        Matching matching(draft_.molecule, std::move(allowed));
        for (AtomIndex atom = 0; atom < std::ssize(mates_); ++atom) {
            if (mates_[atom] > atom) {
                matching.pair(atom, mates_[atom]);
            }
        }
        for (const Claim claim : {Claim::Strong, Claim::Weak}) {
            for (AtomIndex atom = 0; atom < std::ssize(claims_); ++atom) {
                if (claims_[atom] == claim && matching.mateOf(atom) == noAtom) {
                    matching.augment(atom);
                }
            }
        }
        for (AtomIndex atom = 0; atom < std::ssize(mates_); ++atom) {
            mates_[atom] = matching.mateOf(atom);
        }
    }

    void weakenCarbonsBetweenRings() {
        for (AtomIndex atom = 0; atom < std::ssize(claims_); ++atom) {
            const Site& site = draft_.sites[atom];
            if (claims_[atom] == Claim::Strong && site.symbol == plainCarbon && !site.cited &&
                !isFusionAtom(atom) && isEvidentlySaturated(atom)) {
                claims_[atom] = Claim::Weak;
            }
        }
    }

    bool isFusionAtom(AtomIndex atom) const {
        return std::ranges::count_if(draft_.molecule.neighbours(atom), [this](Neighbour next) {
                   return std::ranges::binary_search(draft_.unsaturatedBonds, next.bond);
               }) > 2;
    }

    void leaveSaturated(AtomIndex atom) {
        const Site& site = draft_.sites[atom];
        if (site.piBonded) {
            draft_.molecule.atom(atom).charge = -1;
        } else if (draft_.elementOf(atom) == Element::C && !site.cited && !draft_.halfTyped) {
            if (!isEvidentlySaturated(atom)) {
                fail("one atom of this ring system must be saturated, and needs H after its "
                     "locant, as in L5 AHJ",
                     site.span);
            }
            draft_.warn("ring atom " + spelling(site.locant) +
                            " was taken as saturated, though it has no H",
                        site.span);
        }
    }

    /// It has no neighbour to share a double bond with, or it lies between two rings.
    bool isEvidentlySaturated(AtomIndex atom) const {
        return std::ranges::all_of(draft_.molecule.neighbours(atom), [this](Neighbour next) {
            return claims_[next.atom] < Claim::Weak || isFusionAtom(next.atom);
        });
    }

    Draft& draft_;
    std::vector<Claim> claims_;
    std::vector<AtomIndex> mates_;
};

} // namespace

void implyRingBonds(Draft& draft) {
    if (!draft.unsaturatedBonds.empty()) {
        RingBonds(draft).place();
    }
}

} // namespace locant::wln
