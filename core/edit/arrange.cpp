#include "edit/arrange.h"

#include "molecule/parts.h"
#include "page/geometry.h"
#include "page/scheme.h"
#include "page/scheme_layout.h"

#include <algorithm>
#include <map>

namespace locant::edit {
namespace {

/// The least that spacing leaves between an arrow or a sign and its neighbour. In bond lengths.
constexpr double gapBesideObjects = 0.9;

locant::Box boxOfPiece(const Document& document, const Selection& members) {
    const Box box = boundsOf(document, members);
    return {box.least.x, box.least.y, box.most.x, box.most.y};
}

std::vector<Piece> connectedPieces(const Document& page, const std::vector<AtomIndex>& atoms) {
    const std::vector<bool> chosen = marked(page.molecule, atoms);
    std::vector<Piece> pieces;
    for (const std::vector<AtomIndex>& part : connectedParts(page.molecule)) {
        if (std::ranges::any_of(part, [&](AtomIndex atom) { return chosen[atom]; })) {
            pieces.push_back({{.atoms = part}, boxOfPiece(page, {.atoms = part})});
        }
    }
    return pieces;
}

double edgeOf(const locant::Box& box, Axis axis, double edge) {
    return axis == Axis::Horizontal ? box.left + box.width() * edge : box.top + box.height() * edge;
}

void alignPieces(Document& document, const std::vector<Piece>& pieces, Axis axis, double edge) {
    locant::Box all;
    for (const Piece& piece : pieces) {
        all.include(piece.box);
    }
    for (const Piece& piece : pieces) {
        move(document, piece.members,
             vectorOf(axis) * (edgeOf(all, axis, edge) - edgeOf(piece.box, axis, edge)));
    }
}

void spacePieces(Document& document, std::vector<Piece> pieces, Axis axis) {
    if (pieces.size() < 2) {
        return;
    }
    const auto at = [axis](const Piece& piece, double edge) {
        return edgeOf(piece.box, axis, edge);
    };
    std::ranges::stable_sort(pieces, {}, [&](const Piece& piece) { return at(piece, 0.5); });
    double spare = at(pieces.back(), 1) - at(pieces.front(), 0);
    double leastGap = gapBetweenStructures;
    for (const Piece& piece : pieces) {
        spare -= at(piece, 1) - at(piece, 0);
        leastGap = piece.members.atoms.empty() ? gapBesideObjects : leastGap;
    }
    const double gap = std::max(spare / static_cast<double>(pieces.size() - 1), leastGap);
    double next = at(pieces.front(), 0);
    for (const Piece& piece : pieces) {
        move(document, piece.members, vectorOf(axis) * (next - at(piece, 0)));
        next += at(piece, 1) - at(piece, 0) + gap;
    }
}

/// Each chosen structure and object by itself, but those of one group together.
std::vector<Selection> leadersOf(const Document& document, const Selection& selection) {
    const Molecule& molecule = document.molecule;
    const Selection all = withGroupmates(document, selection);
    const std::vector<bool> chosen = marked(molecule, atomsOf(molecule, all));
    std::vector<Selection> leaders;
    std::map<int, std::size_t> placeOfGroup;
    const auto add = [&](const Selection& item, int groupId) {
        const std::size_t place =
            groupId == 0 ? leaders.size()
                         : placeOfGroup.try_emplace(groupId, leaders.size()).first->second;
        leaders.resize(std::max(leaders.size(), place + 1));
        leaders[place] = united(leaders[place], item);
    };
    for (const PageStructure& structure : schemeOf(document).structures) {
        if (std::ranges::any_of(structure.atoms, [&](AtomIndex atom) { return chosen[atom]; })) {
            add({.atoms = structure.atoms}, molecule.atom(structure.atoms.front()).marks->groupId);
        }
    }
    // Last those that may follow another piece.
    std::vector<ObjectIndex> objects = all.objects;
    std::ranges::stable_partition(
        objects, [&](ObjectIndex index) { return document.objects[index].as<Arrow>() != nullptr; });
    for (const ObjectIndex object : objects) {
        add({.objects = {object}}, document.objects[object].groupId);
    }
    return leaders;
}

void setGroupId(Document& document, const Selection& selection, int id) {
    Molecule& molecule = document.molecule;
    const Selection all = withGroupmates(document, selection);
    for (const AtomIndex atom : structuresWith(molecule, atomsOf(molecule, all)).atoms) {
        molecule.atom(atom).marks.edit().groupId = id;
    }
    for (const ObjectIndex object : all.objects) {
        document.objects[object].groupId = id;
    }
}

} // namespace

std::vector<Piece> piecesOf(const Document& document, const Selection& selection) {
    std::vector<Piece> pieces;
    Selection taken;
    for (const Selection& leader : leadersOf(document, selection)) {
        if (!includes(taken, leader)) {
            const Selection members = without(withFollowers(document, leader), taken);
            pieces.push_back({members, boxOfPiece(document, leader)});
            taken = united(taken, {.objects = members.objects});
        }
    }
    return pieces;
}

void align(Document& document, const Selection& selection, Axis axis, double edge) {
    std::vector<Piece> pieces = piecesOf(document, selection);
    // A caption that is chosen with nothing but its structure is to be lined up with that.
    if (pieces.size() == 1) {
        pieces.clear();
        for (const Selection& leader : leadersOf(document, selection)) {
            pieces.push_back({leader, boxOfPiece(document, leader)});
        }
    }
    alignPieces(document, pieces, axis, edge);
}

void spaceEvenly(Document& document, const Selection& selection, Axis axis) {
    spacePieces(document, piecesOf(document, selection), axis);
}

void align(Molecule& molecule, const std::vector<AtomIndex>& atoms, Axis axis, double edge) {
    Document page{.molecule = std::move(molecule)};
    alignPieces(page, connectedPieces(page, atoms), axis, edge);
    molecule = std::move(page.molecule);
}

void spaceEvenly(Molecule& molecule, const std::vector<AtomIndex>& atoms, Axis axis) {
    Document page{.molecule = std::move(molecule)};
    spacePieces(page, connectedPieces(page, atoms), axis);
    molecule = std::move(page.molecule);
}

void redraw(Document& document, Molecule molecule) {
    const Molecule& former = document.molecule;
    if (!document.objects.empty() && molecule.atomCount() == former.atomCount()) {
        const PageStyle style = document.styleOrDefault();
        for (const PageStructure& structure : schemeOf(document).structures) {
            const locant::Box from = atomBounds(former, structure.atoms, style);
            const locant::Box to = atomBounds(molecule, structure.atoms, style);
            std::vector<ObjectIndex> texts = structure.notes;
            if (structure.caption != noObject) {
                texts.push_back(structure.caption);
            }
            move(document, {.objects = texts},
                 {to.centre().x - from.centre().x, to.bottom - from.bottom});
        }
        for (PageObject& object : document.objects) {
            const bool isAtAtoms = object.as<CurvedArrow>() || object.as<Electrons>();
            const std::vector<Point*> points =
                isAtAtoms ? handlesOf(object) : std::vector<Point*>();
            if (points.empty()) {
                continue;
            }
            const AtomIndex tail = locant::atomNear(former, *points.front());
            const AtomIndex tip = locant::atomNear(former, *points.back());
            for (std::size_t at = 0; at < points.size(); ++at) {
                if (const AtomIndex atom = 2 * at < points.size() ? tail : tip; atom != noAtom) {
                    *points[at] += molecule.atom(atom).position - former.atom(atom).position;
                }
            }
        }
    }
    document.molecule = std::move(molecule);
}

void setOut(Document& document, const Selection& selection) {
    const Scheme scheme = schemeOf(document);
    Selection part;
    for (const ReactionStep& step : scheme.steps) {
        if (!std::ranges::binary_search(selection.objects, step.arrow)) {
            continue;
        }
        for (const auto& side : {step.reactants, step.agents, step.products}) {
            for (const int structure : side) {
                part = united(part, {.atoms = scheme.structures[structure].atoms});
            }
        }
        for (auto objects : {{step.arrow}, step.plusSigns, step.textTerms}) {
            std::ranges::sort(objects);
            part = united(part, {.objects = objects});
        }
    }
    if (selection.objects.size() == document.objects.size() &&
        selection.atoms.size() == document.molecule.atoms().size()) {
        tidyScheme(document);
        return;
    }
    part = withFollowers(document, part);
    const std::vector<AtomIndex> atoms = atomsOf(document.molecule, part);
    Document tidy = excerpt(document, part);
    tidyScheme(tidy);
    for (AtomIndex atom = 0; atom < std::ssize(atoms); ++atom) {
        document.molecule.atom(atoms[atom]).position = tidy.molecule.atom(atom).position;
    }
    for (std::size_t at = 0; at < part.objects.size(); ++at) {
        document.objects[part.objects[at]] = tidy.objects[at];
    }
}

void group(Document& document, const Selection& selection) {
    setGroupId(document, selection, unusedGroupId(document));
}

void ungroup(Document& document, const Selection& selection) {
    setGroupId(document, selection, 0);
}

Selection restack(Document& document, Selection selection, bool toFront) {
    const std::vector<ObjectIndex> chosen = std::exchange(selection.objects, {});
    const std::vector<PageObject> former = std::exchange(document.objects, {});
    for (const bool takesChosen : {!toFront, toFront}) {
        for (ObjectIndex index = 0; index < std::ssize(former); ++index) {
            if (std::ranges::binary_search(chosen, index) != takesChosen) {
                continue;
            }
            if (takesChosen) {
                selection.objects.push_back(static_cast<ObjectIndex>(document.objects.size()));
            }
            document.objects.push_back(former[index]);
        }
    }
    return selection;
}

Guides::Guides(const Document& document, const Selection& moved, bool leavesCopy)
    : centre_(boundsOf(document, moved).centre()) {
    const Molecule& molecule = document.molecule;
    const std::vector<AtomIndex> atoms = atomsOf(molecule, moved);
    if (structuresWith(molecule, atoms).atoms != atoms) {
        return;
    }
    if (leavesCopy) {
        neighbours_.push_back(centre_);
    }
    const std::vector<bool> moves = marked(molecule, atoms);
    for (const PageStructure& structure : schemeOf(document).structures) {
        if (!moves[structure.atoms.front()]) {
            neighbours_.push_back(boundsOf(molecule, structure.atoms).centre());
        }
    }
    const PageStyle style = document.styleOrDefault();
    for (const ObjectIndex index :
         without(everything(document), withFollowers(document, moved)).objects) {
        const PageObject& object = document.objects[index];
        if (!object.as<CurvedArrow>() && !object.as<Electrons>()) {
            neighbours_.push_back(objectBounds(object, style).centre());
        }
    }
}

Guides::Snap Guides::snapped(Point way, double reach) const {
    Snap snap{way, {}};
    std::vector<Point> catchers;
    for (const Axis axis : {Axis::Horizontal, Axis::Vertical}) {
        const Point place = centre_ + way;
        const Point* nearest = nullptr;
        for (const Point& neighbour : neighbours_) {
            if (std::abs(dot(neighbour - place, vectorOf(axis))) < reach &&
                (!nearest || distance(neighbour, place) < distance(*nearest, place))) {
                nearest = &neighbour;
            }
        }
        if (nearest) {
            snap.way += vectorOf(axis) * dot(*nearest - place, vectorOf(axis));
            catchers.push_back(*nearest);
        }
    }
    for (const Point catcher : catchers) {
        snap.lines.emplace_back(centre_ + snap.way, catcher);
    }
    return snap;
}

} // namespace locant::edit
