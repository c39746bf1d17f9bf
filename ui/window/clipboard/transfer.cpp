#include "window/clipboard/transfer.h"

#include "canvas/canvas.h"
#include "canvas/commands.h"
#include "canvas/pen/doubts.h"
#include "collection/collection_panel.h"
#include "diagram/cargo.h"
#include "diagram/page_style.h"
#include "molecule/input_limits.h"
#include "page/text.h"
#include "panels/bar/notation_bar.h"
#include "panels/bar/reading_notice.h"
#include "panels/locant_overlay.h"
#include "panels/parts/banner.h"
#include "panels/parts/framing.h"
#include "panels/parts/wording.h"
#include "picture/picture_desk.h"
#include "window/awaited.h"
#include "window/clipboard/comparison.h"
#include "window/files/drawing_file.h"
#include "window/workspace.h"

#include <QClipboard>
#include <QDropEvent>
#include <QFileInfo>
#include <QMimeData>
#include <QUndoStack>

namespace locant {
namespace {

/// In characters. What is longer is a file that could not be read, not text for a figure.
constexpr qsizetype longestCaption = 2000;

Document pageOfText(QString text) {
    text.replace("\r\n", "\n").replace(u'\r', u'\n').replace(u'\t', u' ');
    return {.objects = {PageObject{textBlock(legalInXml(text).toStdString())}}};
}

} // namespace

Transfer::Transfer(Workspace& workspace, DrawingFile& file)
    : QObject(&workspace), workspace_(workspace), file_(file) {
    workspace.setAcceptDrops(true);
    workspace.installEventFilter(this);
    connect(&workspace.bar(), &NotationBar::bulkPasted, this,
            [this](const QMimeData* data) { receive(data, {.replacesDrawing = true}); });
    connect(&workspace.document(), &EditorDocument::wasReset, &reading_, &BackgroundJob::cancel);
    connect(&reading_, &BackgroundJob::tookLong, this,
            [this] { workspace_.banner().tell({.text = tr("Reading…")}); });
    connect(&reading_, &BackgroundJob::failed, this,
            [this](const QString& cause) { reportUnread({cause.toStdString()}, {}, {}); });
}

PictureOptions Transfer::pictureOptions() const {
    // White, since some programs paste a transparent background as black.
    return {.style = workspace_.canvas().drawingStyle(),
            .view = workspace_.canvas().viewOptions(),
            .transparent = false};
}

bool Transfer::put(const std::function<Result<Copy>(const Document&)>& make) {
    const Document document = workspace_.settledSelection();
    if (document.molecule.empty() && document.objects.empty()) {
        workspace_.banner().mention(tr("There is no structure to copy."));
        return false;
    }
    // Awaited, or a paste that follows at once would get what was on the clipboard before.
    const auto copy = awaited([&] { return make(document); });
    if (!copy) {
        workspace_.banner().tell(
            {Notice::Error, tr("Nothing was copied. %1").arg(sentence(copy.problem().cause))});
        return false;
    }
    QGuiApplication::clipboard()->setMimeData(mimeDataOf(copy->flavours));
    workspace_.banner().tell(noticeOfWarnings(copy->warnings));
    return true;
}

bool Transfer::copy() {
    return put([options = pictureOptions()](const Document& document) {
        return copyOfEverything(document, options);
    });
}

void Transfer::cut() {
    if (copy()) {
        workspace_.canvas().commands().deleteSelection->trigger();
    }
}

void Transfer::copyAs(const Format& format) {
    put([&format, options = workspace_.bar().writeOptions()](const Document& document) {
        return copyAsText(document, format, options);
    });
}

void Transfer::copyAs(PictureFormat format) {
    put([format, options = pictureOptions()](const Document& document) {
        return copyAsPicture(document, format, options);
    });
}

void Transfer::paste() {
    receive(QGuiApplication::clipboard()->mimeData(), {});
}

bool Transfer::eventFilter(QObject*, QEvent* event) {
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop) {
        return false;
    }
    auto* drop = static_cast<QDropEvent*>(event);
    if (!mayHoldStructure(*drop->mimeData())) {
        return false;
    }
    // Never a move, or the program that it came from would delete the original.
    drop->setDropAction(Qt::CopyAction);
    drop->accept();
    if (event->type() == QEvent::Drop) {
        const Canvas& canvas = workspace_.canvas();
        const QPoint pixel = canvas.mapFrom(&workspace_, drop->position().toPoint());
        receive(drop->mimeData(), {.centre = canvas.rect().contains(pixel)
                                                 ? std::optional(canvas.viewport().toDrawing(pixel))
                                                 : std::nullopt});
    }
    return true;
}

void Transfer::receive(const QMimeData* data, Destination destination) {
    if (data == nullptr) {
        return;
    }
    if (const QStringList files = filesIn(*data); !files.isEmpty()) {
        if (files.size() > 1 || QFileInfo(files.first()).isDir()) {
            receiveMany(files);
        } else {
            receiveFile(files.first(), destination);
        }
        return;
    }
    reading_.start(
        [flavours = flavoursOf(*data), &preferred = workspace_.bar().format()] {
            return importFlavours(flavours, &preferred);
        },
        [this, destination, text = data->text().trimmed()](const Result<Import>& import) {
            if (import) {
                place(*import, destination);
            } else {
                reportUnread(import.problem(), text, destination);
            }
        });
}

