#include "toolkit/inchi.h"

#include "molecule/hydrogens.h"
#include "molecule/valence.h"
#include "toolkit/libraries/rdkit.h"
#include "toolkit/stereo.h"
#include "toolkit/text/completion.h"
#include "toolkit/text/lines.h"

#include <inchi_api.h>

#include <algorithm>
#include <memory>
#include <mutex>

namespace locant::toolkit {
namespace {

constexpr int mostInchiAtoms = 1023;
constexpr std::string_view inchiAtomLimit = "InChI has a limit of 1,023 atoms";

/// The library keeps its working state in globals.
std::unique_lock<std::mutex> lockInchi() {
    static std::mutex mutex;
    return std::unique_lock(mutex);
}

std::string messageOf(const char* message) {
    return message != nullptr && *message != '\0' ? std::string(": ") + message : "";
}

int massNumberOf(Element element) {
    return static_cast<int>(std::lround(averageMass(element)));
}

Result<inchi_Atom> inchiAtom(const Molecule& molecule, AtomIndex index) {
    const Atom& atom = molecule.atom(index);
    if (atom.element == Element::None) {
        return Problem{"InChI cannot hold R-groups or attachment points"};
    }
    if (molecule.degree(index) > MAXVAL) {
        return Problem{"InChI has a limit of 20 bonds to one atom"};
    }
    if (atom.isotope != 0 &&
        std::abs(atom.isotope - massNumberOf(atom.element)) > ISOTOPIC_SHIFT_MAX) {
        return Problem{"InChI cannot hold a mass number so far from the natural one"};
    }
    inchi_Atom copy{};
    std::ranges::copy(symbolOf(atom.element), copy.elname);
    copy.charge = static_cast<S_CHAR>(atom.charge);
    copy.isotopic_mass = static_cast<AT_NUM>(atom.isotope);
    copy.num_iso_H[0] = static_cast<S_CHAR>(hydrogenCount(molecule, index));
    copy.radical = atom.radicalElectrons == 1   ? INCHI_RADICAL_DOUBLET
                   : atom.radicalElectrons == 2 ? INCHI_RADICAL_TRIPLET
                                                : INCHI_RADICAL_NONE;
    for (const Neighbour next : molecule.neighbours(index)) {
        // Standard InChI breaks bonds to metals anyway.
        if (const int order = molecule.bond(next.bond).valence(); order > 0 && next.atom > index) {
            copy.neighbor[copy.num_bonds] = static_cast<AT_NUM>(next.atom);
            copy.bond_type[copy.num_bonds++] = static_cast<S_CHAR>(order);
        }
    }
    return copy;
}

/// Even parity is clockwise, or trans. A centre stands first in its own list for what is implied.
std::vector<inchi_Stereo0D> inchiStereo(const Stereo& stereo) {
    std::vector<inchi_Stereo0D> list;
    const auto add = [&](const std::array<AtomIndex, 4>& atoms, AtomIndex centre, bool even) {
        inchi_Stereo0D& added = list.emplace_back();
        std::ranges::copy(atoms, added.neighbor);
        added.central_atom = static_cast<AT_NUM>(centre);
        added.type = centre == noAtom ? INCHI_StereoType_DoubleBond : INCHI_StereoType_Tetrahedral;
        added.parity = even ? INCHI_PARITY_EVEN : INCHI_PARITY_ODD;
    };
    for (auto [centre, neighbours] : stereo.centres) {
        auto* implied = std::ranges::find(neighbours, noAtom);
        const bool swapped = implied != neighbours.end() && implied != neighbours.begin();
        if (implied != neighbours.end()) {
            *implied = centre;
            std::iter_swap(implied, neighbours.begin());
        }
        add(neighbours, centre, !swapped);
    }
    for (const auto& [chain, cis] : stereo.doubleBonds) {
        add(chain, noAtom, !cis);
    }
    return list;
}

void addAtomsAndBonds(const inchi_OutputStruct& source, Molecule& molecule) {
    for (int index = 0; index < source.num_atoms; ++index) {
        const inchi_Atom& from = source.atom[index];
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
    for (int index = 0; index < source.num_atoms; ++index) {
        const inchi_Atom& from = source.atom[index];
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

StatedTable tableOfInchi(const inchi_OutputStruct& source) {
    StatedTable table;
    addAtomsAndBonds(source, table.molecule);
    for (int index = 0; index < source.num_stereo0D; ++index) {
        const inchi_Stereo0D& from = source.stereo0D[index];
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
        } else if (table.molecule.bondBetween(atoms[1], atoms[2]) != noBond) {
            table.molecule.stereo.doubleBonds.push_back({atoms, parity == INCHI_PARITY_ODD});
        } else {
            table.lose("the stereo of allenes and cumulenes");
        }
    }
    return table;
}

Result<StatedTable> parseInchi(std::string inchi) {
    std::string options;
    inchi_InputINCHI input{inchi.data(), options.data()};
    inchi_OutputStruct output{};
    const auto lock = lockInchi();
    const int status = GetStructFromINCHI(&input, &output);
    const std::unique_ptr<inchi_OutputStruct, void (*)(inchi_OutputStruct*)> release(
        &output, FreeStructFromINCHI);
    if ((status != inchi_Ret_OKAY && status != inchi_Ret_WARNING) || output.num_atoms <= 0) {
        return Problem{"this is not a valid InChI" + messageOf(output.szMessage)};
    }
    return tableOfInchi(output);
}

} // namespace

Result<Reading> readInchi(std::string_view text, const ReadOptions& options) {
    const std::string_view line = trimmed(text);
    const std::string_view inchi = line.substr(0, line.find_first_of(" \t\r\n"));
    const Span place = spanIn(text, inchi);
    if (auto problem = tooLong(inchi)) {
        return *problem;
    }
    if (!inchi.starts_with("InChI=1S/") && !inchi.starts_with("InChI=1/")) {
        return Problem{"an InChI begins with InChI=1S/ or InChI=1/", place};
    }
    auto table = parseInchi(std::string(inchi));
    if (!table) {
        return Problem{table.problem().cause, place};
    }
    Reading reading;
    reading.name = trimmed(line.substr(inchi.size()));
    reading.molecule = std::move(table->molecule);
    separateNitrogenCharges(reading.molecule);
    settleHydrogens(reading.molecule);
    foldHydrogens(reading.molecule);
    reportLosses(*table, reading);

    // The library makes some structure of nearly any text, so see whether it is the right one.
    const auto again = writeInchi(reading.molecule);
    if (inchi.starts_with("InChI=1S/") && (!again || again->text != inchi)) {
        const Problem doubt{"the structure made from this InChI has another InChI" +
                                (again ? ", " + again->text : ""),
                            place};
        if (options.strict) {
            return doubt;
        }
        reading.warnings.push_back(doubt);
    }
    return reading;
}

Result<Writing> writeInchi(const Molecule& molecule) {
    if (molecule.empty()) {
        return Writing{};
    }
    if (heavyAtomCount(molecule) > mostInchiAtoms) {
        return Problem{std::string(inchiAtomLimit)};
    }
    Molecule bare = withoutLayout(molecule);
    foldHydrogens(bare);
    if (bare.atomCount() > mostInchiAtoms) {
        return Problem{std::string(inchiAtomLimit)};
    }
    std::vector<inchi_Atom> atoms;
    for (AtomIndex index = 0; index < bare.atomCount(); ++index) {
        const auto atom = inchiAtom(bare, index);
        if (!atom) {
            return atom.problem();
        }
        atoms.push_back(*atom);
    }
    std::vector<inchi_Stereo0D> stereo = inchiStereo(bare.stereo);
    std::string options = "-AuxNone -W10";
    inchi_Input input{atoms.data(), stereo.data(), options.data(),
                      static_cast<AT_NUM>(atoms.size()), static_cast<AT_NUM>(stereo.size())};
    inchi_Output output{};
    const auto lock = lockInchi();
    const int status = GetStdINCHI(&input, &output);
    const std::unique_ptr<inchi_Output, void (*)(inchi_Output*)> release(&output, FreeStdINCHI);
    if ((status != inchi_Ret_OKAY && status != inchi_Ret_WARNING) || output.szInChI == nullptr) {
        return Problem{"this structure has no InChI" + messageOf(output.szMessage)};
    }
    return Writing{output.szInChI};
}

Result<Writing> writeInchiKey(const Molecule& molecule) {
    auto inchi = writeInchi(molecule);
    if (!inchi || inchi->text.empty()) {
        return inchi;
    }
    std::array<char, 28> key{};
    const auto lock = lockInchi();
    if (GetStdINCHIKeyFromStdINCHI(inchi->text.c_str(), key.data()) != INCHIKEY_OK) {
        return Problem{"this structure has no InChIKey"};
    }
    return Writing{key.data()};
}

} // namespace locant::toolkit
