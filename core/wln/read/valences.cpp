#include "molecule/valence.h"
#include "wln/read/completion.h"
#include "wln/read/cursor.h"

namespace locant::wln {
namespace {

/// Numbers, X, Y and unmarked ring atoms take the hydrogens that they need.
bool impliesHydrogens(const Site& site) {
    return site.symbol == plainCarbon || site.symbol == 'X' ||
           (site.symbol == 'Y' && !site.inRing());
}

std::string_view hintFor(const Site& site) {
    if (site.valence == site.hydrogens) {
        return "a hydride ends in H, as ZH and QH do";
    }
    return site.symbol == 'N' ? "NH is written M, and NH2 is Z"
                              : "its hydrogens must be written with H";
}

/// The hydrogens that must be added to an atom that the notation leaves short of bonds.
int missingHydrogens(Draft& draft, AtomIndex atom) {
    const Site& site = draft.sites[atom];
    const int missing = draft.shortfall(atom);
    if (missing == 0 || impliesHydrogens(site) || draft.halfTyped) {
        return missing;
    }
    if (site.cited || site.isLiteral() || (site.symbol == hyphenated && site.valence == 0)) {
        return 0;
    }
    if (site.symbol == 'C') {
        fail("C is a carbon without hydrogen and with a multiple bond to a heteroatom; other "
             "carbons "
             "are written as numbers",
             site.span);
    }
    if (site.symbol == 'Y') {
        fail("Y in a ring needs a substituent that begins with U, at locant " +
                 spelling(site.locant),
             site.span);
    }
    if (site.symbol == 'V') {
        fail("V needs an atom on each side; an aldehyde is VH", site.span);
    }
    const std::string name(nameOf(draft.elementOf(atom)));
    if (site.symbol != hyphenated) {
        fail("this " + name + " is short of a bond; " + std::string(hintFor(site)), site.span);
    }
    draft.warn("this " + name + " is short of a bond, and was given hydrogen", site.span);
    return missing;
}

} // namespace

void settleHydrogens(Draft& draft) {
    Molecule& molecule = draft.molecule;
    for (const AtomIndex atom : draft.unsettledAtoms()) {
        const Site& site = draft.sites[atom];
        if (site.symbol == '*') {
            continue;
        }
        setHydrogenCount(molecule, atom, site.hydrogens + missingHydrogens(draft, atom));
        if (std::optional<std::string> fault = valenceFault(molecule, atom)) {
            fail(site.inRing() ? *fault + ", at ring atom " + spelling(site.locant) : *fault,
                 site.span);
        }
    }
}

} // namespace locant::wln
