#include "molecule/formula.h"
#include "wln/read/completion.h"
#include "wln/read/cursor.h"

#include <algorithm>

namespace locant::wln {
namespace {

/// The charge of a metal that has only one; else 0.
int fixedCharge(Element metal) {
    if (groupOf(metal) == 1 || metal == Element::Ag) {
        return 1;
    }
    if (groupOf(metal) == 2 || metal == Element::Zn || metal == Element::Cd) {
        return 2;
    }
    return groupOf(metal) == 3 || metal == Element::Al || metal == Element::La ? 3 : 0;
}

/// Where the negative charge of a salt goes, the likeliest place first.
enum class Acidity {
    /// N or S that is short of a bond, so that the notation itself shows the anion.
    Shown,
    StrongAcid,
    CarboxylicAcid,
    Thiol,
    Imide,
    Phenol,
    Amide,
    Alcohol,
    Amine,
    None,
};

/// The element at the other end of the atom's multiple bond, if it has one.
Element doublyBondedTo(const Draft& draft, AtomIndex atom) {
    for (const Neighbour next : draft.molecule.neighbours(atom)) {
        if (draft.molecule.bond(next.bond).valence() > 1) {
            return draft.elementOf(next.atom);
        }
    }
    return Element::None;
}

Acidity acidityOfNitrogen(const Draft& draft, AtomIndex atom) {
    int pull = 0;
    for (const Neighbour next : draft.molecule.neighbours(atom)) {
        const Element partner = doublyBondedTo(draft, next.atom);
        const bool sulfonyl = draft.elementOf(next.atom) == Element::S && partner == Element::O;
        pull += sulfonyl ? 4 : partner == Element::C ? 1 : partner != Element::None ? 2 : 0;
    }
    return pull >= 4 ? Acidity::Imide : pull > 0 ? Acidity::Amide : Acidity::Amine;
}

Acidity acidityOf(const Draft& draft, AtomIndex atom) {
    const Site& site = draft.sites[atom];
    const Element element = draft.elementOf(atom);
    if (site.symbol == 'C' && site.hydrogens > 0) {
        return Acidity::Thiol;
    }
    if (element == Element::C || isMetal(element) || draft.molecule.atom(atom).charge > 0) {
        return Acidity::None;
    }
    if (draft.shortfall(atom) > 0 && !site.isLiteral() && groupOf(element) != 13 &&
        groupOf(element) != 14 && site.valence < 3) {
        return Acidity::Shown;
    }
    if (site.hydrogens == 0 || draft.molecule.atom(atom).charge < 0) {
        return Acidity::None;
    }
    if (element == Element::N) {
        return acidityOfNitrogen(draft, atom);
    }
    if (element != Element::O) {
        return isHalogen(element)       ? Acidity::StrongAcid
               : groupOf(element) == 16 ? Acidity::Thiol
                                        : Acidity::None;
    }
    if (draft.molecule.degree(atom) == 0) {
        return Acidity::Alcohol;
    }
    const AtomIndex centre = draft.molecule.neighbours(atom).front().atom;
    const Element partner = doublyBondedTo(draft, centre);
    if (groupOf(partner) == 16) {
        return draft.elementOf(centre) == Element::C ? Acidity::CarboxylicAcid
                                                     : Acidity::StrongAcid;
    }
    const bool plain = partner == Element::None && draft.elementOf(centre) == Element::C;
    return plain ? Acidity::Alcohol : Acidity::Phenol;
}

/// Makes up to `wanted` anions, of kinds up to `weakest`, and returns how many it made.
int makeAnions(Draft& draft, int wanted, Acidity weakest) {
    std::vector<std::pair<Acidity, AtomIndex>> acids;
    for (AtomIndex atom = 0; wanted > 0 && atom < draft.molecule.atomCount(); ++atom) {
        if (const Acidity acidity = acidityOf(draft, atom); acidity <= weakest) {
            acids.insert(acids.end(), acidity == Acidity::Shown ? draft.shortfall(atom) : 1,
                         {acidity, atom});
        }
    }
    std::ranges::sort(acids);
    // An acid and an amine in one salt are not both anions.
    if (!acids.empty() && acids.front().first <= Acidity::Phenol) {
        std::erase_if(acids, [](const auto& acid) { return acid.first > Acidity::Phenol; });
    }
    acids.resize(std::clamp<std::ptrdiff_t>(wanted, 0, std::ssize(acids)));
    for (const auto& [acidity, atom] : acids) {
        --draft.molecule.atom(atom).charge;
        draft.addHydrogens(atom, acidity == Acidity::Shown ? 0 : -1);
    }
    if (!acids.empty()) {
        draft.unsettled.reset();
    }
    return static_cast<int>(acids.size());
}

void share(Draft& draft, const std::vector<AtomIndex>& metals, int charge) {
    constexpr int highestCharge = 8;
    const int count = static_cast<int>(metals.size());
    for (int unit = 0; unit < std::min(std::abs(charge), highestCharge * count); ++unit) {
        draft.molecule.atom(metals[unit % count]).charge += charge > 0 ? 1 : -1;
    }
}

/// A lone oxygen on an amine nitrogen, with no cation for it, is that of a nitroxide.
void makeNitroxides(Draft& draft, int surplus) {
    for (AtomIndex atom = 0; surplus > 0 && atom < draft.molecule.atomCount(); ++atom) {
        if (!draft.isLone(atom, 'O') || draft.molecule.atom(atom).charge != -1) {
            continue;
        }
        const AtomIndex next = draft.molecule.neighbours(atom).front().atom;
        if (draft.sites[next].symbol == 'N' && draft.molecule.degree(next) == 3 &&
            draft.molecule.atom(next).charge == 0) {
            draft.molecule.atom(atom).charge = 0;
            draft.molecule.atom(atom).radicalElectrons = 1;
            --surplus;
        }
    }
}

/// With no anion to go with it, a bond too many on N or O is a slip and not a cation.
void refuseUnmarkedCations(const Draft& draft) {
    for (AtomIndex atom = 0; atom < draft.molecule.atomCount(); ++atom) {
        const Site& site = draft.sites[atom];
        const auto isAnion = [&](Neighbour next) {
            return draft.molecule.atom(next.atom).charge < 0;
        };
        if (isOneOf(site.symbol, "NO") && draft.molecule.atom(atom).charge > 0 &&
            draft.molecule.degree(atom) > 2 &&
            std::ranges::none_of(draft.molecule.neighbours(atom), isAnion)) {
            fail(site.symbol == 'N'
                     ? "this nitrogen has four bonds; a quaternary nitrogen is written K"
                     : "this oxygen has three bonds, but no charge is cited for it",
                 site.span);
        }
    }
}

struct Metals {
    std::vector<AtomIndex> fixed;
    std::vector<AtomIndex> variable;
    std::vector<AtomIndex> bonded;

