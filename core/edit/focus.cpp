#include "edit/focus.h"

#include <algorithm>
#include <map>

namespace locant::edit {
namespace {

bool differsOnlyInPlaces(const Molecule& before, const Molecule& after) {
    return before.bonds() == after.bonds() &&
           std::ranges::equal(before.atoms(), after.atoms(), [](Atom first, const Atom& second) {
               first.position = second.position;
               return first == second;
           });
}

std::multimap<std::pair<double, double>, AtomIndex> atomsByPlace(const Molecule& molecule) {
    std::multimap<std::pair<double, double>, AtomIndex> atoms;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        const Point place = molecule.atom(atom).position;
        atoms.emplace(std::pair(place.x, place.y), atom);
    }
    return atoms;
}

/// The atom's bonds, without the numbers of their ends.
std::vector<Bond> bondsAbout(const Molecule& molecule, AtomIndex atom) {
    std::vector<Bond> bonds;
    for (const Neighbour& neighbour : molecule.neighbours(atom)) {
        Bond& bond = bonds.emplace_back(molecule.bond(neighbour.bond));
        bond.begin = bond.begin == atom ? 0 : 1;
        bond.end = 0;
    }
    return bonds;
}

std::vector<int> structuresTouched(const Document& document, const Scheme& scheme,
                                   const Selection& selection) {
    const std::vector<bool> chosen =
        marked(document.molecule, atomsOf(document.molecule, selection));
    std::vector<int> touched;
    for (int index = 0; index < std::ssize(scheme.structures); ++index) {
        const PageStructure& structure = scheme.structures[index];
        if (std::ranges::binary_search(selection.objects, structure.caption) ||
            std::ranges::any_of(structure.atoms, [&](AtomIndex atom) { return chosen[atom]; })) {
            touched.push_back(index);
        }
    }
    return touched;
}

ObjectIndex selectedArrow(const Document& document, const Scheme& scheme,
                          const Selection& selection) {
    ObjectIndex arrow = noObject;
    for (const ReactionStep& step : scheme.steps) {
        if (std::ranges::binary_search(selection.objects, step.arrow)) {
            if (arrow != noObject) {
                return noObject;
            }
            const bool reacts =
                document.objects[step.arrow].as<Arrow>()->kind != ArrowKind::Resonance &&
                !(step.reactants.empty() && step.products.empty());
            arrow = reacts ? step.arrow : noObject;
        }
    }
    return arrow;
}

} // namespace

Subject subjectOf(const Document& document, const Scheme& scheme, const Selection& selection,
                  const std::vector<AtomIndex>& edited) {
    Subject subject{.structures = structuresTouched(document, scheme, selection)};
    if (subject.structures.empty()) {
        subject.arrow = selectedArrow(document, scheme, selection);
        subject.structures = structuresTouched(document, scheme, {.atoms = edited});
        const bool unedited = subject.structures.empty();
        if (unedited) {
            subject.structures = structuresTouched(document, scheme, everything(document));
        }
        if (subject.structures.size() > 1 &&
            (!document.objects.empty() || (unedited && document.style))) {
            subject.structures.resize(1);
        }
    }
    for (const int index : subject.structures) {
        const std::vector<AtomIndex>& atoms = scheme.structures[index].atoms;
        subject.atoms.insert(subject.atoms.end(), atoms.begin(), atoms.end());
    }
    std::ranges::sort(subject.atoms);
    return subject;
}

std::vector<AtomIndex> editedAtoms(const Molecule& before, const Molecule& after) {
    std::vector<AtomIndex> edited;
    if (differsOnlyInPlaces(before, after)) {
        return edited;
    }
    const auto former = atomsByPlace(before);
    for (AtomIndex atom = 0; atom < after.atomCount(); ++atom) {
        const Atom& now = after.atom(atom);
        const auto [first, last] = former.equal_range({now.position.x, now.position.y});
        if (std::none_of(first, last, [&](const auto& entry) {
                return before.atom(entry.second) == now &&
                       bondsAbout(before, entry.second) == bondsAbout(after, atom);
            })) {
            edited.push_back(atom);
        }
    }
    return edited;
}

std::vector<AtomIndex> survivingAtoms(const Molecule& before, const Molecule& after,
                                      const std::vector<AtomIndex>& atoms) {
    if (differsOnlyInPlaces(before, after)) {
        return atoms;
    }
    const auto present = atomsByPlace(after);
    std::vector<AtomIndex> survivors;
    for (const AtomIndex atom : atoms) {
        const Point place = before.atom(atom).position;
        if (const auto found = present.find({place.x, place.y}); found != present.end()) {
            survivors.push_back(found->second);
        }
    }
    return survivors;
}

} // namespace locant::edit
