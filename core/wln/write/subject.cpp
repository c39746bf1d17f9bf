#include "wln/write/subject.h"

#include "molecule/canonical.h"
#include "molecule/hydrogens.h"
#include "molecule/limit_faults.h"
#include "molecule/rings.h"
#include "molecule/valence.h"

#include <algorithm>
#include <set>

namespace locant::wln {
namespace {

std::string listed(const std::set<std::string>& names) {
    std::string list;
    for (const std::string& name : names) {
        list += (list.empty() ? "" : ", ") + name;
    }
    return list;
}

/// Whether a drawn double bond could have been drawn the other way, as another compound.
bool hasDrawnGeometry(const Molecule& molecule) {
    const auto isOpenToGeometry = [&](const Bond& bond) {
        return bond.order == BondOrder::Double && !bond.geometryUnknown &&
               molecule.degree(bond.begin) > 1 && molecule.degree(bond.end) > 1;
    };
    if (!molecule.hasLayout || std::ranges::none_of(molecule.bonds(), isOpenToGeometry)) {
        return false;
    }
    const std::vector<bool> inRing = ringBonds(molecule);
    const std::vector<int> classes = symmetryClasses(molecule);
    const auto hasTwoSides = [&](AtomIndex atom, BondIndex bond) {
        std::set<int> sides;
        for (const Neighbour& next : molecule.neighbours(atom)) {
            const Bond& side = molecule.bond(next.bond);
            if (next.bond != bond &&
                (side.order != BondOrder::Single || side.wedge == Wedge::Wavy ||
                 !sides.insert(classes[next.atom]).second)) {
                return false;
            }
        }
        return sides.size() < 3;
    };
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        const Bond& bond = molecule.bond(index);
        if (!inRing[index] && isOpenToGeometry(bond) && hasTwoSides(bond.begin, index) &&
            hasTwoSides(bond.end, index)) {
            return true;
        }
    }
    return false;
}

void leaveOutStereo(Subject& subject) {
    Molecule& molecule = subject.molecule;
    const bool wedged = std::ranges::any_of(molecule.bonds(), [](const Bond& bond) {
        return bond.wedge == Wedge::Solid || bond.wedge == Wedge::Hashed;
    });
    if (!molecule.stereo.centres.empty() || (molecule.hasLayout && wedged)) {
        subject.warnings.push_back({"WLN does not hold the configuration of stereocentres"});
    }
    if (!molecule.stereo.doubleBonds.empty() || hasDrawnGeometry(molecule)) {
        subject.warnings.push_back({"WLN does not hold the cis or trans geometry of double bonds"});
    }
    molecule.stereo = {};
}

void leaveOutLabels(Subject& subject) {
    std::set<std::string> isotopes;
    std::set<std::string> groups;
    for (AtomIndex index = 0; index < subject.molecule.atomCount(); ++index) {
        Atom& atom = subject.molecule.atom(index);
        if (atom.isotope != 0) {
            isotopes.insert(std::to_string(atom.isotope) + std::string(symbolOf(atom.element)));
        }
        if (atom.placeholder == Placeholder::RGroup) {
            groups.insert(atom.rGroupNumber > 0 ? "R" + std::to_string(atom.rGroupNumber) : "R");
        }
        if (atom.element == Element::None) {
            atom.placeholder = Placeholder::AttachmentPoint;
        }
        atom.isotope = atom.rGroupNumber = 0;
    }
    if (!isotopes.empty()) {
        subject.warnings.push_back({"WLN does not hold isotopes: " + listed(isotopes)});
    }
    if (!groups.empty()) {
        subject.warnings.push_back(
            {"WLN does not hold R-groups, so an open bond (*) stands for " + listed(groups)});
    }
}

void leaveOutCoordinateBonds(Subject& subject) {
    std::vector<BondIndex> coordinate;
    for (BondIndex index = 0; index < subject.molecule.bondCount(); ++index) {
        if (subject.molecule.bond(index).order == BondOrder::Coordinate) {
            coordinate.push_back(index);
        }
    }
    if (!coordinate.empty()) {
        const std::vector<bool> inRing = ringBonds(subject.molecule);
        std::erase_if(coordinate, [&](BondIndex bond) { return inRing[bond]; });
    }
    if (!coordinate.empty()) {
        subject.molecule.removeBonds(coordinate);
        subject.warnings.push_back({"WLN holds coordinate bonds only in chelate rings, so the "
                                    "other ligands are written as components"});
    }
}

/// In HH, as after any other symbol, the second hydrogen is a count.
void foldDihydrogen(Subject& subject) {
    Molecule& molecule = subject.molecule;
    const auto isHydrogen = [&](AtomIndex atom) {
        return molecule.atom(atom).element == Element::H && molecule.atom(atom).charge == 0 &&
               molecule.degree(atom) == 1;
    };
    std::vector<AtomIndex> folded;
    for (const Bond& bond : molecule.bonds()) {
        if (isHydrogen(bond.begin) && isHydrogen(bond.end)) {
            molecule.atom(bond.begin).fixedHydrogens = 1;
            folded.push_back(bond.end);
        }
    }
    if (!folded.empty()) {
        const std::vector<AtomIndex> moved = molecule.removeAtoms(folded);
        for (AtomIndex& atom : subject.newIndex) {
            atom = atom == noAtom ? noAtom : moved[atom];
        }
    }
}

/// Moves one unit of charge and of bond order between an atom and a lone oxygen on it.
bool shiftToOxygen(Molecule& molecule, AtomIndex atom, BondOrder from, BondOrder to) {
    const int shift = from == BondOrder::Double ? 1 : -1;
    for (const Neighbour& next : molecule.neighbours(atom)) {
        Atom& oxygen = molecule.atom(next.atom);
        if (oxygen.element == Element::O && oxygen.charge == std::min(shift, 0) &&
            molecule.degree(next.atom) == 1 && molecule.bond(next.bond).order == from) {
            molecule.bond(next.bond).order = to;
            oxygen.charge -= shift;
            molecule.atom(atom).charge += shift;
            return true;
        }
    }
    return false;
}

/// Nitro groups and perchlorates are each drawn in two ways, which are one compound.
void settleOxides(Molecule& molecule) {
    for (AtomIndex index = 0; index < molecule.atomCount(); ++index) {
        const Atom& atom = molecule.atom(index);
        if (atom.element == Element::N && atom.charge == 0 && bondValence(molecule, index) == 5) {
            shiftToOxygen(molecule, index, BondOrder::Double, BondOrder::Single);
        }
        const auto isOxygen = [&](Neighbour next) {
            return molecule.atom(next.atom).element == Element::O;
        };
        bool shifting =
            isHalogen(atom.element) && std::ranges::all_of(molecule.neighbours(index), isOxygen);
        while (shifting && atom.charge > 0) {
            shifting = shiftToOxygen(molecule, index, BondOrder::Single, BondOrder::Double);
        }
    }
}

/// Formats differ in when they mark a radical, so the valence alone decides it here.
void settleRadicals(Molecule& molecule) {
    for (AtomIndex index = 0; index < molecule.atomCount(); ++index) {
        Atom& atom = molecule.atom(index);
        const int bonds = bondValence(molecule, index);
        const int hydrogens = atom.fixedHydrogens.value_or(usualHydrogens(atom, bonds));
        atom.radicalElectrons = 0;
        const int excess = bonds + hydrogens - usualHydrogens(atom, 0);
        if (!isMetal(atom.element) && atom.element != Element::None) {
            atom.radicalElectrons = excess < 0 ? -excess : excess % 2;
        }
        atom.fixedHydrogens = hydrogens;
    }
}

} // namespace

Result<Subject> subjectOf(const Molecule& molecule) {
    if (std::optional<Problem> fault = limits::sizeFault(heavyAtomCount(molecule))) {
        return *std::move(fault);
    }
    // Each unit of charge and each unusual hydrogen takes at least one character.
    std::size_t characters = 0;
    for (const Atom& atom : molecule.atoms()) {
        characters +=
            std::abs(static_cast<long long>(atom.charge)) + atom.fixedHydrogens.value_or(0);
    }
    if (const std::optional<Problem> fault = limits::lengthFault(characters)) {
        return Problem{fault->cause};
    }
    Subject subject{molecule};
    leaveOutStereo(subject);
    leaveOutLabels(subject);
    subject.newIndex = foldHydrogens(subject.molecule);
    foldDihydrogen(subject);
    leaveOutCoordinateBonds(subject);
    settleOxides(subject.molecule);
    settleRadicals(subject.molecule);
    return subject;
}

} // namespace locant::wln
