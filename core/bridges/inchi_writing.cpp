#include "bridges/inchi.h"

#include "bridges/inchi_library.h"
#include "molecule/other_stereo.h"
#include "molecule/valence.h"

#include <inchi_api.h>

#include <algorithm>
#include <memory>

namespace locant::bridges {
namespace {

constexpr int mostInchiAtoms = 1023;
constexpr std::string_view inchiAtomLimit = "InChI has a limit of 1,023 atoms";

std::string messageOf(const char* message) {
    return message != nullptr && *message != '\0' ? std::string(": ") + message : "";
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
std::vector<inchi_Stereo0D> inchiStereo(const Molecule& molecule) {
    const Stereo& stereo = molecule.stereo;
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
    for (const OtherStereo& allene : stereo.others) {
        if (allene.kind == OtherStereo::Kind::Allene) {
            const std::vector<AtomIndex>& named = allene.neighbours;
            const auto [near, far] = endsInOrder(molecule, allene);
            const bool turned = (named[0] == noAtom) != (named[2] == noAtom);
            add({named[named[0] == noAtom ? 1 : 0], near, far, named[named[2] == noAtom ? 3 : 2]},
                allene.centre, (allene.permutation == 1) != turned);
            list.back().type = INCHI_StereoType_Allene;
        }
    }
    return list;
}

} // namespace

Result<std::string> standardInchi(const Molecule& bare) {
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
    std::vector<inchi_Stereo0D> stereo = inchiStereo(bare);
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
    return std::string(output.szInChI);
}

Result<std::string> inchiKeyOf(const std::string& inchi) {
    std::array<char, 28> key{};
    const auto lock = lockInchi();
    if (GetStdINCHIKeyFromStdINCHI(inchi.c_str(), key.data()) != INCHIKEY_OK) {
        return Problem{"this structure has no InChIKey"};
    }
    return std::string(key.data());
}

} // namespace locant::bridges
