#include "bridges/inchi.h"

#include "bridges/inchi_library.h"
#include "bridges/isolation.h"
#include "molecule/other_stereo.h"

#include <inchi_api.h>

#include <algorithm>
#include <span>

namespace locant::bridges {
namespace {

struct InchiStructure {
    std::vector<inchi_Atom> atoms;
    std::vector<inchi_Stereo0D> stereo;
};

template <typename Item>
std::string bytesOf(const Item* items, int count) {
    return count > 0 ? std::string(reinterpret_cast<const char*>(items), count * sizeof(Item)) : "";
}

template <typename Item>
std::vector<Item> takeItems(std::string_view& bytes, std::size_t count) {
    std::vector<Item> items(std::min(count, bytes.size() / sizeof(Item)));
    for (Item& item : items) {
        bytes.copy(reinterpret_cast<char*>(&item), sizeof(Item));
        bytes.remove_prefix(sizeof(Item));
    }
    return items;
}

bool isSound(const InchiStructure& structure) {
    const auto isAtom = [&](int atom) { return atom >= 0 && atom < std::ssize(structure.atoms); };
    for (int index = 0; const inchi_Atom& atom : structure.atoms) {
        if (atom.num_bonds < 0 || atom.num_bonds > MAXVAL || atom.elname[ATOM_EL_LEN - 1] != 0 ||
            !elementWithSymbol(atom.elname)) {
            return false;
        }
        const std::span neighbours(atom.neighbor, atom.num_bonds);
        if (!std::ranges::all_of(neighbours, isAtom) ||
            std::ranges::count(neighbours, index++) > 0) {
            return false;
        }
    }
    return !structure.atoms.empty() &&
           std::ranges::all_of(structure.stereo, [&](const inchi_Stereo0D& entry) {
               return std::ranges::all_of(entry.neighbor, isAtom) &&
                      (entry.type == INCHI_StereoType_DoubleBond || isAtom(entry.central_atom));
           });
}

/// Version 1.03 writes outside its arrays when an InChI is mistyped, so it reads in a process of
/// its own, whose end also frees its memory.
Result<InchiStructure> inchiStructure(std::string inchi) {
    const Problem damaged{"this InChI is damaged or cut short: its layers do not fit together"};
    const auto lock = lockInchi();
    const IsolatedRun run = runInChild([&] {
        std::string options;
        inchi_InputINCHI input{inchi.data(), options.data()};
        inchi_OutputStruct output{};
        const int status = GetStructFromINCHI(&input, &output);
        if (status != inchi_Ret_OKAY && status != inchi_Ret_WARNING) {
            return std::string();
        }
        return bytesOf(&output.num_atoms, 1) + bytesOf(output.atom, output.num_atoms) +
               bytesOf(output.stereo0D, output.num_stereo0D);
    });
    if (run.outcome == IsolatedRun::Outcome::NotStarted) {
        return Problem{"no process could be started to read this InChI: " + run.text};
    }
    if (run.outcome == IsolatedRun::Outcome::TimedOut) {
        return Problem{"reading this InChI was given up at the limit of " +
                       std::to_string(isolatedTimeLimit.count()) + " seconds"};
    }
    if (run.text.empty()) {
        return damaged;
    }
    std::string_view bytes = run.text;
    const AT_NUM atomCount = takeItems<AT_NUM>(bytes, 1).front();
    InchiStructure structure{takeItems<inchi_Atom>(bytes, atomCount),
                             takeItems<inchi_Stereo0D>(bytes, bytes.size())};
    return isSound(structure) ? Result(std::move(structure)) : damaged;
}

void addAtomsAndBonds(const InchiStructure& source, Molecule& molecule) {
    for (const inchi_Atom& from : source.atoms) {
        Atom atom{.element = elementWithSymbol(from.elname).value_or(Element::None),
                  .charge = from.charge,
                  .isotope = from.isotopic_mass,
                  .radicalElectrons = from.radical == INCHI_RADICAL_DOUBLET ? 1
                                      : from.radical == INCHI_RADICAL_NONE  ? 0
                                                                            : 2,
                  .fixedHydrogens = std::max<int>(from.num_iso_H[0], 0)};
        if (atom.isotope >= ISOTOPIC_SHIFT_FLAG - ISOTOPIC_SHIFT_MAX) {
            atom.isotope += massNumberOf(atom.element) - ISOTOPIC_SHIFT_FLAG;
        }
        molecule.addAtom(atom);
    }
    for (int index = 0; index < std::ssize(source.atoms); ++index) {
        const inchi_Atom& from = source.atoms[index];
        for (int bond = 0; bond < from.num_bonds; ++bond) {
            if (molecule.bondBetween(index, from.neighbor[bond]) == noBond) {
                molecule.addBond(
                    index, from.neighbor[bond],
                    static_cast<BondOrder>(std::clamp<int>(from.bond_type[bond], 1, 3)));
            }
        }
        for (int mass = 1; mass <= NUM_H_ISOTOPES; ++mass) {
            for (int count = 0; count < from.num_iso_H[mass]; ++count) {
                molecule.addBond(index, molecule.addAtom({.element = Element::H, .isotope = mass}));
            }
        }
    }
}

StatedTable tableOfInchi(const InchiStructure& source) {
    StatedTable table;
    addAtomsAndBonds(source, table.molecule);
    for (const inchi_Stereo0D& from : source.stereo) {
        const int parity = from.parity & 7;
        if (parity != INCHI_PARITY_EVEN && parity != INCHI_PARITY_ODD) {
            continue;
        }
        std::array<AtomIndex, 4> atoms{};
        std::ranges::copy(from.neighbor, atoms.begin());
        if (from.type == INCHI_StereoType_Tetrahedral) {
            std::ranges::replace(atoms, from.central_atom, noAtom);
            if (parity == INCHI_PARITY_ODD) {
                std::swap(atoms[0], atoms[1]);
            }
            table.molecule.stereo.centres.push_back({from.central_atom, atoms});
        } else if (table.molecule.bondBetween(atoms[0], atoms[1]) != noBond &&
                   table.molecule.bondBetween(atoms[1], atoms[2]) != noBond &&
                   table.molecule.bondBetween(atoms[2], atoms[3]) != noBond) {
            table.molecule.stereo.doubleBonds.push_back({atoms, parity == INCHI_PARITY_ODD});
        } else if (from.type == INCHI_StereoType_Allene &&
                   alleneEnds(table.molecule, from.central_atom)) {
            const auto besides = [&](AtomIndex end, AtomIndex named) {
                AtomIndex other = noAtom;
                for (const Neighbour next : table.molecule.neighbours(end)) {
                    other =
                        next.atom == named || next.atom == from.central_atom ? other : next.atom;
                }
                return other;
            };
            table.molecule.stereo.others.push_back(
                {OtherStereo::Kind::Allene,
                 from.central_atom,
                 {atoms[0], besides(atoms[1], atoms[0]), atoms[3], besides(atoms[2], atoms[3])},
                 parity == INCHI_PARITY_EVEN ? 1 : 2});
        } else {
            table.lose("the stereo of cumulenes");
        }
    }
    return table;
}

} // namespace

Result<StatedTable> inchiTable(const std::string& inchi) {
    const auto structure = inchiStructure(inchi);
    return structure ? Result(tableOfInchi(*structure)) : structure.problem();
}

} // namespace locant::bridges
