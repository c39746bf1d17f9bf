#include "exchange/chemdraw/read/labels.h"

#include "molecule/atom_label.h"
#include "molecule/input_limits.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant::exchange::chemdraw {
namespace {

/// No real page grows so far by its labels.
constexpr int mostAtomsWithLabels = 40 * limits::heavyAtoms;

/// Whether the author's label may be taken for these atoms.
bool isCredible(const AtomLabel& label, const Node& node) {
    // ChemDraw has said of a generic nickname that it is no compound.
    return label.kind == LabelKind::Generic ||
           (label.fits && node["NodeType"] != "GenericNickname");
}

} // namespace

bool isMisreadAcronym(const Node& node, const std::string& label) {
    const Node* inner = node.child("fragment");
    return inner && label.size() >= 3 && (label[0] == 'D' || label[0] == 'T') &&
           std::ranges::all_of(label, [](char c) { return c >= 'A' && c <= 'Z'; }) &&
           std::ranges::any_of(inner->children, [](const Node& atom) {
               return atom["NodeType"] == "GenericNickname";
           });
}

bool isMisreadGeneric(const Node& node, const std::string& label) {
    const Node* inner = node.child("fragment");
    if (!inner || std::ranges::any_of(inner->children, [](const Node& atom) {
            return atom["NodeType"] == "ExternalConnectionPoint";
        })) {
        return false;
    }
    const std::vector<LabelBond> bonds(1);
    const auto read = interpretLabel(label, bonds);
    return read && read->kind == LabelKind::Generic && read->fragment.atomCount() == 1 &&
           label.back() >= '0' && label.back() <= '9';
}

bool isMereCaption(const Node& node, const Atom& atom) {
    if (atom.placeholder != Placeholder::RGroup || !node.child("t") ||
        node["NodeType"] == "GenericNickname") {
        return false;
    }
    const auto label = interpretLabel(atom.marks->label, {});
    return !label || !label->fits || label->kind == LabelKind::Generic ||
           label->kind == LabelKind::Text;
}

void interpretLabels(Structures& structures) {
    Molecule& molecule = structures.table.molecule;
    std::vector<int> nicknameOf(molecule.atomCount(), -1);
    for (int nickname = 0; nickname < std::ssize(structures.abbreviations); ++nickname) {
        for (const AtomIndex atom : structures.abbreviations[nickname].atoms) {
            nicknameOf[atom] = nickname;
        }
    }
    for (AtomIndex index = 0; index < std::ssize(structures.sources); ++index) {
        if (molecule.atom(index).placeholder != Placeholder::RGroup ||
            molecule.atomCount() > mostAtomsWithLabels) {
            continue;
        }
        const Atom drawn = molecule.atom(index);
        const Node& node = *structures.sources[index].node;
        const auto label = interpretLabel(drawn.marks->label, labelBondsOf(molecule, index));
        if (!label || !isCredible(*label, node)) {
            continue;
        }
        const AtomIndex firstNew = molecule.atomCount();
        applyAtomLabel(molecule, index, *label);
        Atom& atom = molecule.atom(index);
        atom.marks.edit().colour = drawn.marks->colour;
        atom.marks.edit().highlight = drawn.marks->highlight;
        atom.marks.edit().font = drawn.marks->font;
        atom.marks.edit().groupId = drawn.marks->groupId;
        atom.charge =
            atom.charge == 0 && firstNew == molecule.atomCount() ? drawn.charge : atom.charge;
        for (AtomIndex added = firstNew; added < molecule.atomCount(); ++added) {
            molecule.atom(added).marks.edit().groupId = drawn.marks->groupId;
            structures.atomsWithId[node.id()].push_back(added);
            if (nicknameOf[index] >= 0) {
                structures.abbreviations[nicknameOf[index]].atoms.push_back(added);
            }
        }
        if (nicknameOf[index] < 0 && !molecule.abbreviations.empty()) {
            structures.abbreviations.push_back(molecule.abbreviations.back());
        }
        molecule.abbreviations.clear();
    }
}

void warnOfDoubtfulElements(Structures& structures) {
    const Molecule& molecule = structures.table.molecule;
    for (AtomIndex index = 0; index < molecule.atomCount(); ++index) {
        const Atom& atom = molecule.atom(index);
        const int bonds = molecule.degree(index);
        if ((atom.element == Element::Y || atom.element == Element::W) && atom.charge == 0 &&
            bonds > 0 && bonds < 3) {
            structures.warnings.push_back({std::string(symbolOf(atom.element)) +
                                           " is the metal, as the file says, though its author may "
                                           "have meant a generic group"});
            return;
        }
    }
}

void dropStaleHydrogens(Structures& structures) {
    Molecule& molecule = structures.table.molecule;
    std::vector<bool> aromatic(molecule.atomCount());
    for (const BondIndex bond : structures.table.aromaticBonds) {
        aromatic[molecule.bond(bond).begin] = aromatic[molecule.bond(bond).end] = true;
    }
    for (AtomIndex index = 0; index < std::ssize(structures.sources); ++index) {
        const Node& node = *structures.sources[index].node;
        Atom& atom = molecule.atom(index);
        if (!atom.fixedHydrogens || !node.says("NeedsClean") || node.says("AbnormalValence") ||
            molecule.degree(index) == 0 || aromatic[index] || atom.radicalElectrons > 0) {
            continue;
        }
        const int stated = *atom.fixedHydrogens;
        const bool overfull = valenceFault(molecule, index).has_value();
        atom.fixedHydrogens.reset();
        if (stated >= hydrogenCount(molecule, index) && !overfull) {
            atom.fixedHydrogens = stated;
        }
    }
}

void respellNicknames(Molecule& molecule) {
    for (Abbreviation& nickname : molecule.abbreviations) {
        const std::vector<LabelBond> bonds = labelBondsOf(molecule, nickname.atoms[0]);
        const auto known = bonds.size() == 1 ? interpretLabel(nickname.label, bonds) : std::nullopt;
        if (known && !known->abbreviation.empty() && known->abbreviation != nickname.label &&
            mirroredLabel(known->abbreviation) == nickname.label) {
            nickname.label = known->abbreviation;
            molecule.atom(nickname.atoms[0]).marks.edit().alignment = LabelAlignment::Automatic;
        }
    }
}

} // namespace locant::exchange::chemdraw
