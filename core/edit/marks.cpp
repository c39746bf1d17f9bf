#include "edit/marks.h"

#include "molecule/hidden_atoms.h"
#include "molecule/rings.h"
#include "page/text.h"

#include <algorithm>

namespace locant::edit {
namespace {

template <typename IsChosen>
void emptyRings(Molecule& molecule, IsChosen isChosen) {
    std::erase_if(molecule.groups, [&](const AtomGroup& group) {
        return group.kind == AtomGroup::Kind::RingFill &&
               std::ranges::all_of(group.atoms, isChosen);
    });
}

} // namespace

void setColour(Document& document, const Selection& selection, std::optional<Colour> colour) {
    Molecule& molecule = document.molecule;
    for (const AtomIndex atom : selection.atoms) {
        molecule.atom(atom).marks.edit().colour = colour;
    }
    for (const BondIndex bond : selection.bonds) {
        molecule.bond(bond).colour = colour;
    }
    for (const int bracket : selection.brackets) {
        molecule.groups[bracket].colour = colour;
    }
    for (const ObjectIndex index : selection.objects) {
        PageObject& object = document.objects[index];
        object.colour = colour;
        if (auto* text = object.as<TextBlock>()) {
            for (TextRun& run : text->runs) {
                run.colour.reset();
            }
            text->runs = mergedRuns(text->runs);
        }
    }
}

void setHighlight(Document& document, const Selection& selection, std::optional<Colour> colour) {
    Molecule& molecule = document.molecule;
    for (const AtomIndex atom : selection.atoms) {
        molecule.atom(atom).marks.edit().highlight = colour;
    }
    for (const BondIndex bond : selection.bonds) {
        molecule.bond(bond).highlight = colour;
    }
    for (const ObjectIndex index : selection.objects) {
        auto* figure = document.objects[index].as<Figure>();
        if (figure && figure->kind >= Figure::Kind::Polygon && figure->kind <= Figure::Kind::Oval) {
            figure->fill = colour;
        }
    }
    if (!colour) {
        emptyRings(molecule, [&](AtomIndex atom) {
            return std::ranges::binary_search(selection.atoms, atom);
        });
    }
}

bool fillRingAt(Molecule& molecule, Point point, std::optional<Colour> colour) {
    const std::vector<bool> hidden = hiddenAtoms(molecule);
    for (const Ring& ring : smallestRings(molecule)) {
        std::vector<Point> outline;
        outline.reserve(ring.atoms.size());
        for (const AtomIndex atom : ring.atoms) {
            outline.push_back(molecule.atom(atom).position);
        }
        if (!encloses(outline, point) ||
            std::ranges::any_of(ring.atoms, [&](AtomIndex atom) { return hidden[atom]; })) {
            continue;
        }
        emptyRings(molecule,
                   [&](AtomIndex atom) { return std::ranges::count(ring.atoms, atom) > 0; });
        if (colour) {
            molecule.groups.push_back(
                {.kind = AtomGroup::Kind::RingFill, .atoms = ring.atoms, .colour = colour});
        }
        return true;
    }
    return false;
}

void mapAtoms(Molecule& molecule, AtomIndex first, AtomIndex second) {
    int number = molecule.atom(first).marks->mapNumber;
    number = number != 0 ? number : molecule.atom(second).marks->mapNumber;
    for (int free = 1; number == 0; ++free) {
        const auto takesIt = [&](const Atom& atom) { return atom.marks->mapNumber == free; };
        number = std::ranges::none_of(molecule.atoms(), takesIt) ? free : 0;
    }
    molecule.atom(first).marks.edit().mapNumber = number;
    molecule.atom(second).marks.edit().mapNumber = number;
}

void cycleLonePairs(Molecule& molecule, AtomIndex atom) {
    constexpr int octet = 4;
    std::uint8_t& pairs = molecule.atom(atom).marks.edit().lonePairs;
    pairs = static_cast<std::uint8_t>(pairs >= octet ? 0 : pairs + 1);
}

std::vector<AtomIndex> wedgedCentres(const Molecule& molecule,
                                     const std::vector<AtomIndex>& atoms) {
    std::vector<bool> wedged(molecule.atomCount());
    for (const Bond& bond : molecule.bonds()) {
        if (bond.wedge == Wedge::Solid || bond.wedge == Wedge::Hashed) {
            wedged[bond.begin] = true;
        }
    }
    std::vector<AtomIndex> centres = atoms;
    std::erase_if(centres, [&](AtomIndex atom) { return !wedged[atom]; });
    return centres;
}

void setStereoGroup(Molecule& molecule, const std::vector<AtomIndex>& atoms, StereoGroup group) {
    for (const AtomIndex atom : group ? wedgedCentres(molecule, atoms) : atoms) {
        molecule.atom(atom).marks.edit().stereoGroup = group;
    }
}

} // namespace locant::edit
