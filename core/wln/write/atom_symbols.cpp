#include "wln/write/atom_symbols.h"

#include "molecule/valence.h"
#include "wln/branching.h"
#include "wln/element_symbols.h"

#include <algorithm>

namespace locant::wln {
namespace {

class SymbolAssigner {
public:
    SymbolAssigner(const Molecule& molecule, const std::vector<RingSystem>& systems,
                   Explicitness explicitness)
        : molecule_(molecule), explicitness_(explicitness) {
        symbols_.atoms.resize(molecule.atomCount());
        symbols_.inRing.resize(molecule.bondCount());
        symbols_.unsaturation.reserve(molecule.bondCount());
        for (const Bond& bond : molecule.bonds()) {
            symbols_.unsaturation.push_back(std::max(0, bond.valence() - 1));
        }
        for (const RingSystem& system : systems) {
            for (const BondIndex bond : system.bonds) {
                symbols_.inRing[bond] = true;
                ++symbols_.atoms[molecule.bond(bond).begin].ringBonds;
                ++symbols_.atoms[molecule.bond(bond).end].ringBonds;
            }
        }
    }

    Symbols run() {
        // Lone atoms come first, since a V or W on their neighbour may then take them in.
        for (const bool lone : {true, false}) {
            for (AtomIndex atom = 0; atom < molecule_.atomCount(); ++atom) {
                if ((molecule_.degree(atom) < 2) == lone) {
                    assign(atom);
                }
            }
        }
        return std::move(symbols_);
    }

private:
    struct Site {
        AtomIndex index;
        const Atom& atom;
        AtomSymbol& symbol;
        int degree;
        int hydrogens;
        /// Hydrogens included.
        int valence;

        bool inRing() const { return symbol.ringBonds > 0; }
        bool is(int charge, int bonds) const {
            return atom.charge == charge && valence == bonds && atom.radicalElectrons == 0;
        }
    };

    void assign(AtomIndex index) {
        AtomSymbol& symbol = symbols_.atoms[index];
        if (symbol.absorbed) {
            return;
        }
        const int hydrogens = hydrogenCount(molecule_, index);
        const Site site{index,     molecule_.atom(index),
                        symbol,    molecule_.degree(index),
                        hydrogens, bondValence(molecule_, index) + hydrogens};
        switch (site.atom.element) {
        case Element::None:
            symbol.letters = "*";
            symbol.terminal = true;
            break;
        case Element::C:
            assignCarbon(site);
            break;
        case Element::N:
            assignNitrogen(site);
            break;
        case Element::O:
            assignOxygen(site);
            break;
        default:
            assignOther(site);
        }
    }

    bool impliesBonds() const { return explicitness_ < Explicitness::Bonds; }
    bool isSpeltOut(const Site& site) const {
        return site.symbol.odd && explicitness_ > Explicitness::Usual;
    }
    int order(Neighbour neighbour) const { return molecule_.bond(neighbour.bond).valence(); }

    /// Whether the neighbour is such an atom with no other bond and no hydrogen.
    bool isLone(Neighbour neighbour, Element element, int bondOrder, int charge) const {
        const Atom& atom = molecule_.atom(neighbour.atom);
        return atom.element == element && atom.charge == charge && order(neighbour) == bondOrder &&
               atom.radicalElectrons == 0 && molecule_.degree(neighbour.atom) == 1 &&
               hydrogenCount(molecule_, neighbour.atom) == 0 &&
               !symbols_.atoms[neighbour.atom].absorbed;
    }

    std::optional<Neighbour> lone(const Site& site, Element element, int bondOrder,
                                  int charge = 0) const {
        for (const Neighbour& neighbour : molecule_.neighbours(site.index)) {
            if (isLone(neighbour, element, bondOrder, charge)) {
                return neighbour;
            }
        }
        return std::nullopt;
    }

    void hyphenate(const Site& site) {
        site.symbol.letters = '-' + hyphenatedLetters(site.atom.element) + '-';
        site.symbol.hydrogens = site.hydrogens;
        site.symbol.staysOpen = true;
    }

    /// Writes letters that stand for some hydrogens themselves, and an H for each of the rest.
    static void spell(const Site& site, const char* letters, int impliedHydrogens = 0) {
        site.symbol.letters = letters;
        site.symbol.hydrogens = site.hydrogens - impliedHydrogens;
        site.symbol.terminal = site.symbol.hydrogens > 0;
    }

    void implyCharges(const Site& site, Neighbour partner) {
        site.symbol.chargeImplied = symbols_.atoms[partner.atom].chargeImplied = true;
        symbols_.unsaturation[partner.bond] = 0;
    }

