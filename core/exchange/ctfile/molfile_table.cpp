#include "exchange/ctfile/molfile_table.h"

#include "exchange/ctfile/ctab.h"
#include "exchange/ctfile/molfile_mending.h"
#include "molecule/valence.h"

#include <algorithm>
#include <charconv>

namespace locant::exchange {
namespace {

int countCode(std::optional<int> count) {
    return !count ? 0 : *count == AtomQuery::asDrawn ? -2 : *count == 0 ? -1 : *count;
}

} // namespace

std::string molfileTable(const Molecule& molecule) {
    return (fitsV2000(molecule) ? v2000Table(molecule) : v3000Table(molecule)) + "M  END\n";
}

bool chiralFlagOf(const Molecule& molecule) {
    const auto isAbsolute = [&](AtomIndex atom) {
        const StereoGroup::Kind kind = molecule.atom(atom).marks->stereoGroup.kind;
        return kind == StereoGroup::Kind::None || kind == StereoGroup::Kind::Absolute;
    };
    const auto wedgesAbsolute = [&](const Bond& bond) {
        return (bond.wedge == Wedge::Solid || bond.wedge == Wedge::Hashed) &&
               isAbsolute(bond.begin);
    };
    return molecule.chiralFlag.value_or(
        std::ranges::any_of(molecule.bonds(), wedgesAbsolute) ||
        std::ranges::any_of(molecule.stereo.centres, isAbsolute, &TetrahedralCentre::centre) ||
        !molecule.stereo.others.empty());
}

int pairsAccepted(const Molecule& molecule, AtomIndex atom) {
    return static_cast<int>(std::ranges::count_if(molecule.neighbours(atom), [&](Neighbour next) {
        const Bond& bond = molecule.bond(next.bond);
        return bond.order == BondOrder::Coordinate && bond.end == atom && !bond.isHydrogenBond();
    }));
}

std::optional<int> statedValence(const Molecule& molecule, AtomIndex index) {
    using enum Element;
    constexpr std::array ordinary{None, H, B, C, N, O, F, Si, P, S, Cl, Br, I};
    const Atom& atom = molecule.atom(index);
    const int hydrogens = hydrogenCount(molecule, index);
    const bool takesPair = filledValence(molecule, index) != bondValence(molecule, index);
    const int valence = bondValence(molecule, index) + hydrogens +
                        (hydrogens > 0 || takesPair ? pairsAccepted(molecule, index) : 0);
    const bool plainMetalIon = isMetal(atom.element) && atom.charge > 0 && valence == 0 &&
                               groupOf(atom.element) < 13 && groupOf(atom.element) != 2;
    const bool agreed =
        (std::ranges::count(ordinary, atom.element) > 0 && !takesPair) || plainMetalIon;
    if ((agreed && !atom.fixedHydrogens && atom.radicalElectrons <= 2) || valence > 14) {
        return std::nullopt;
    }
    return valence;
}

std::string molfileCoordinate(double drawn) {
    std::array<char, 320> digits{};
    const double value = std::round(drawn * molfileBondLength * 1e4) / 1e4 + 0.0;
    return {digits.data(),
            std::to_chars(digits.begin(), digits.end(), value, std::chars_format::fixed, 4).ptr};
}

std::string molfileSymbol(const Atom& atom) {
    if (atom.placeholder == Placeholder::RGroup) {
        return atom.rGroupNumber > 0 ? "R#" : "R";
    }
    if (!atom.marks->query->elements.empty()) {
        return "L";
    }
    const AtomClass atomClass = atom.marks->query->atomClass;
    return std::string(atomClass == AtomClass::None
                           ? symbolOf(atom.element)
                           : atomClassSymbols[static_cast<int>(atomClass)]);
}

int radicalCode(const Atom& atom) {
    if (atom.radicalElectrons == 2) {
        return atom.marks->spin == Spin::Singlet ? 1 : 3;
    }
    return atom.radicalElectrons == 1 ? 2 : 0;
}

int substituentCode(const Atom& atom) {
    return countCode(atom.marks->query->substituents);
}

int ringBondCode(const Atom& atom) {
    return atom.marks->query->topology == Topology::Chain ? -1
                                                          : countCode(atom.marks->query->ringBonds);
}

int bondTypeCode(const Bond& bond) {
    constexpr int coordinate = 9;
    constexpr int hydrogen = 10;
    if (bond.query.bondClass != BondClass::None) {
        return bondClassTypes[static_cast<int>(bond.query.bondClass)];
    }
    if (bond.order == BondOrder::Coordinate) {
        return bond.isHydrogenBond() ? hydrogen : coordinate;
    }
    return bond.valence();
}

int stereoCode(const Bond& bond, const std::array<int, 5>& codes) {
    if (bond.order == BondOrder::Double) {
        return bond.geometryUnknown ? codes.back() : 0;
    }
    return bond.order == BondOrder::Triple ? 0 : codes[static_cast<int>(bond.wedge)];
}

std::string dataDisplay(Point at) {
    constexpr std::size_t width = 10;
    std::string text;
    for (const double value : {at.x, -at.y}) {
        const std::string digits = molfileCoordinate(value);
        text += std::string(width - std::min(width, digits.size()), ' ') + digits;
    }
    return text + "    DA    ALL  1       5";
}

} // namespace locant::exchange
