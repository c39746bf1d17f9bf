#include "ink/scribble.h"

#include "ink/structure/backdrop.h"
#include "ink/symbols/symbol.h"
#include "ink/tuning.h"
#include "page/geometry.h"

namespace locant::ink {
namespace {

bool isShading(Path hull, const Recognition& drawing) {
    for (Point& point : hull) {
        point = point / drawing.bondLength;
    }
    return wedgeFilling(hull).has_value();
}

/// Also drops the doubts about the `blanked` atoms, and about bonds if some have gone.
void removeAtomsOf(Recognition& drawing, const std::vector<AtomIndex>& atoms,
                   const std::vector<AtomIndex>& blanked, bool bondsWent) {
    const std::vector<AtomIndex> moved = drawing.molecule.removeAtoms(atoms);
    std::erase_if(drawing.doubts, [&](const Doubt& doubt) {
        return moved[doubt.atom] == noAtom || std::ranges::count(blanked, doubt.atom) > 0 ||
               (doubt.other != noAtom && (moved[doubt.other] == noAtom || bondsWent));
    });
    for (Doubt& doubt : drawing.doubts) {
        doubt.atom = moved[doubt.atom];
        doubt.other = doubt.other == noAtom ? noAtom : moved[doubt.other];
    }
    listDoubtfulLabels(drawing);
    std::erase_if(drawing.rereadings,
                  [&](const Rereading& other) { return moved[other.atom] == noAtom; });
    for (Rereading& other : drawing.rereadings) {
        other.atom = moved[other.atom];
    }
}

/// Erasing a label leaves the bonds that led to it, as on paper.
bool eraseAtoms(const Path& hull, Recognition& drawing) {
    Molecule& molecule = drawing.molecule;
    const Backdrop backdrop(molecule, 1);
    const double margin = tuning::scribble::margin * drawing.bondLength;
    std::vector<BondIndex> bonds;
    std::vector<int> bondsLeft(molecule.atomCount());
    for (const Line& line : backdrop.lines) {
        if (hullContains(hull, line.middle(), margin)) {
            bonds.push_back(line.existing);
        } else {
            ++bondsLeft[molecule.bond(line.existing).begin];
            ++bondsLeft[molecule.bond(line.existing).end];
        }
    }
    std::vector<bool> doomed(molecule.atomCount());
    std::vector<AtomIndex> blanked;
    for (const Backdrop::Site& site : backdrop.sites) {
        const bool covered = hullContains(hull, site.position, site.labelled ? 2 * margin : 0);
        if (covered && site.labelled && bondsLeft[site.atom] > 0) {
            blanked.push_back(site.atom);
        } else if (site.labelled) {
            doomed[site.atom] = covered;
        } else {
            doomed[site.atom] = bondsLeft[site.atom] == 0 || (covered && bonds.empty());
        }
    }
    for (const Abbreviation& group : molecule.abbreviations) {
        const AtomIndex head = group.atoms.front();
        for (const AtomIndex atom : std::span(group.atoms).subspan(1)) {
            doomed[atom] = doomed[head] || std::ranges::count(blanked, head) > 0;
        }
    }
    std::vector<AtomIndex> atoms;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (doomed[atom]) {
            atoms.push_back(atom);
        }
    }

    for (const AtomIndex atom : blanked) {
        molecule.atom(atom) = {.position = molecule.atom(atom).position};
        drawing.blanks.push_back(molecule.atom(atom).position);
    }
    molecule.removeBonds(bonds);
    removeAtomsOf(drawing, atoms, blanked, !bonds.empty());
    return !bonds.empty() || !atoms.empty() || !blanked.empty();
}

} // namespace

void dropBlankEnds(Recognition& drawing) {
    const Molecule& molecule = drawing.molecule;
    std::vector<AtomIndex> ends;
    for (AtomIndex atom = 0; atom < molecule.atomCount() && !drawing.blanks.empty(); ++atom) {
        const Point place = molecule.atom(atom).position;
        const auto isRewritten = [&](const Rereading& other) {
            return other.atom == atom && other.ruling.label.empty();
        };
        if (std::ranges::count(drawing.blanks, place) > 0 && molecule.degree(atom) == 1 &&
            molecule.atom(atom) == Atom{.position = place} &&
            std::ranges::none_of(drawing.rereadings, isRewritten)) {
            ends.push_back(atom);
        }
    }
    if (!ends.empty()) {
        removeAtomsOf(drawing, ends, {}, false);
    }
}

bool goesToAndFro(const Stroke& stroke) {
    const Path drawn = pathOf(stroke);
    const double size = boxOf(drawn).size();
    if (!(size > 0) || lengthOf(drawn) < tuning::scribble::leastInk * size) {
        return false;
    }
    const Path path = resampled(drawn, tuning::scribble::steps);
    const std::vector<int> cuts =
        turningPoints(path, size * tuning::scribble::swingShare, tuning::scribble::straightShare);
    int reversals = 0;
    for (std::size_t i = 2; i < cuts.size(); ++i) {
        const Point before = unit(path[cuts[i - 1]] - path[cuts[i - 2]]);
        reversals +=
            dot(before, unit(path[cuts[i]] - path[cuts[i - 1]])) < tuning::scribble::reversalCosine
                ? 1
                : 0;
    }
    return reversals >= tuning::scribble::fewestReversals;
}

bool isJoinedWriting(const Stroke& stroke, CharacterReader& characters) {
    const std::vector<Trace> traces = tracesOf({&stroke, 1});
    const Scale scale{boxOf(pathOf(stroke)).height() / tuning::scale::usualLetterHeight};
    if (!(scale.bondLength > 0)) {
        return false;
    }
    const std::vector<Glyph> glyphs = findGlyphs(marksOf(traces, scale.bondLength), characters);
    return std::ranges::any_of(findLabels(glyphs, scale), [](const Symbol& label) {
        return label.letters.size() > 1 && label.cost < tuning::scribble::clearWriting;
    });
}

bool eraseUnder(const Stroke& scribble, Recognition& drawing) {
    const Path hull = convexHull(resampled(pathOf(scribble), tuning::scribble::steps));
    if (isShading(hull, drawing)) {
        return false;
    }
    const auto isCovered = [&](const Stroke& stroke) {
        const Path path = resampled(pathOf(stroke), tuning::scribble::probes);
        const auto isUnder = [&](Point p) {
            return hullContains(hull, p, tuning::scribble::margin * drawing.bondLength);
        };
        return 2 * std::ranges::count_if(path, isUnder) > std::ssize(path);
    };
    const bool erasedInk = std::erase_if(drawing.unread, isCovered) > 0;
    const auto isStruck = [&](const PageObject& object) {
        return hullContains(hull, objectBounds(object).centre(),
                            tuning::scribble::margin * drawing.bondLength);
    };
    const bool erasedObjects = std::erase_if(drawing.objects, isStruck) > 0;
    return eraseAtoms(hull, drawing) || erasedInk || erasedObjects;
}

} // namespace locant::ink