    void assignCarbon(const Site& site) {
        const bool unsaturated = site.valence > site.degree + site.hydrogens;
        if (isCyanideOrCarbonMonoxide(site)) {
            spell(site, "C");
            site.symbol.chargeImplied = true;
            symbols_.unsaturation[molecule_.neighbours(site.index).front().bond] = 0;
        } else if (!site.is(0, 4)) {
            site.symbol.odd = true;
            hyphenate(site);
        } else if (const auto oxo = unsaturated ? lone(site, Element::O, 2) : std::nullopt;
                   oxo && site.degree + site.hydrogens == 3) {
            symbols_.atoms[oxo->atom].absorbed = true;
            spell(site, "V");
        } else if (site.inRing()) {
            assignRingCarbon(site);
        } else if (site.degree > 2) {
            site.symbol.letters = site.degree == 3 ? "Y" : "X";
        } else if (unsaturated && isLinearCarbon(site)) {
            spell(site, "C");
            for (const Neighbour& neighbour : molecule_.neighbours(site.index)) {
                symbols_.unsaturation[neighbour.bond] = 0;
            }
        }
    }

    bool isCyanideOrCarbonMonoxide(const Site& site) const {
        return site.is(-1, 3) && explicitness_ == Explicitness::Usual &&
               (lone(site, Element::N, 3) || lone(site, Element::O, 3, 1));
    }

    void assignRingCarbon(const Site& site) {
        for (const Neighbour& neighbour : molecule_.neighbours(site.index)) {
            if (!symbols_.inRing[neighbour.bond] && order(neighbour) == 2) {
                site.symbol.letters = "Y";
            }
        }
        if (site.symbol.ringBonds == 4) {
            site.symbol.letters = "X";
        }
    }

    /// The C of nitriles, isocyanates and ketenes.
    bool isLinearCarbon(const Site& site) const {
        const auto isMultipleToHeteroatom = [&](Neighbour neighbour) {
            const Element element = molecule_.atom(neighbour.atom).element;
            return order(neighbour) > 1 && element != Element::C;
        };
        return impliesBonds() && site.degree + site.hydrogens == 2 &&
               std::ranges::any_of(molecule_.neighbours(site.index), isMultipleToHeteroatom);
    }

    void assignNitrogen(const Site& site) {
        if (site.is(1, 4)) {
            assignNitrogenCation(site);
            return;
        }
        // After N, a lone O would be read as that of a nitroso group.
        const auto isBareOxygen = [&](Neighbour next) {
            return molecule_.atom(next.atom).element == Element::O &&
                   molecule_.degree(next.atom) == 1 && order(next) == 1 &&
                   hydrogenCount(molecule_, next.atom) == 0;
        };
        site.symbol.odd =
            !site.is(0, 3) || (!impliesBonds() &&
                               std::ranges::any_of(molecule_.neighbours(site.index), isBareOxygen));
        if (site.symbol.odd && (site.valence > 2 || explicitness_ > Explicitness::Usual)) {
            hyphenate(site);
        } else if (site.hydrogens > 1) {
            spell(site, "Z", 2);
            site.symbol.terminal = true;
        } else {
            spell(site, site.hydrogens == 1 ? "M" : "N", site.hydrogens);
        }
        if (const auto oxo = lone(site, Element::O, 2);
            oxo && impliesBonds() && !site.symbol.odd && site.degree == 2) {
            symbols_.unsaturation[oxo->bond] = 0;
        }
    }

    void assignNitrogenCation(const Site& site) {
        spell(site, "K");
        const auto oxide = lone(site, Element::O, 1, -1);
        if (const auto oxo = lone(site, Element::O, 2); oxo && oxide && site.hydrogens == 0) {
            site.symbol.letters = "N";
            implyCharges(site, *oxo);
            writeDioxo(site, *oxo, *oxide);
        } else if (oxide && impliesBonds()) {
            site.symbol.chargeImplied = true;
            // Of two such oxygens either could be the partner, so neither is.
            const auto isOxide = [&](Neighbour next) { return isLone(next, Element::O, 1, -1); };
            site.symbol.chargeImplied = symbols_.atoms[oxide->atom].chargeImplied =
                std::ranges::count_if(molecule_.neighbours(site.index), isOxide) == 1;
        } else if (site.degree == 2 && site.hydrogens == 0 && impliesBonds()) {
            assignLinearNitrogen(site);
        }
    }

    /// The middle of an azide, a diazo or diazonium group, or an isocyanide.
    void assignLinearNitrogen(const Site& site) {
        const Neighbour first = molecule_.neighbours(site.index).front();
        const Neighbour second = *++molecule_.neighbours(site.index).begin();
        for (const auto& [end, inner] : {std::pair(first, second), std::pair(second, first)}) {
            if (isLone(inner, Element::N, 2, -1) && isLone(end, Element::N, 2, -1) &&
                explicitness_ == Explicitness::Usual) {
                // The azide ion.
                site.symbol.letters = "N";
                implyCharges(site, end);
            }
            if (molecule_.degree(inner.atom) == 1 && molecule_.atom(inner.atom).charge != 0) {
                continue;
            }
            if (isLone(end, Element::N, 2, -1)) {
                site.symbol.letters = symbols_.atoms[end.atom].letters = "N";
                symbols_.atoms[end.atom].staysOpen = false;
                implyCharges(site, end);
                if (molecule_.atom(inner.atom).element == Element::N) {
                    symbols_.unsaturation[inner.bond] = 0;
                }
            } else if (isLone(end, Element::N, 3, 0)) {
                site.symbol.letters = "N";
                symbols_.unsaturation[end.bond] = 0;
            } else if (isLone(end, Element::C, 3, -1)) {
                site.symbol.letters = "N";
                symbols_.atoms[end.atom] = {.letters = "C"};
                implyCharges(site, end);
            }
        }
    }

