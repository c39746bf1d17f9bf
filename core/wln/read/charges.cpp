#include "wln/read/completion.h"
#include "wln/read/cursor.h"

#include <algorithm>
#include <cstdlib>

namespace locant::wln {
namespace {

bool isCitedAt(const Site& site, std::string_view text, int offset) {
    if (site.markAt == offset) {
        return true;
    }
    if (!site.span.contains(offset)) {
        return false;
    }
    const std::string_view symbol = text.substr(site.span.begin, site.span.end - site.span.begin);
    return site.symbol == plainCarbon ? symbol == "1" : site.symbol != oxo || symbol == "W";
}

/// A multiplied symbol stands for several atoms, which share the citations evenly.
AtomIndex citedAtom(Draft& draft, std::string_view text, int position, Span citation) {
    AtomIndex best = noAtom;
    const auto load = [&draft](AtomIndex atom) {
        const Atom& facts = draft.molecule.atom(atom);
        return draft.sites[atom].cited ? std::abs(facts.charge) + facts.radicalElectrons : 0;
    };
    for (AtomIndex atom = 0; atom < draft.molecule.atomCount(); ++atom) {
        if (isCitedAt(draft.sites[atom], text, position - 1) &&
            (best == noAtom || load(atom) < load(best))) {
            best = atom;
        }
    }
    if (best == noAtom) {
        fail("position " + std::to_string(position) + " of this charge citation is not one atom",
             citation);
    }
    if (!std::exchange(draft.sites[best].cited, true)) {
        draft.molecule.atom(best).charge = 0;
    }
    if (draft.sites[best].symbol == oxo) {
        draft.setOrder(draft.molecule.neighbours(best).front().bond, BondOrder::Single);
    }
    return best;
}

/// In nitro groups, and in sulfate written as WSW, an oxygen too many becomes an anion.
void shedOxoBonds(Draft& draft, AtomIndex atom, int highestValence) {
    for (const Neighbour next : draft.molecule.neighbours(atom)) {
        if (draft.sites[atom].valence > highestValence && draft.sites[next.atom].symbol == oxo &&
            draft.sites[next.atom].valence == 2) {
            draft.raiseOrder(next.bond, -1);
            draft.molecule.atom(next.atom).charge = -1;
        }
    }
}

bool bondedOnlyToHalogens(const Draft& draft, AtomIndex atom) {
    return std::ranges::all_of(draft.molecule.neighbours(atom), [&](Neighbour next) {
        return isHalogen(draft.elementOf(next.atom));
    });
}

/// The charge of an atom with more bonds than the neutral atom has at its nearest valence.
int chargeOfExtraBonds(const Draft& draft, AtomIndex atom) {
    const Element element = draft.elementOf(atom);
    const int valence = draft.sites[atom].valence + draft.molecule.atom(atom).radicalElectrons;
    const int electrons = groupOf(element) - 10;
    if (electrons < 3 || element == Element::C || isMetal(element)) {
        return 0;
    }
    if (periodOf(element) == 2 && electrons > 4) {
        return valence == 9 - electrons && electrons < 7 ? 1 : 0;
    }
    if (valence > electrons) {
        return valence <= (periodOf(element) == 2 ? 4 : 6) ? electrons - valence : 0;
    }
    if (valence <= 8 - electrons || (electrons - valence) % 2 == 0) {
        return 0;
    }
    if (electrons == 7) {
        return bondedOnlyToHalogens(draft, atom) ? -1 : 1;
    }
    // A phosphonate diester has P-H, not a charge.
    const bool hasMultipleBond = draft.neighbourCount(atom) < valence;
    return electrons == 5 && hasMultipleBond ? 0 : 1;
}

/// M, Q and Z name neutral groups, unless one more H is written on them.
bool hasOnlyItsOwnHydrogens(const Site& site) {
    return isOneOf(site.symbol, "MQZ") && site.hydrogens == (site.symbol == 'Z' ? 2 : 1);
}

bool isBareAnion(const Draft& draft, AtomIndex atom) {
    const Site& site = draft.sites[atom];
    return site.valence == (isOneOf(site.symbol, "OQ") ? 1 : isOneOf(site.symbol, "EFGI") ? 0 : -1);
}

} // namespace

void applyCitations(Draft& draft, std::string_view text) {
    for (const Citation& citation : draft.citations) {
        const auto atomAt = [&](int position) -> Atom& {
            return draft.molecule.atom(citedAtom(draft, text, position, citation.span));
        };
        if (citation.positive == citation.negative) {
            if (citation.positive != 0) {
                ++atomAt(citation.positive).radicalElectrons;
            }
            continue;
        }
        if (citation.positive != 0) {
            ++atomAt(citation.positive).charge;
        }
        if (citation.negative != 0) {
            --atomAt(citation.negative).charge;
        }
    }
}

void implyCharges(Draft& draft, bool inRings) {
    for (const AtomIndex atom : draft.unsettledAtoms()) {
        const Site& site = draft.sites[atom];
        const Element element = draft.elementOf(atom);
        if (element == Element::C || site.inRing() != inRings) {
            continue;
        }
        if (site.valence > 4 && !isMetal(element) &&
            (element == Element::N || draft.molecule.degree(atom) * 2 == site.valence)) {
            shedOxoBonds(draft, atom, element == Element::N ? 4 : groupOf(element) - 10);
        }
        if (site.cited || draft.molecule.atom(atom).charge != 0) {
            continue;
        }
        const bool chainMayGoOn = draft.halfTyped && atom == draft.molecule.atomCount() - 1;
        if (isBareAnion(draft, atom)) {
            draft.molecule.atom(atom).charge = chainMayGoOn ? 0 : -1;
        } else if ((site.valence > 2 && !hasOnlyItsOwnHydrogens(site)) ||
                   site.symbol == hyphenated) {
            draft.molecule.atom(atom).charge = chargeOfExtraBonds(draft, atom);
        }
    }
}

} // namespace locant::wln
