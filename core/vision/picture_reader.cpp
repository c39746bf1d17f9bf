#include "vision/picture_reader.h"

#include "ink/interpreter.h"
#include "vision/clutter.h"
#include "vision/crossed_bonds.h"
#include "vision/drafting.h"
#include "vision/pixels/ink_map.h"
#include "vision/survey.h"
#include "vision/tuning.h"
#include "vision/unread_ink.h"

#include <QImage>
#include <QTransform>

#include <algorithm>

namespace locant::vision {
namespace {

/// A part of a picture, as both are turned.
struct Cutting {
    QSize whole;
    QRect part;

    void turnClockwise() {
        part = {whole.height() - part.y() - part.height(), part.x(), part.height(), part.width()};
        whole.transpose();
    }
};

void markUnreadInk(ink::Recognition& found, const ink::Draft& draft, Point place) {
    AtomIndex nearest = noAtom;
    double least = 0;
    for (std::size_t atom = 0; atom < draft.atoms.size(); ++atom) {
        const double away = distance(draft.atoms[atom].position, place);
        if (found.atomOf[atom] != noAtom && (nearest == noAtom || away < least)) {
            nearest = found.atomOf[atom];
            least = away;
        }
    }
    if (nearest != noAtom && std::ranges::count(found.doubts, nearest, &Doubt::atom) == 0) {
        found.doubts.push_back({.atom = nearest, .fault = "some ink beside it was not read"});
    }
}

/// A plus sign belongs to a scheme only between structures, and an arrow only beside one.
void addSigns(ink::Recognition& found, const PageDraft& page, const ink::Draft& draft) {
    const auto hasAtomAt = [&](Point place, Point heading) {
        return std::ranges::any_of(draft.atoms, [&](const ink::DraftAtom& atom) {
            const Point offset = atom.position - place;
            return dot(offset, heading) > std::abs(cross(offset, heading)) &&
                   length(offset) < tuning::signReach * draft.bondLength;
        });
    };
    for (const auto& [tail, tip] : page.arrows) {
        if (hasAtomAt(tail, unit(tail - tip)) || hasAtomAt(tip, unit(tip - tail))) {
            found.objects.push_back({Arrow{tail, tip}});
        }
    }
    for (const Point place : page.plusSigns) {
        if (hasAtomAt(place, {-1, 0}) && hasAtomAt(place, {1, 0})) {
            found.objects.push_back({PlusSign{place}});
        }
    }
}

Result<ink::Recognition> recognised(const Survey& survey, double safeLead) {
    const View& view = survey.views[0];
    PageDraft page = drafted(survey.sighting);
    addMissedBonds(page.draft, unreadInk(view, survey.sighting.nodes, page.draft).remnants);
    ink::Draft draft = withoutClutter(page.draft);
    draft.safeLead = safeLead;
    const UnreadInk unread = unreadInk(view, survey.sighting.nodes, draft);
    if (draft.bonds.empty() || unread.share > tuning::mostUnreadShare) {
        return Problem{"no structure was found in the picture"};
    }
    ink::Recognition found = ink::interpret(draft);
    for (const Remnant& remnant : unread.remnants) {
        markUnreadInk(found, draft, (remnant.start + remnant.end) / 2);
    }
    if (found.doubts.size() > tuning::tolerableDoubts &&
        static_cast<double>(found.doubts.size()) >
            tuning::mostDoubtsPerBond * found.molecule.bondCount()) {
        return Problem{"no structure was found in the picture"};
    }
    markCrossedBonds(found.molecule, view);
    addSigns(found, page, draft);
    return found;
}

} // namespace

Result<Reading> readPicture(const QImage& picture, const ReadOptions& options) {
    const int turns = (options.quarterTurns % 4 + 4) % 4;
    const QImage turned = picture.transformed(QTransform().rotate(90 * turns));
    Cutting cutting{turned.size(), turned.rect()};
    if (const std::optional<Box>& region = options.region) {
        cutting.part &=
            QRectF(region->left, region->top, region->width(), region->height()).toAlignedRect();
    }
    if (std::min(cutting.part.width(), cutting.part.height()) < tuning::shortestSide) {
        return Problem{"the picture is too small to hold a structure"};
    }
    Plane ink = inkMap(options.region ? turned.copy(cutting.part) : turned);
    const double shrinkage = static_cast<double>(cutting.part.width()) / ink.width;
    const auto isCancelled = [&] { return options.cancelled != nullptr && *options.cancelled; };
    const Result<Survey> survey = surveyed(std::move(ink), [&](const Survey& sofar) {
        const Result<ink::Recognition> found = recognised(sofar, tuning::settledLead);
        return isCancelled() || (found && found->doubts.empty());
    });
    if (!survey || isCancelled()) {
        return survey ? Problem{"the reading was cancelled"} : survey.problem();
    }
    Result<ink::Recognition> found = recognised(*survey, tuning::safeLead);
    if (!found) {
        return found.problem();
    }
    Result<Reading> reading = ink::readingOf(*std::move(found));
    if (reading) {
        for (int turn = 0; turn < survey->turns; ++turn) {
            cutting.turnClockwise();
        }
        PicturePlacement& placement = *reading->placement;
        placement.origin = {static_cast<double>(cutting.part.x()),
                            static_cast<double>(cutting.part.y())};
        placement.pixelsPerBond *= shrinkage;
        placement.width = cutting.whole.width();
        placement.height = cutting.whole.height();
        placement.quarterTurns = (turns + survey->turns) % 4;
    }
    return reading;
}

} // namespace locant::vision
