#include "exchange/smiles/cx_block.h"
#include "molecule/brackets.h"

#include <algorithm>
#include <map>
#include <span>

namespace locant::exchange {
namespace {

using CxFields = std::vector<std::string>;

std::string cxEscaped(std::string_view text) {
    std::string escaped;
    for (const char letter : text) {
        const bool reserved = std::string_view(";$|&,:(){}").find(letter) != std::string_view::npos;
        if (reserved || static_cast<unsigned char>(letter) <= ' ') {
            escaped += "&#" + std::to_string(letter) + ";";
        } else {
            escaped += letter;
        }
    }
    return escaped;
}

std::string cxList(std::span<const int> numbers, const char* separator = ",") {
    std::string text;
    for (const int number : numbers) {
        text += (text.empty() ? "" : separator) + std::to_string(number);
    }
    return text;
}

std::string cxLabelOf(const Atom& atom, bool labelsRGroups) {
    if (!atom.marks->label.empty()) {
        return cxEscaped(atom.marks->label);
    }
    if (atom.placeholder == Placeholder::RGroup && atom.rGroupNumber == 0) {
        return "R";
    }
    if (atom.placeholder == Placeholder::RGroup && labelsRGroups) {
        return "_R" + std::to_string(atom.rGroupNumber);
    }
    return std::string(cxClassLabels[static_cast<int>(atom.marks->query->atomClass)]);
}

void addLabels(const Molecule& molecule, bool labelsRGroups, CxFields& fields) {
    std::string labels;
    for (const Atom& atom : molecule.atoms()) {
        labels += cxLabelOf(atom, labelsRGroups) + ";";
    }
    if (std::ssize(labels) > molecule.atomCount()) {
        labels.back() = '$';
        fields.push_back('$' + labels);
    }
}

void addSpins(const Molecule& molecule, CxFields& fields) {
    for (const Spin spin : {Spin::Singlet, Spin::Triplet}) {
        std::vector<AtomIndex> atoms;
        for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
            if (molecule.atom(atom).marks->spin == spin &&
                molecule.atom(atom).radicalElectrons == 2) {
                atoms.push_back(atom);
            }
        }
        if (!atoms.empty()) {
            fields.push_back((spin == Spin::Singlet ? "^3:" : "^4:") + cxList(atoms));
        }
    }
}

void addStereoGroups(const Molecule& molecule, CxFields& fields) {
    constexpr std::array names{"", "a", "&", "o"};
    std::map<std::pair<int, int>, std::vector<AtomIndex>> members;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (const StereoGroup group = molecule.atom(atom).marks->stereoGroup) {
            members[{static_cast<int>(group.kind), group.number}].push_back(atom);
        }
    }
    for (const auto& [group, atoms] : members) {
        fields.push_back(names[group.first] +
                         (group.second > 0 ? std::to_string(group.second) : "") + ":" +
                         cxList(atoms));
    }
    const auto isUngrouped = [&](AtomIndex atom) {
        return !molecule.atom(atom).marks->stereoGroup;
    };
    if (molecule.chiralFlag == false &&
        std::ranges::any_of(molecule.stereo.centres, isUngrouped, &TetrahedralCentre::centre)) {
        fields.emplace_back("r");
    }
}

void addAtomGroups(const Molecule& molecule, CxFields& fields) {
    for (AtomGroup group : molecule.groups) {
        std::sort(group.atoms.begin() + (group.isAttachment() ? 1 : 0), group.atoms.end());
        if (group.isAttachment()) {
            fields.push_back("m:" + std::to_string(group.atoms.front()) + ":" +
                             cxList(std::span(group.atoms).subspan(1), "."));
        } else if (group.kind == AtomGroup::Kind::Data) {
            fields.push_back("SgD:" + cxList(group.atoms) + ":" + cxEscaped(group.fieldName) + ":" +
                             cxEscaped(group.label) + "::::");
        } else if (group.hasBrackets() && group.kind != AtomGroup::Kind::Multiple) {
            const std::string_view name = group.kind == AtomGroup::Kind::Copolymer
                                              ? cxSequenceNames[static_cast<int>(group.sequence)]
                                              : cxGroupNames[static_cast<int>(group.kind)];
            fields.push_back("Sg:" + std::string(name) + ":" + cxList(group.atoms) + ":" +
                             cxEscaped(subscriptOf(group)) + ":" +
                             std::string(cxRepeatNames[static_cast<int>(group.repeat)]) + ":::");
        }
    }
}

} // namespace

std::string cxBlockOf(const Molecule& molecule, const std::vector<int>& undefinedBonds,
                      const FragmentGroups& fragments, bool labelsRGroups) {
    CxFields fields;
    addLabels(molecule, labelsRGroups, fields);
    addSpins(molecule, fields);
    if (!undefinedBonds.empty()) {
        fields.push_back("ctu:" + cxList(undefinedBonds));
    }
    for (const std::vector<int>& compound : fragments) {
        fields.push_back((&compound == &fragments.front() ? "f:" : "") + cxList(compound, "."));
    }
    addStereoGroups(molecule, fields);
    addAtomGroups(molecule, fields);
    std::string block;
    for (const std::string& field : fields) {
        block += (block.empty() ? "|" : ",") + field;
    }
    return block.empty() ? block : block + "|";
}

} // namespace locant::exchange
