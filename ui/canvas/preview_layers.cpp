#include "canvas/preview_layers.h"

#include "canvas/marks.h"
#include "page/geometry.h"

#include <algorithm>
#include <utility>

namespace locant {
namespace {

template <typename Item>
std::vector<int> placesThatDiffer(const std::vector<Item>& items, const std::vector<Item>& former) {
    std::vector<int> places;
    for (std::size_t at = 0; at < items.size(); ++at) {
        if (at >= former.size() || items[at] != former[at]) {
            places.push_back(static_cast<int>(at));
        }
    }
    return places;
}

/// How far `page` lies from `former`, if that is all that tells them apart.
std::optional<Point> shiftBetween(const Document& former, const Document& page) {
    std::optional<Point> shift;
    const auto putBack = [&](Point& place, Point formerPlace) {
        shift = shift.value_or(place - formerPlace);
        return distance(std::exchange(place, formerPlace) - formerPlace, *shift) < 1e-6;
    };
    const auto isSameAtom = [&](const Atom& before, Atom atom) {
        return putBack(atom.position, before.position) && atom == before;
    };
    const auto isSameObject = [&](PageObject before, PageObject object) {
        if (auto* foreign = object.as<ForeignObject>(); foreign && before.as<ForeignObject>()) {
            Point centre = std::exchange(foreign->box, before.as<ForeignObject>()->box).centre();
            return putBack(centre, foreign->box.centre()) && object == before;
        }
        return std::ranges::equal(handlesOf(object), handlesOf(before),
                                  [&](Point* now, Point* then) { return putBack(*now, *then); }) &&
               object == before;
    };
    const bool same =
        std::ranges::equal(former.molecule.atoms(), page.molecule.atoms(), isSameAtom) &&
        former.molecule.bonds() == page.molecule.bonds() &&
        former.molecule.groups == page.molecule.groups &&
        former.molecule.abbreviations == page.molecule.abbreviations &&
        std::ranges::equal(former.objects, page.objects, isSameObject);
    return same ? std::optional(shift.value_or(Point{})) : std::nullopt;
}

} // namespace

Selection changedIn(const Document& page, const Document& former) {
    const Molecule& molecule = page.molecule;
    const Molecule& before = former.molecule;
    if (molecule.atomCount() < before.atomCount() || molecule.bondCount() < before.bondCount() ||
        molecule.groups.size() < before.groups.size() ||
        page.objects.size() < former.objects.size()) {
        return edit::everything(page);
    }
    Selection changed = edit::structuresWith(
        molecule,
        edit::atomsOf(molecule, {.atoms = placesThatDiffer(molecule.atoms(), before.atoms()),
                                 .bonds = placesThatDiffer(molecule.bonds(), before.bonds()),
                                 .brackets = placesThatDiffer(molecule.groups, before.groups)}));
    // Brackets round several structures are drawn with all of them.
    for (const AtomGroup& group : molecule.groups) {
        const auto isChanged = [&](AtomIndex atom) {
            return std::ranges::binary_search(changed.atoms, atom);
        };
        if (std::ranges::any_of(group.atoms, isChanged) &&
            !std::ranges::all_of(group.atoms, isChanged)) {
            changed = edit::united(changed, edit::structuresWith(molecule, group.atoms));
        }
    }
    changed.objects = placesThatDiffer(page.objects, former.objects);
    return changed;
}

void PreviewLayers::paint(QPainter& painter, const Document& document, const Document& preview) {
    const Selection all = edit::everything(preview);
    Selection still = edit::without(all, changedIn(preview, document));
    if (stillSprite_) {
        still = edit::without(still, edit::without(still, still_));
    }
    if (!stillSprite_ || still != still_) {
        still_ = std::move(still);
        stillSprite_ = spriteOf(edit::excerpt(preview, still_));
    }
    stillSprite_->paint(painter);

    Document live = edit::excerpt(preview, edit::without(all, still_));
    const std::optional<Point> shift = liveSprite_ ? shiftBetween(live_, live) : std::nullopt;
    if (!shift) {
        live_ = std::move(live);
        liveSprite_ = spriteOf(live_);
    }
    liveSprite_->paint(painter, shift.value_or(Point{}));
}

Sprite PreviewLayers::spriteOf(const Document& part) const {
    const Diagram diagram = draw_(part);
    return {[diagram, molecule = part.molecule, theme = theme_](QPainter& painter) {
                paintFaults(painter, diagram, molecule, theme);
                diagram.paint(painter, theme);
            },
            diagram.bounds()};
}

} // namespace locant