void Transfer::receiveMany(const QStringList& paths) {
    constexpr qsizetype mostWindows = 12;
    file_.openAll(paths);
    if (paths.size() > 1 && paths.size() <= mostWindows) {
        const auto separate = [this, paths] {
            workspace_.banner().dismiss();
            for (const QString& path : paths) {
                emit windowWanted(path);
            }
        };
        workspace_.banner().tell({.text = tr("The files are opened as a collection."),
                                  .offers = {{tr("Open Each in a Window"), separate}}});
    }
}

void Transfer::receiveFile(const QString& path, Destination destination) {
    reading_.start([path] { return importFile(path); },
                   [this, path, destination](const Result<Import>& import) {
                       const bool joinsDrawing = import && import->kind == Import::Structure &&
                                                 !destination.replacesDrawing &&
                                                 !workspace_.settledDocument().isBlank();
                       if (joinsDrawing) {
                           place(*import, destination);
                       } else {
                           file_.take(path, import);
                       }
                   });
}

void Transfer::reportUnread(const Problem& problem, const QString& text, Destination destination) {
    Notice notice{Notice::Error, tr("Nothing was pasted. %1").arg(sentence(problem.cause))};
    if (problem.place && !text.contains(u'\n') && text.size() <= limits::notationCharacters) {
        NotationBar& bar = workspace_.bar();
        notice.offers.push_back({tr("Mend in the Bar"), [this, &bar, text] {
                                     workspace_.banner().dismiss();
                                     bar.type(text, bar.format());
                                 }});
    }
    if (!text.isEmpty() && text.size() <= longestCaption && !destination.replacesDrawing) {
        notice.offers.push_back({tr("Paste as Text"), [this, text, destination] {
                                     workspace_.canvas().commands().insert(
                                         tr("Paste"), pageOfText(text), destination.centre);
                                 }});
    }
    workspace_.banner().tell(std::move(notice));
}

void Transfer::place(const Import& import, Destination destination) {
    workspace_.banner().dismiss();
    if (import.kind == Import::Records) {
        workspace_.collection().openRecords(shown(import.text));
    } else if (import.kind == Import::Prose) {
        workspace_.collection().openNotationsIn(shown(import.text));
    } else if (import.kind == Import::UnreadPicture) {
        file_.pictures().takeUnread(*import.picture);
    } else {
        Document before = destination.replacesDrawing ? Document() : workspace_.settledDocument();
        if (insert(import.readings, destination) && import.picture) {
            file_.pictures().accompany(*import.picture, std::move(before));
        }
    }
}

bool Transfer::insert(const std::vector<Interpretation>& readings, Destination destination) {
    const Reading& reading = readings.front().reading;
    const Document& present = workspace_.settledDocument();
    EditorDocument& document = workspace_.document();
    const int revision = document.revision();
    const bool replaces = destination.replacesDrawing || present.isBlank();
    const AtomIndex firstAtom = replaces ? 0 : present.molecule.atomCount();
    if (replaces) {
        document.apply(tr("Paste"), reading);
        frameNewDrawing(workspace_.canvas());
    } else {
        Document addition = reading;
        adoptStyle(addition, present.style);
        workspace_.canvas().commands().insert(tr("Paste"), addition, destination.centre);
        if (document.revision() == revision) {
            return false;
        }
    }
    workspace_.canvas().doubts().mark(reading.doubts, firstAtom);
    // Any other change dismisses the banner, so while its offers stand the paste is the last step.
    const auto takeInstead = [this, destination, changed = document.revision() != revision](
                                 const std::vector<Interpretation>& chosen) {
        if (changed) {
            workspace_.document().undoStack()->undo();
        }
        insert(chosen, destination);
    };
    workspace_.banner().tell(noticeOfReadings(readings, readings.front().format, takeInstead));
    return true;
}

void Transfer::compareWithClipboard() {
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    const Molecule drawing = workspace_.settledDocument().molecule;
    reading_.start(
        [flavours = data != nullptr ? flavoursOf(*data) : Flavours(), drawing,
         &preferred = workspace_.bar().format()]() -> Result<Comparison> {
            const auto import = importFlavours(flavours, &preferred);
            if (!import || import->kind == Import::UnreadPicture) {
                return import ? Problem{"no structure was read in its picture"} : import.problem();
            }
            if (import->kind != Import::Structure) {
                return Problem{"it holds more than a single structure"};
            }
            return compare(drawing, import->readings);
        },
        [this, drawing](const Result<Comparison>& comparison) {
            Banner& banner = workspace_.banner();
            if (!comparison) {
                banner.tell({Notice::Error, tr("The clipboard cannot be compared. %1")
                                                .arg(sentence(comparison.problem().cause))});
            } else if (drawing != workspace_.document().molecule()) {
                compareWithClipboard();
            } else {
                banner.tell({.text = comparison->verdict});
                workspace_.canvas().setLocants(comparison->numbers);
                connect(&banner, &Banner::dismissed, &workspace_.locants(), &LocantOverlay::refresh,
                        Qt::SingleShotConnection);
            }
        });
}

} // namespace locant