    int count() const { return static_cast<int>(fixed.size() + variable.size() + bonded.size()); }
};

Metals metalsOf(Draft& draft) {
    Metals metals;
    for (const AtomIndex atom : draft.unsettledAtoms()) {
        const Element element = draft.elementOf(atom);
        const Site& site = draft.sites[atom];
        if (site.symbol != hyphenated || !isMetal(element)) {
            continue;
        }
        if (draft.neighbourCount(atom) > 0 && !site.piBonded) {
            metals.bonded.push_back(atom);
        } else {
            (fixedCharge(element) > 0 && !site.piBonded ? metals.fixed : metals.variable)
                .push_back(atom);
        }
    }
    return metals;
}

} // namespace

void balanceCharges(Draft& draft) {
    if (draft.unsettledAtoms().empty()) {
        return;
    }
    const Metals metals = metalsOf(draft);
    if (!draft.citations.empty() || metals.count() == draft.molecule.atomCount()) {
        return;
    }
    for (const AtomIndex metal : metals.fixed) {
        draft.molecule.atom(metal).charge = fixedCharge(draft.elementOf(metal));
    }
    int total = totalCharge(draft.molecule);
    const bool complexAnion = !metals.bonded.empty() && total > 0;
    const bool acidsCount = !metals.fixed.empty();
    total -= makeAnions(draft, total,
                        !acidsCount    ? Acidity::Shown
                        : complexAnion ? Acidity::Phenol
                                       : Acidity::Amine);
    if (const int count = static_cast<int>(metals.variable.size()); count > 0) {
        constexpr int usualHighestCharge = 3;
        const bool anionsShown = total < 0;
        total -= makeAnions(draft, total + 4 * count, Acidity::Shown);
        if (!anionsShown && total >= 0 && !draft.sites[metals.variable.front()].piBonded) {
            total -= makeAnions(draft, total + usualHighestCharge * count, Acidity::Thiol);
            total -= total < 0 ? 0 : makeAnions(draft, total + 2 * count, Acidity::Phenol);
        }
        share(draft, metals.variable, std::max(0, -total));
    } else if (!metals.bonded.empty()) {
        share(draft, metals.bonded, -total);
    } else if (total < 0) {
        makeNitroxides(draft, -total);
    } else if (total > 0 && metals.fixed.empty()) {
        refuseUnmarkedCations(draft);
    }
    if (total != 0 && totalCharge(draft.molecule) != 0) {
        total = totalCharge(draft.molecule);
        draft.warn(std::string("the charges do not balance: they add up to ") +
                       (total > 0 ? "+" : "") + std::to_string(total),
                   std::nullopt);
    }
}

} // namespace locant::wln
