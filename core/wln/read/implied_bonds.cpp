#include "molecule/valence.h"
#include "wln/read/completion.h"
#include "wln/read/cursor.h"

#include <algorithm>
#include <array>

namespace locant::wln {
namespace {

bool hasLoneOxygen(const Draft& draft, AtomIndex atom) {
    return std::ranges::any_of(draft.molecule.neighbours(atom),
                               [&](Neighbour next) { return draft.isLone(next.atom, 'O'); });
}

/// How many more bonds a neighbour of C offers it.
using Offer = int (*)(const Draft&, AtomIndex);

int offerOfHeteroatom(const Draft& draft, AtomIndex atom) {
    return draft.elementOf(atom) == Element::C ? 0 : draft.shortfall(atom);
}

int offerOfTerminalNitrogen(const Draft& draft, AtomIndex atom) {
    return draft.isLone(atom, 'N') ? 2 : 0;
}

int offerOfTerminalAtom(const Draft& draft, AtomIndex atom) {
    return draft.molecule.degree(atom) == 1 ? offerOfHeteroatom(draft, atom) : 0;
}

int offerOfNitrileOxide(const Draft& draft, AtomIndex atom) {
    return draft.sites[atom].symbol == 'N' && hasLoneOxygen(draft, atom)
               ? 4 - draft.sites[atom].valence
               : 0;
}

constexpr std::array<Offer, 4> offersToCarbon{offerOfTerminalNitrogen, offerOfTerminalAtom,
                                              offerOfHeteroatom, offerOfNitrileOxide};

void raiseAsFarAs(Draft& draft, AtomIndex carbon, Neighbour next, int offered) {
    const int room = 3 - draft.molecule.bond(next.bond).valence();
    draft.raiseOrder(next.bond, std::max(0, std::min({offered, room, draft.shortfall(carbon)})));
}

/// In isocyanides and carbon monoxide the heteroatom gives a lone pair to make a triple bond.
void completeTerminalCarbon(Draft& draft, AtomIndex carbon) {
    const Neighbour next = draft.molecule.neighbours(carbon).front();
    if (draft.molecule.bond(next.bond).order == BondOrder::Double &&
        isOneOf(draft.sites[next.atom].symbol, "NOS")) {
        draft.raiseOrder(next.bond, 1);
    }
    if (draft.molecule.bond(next.bond).order == BondOrder::Triple) {
        draft.molecule.atom(carbon).charge = -1;
    }
}

void completeCarbon(Draft& draft, AtomIndex carbon) {
    const int before = draft.sites[carbon].valence;
    for (const Offer offer : offersToCarbon) {
        for (const Neighbour next : draft.molecule.neighbours(carbon)) {
            raiseAsFarAs(draft, carbon, next, offer(draft, next.atom));
        }
    }
    if (draft.neighbourCount(carbon) == 1 && draft.molecule.degree(carbon) == 1 &&
        !draft.sites[carbon].cited) {
        completeTerminalCarbon(draft, carbon);
    } else if (draft.sites[carbon].valence > before) {
        // As in a ketene, the other neighbour takes what the heteroatom left.
        for (const Neighbour next : draft.molecule.neighbours(carbon)) {
            const bool carbonToo = draft.elementOf(next.atom) == Element::C;
            const bool heavy = periodOf(draft.elementOf(next.atom)) > 2 &&
                               isOneOf(draft.sites[next.atom].symbol, "P-");
            raiseAsFarAs(draft, carbon, next, carbonToo ? draft.shortfall(next.atom) : heavy);
        }
    }
}

void separateCharges(Draft& draft, AtomIndex positive, AtomIndex negative) {
    draft.molecule.atom(positive).charge = 1;
    draft.molecule.atom(negative).charge = -1;
}

/// NN at the end of a chain is an azide after N, a diazo group after U or Y, else a diazonium ion.
void completeTerminalNitrogen(Draft& draft, AtomIndex end) {
    const auto [middle, outerBond] = draft.molecule.neighbours(end).front();
    const Site& site = draft.sites[middle];
    if (!isOneOf(site.symbol, "NK") || site.inRing() || site.hydrogens > 0 ||
        draft.molecule.degree(middle) > 2) {
        return;
    }
    for (const auto [inner, innerBond] : draft.molecule.neighbours(middle)) {
        const Site& innerSite = draft.sites[inner];
        const bool takesBond =
            (innerSite.symbol == 'N' || (innerSite.symbol == 'Y' && !site.cited)) &&
            draft.shortfall(inner) > 0;
        if (inner != end && site.valence == 2 && takesBond) {
            draft.raiseOrder(innerBond, 1);
        }
    }
    if (site.valence == 3) {
        draft.raiseOrder(outerBond, 1);
        separateCharges(draft, middle, end);
    } else if (site.valence < 3) {
        draft.raiseOrder(outerBond, 2);
    }
}

bool holdsCation(const Draft& draft) {
    for (AtomIndex atom = 0; atom < draft.molecule.atomCount(); ++atom) {
        if (draft.molecule.atom(atom).charge > 0 ||
            (draft.molecule.degree(atom) == 0 && isMetal(draft.elementOf(atom)))) {
            return true;
        }
    }
    return false;
}

/// As many as the valence of the centre allows; the others are the anions of an oxoacid.
int loneOxosToDouble(const Draft& draft, AtomIndex centre, int lone) {
    const Atom& atom = draft.molecule.atom(centre);
    const int valence = draft.sites[centre].valence;
    if (isMetal(atom.element)) {
        return lone;
    }
    if (periodOf(atom.element) <= 2) {
        return draft.sites[centre].inRing() ? 0 : std::min(lone, draft.shortfall(centre));
    }
    const int electrons = groupOf(atom.element) - 10 - atom.charge;
    const int doubled = std::clamp(electrons - valence, 0, lone);
    const bool odd = electrons > 4 && valence + doubled > 8 - electrons &&
                     (electrons - valence - doubled - atom.radicalElectrons) % 2 != 0;
    return odd && doubled > 0 && (doubled > 1 || holdsCation(draft)) ? doubled - 1 : doubled;
}

void doubleLoneOxos(Draft& draft, AtomIndex centre) {
    const auto isLone = [&](Neighbour next) { return draft.isLoneOxo(next.atom, centre); };
    const int lone =
        static_cast<int>(std::ranges::count_if(draft.molecule.neighbours(centre), isLone));
    int left = lone > 0 ? loneOxosToDouble(draft, centre, lone) : 0;
    for (const Neighbour next : draft.molecule.neighbours(centre)) {
        if (left > 0 && isLone(next)) {
            draft.raiseOrder(next.bond, 1);
            --left;
        }
    }
}

/// Y in a ring has a double bond out of the ring, whose U may be left out before a lone O or S.
void completeRingY(Draft& draft, AtomIndex carbon) {
    for (const Neighbour next : draft.molecule.neighbours(carbon)) {
        if (draft.isLone(next.atom, 'O') || draft.isLone(next.atom, 'S')) {
            raiseAsFarAs(draft, carbon, next, 1);
        }
    }
}

int emptyPlaces(const Draft& draft, AtomIndex atom) {
    const Site& site = draft.sites[atom];
    if (site.symbol == 'Y') {
        return site.inRing() ? 0 : std::min(3 - draft.neighbourCount(atom), draft.shortfall(atom));
    }
    return site.symbol == 'X' || site.symbol == 'K' ? draft.shortfall(atom) : 0;
}

} // namespace

void implyChainBonds(Draft& draft) {
    // Only C and a terminal N give bonds to atoms that were settled.
    bool unsettles = false;
    for (const AtomIndex atom : draft.unsettledAtoms()) {
        if (draft.sites[atom].symbol == 'C') {
            completeCarbon(draft, atom);
            unsettles = true;
        }
    }
    for (const AtomIndex atom : draft.unsettledAtoms()) {
        const char symbol = draft.sites[atom].symbol;
        if (symbol == 'N' && draft.isLone(atom, 'N')) {
            completeTerminalNitrogen(draft, atom);
            unsettles = true;
        }
        if (symbol == 'Y' && draft.sites[atom].inRing()) {
            completeRingY(draft, atom);
        }
        if (isOneOf(symbol, "BMNOPS-") && (symbol != 'O' || draft.molecule.degree(atom) == 1)) {
            doubleLoneOxos(draft, atom);
        }
    }
    if (unsettles) {
        draft.unsettled.reset();
    }
}

void implyMethyls(Draft& draft) {
    for (const AtomIndex atom : draft.unsettledAtoms()) {
        for (int left = emptyPlaces(draft, atom); left > 0; --left) {
            draft.addMethyl(atom, draft.sites[atom].span);
        }
    }
}

} // namespace locant::wln
