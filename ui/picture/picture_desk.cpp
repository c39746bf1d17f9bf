#include "picture/picture_desk.h"

#include "canvas/canvas.h"
#include "canvas/commands.h"
#include "canvas/editor_document.h"
#include "canvas/pen/doubts.h"
#include "canvas/tools/tool.h"
#include "panels/bar/reading_notice.h"
#include "panels/parts/banner.h"
#include "panels/parts/framing.h"
#include "panels/parts/wording.h"
#include "picture/part_dialog.h"
#include "picture/picture_card.h"

#include <QPainter>
#include <QUndoStack>

namespace locant {
namespace {

constexpr double underlayOpacity = 0.28;

/// `shift` is how far the reading was moved when it was put on the page.
Underlay underlayOf(const ReadPicture& picture, const PicturePlacement& placement, Point shift) {
    const Point corner = placement.placeOf({0, 0});
    const Point across = placement.placeOf({1, 0}) - corner;
    const Point down = placement.placeOf({0, 1}) - corner;
    const PictureSource& source = picture.source;
    const QTransform toDrawing =
        turning(source.image.size(), placement.quarterTurns) *
        QTransform(across.x, across.y, down.x, down.y, corner.x + shift.x, corner.y + shift.y);
    const QRectF part = source.region.isNull() ? source.image.rect() : source.region;
    return {[toDrawing, part, image = picture.underlay](QPainter& painter) {
                painter.save();
                painter.setOpacity(underlayOpacity);
                painter.setRenderHint(QPainter::SmoothPixmapTransform);
                painter.setTransform(toDrawing, true);
                painter.drawImage(part, image);
                painter.restore();
            },
            toDrawing.mapRect(part)};
}

} // namespace

PictureDesk::PictureDesk(Canvas& canvas, Banner& banner, QObject* parent)
    : QObject(parent), canvas_(canvas), banner_(banner), card_(new PictureCard(canvas)) {
    connect(card_, &PictureCard::dismissalWanted, this, &PictureDesk::dismiss);
    connect(card_, &PictureCard::partWanted, this, [this] { choosePart(laid_->picture.source); });
    connect(&canvas.document(), &EditorDocument::wasReset, this, &PictureDesk::dismiss);
    connect(canvas.document().undoStack(), &QUndoStack::indexChanged, this,
            &PictureDesk::followHistory);
    connect(&reading_, &BackgroundJob::tookLong, this,
            [this] { banner_.tell({.text = tr("Reading…")}); });
    connect(&reading_, &BackgroundJob::failed, this, [this](const QString& cause) {
        banner_.tell(
            {Notice::Error, tr("Nothing was read. %1").arg(sentence(cause.toStdString()))});
    });
}

void PictureDesk::takeUnread(const ReadPicture& picture) {
    if (!picture.reading) {
        choosePart(picture.source);
        return;
    }
    const QString again = picture.source.isPaged() ? tr("Choose Again…") : tr("Crop or Turn…");
    banner_.tell({Notice::Error,
                  tr("Nothing was read. %1").arg(sentence(picture.reading->problem().cause)),
                  {{again, [this, source = picture.source] { choosePart(source); }}}});
}

void PictureDesk::accompany(const ReadPicture& picture, Document before) {
    const EditorDocument& document = canvas_.document();
    laid_ = Laid{picture, std::move(before), document.document(), document.undoStack()->index()};
    setShown(true);
    canvas_.bringIntoView();
}

void PictureDesk::dismiss() {
    reading_.abandon();
    setShown(false);
    laid_.reset();
}

bool PictureDesk::isUntouched() const {
    const EditorDocument& document = canvas_.document();
    return laid_ && laid_->historyIndex == document.undoStack()->index() &&
           laid_->after == document.document();
}

void PictureDesk::choosePart(const PictureSource& source) {
    const bool mayReplace =
        isUntouched() && laid_->picture.source.image.cacheKey() == source.image.cacheKey();
    auto* dialog = new PartDialog(source, mayReplace, canvas_.window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &PartDialog::chosen, this, &PictureDesk::read);
    dialog->open();
}

void PictureDesk::read(const PictureSource& source, bool replaces) {
    banner_.dismiss();
    reading_.start(
        [source](const BackgroundJob::Line& line) { return readPart(source, line.cancelled); },
        [this, replaces](const ReadPicture& picture) {
            if (*picture.reading) {
                canvas_.currentTool().finish();
                insert(picture, replaces && isUntouched());
            } else {
                takeUnread(picture);
            }
        });
}

void PictureDesk::insert(const ReadPicture& picture, bool replaces) {
    const Reading& reading = **picture.reading;
    EditorDocument& document = canvas_.document();
    Document before = replaces ? laid_->before : document.document();
    if (before.isBlank()) {
        document.apply(tr("Read Picture"), reading);
        frameNewDrawing(canvas_);
    } else {
        if (replaces) {
            document.undoStack()->undo();
        }
        const int revision = document.revision();
        canvas_.commands().insert(tr("Read Picture"), reading);
        if (document.revision() == revision) {
            return;
        }
    }
    canvas_.doubts().mark(reading.doubts, before.molecule.atomCount());
    accompany(picture, std::move(before));
    banner_.tell(noticeOfWarnings(reading.warnings));
}

/// The picture goes when its reading is undone, and comes back when that is redone.
void PictureDesk::followHistory(int index) {
    if (laid_ && index < laid_->historyIndex) {
        setShown(false);
    } else if (!shown_ && isUntouched()) {
        setShown(true);
    }
}

void PictureDesk::setShown(bool shown) {
    if (!std::exchange(shown_, shown) && !shown) {
        return;
    }
    Underlay underlay;
    if (shown) {
        const Reading& reading = **laid_->picture.reading;
        const AtomIndex first = laid_->before.molecule.atomCount();
        if (reading.placement && !reading.molecule.empty() &&
            first < laid_->after.molecule.atomCount()) {
            underlay = underlayOf(laid_->picture, *reading.placement,
                                  laid_->after.molecule.atom(first).position -
                                      reading.molecule.atom(0).position);
        }
        card_->offer(laid_->picture.source.isPaged());
    } else {
        card_->hide();
    }
    canvas_.setUnderlay(std::move(underlay));
}

} // namespace locant
