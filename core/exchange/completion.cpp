#include "exchange/completion.h"

#include "exchange/aliases.h"
#include "exchange/aromatic_bonds.h"
#include "molecule/drawn_stereo.h"
#include "molecule/hydrogens.h"
#include "molecule/limit_faults.h"
#include "molecule/parts.h"
#include "molecule/placement.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant::exchange {
namespace {

std::optional<Problem> scaleDrawing(Molecule& molecule, bool isPage) {
    constexpr double farthest = 1e7;
    const auto& atoms = molecule.atoms();
    if (!std::ranges::all_of(atoms, [](const Atom& a) { return length(a.position) < farthest; })) {
        return Problem{"a coordinate is not a number, or is far too large"};
    }
    if (isPage) {
        return std::nullopt;
    }
    const bool allAtOnePlace = atoms.size() > 1 && std::ranges::all_of(atoms, [&](const Atom& a) {
                                   return a.position == atoms[0].position;
                               });
    const double bondLength = typicalBondLength(molecule);
    if (allAtOnePlace || bondLength < 1e-4) {
        molecule.hasLayout = false;
        return std::nullopt;
    }
    // A drawing that is to scale comes back just as it was saved.
    const double scale = std::abs(bondLength - 1) < 0.02 ? 1 : bondLength;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        molecule.atom(atom).position = molecule.atom(atom).position / scale;
    }
    return std::nullopt;
}

void addAttachmentPoints(StatedTable& table) {
    Molecule& molecule = table.molecule;
    for (const AtomIndex open : table.openAtoms) {
        const Point at = molecule.atom(open).position + direction(freestAngle(molecule, open));
        molecule.addBond(open, molecule.addAtom({.element = Element::None,
                                                 .placeholder = Placeholder::AttachmentPoint,
                                                 .position = at}));
    }
}

std::optional<Problem> tableSizeFault(const StatedTable& table) {
    const Molecule& molecule = table.molecule;
    auto problem = limits::sizeFault(heavyAtomCount(molecule));
    if (!problem || !table.isPage) {
        return problem;
    }
    long long largest = 0;
    for (const std::vector<AtomIndex>& part : connectedParts(molecule)) {
        largest = std::max<long long>(largest, std::ranges::count_if(part, [&](AtomIndex atom) {
                                          return molecule.atom(atom).element != Element::H;
                                      }));
    }
    return limits::sizeFault(largest);
}

void markContradictions(Molecule& molecule, Reading& reading) {
    const Contradictions found = molecule.hasLayout ? contradictionsIn(molecule) : Contradictions{};
    for (const AtomIndex atom : found.atoms) {
        molecule.atom(atom).marks.edit().stereoContradicted = true;
        reading.warnings.push_back({"the wedges at atom " + std::to_string(atom + 1) +
                                    " contradict each other or fit both configurations, so the "
                                    "centre is left undefined"});
    }
    for (const BondIndex index : found.bonds) {
        Bond& bond = molecule.bond(index);
        bond.stereoContradicted = true;
        reading.warnings.push_back(
            {"the double bond between atoms " + std::to_string(bond.begin + 1) + " and " +
             std::to_string(bond.end + 1) +
             " has two substituents on one side, which contradict each other, so it is left "
             "undefined"});
    }
}

} // namespace

void settleHydrogens(Molecule& molecule) {
    for (AtomIndex index = 0; index < molecule.atomCount(); ++index) {
        Atom& atom = molecule.atom(index);
        if (!atom.fixedHydrogens) {
            continue;
        }
        const int missing = missingValence(molecule, index);
        if (atom.radicalElectrons == 0 && missing <= 2 && periodOf(atom.element) <= 2) {
            atom.radicalElectrons = missing;
        } else if (atom.radicalElectrons == 0 && missing == 1 && molecule.degree(index) <= 1) {
            atom.radicalElectrons = 1;
        }
        setHydrogenCount(molecule, index, *atom.fixedHydrogens);
    }
}

void separateNitrogenCharges(Molecule& molecule) {
    for (AtomIndex index = 0; index < molecule.atomCount(); ++index) {
        Atom& nitrogen = molecule.atom(index);
        if (nitrogen.element != Element::N || nitrogen.charge != 0 ||
            bondValence(molecule, index) != 5) {
            continue;
        }
        for (const Neighbour next : molecule.neighbours(index)) {
            Atom& end = molecule.atom(next.atom);
            Bond& bond = molecule.bond(next.bond);
            const bool oxo = end.element == Element::O && bond.order == BondOrder::Double;
            const bool nitrido = end.element == Element::N && bond.order == BondOrder::Triple;
            if ((oxo || nitrido) && end.charge == 0 && molecule.degree(next.atom) == 1) {
                bond.order = oxo ? BondOrder::Single : BondOrder::Double;
                nitrogen.charge = 1;
                end.charge = -1;
                break;
            }
        }
    }
}

std::vector<AtomIndex> foldSpareHydrogens(Molecule& molecule, bool mappedStay) {
    std::vector<AtomIndex> staying;
    for (const auto& [chain, cis] : molecule.stereo.doubleBonds) {
        for (const auto& [end, bearer] :
             {std::pair(chain[0], chain[1]), std::pair(chain[3], chain[2])}) {
            if (molecule.degree(bearer) == 2) {
                staying.push_back(end);
            }
        }
    }
    for (const OtherStereo& other : molecule.stereo.others) {
        if (other.kind != OtherStereo::Kind::Allene) {
            staying.insert(staying.end(), other.neighbours.begin(), other.neighbours.end());
        }
    }
    for (AtomIndex atom = 0; mappedStay && atom < molecule.atomCount(); ++atom) {
        if (molecule.atom(atom).marks->mapNumber > 0) {
            staying.push_back(atom);
        }
    }
    return foldHydrogensBut(molecule, std::move(staying));
}

std::optional<Problem> reportValenceFaults(Reading& reading, AtomIndex first,
                                           const ReadOptions& options) {
    for (AtomIndex atom = first; atom < reading.molecule.atomCount(); ++atom) {
        if (const auto fault = valenceFault(reading.molecule, atom)) {
            reading.warnings.push_back({"atom " + std::to_string(atom + 1) + ": " + *fault});
            if (options.strict) {
                return reading.warnings.back();
            }
        }
    }
    return std::nullopt;
}

void reportLosses(const StatedTable& table, Reading& reading) {
    std::string list;
    for (const std::string& loss : table.losses) {
        list += (list.empty() ? "" : "; ") + loss;
    }
    if (!list.empty()) {
        reading.warnings.push_back({"not kept: " + list});
    }
}

Result<Reading> completeDrawing(StatedTable table, const ReadOptions& options) {
    Reading reading;
    Molecule& molecule = table.molecule;
    if (auto problem = tableSizeFault(table)) {
        return *problem;
    }
    if (auto problem = scaleDrawing(molecule, table.isPage)) {
        return *problem;
    }
    addAttachmentPoints(table);
    kekuliseDrawing(table, reading);
    settleHydrogens(molecule);
    checkAbbreviations(table);
    applyAliases(table, reading);
    if (auto problem = tableSizeFault(table)) {
        return *problem;
    }
    if (options.strict && !table.faults.empty()) {
        return table.faults.front();
    }
    reading.warnings.insert(reading.warnings.end(), table.faults.begin(), table.faults.end());
    reading.molecule = std::move(molecule);
    if (auto problem = reportValenceFaults(reading, 0, options)) {
        return *problem;
    }
    markContradictions(reading.molecule, reading);
    reportLosses(table, reading);
    return reading;
}

} // namespace locant::exchange
