#include "window/files/drawing_file.h"

#include "canvas/canvas.h"
#include "canvas/pen/doubts.h"
#include "collection/collection_panel.h"
#include "export/file_chooser.h"
#include "formats/safe_file.h"
#include "ink/inkml.h"
#include "panels/bar/notation_bar.h"
#include "panels/bar/reading_notice.h"
#include "panels/parts/banner.h"
#include "panels/parts/framing.h"
#include "panels/parts/wording.h"
#include "picture/picture_desk.h"
#include "window/awaited.h"
#include "window/files/file_types.h"
#include "window/files/questions.h"
#include "window/files/recent_files.h"
#include "window/workspace.h"

#include <QFileDialog>
#include <QUndoStack>

namespace locant {
namespace {

QString nameOfFile(const QString& path) {
    return QFileInfo(path).fileName();
}

} // namespace

DrawingFile::DrawingFile(Workspace& workspace)
    : QObject(&workspace), workspace_(workspace), recent_(new RecentFiles(&workspace)),
      pictures_(new PictureDesk(workspace.canvas(), workspace.banner(), this)) {
    connect(recent_, &RecentFiles::chosen, this, &DrawingFile::open);
    connect(&workspace.document(), &EditorDocument::changed, this, &DrawingFile::stateChanged);
    connect(workspace.document().undoStack(), &QUndoStack::cleanChanged, this,
            &DrawingFile::stateChanged);
    connect(&opening_, &BackgroundJob::tookLong, this,
            [this] { workspace_.banner().tell({.text = tr("Opening…")}); });
    connect(&opening_, &BackgroundJob::failed, this, [this](const QString& cause) {
        workspace_.banner().tell(
            {Notice::Error, tr("The file was not opened. %1").arg(sentence(cause.toStdString()))});
    });
}

QString DrawingFile::title() const {
    const std::string& name = workspace_.document().document().name;
    if (!path_.isEmpty()) {
        return nameOfFile(path_);
    }
    return name.empty() ? tr("Untitled") : shown(name).left(80);
}

bool DrawingFile::hasUnsavedWork() const {
    const Document& document = workspace_.document().document();
    const bool nothingToKeep = path_.isEmpty() && document.isBlank();
    return !workspace_.document().undoStack()->isClean() && !nothingToKeep;
}

void DrawingFile::attach(const QString& path) {
    if (path != path_) {
        path_ = path;
        agreed_.clear();
    }
    emit stateChanged();
}

bool DrawingFile::confirmDiscard() {
    workspace_.settledDocument();
    if (!hasUnsavedWork()) {
        return true;
    }
    const UnsavedWork answer = askAboutUnsavedWork(&workspace_, title());
    return answer == UnsavedWork::Discard || (answer == UnsavedWork::Save && save());
}

void DrawingFile::startAfresh() {
    if (confirmDiscard()) {
        opening_.cancel();
        workspace_.document().reset();
        attach({});
    }
}

void DrawingFile::showUnfiled(const Document& document) {
    workspace_.settledDocument();
    if (hasUnsavedWork()) {
        workspace_.document().apply(tr("Open Record"), document);
        frameNewDrawing(workspace_.canvas());
        workspace_.banner().mention(tr("Undo brings back the drawing that was here."));
    } else {
        workspace_.document().reset(document);
    }
    attach({});
}

void DrawingFile::chooseAndOpen() {
    const QStringList paths = QFileDialog::getOpenFileNames(
        &workspace_, tr("Open"), recent_->lastFolder(), openFilters().join(";;"));
    if (paths.size() == 1) {
        open(paths.first());
    } else if (!paths.isEmpty()) {
        openAll(paths);
    }
}

void DrawingFile::chooseAndOpenFolder() {
    const QString path =
        QFileDialog::getExistingDirectory(&workspace_, tr("Open Folder"), recent_->lastFolder());
    if (!path.isEmpty()) {
        open(path);
    }
}

void DrawingFile::openAll(const QStringList& paths) {
    opening_.cancel();
    workspace_.collection().openFiles(paths);
}

void DrawingFile::open(const QString& path) {
    if (QFileInfo(path).isDir()) {
        recent_->add(path);
        openAll({path});
        return;
    }
    opening_.start([path] { return importFile(path); },
                   [this, path](const Result<Import>& import) { take(path, import); });
}

void DrawingFile::take(const QString& path, const Result<Import>& import) {
    workspace_.banner().dismiss();
    if (!import) {
        workspace_.banner().tell(
            {Notice::Error, tr("“%1” was not opened. %2")
                                .arg(nameOfFile(path), sentence(import.problem().cause))});
        return;
    }
    recent_->add(path);
    if (import->kind == Import::Records) {
        workspace_.collection().openFile(path);
    } else if (import->kind == Import::Prose) {
        workspace_.collection().openNotationsIn(shown(import->text));
    } else if (import->kind == Import::UnreadPicture) {
        pictures_->takeUnread(*import->picture);
    } else if (confirmDiscard()) {
        showStructure(QFileInfo(path).absoluteFilePath(), import->readings);
        if (import->picture) {
            pictures_->accompany(*import->picture, {});
        }
    }
}

void DrawingFile::showStructure(const QString& path, const std::vector<Interpretation>& readings) {
    const Reading& reading = readings.front().reading;
    workspace_.document().reset(reading);
    workspace_.canvas().doubts().mark(reading.doubts);
    attach(path);
    source_ = QFileInfo(path).canonicalFilePath();
    unkept_ = sentences(reading.warnings);
    workspace_.banner().tell(noticeOfReadings(
        readings, readings.front().format,
        [this, path](const std::vector<Interpretation>& chosen) { showStructure(path, chosen); }));
}

QString DrawingFile::askWhereToSave(const QString& title,
                                    const std::vector<const Format*>& formats) {
    QList<FileKind> kinds;
    for (const Format* format : formats) {
        kinds << FileKind{shown(format->title), shown(format->extensions.front())};
    }
    const QFileInfo file(path_);
    const auto chosen =
        path_.isEmpty()
            ? chooseFileToSave(&workspace_, title, shown(workspace_.document().document().name),
                               kinds, recent_->lastFolder())
            : chooseFileToSave(&workspace_, title, file.completeBaseName(), kinds, file.path());
    return chosen ? chosen->path : QString();
}

bool DrawingFile::save() {
    return savedFormatOf(path_) != nullptr ? saveTo(path_) : saveAs();
}

bool DrawingFile::saveAs() {
    const Format* suggested = &formatToSuggest(workspace_.settledDocument());
    std::vector<const Format*> formats = savedFormats();
    std::erase(formats, suggested);
    formats.insert(formats.begin(), suggested);
    const QString path = askWhereToSave(tr("Save As"), formats);
    return !path.isEmpty() && saveTo(path);
}

bool DrawingFile::saveTo(const QString& path) {
    const Format* format = savedFormatOf(path);
    if (format == nullptr) {
        reportUnsaved(
            path, {"its extension names no format for structures: try .mol or .cdxml, or Export "
                   "for a picture"});
        return false;
    }
    const auto writing = awaited([document = workspace_.settledDocument(), format,
                                  options = workspace_.bar().writeOptions()] {
        return fileText(document, *format, options);
    });
    const int revision = workspace_.document().revision();
    if (!writing) {
        reportUnsaved(path, writing.problem());
        return false;
    }
    const bool overSource = QFileInfo(path).canonicalFilePath() == source_;
    const QStringList leftOut = sentences(writing->warnings);
    const QStringList losses = overSource ? unkept_ + leftOut : leftOut;
    if (!losses.isEmpty() && (path != path_ || losses != agreed_)) {
        const LossySave answer = askAboutLosses(&workspace_, nameOfFile(path), losses);
        if (answer != LossySave::Proceed) {
            return answer == LossySave::ChooseAnother && saveAs();
        }
    }
    if (!write(path, writing->text)) {
        return false;
    }
    if (revision == workspace_.document().revision()) {
        workspace_.document().undoStack()->setClean();
    }
    attach(path);
    agreed_ = leftOut;
    if (overSource) {
        unkept_.clear();
    }
    if (!leftOut.isEmpty()) {
        workspace_.banner().tell({Notice::Warning, tr("Saved. %1").arg(leftOut.join(u' '))});
    }
    return true;
}

void DrawingFile::saveSketch(const std::vector<Stroke>& strokes) {
    if (strokes.empty()) {
        workspace_.banner().mention(tr("Nothing has been drawn with the pen yet."));
        return;
    }
    const QString path = askWhereToSave(tr("Save Sketch"), {formatNamed("inkml")});
    if (!path.isEmpty()) {
        write(path, awaited([&strokes] { return ink::writeInkml(strokes); }));
    }
}

bool DrawingFile::write(const QString& path, const std::string& text) {
    if (const auto failure = awaited([&] { return saveFile(path.toStdString(), text); })) {
        reportUnsaved(path, *failure);
        return false;
    }
    recent_->add(path);
    workspace_.banner().mention(tr("Saved “%1”.").arg(nameOfFile(path)));
    return true;
}

void DrawingFile::reportUnsaved(const QString& path, const Problem& problem) {
    workspace_.banner().tell(
        {Notice::Error,
         tr("“%1” was not saved. %2").arg(nameOfFile(path), sentence(problem.cause)),
         {{tr("Save As…"), [this] { saveAs(); }}}});
}

} // namespace locant
