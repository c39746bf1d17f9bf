#include "molecule/synonymy.h"

#include "molecule/canonical.h"
#include "molecule/formula.h"
#include "molecule/hydrogens.h"
#include "molecule/kekule.h"
#include "molecule/parts.h"
#include "molecule/valence.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace locant {
namespace {

/// A molecule whose hydrogens are all counts, and where its former atoms went.
struct Folded {
    explicit Folded(Molecule original)
        : molecule(std::move(original)), newIndex(foldHydrogens(molecule)) {}

    Molecule molecule;
    std::vector<AtomIndex> newIndex;
};

auto identityOf(const Molecule& molecule, AtomIndex index) {
    const Atom& atom = molecule.atom(index);
    return std::tuple(atom.element, atom.charge, atom.isotope, atom.placeholder, atom.rGroupNumber,
                      std::string_view(atom.marks->label)
                          .substr(0, atom.element == Element::None ? atom.marks->label.size() : 0),
                      hydrogenCount(molecule, index), bondValence(molecule, index));
}

bool mapsOnto(const Molecule& first, const Molecule& second, const std::vector<AtomIndex>& image) {
    for (AtomIndex atom = 0; atom < first.atomCount(); ++atom) {
        if (identityOf(first, atom) != identityOf(second, image[atom])) {
            return false;
        }
    }
    std::vector<bool> resonant;
    for (BondIndex index = 0; index < first.bondCount(); ++index) {
        const Bond& bond = first.bond(index);
        const BondIndex twin = second.bondBetween(image[bond.begin], image[bond.end]);
        if (twin == noBond) {
            return false;
        }
        if (second.bond(twin).order != bond.order) {
            resonant = resonant.empty() ? resonantBonds(first) : resonant;
            if (!resonant[index] || bond.valence() + second.bond(twin).valence() != 3) {
                return false;
            }
        }
    }
    return true;
}

std::optional<std::vector<AtomIndex>> isomorphism(const Molecule& first, const Molecule& second) {
    if (first.atomCount() != second.atomCount() || first.bondCount() != second.bondCount()) {
        return std::nullopt;
    }
    std::vector<AtomIndex> withRank(second.atomCount());
    AtomIndex next = 0;
    for (const int rank : canonicalRanks(second)) {
        withRank[rank] = next++;
    }
    std::vector<AtomIndex> image = canonicalRanks(first);
    for (AtomIndex& atom : image) {
        atom = withRank[atom];
    }
    return mapsOnto(first, second, image) ? std::optional(std::move(image)) : std::nullopt;
}

/// "NH3+", "13CH2".
std::string groupText(const Molecule& molecule, AtomIndex index) {
    const Atom& atom = molecule.atom(index);
    const int hydrogens = hydrogenCount(molecule, index);
    if (atom.element == Element::None && !atom.marks->label.empty()) {
        return atom.marks->label;
    }
    std::string text = atom.isotope > 0 ? std::to_string(atom.isotope) : "";
    text += atom.placeholder == Placeholder::RGroup ? "R" : symbolOf(atom.element);
    text += atom.rGroupNumber > 0 ? std::to_string(atom.rGroupNumber) : "";
    text += hydrogens > 1 ? "H" + std::to_string(hydrogens) : hydrogens == 1 ? "H" : "";
    return text + std::string(std::min(std::abs(atom.charge), 8), atom.charge > 0 ? '+' : '-');
}

/// "CH2 bonded to CH3 and OH".
std::string surroundingsText(const Molecule& molecule, AtomIndex atom) {
    std::vector<std::string> around;
    for (const Neighbour& neighbour : molecule.neighbours(atom)) {
        around.push_back(groupText(molecule, neighbour.atom));
    }
    std::ranges::sort(around);
    std::string text = groupText(molecule, atom);
    for (std::size_t nth = 0; nth < around.size(); ++nth) {
        text += nth == 0 ? " bonded to " : nth + 1 == around.size() ? " and " : ", ";
        text += around[nth];
    }
    return text;
}

std::string countsText(const std::string& what, long first, long second) {
    return what + ": " + std::to_string(first) + " in the first, " + std::to_string(second) +
           " in the second";
}

std::optional<std::string> unevenCount(const Molecule& first, const Molecule& second,
                                       std::string (*describe)(const Molecule&, AtomIndex)) {
    std::map<std::string, std::pair<int, int>> counts;
    for (AtomIndex atom = 0; atom < first.atomCount(); ++atom) {
        ++counts[describe(first, atom)].first;
    }
    for (AtomIndex atom = 0; atom < second.atomCount(); ++atom) {
        ++counts[describe(second, atom)].second;
    }
    for (const auto& [text, count] : counts) {
        if (count.first != count.second) {
            return countsText(text, count.first, count.second);
        }
    }
    return std::nullopt;
}

/// From the coarsest difference to the finest.
std::string firstDifference(const Molecule& first, const Molecule& second) {
    if (formulaOf(first) != formulaOf(second)) {
        return "the formulas differ: " + formulaOf(first) + " and " + formulaOf(second);
    }
    const long firstParts = std::ssize(connectedParts(first));
    const long secondParts = std::ssize(connectedParts(second));
    if (firstParts != secondParts) {
        return countsText("separate parts", firstParts, secondParts);
    }
    const long firstRings = first.bondCount() - first.atomCount() + firstParts;
    const long secondRings = second.bondCount() - second.atomCount() + secondParts;
    if (firstRings != secondRings) {
        return countsText("rings", firstRings, secondRings);
    }
    for (const auto describe : {groupText, surroundingsText}) {
        if (std::optional<std::string> uneven = unevenCount(first, second, describe)) {
            return *uneven;
        }
    }
    return "they are isomers whose atoms have the same nearest neighbours, but lie at other "
           "distances from each other or are joined by other bonds";
}

} // namespace

Result<std::vector<AtomIndex>> correspondence(const Molecule& first, const Molecule& second) {
    const Folded from(first);
    const Folded to(second);
    const std::optional<std::vector<AtomIndex>> image = isomorphism(from.molecule, to.molecule);
    if (!image) {
        return Problem{firstDifference(from.molecule, to.molecule)};
    }
    std::vector<AtomIndex> formerIndex(to.molecule.atomCount());
    std::multimap<AtomIndex, AtomIndex> hydrogensOn;
    for (AtomIndex atom = 0; atom < second.atomCount(); ++atom) {
        if (to.newIndex[atom] != noAtom) {
            formerIndex[to.newIndex[atom]] = atom;
        } else {
            hydrogensOn.emplace(second.neighbours(atom).front().atom, atom);
        }
    }
    const auto twinOf = [&](AtomIndex atom) { return formerIndex[(*image)[from.newIndex[atom]]]; };
    std::vector<AtomIndex> twins(first.atomCount(), noAtom);
    for (AtomIndex atom = 0; atom < first.atomCount(); ++atom) {
        if (from.newIndex[atom] != noAtom) {
            twins[atom] = twinOf(atom);
        } else if (const auto hydrogen =
                       hydrogensOn.extract(twinOf(first.neighbours(atom).front().atom))) {
            twins[atom] = hydrogen.mapped();
        }
    }
    return twins;
}

bool sameConstitution(const Molecule& first, const Molecule& second) {
    return isomorphism(Folded(first).molecule, Folded(second).molecule).has_value();
}

} // namespace locant
