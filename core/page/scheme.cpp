#include "page/scheme.h"

#include "molecule/parts.h"
#include "molecule/trimmed.h"
#include "page/geometry.h"
#include "page/text.h"

#include <algorithm>

namespace locant {

int Scheme::structureOf(AtomIndex atom) const {
    const auto found = std::ranges::find_if(structures, [atom](const PageStructure& structure) {
        return std::ranges::binary_search(structure.atoms, atom);
    });
    return found == structures.end() ? -1 : static_cast<int>(found - structures.begin());
}

const ReactionStep* Scheme::stepOf(ObjectIndex arrow) const {
    const auto found = std::ranges::find(steps, arrow, &ReactionStep::arrow);
    return found == steps.end() ? nullptr : &*found;
}

Molecule moleculeOf(const Document& document, const Scheme& scheme,
                    const std::vector<int>& structures) {
    std::vector<AtomIndex> atoms;
    for (const int structure : structures) {
        const std::vector<AtomIndex>& own = scheme.structures[structure].atoms;
        atoms.insert(atoms.end(), own.begin(), own.end());
    }
    return extracted(document.molecule, atoms);
}

std::vector<ReactionStep> reactionsOf(const Document& document, const Scheme& scheme) {
    std::vector<ReactionStep> reactions = scheme.steps;
    std::erase_if(reactions, [&](const ReactionStep& step) {
        return document.objects[step.arrow].as<Arrow>()->kind == ArrowKind::Resonance ||
               (step.reactants.empty() && step.products.empty());
    });
    return reactions;
}

std::string captionOf(const Document& document, const PageStructure& structure) {
    if (structure.caption == noObject) {
        return {};
    }
    std::string caption = plainText(*document.objects[structure.caption].as<TextBlock>());
    std::ranges::replace_if(
        caption, [](char sign) { return sign == '\n' || sign == '\r' || sign == '\t'; }, ' ');
    return std::string(trimmed(caption));
}

std::vector<Document> splitPage(const Document& document) {
    std::vector<Document> records;
    for (const PageStructure& structure : schemeOf(document).structures) {
        const std::string caption = captionOf(document, structure);
        records.push_back({.molecule = extracted(document.molecule, structure.atoms),
                           .name = caption.empty() ? document.name : caption,
                           .notes = document.notes,
                           .fields = document.fields,
                           .style = document.style});
    }
    return records;
}

AtomIndex atomNear(const Molecule& molecule, Point point) {
    constexpr double reach = 0.9;
    std::pair nearest{reach * reach, noAtom};
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        const Point apart = molecule.atom(atom).position - point;
        nearest = std::min(nearest, {dot(apart, apart), atom});
    }
    return nearest.second;
}

std::vector<ObjectIndex> followersOf(const Document& document, const std::vector<AtomIndex>& atoms,
                                     const std::vector<ObjectIndex>& objects) {
    if (document.objects.size() == objects.size()) {
        return {};
    }
    std::vector<bool> moves(document.molecule.atomCount());
    for (const AtomIndex atom : atoms) {
        moves[atom] = true;
    }
    std::vector<ObjectIndex> followers;
    const auto add = [&](const std::vector<ObjectIndex>& more) {
        followers.insert(followers.end(), more.begin(), more.end());
    };
    const Scheme scheme = schemeOf(document);
    for (const PageStructure& structure : scheme.structures) {
        if (structure.caption != noObject &&
            std::ranges::all_of(structure.atoms, [&](AtomIndex atom) { return moves[atom]; })) {
            followers.push_back(structure.caption);
            add(structure.notes);
        }
    }
    std::vector<bool> chosen(document.objects.size());
    for (const ObjectIndex object : objects) {
        chosen[object] = true;
    }
    for (const ReactionStep& step : scheme.steps) {
        if (chosen[step.arrow]) {
            add(step.textsAbove);
            add(step.textsBelow);
        }
    }
    const auto isCarried = [&](Point point) {
        const AtomIndex atom = atomNear(document.molecule, point);
        return atom != noAtom && moves[atom];
    };
    for (ObjectIndex index = 0; !atoms.empty() && index < std::ssize(document.objects); ++index) {
        const auto* electrons = document.objects[index].as<Electrons>();
        const auto* curve = document.objects[index].as<CurvedArrow>();
        if ((electrons && isCarried(electrons->position)) ||
            (curve && !curve->points.empty() && isCarried(curve->points.front()) &&
             isCarried(curve->points.back()))) {
            followers.push_back(index);
        }
    }
    std::erase_if(followers, [&](ObjectIndex object) { return chosen[object]; });
    std::ranges::sort(followers);
    return followers;
}

} // namespace locant