    void writeDioxo(const Site& site, Neighbour first, Neighbour second) {
        symbols_.atoms[second.atom].absorbed = true;
        symbols_.unsaturation[first.bond] = 0;
        if (site.inRing()) {
            symbols_.atoms[first.atom].absorbed = true;
            site.symbol.letters += 'W';
        } else {
            symbols_.atoms[first.atom] = {.letters = "W", .terminal = true};
        }
    }

    void assignOxygen(const Site& site) {
        site.symbol.odd = !site.is(0, 2) && !site.is(-1, 1);
        if (site.symbol.odd && (site.degree + site.hydrogens > 2 || site.valence == 0 ||
                                explicitness_ > Explicitness::Usual)) {
            hyphenate(site);
        } else {
            spell(site, site.hydrogens > 0 ? "Q" : "O", std::min(site.hydrogens, 1));
            site.symbol.terminal = site.hydrogens > 0;
        }
    }

    void assignOther(const Site& site) {
        const Element element = site.atom.element;
        const std::string letters = hyphenatedLetters(element);
        const bool monovalent = isHalogen(element) || element == Element::H;
        site.symbol.odd = !hasUsualValence(site) || (!impliesBonds() && element == Element::S);
        const bool plain = letters.size() == 1 &&
                           (monovalent ? site.valence < 2 && site.atom.charge <= 0
                                       : element != Element::B || site.valence < 4) &&
                           !isSpeltOut(site);
        if (plain && (element != Element::H || site.is(0, 1))) {
            spell(site, letters.c_str());
            site.symbol.terminal = site.symbol.terminal || monovalent;
        } else {
            hyphenate(site);
        }
        const bool escaped = letters.size() == 1 && site.symbol.letters.size() > 1;
        if (site.degree > 1 && impliesBonds() && !isSpeltOut(site)) {
            implyLoneAtoms(site);
        }
        site.symbol.staysOpen = escaped || hasRoom(site);
        site.symbol.terminal = site.symbol.terminal || site.hydrogens > 0;
    }

    bool hasUsualValence(const Site& site) const {
        const int lowest = usualHydrogens(site.atom, 0);
        const bool hypervalent = impliesBonds() && site.hydrogens == 0 &&
                                 lone(site, Element::O, 2) && site.valence > lowest &&
                                 (site.valence - lowest) % 2 == 0;
        return isMetal(site.atom.element) ||
               (site.atom.charge == 0 && site.atom.radicalElectrons == 0 &&
                (site.valence == lowest || hypervalent));
    }

    /// Two lone oxygens become W, and no U is written to another, nor to a lone S on P.
    void implyLoneAtoms(const Site& site) {
        std::optional<Neighbour> first;
        int oxygens = 0;
        for (const Neighbour& neighbour : molecule_.neighbours(site.index)) {
            const bool oxo = isLone(neighbour, Element::O, 2, 0);
            if (oxo || (site.atom.element == Element::P && isLone(neighbour, Element::S, 2, 0))) {
                symbols_.unsaturation[neighbour.bond] = 0;
            }
            if (oxo && ++oxygens == 1) {
                first = neighbour;
            } else if (oxo && oxygens == 2 && site.degree > 2) {
                writeDioxo(site, *first, neighbour);
            }
        }
    }

    bool hasRoom(const Site& site) const {
        const Element element = site.atom.element;
        if (site.symbol.letters.size() == 1 && element != Element::S && element != Element::P) {
            return false;
        }
        return (!isChalcogen(element) || site.valence > 2) &&
               !isFullElement(element, site.valence, site.degree + site.hydrogens);
    }

    const Molecule& molecule_;
    Explicitness explicitness_;
    Symbols symbols_;
};

} // namespace

Symbols assignSymbols(const Molecule& molecule, const std::vector<RingSystem>& systems,
                      Explicitness explicitness) {
    return SymbolAssigner(molecule, systems, explicitness).run();
}

void appendAtom(Pieces& pieces, const Atom& atom, const AtomSymbol& symbol) {
    const std::size_t cited = pieces.size() + (symbol.letters.starts_with('-') ? 1 : 0);
    appendLetters(pieces, symbol.letters);
    if (!symbol.chargeImplied && symbol.letters != "W") {
        pieces[cited].charge = static_cast<std::int16_t>(atom.charge);
        pieces[cited].radicalElectrons = static_cast<std::int16_t>(atom.radicalElectrons);
    }
    pieces.insert(pieces.end(), symbol.hydrogens, {.letter = 'H'});
}

} // namespace locant::wln
