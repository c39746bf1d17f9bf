#include "exchange/completion.h"

#include "molecule/atom_label.h"
#include "molecule/hydrogens.h"
#include "molecule/input_limits.h"
#include "molecule/kekule.h"
#include "molecule/limit_faults.h"
#include "molecule/placement.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant::exchange {
namespace {

/// How many more bonds the atom would need to reach a usual valence.
int missingValence(const Molecule& molecule, AtomIndex index) {
    Atom atom = molecule.atom(index);
    const int valence = bondValence(molecule, index) + atom.fixedHydrogens.value_or(0);
    atom.fixedHydrogens.reset();
    return usualHydrogens(atom, valence);
}

bool wantsDoubleBond(const Molecule& molecule, AtomIndex index) {
    const Atom& atom = molecule.atom(index);
    const bool oxideWithoutCharges = atom.element == Element::N && atom.charge == 0 &&
                                     molecule.degree(index) == 3 &&
                                     bondValence(molecule, index) == 4;
    return oxideWithoutCharges || missingValence(molecule, index) > 0;
}

/// A drawing with aromatic bonds does not say which nitrogen of a pyrrole or an azole bears the
/// hydrogen, so try each until the rings have a Kekulé form.
bool kekuliseDrawing(StatedTable& table, Reading& reading) {
    const auto shortfall = [&] {
        Molecule trial = table.molecule;
        return kekulise(trial, table.aromaticBonds).size();
    };
    std::size_t left = table.aromaticBonds.empty() ? 0 : shortfall();
    int trials = 200;
    for (const BondIndex bond : table.aromaticBonds) {
        for (const AtomIndex end :
             {table.molecule.bond(bond).begin, table.molecule.bond(bond).end}) {
            Atom& atom = table.molecule.atom(end);
            if (left == 0 || atom.element != Element::N || atom.fixedHydrogens ||
                table.molecule.degree(end) != 2 || --trials < 0) {
                continue;
            }
            atom.fixedHydrogens = 1;
            if (const std::size_t now = shortfall(); now < left) {
                left = now;
                reading.warnings.push_back({"aromatic bonds leave open which nitrogen has a "
                                            "hydrogen; it was put on atom " +
                                            std::to_string(end + 1)});
            } else {
                atom.fixedHydrogens.reset();
            }
        }
    }
    return kekulise(table.molecule, table.aromaticBonds).empty();
}

std::optional<Problem> scaleDrawing(Molecule& molecule) {
    constexpr double farthest = 1e7;
    const auto& atoms = molecule.atoms();
    if (!std::ranges::all_of(atoms, [](const Atom& a) { return length(a.position) < farthest; })) {
        return Problem{"a coordinate is not a number, or is far too large"};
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

/// Keeps the groups that can be shown as one label, with the atom that carries their bonds first.
void checkAbbreviations(StatedTable& table) {
    Molecule& molecule = table.molecule;
    std::vector<Abbreviation> stated = std::exchange(molecule.abbreviations, {});
    std::vector<int> groupOfAtom(molecule.atomCount(), -1);
    for (int group = 0; group < std::ssize(stated); ++group) {
        auto& [label, atoms] = stated[group];
        bool usable = !label.empty() && !atoms.empty();
        for (const AtomIndex atom : atoms) {
            usable = usable && atom >= 0 && atom < molecule.atomCount() &&
                     std::exchange(groupOfAtom[atom], group) == -1;
        }
        const auto leadsOut = [&](AtomIndex atom) {
            return std::ranges::any_of(molecule.neighbours(atom), [&](Neighbour next) {
                return groupOfAtom[next.atom] != group;
            });
        };
        if (!usable || std::ranges::count_if(atoms, leadsOut) > 1) {
            table.lose("labels of nested or bridging groups (their atoms are shown)");
            continue;
        }
        std::stable_partition(atoms.begin(), atoms.end(), leadsOut);
        if (const auto known = readAtomLabel(label); known && !known->abbreviation.empty()) {
            label = known->abbreviation;
        }
        molecule.abbreviations.push_back(std::move(stated[group]));
    }
}

void applyAliases(StatedTable& table) {
    for (const auto& [text, atoms] : table.aliases) {
        Atom& atom = table.molecule.atom(atoms[0]);
        const bool grouped =
            std::ranges::any_of(table.molecule.abbreviations, [&](const Abbreviation& group) {
                return std::ranges::count(group.atoms, atoms[0]) > 0;
            });
        const auto label = readAtomLabel(text);
        if (label && !grouped && table.molecule.atomCount() <= 2 * limits::heavyAtoms) {
            applyAtomLabel(table.molecule, atoms[0], *label);
        } else if (!grouped) {
            // A label that stands for something unknown must not pass for a carbon.
            if (atom.element == Element::C || atom.element == Element::None) {
                atom = {.element = Element::None,
                        .placeholder = Placeholder::RGroup,
                        .position = atom.position};
            }
            table.lose(atom.element == Element::None ? "the label '" + text + "' (shown as R)"
                                                     : "the label '" + text + "'");
        }
    }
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

} // namespace

std::vector<AtomIndex> kekulise(Molecule& molecule, const std::vector<BondIndex>& aromaticBonds) {
    if (aromaticBonds.empty()) {
        return {};
    }
    std::vector<bool> wanting(molecule.atomCount());
    std::vector<BondIndex> candidates;
    for (const BondIndex index : aromaticBonds) {
        const Bond& bond = molecule.bond(index);
        wanting[bond.begin] = wantsDoubleBond(molecule, bond.begin);
        wanting[bond.end] = wantsDoubleBond(molecule, bond.end);
        if (wanting[bond.begin] && wanting[bond.end]) {
            candidates.push_back(index);
        }
    }
    placeDoubleBonds(molecule, candidates);
    for (const BondIndex index : candidates) {
        if (const Bond& bond = molecule.bond(index); bond.order == BondOrder::Double) {
            wanting[bond.begin] = wanting[bond.end] = false;
        }
    }
    std::vector<AtomIndex> left;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (wanting[atom]) {
            left.push_back(atom);
        }
    }
    return left;
}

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

std::vector<AtomIndex> foldSpareHydrogens(Molecule& molecule) {
    std::vector<AtomIndex> telling;
    for (const auto& [chain, cis] : molecule.stereo.doubleBonds) {
        for (const auto& [end, bearer] :
             {std::pair(chain[0], chain[1]), std::pair(chain[3], chain[2])}) {
            Atom& atom = molecule.atom(end);
            if (atom.element == Element::H && atom.isotope == 0 && molecule.degree(bearer) == 2) {
                // An isotope is never folded.
                atom.isotope = 1;
                telling.push_back(end);
            }
        }
    }
    std::vector<AtomIndex> kept = foldHydrogens(molecule);
    for (const AtomIndex hydrogen : telling) {
        molecule.atom(kept[hydrogen]).isotope = 0;
    }
    return kept;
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
    if (auto problem = limits::sizeFault(heavyAtomCount(molecule))) {
        return *problem;
    }
    if (auto problem = scaleDrawing(molecule)) {
        return *problem;
    }
    addAttachmentPoints(table);
    if (!kekuliseDrawing(table, reading)) {
        return Problem{"the aromatic bonds cannot be drawn as single and double bonds"};
    }
    settleHydrogens(molecule);
    checkAbbreviations(table);
    applyAliases(table);
    if (auto problem = limits::sizeFault(heavyAtomCount(molecule))) {
        return *problem;
    }
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (const auto fault = valenceFault(molecule, atom)) {
            Problem problem{"atom " + std::to_string(atom + 1) + ": " + *fault};
            if (options.strict) {
                return problem;
            }
            reading.warnings.push_back(problem);
        }
    }
    reportLosses(table, reading);
    reading.molecule = std::move(molecule);
    return reading;
}

} // namespace locant::exchange
