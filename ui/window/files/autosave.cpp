#include "window/files/autosave.h"

#include "collection/collection_panel.h"
#include "collection/unsaved_collection.h"
#include "panels/parts/banner.h"
#include "panels/parts/wording.h"
#include "window/awaited.h"
#include "window/files/drawing_file.h"
#include "window/files/recovery.h"
#include "window/workspace.h"

#include <QDir>
#include <QLockFile>
#include <QStandardPaths>
#include <QUndoStack>
#include <QUuid>

namespace locant {
namespace {

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery"};
}

/// Null if a living process holds the lock.
std::unique_ptr<QLockFile> lockOf(const QString& path) {
    auto lock = std::make_unique<QLockFile>(path + ".lock");
    lock->setStaleLockTime(0);
    return lock->tryLock(0) ? std::move(lock) : nullptr;
}

} // namespace

Autosave::Autosave(Workspace& workspace, DrawingFile& file)
    : QObject(&workspace), workspace_(workspace), file_(file),
      path_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".json")) {
    delay_.setSingleShot(true);
    delay_.setInterval(1000);
    connect(&delay_, &QTimer::timeout, this, &Autosave::update);
    const auto updateSoon = [this] {
        if (!delay_.isActive()) {
            delay_.start();
        }
    };
    connect(&file, &DrawingFile::stateChanged, this, updateSoon);
    connect(&workspace.collection(), &CollectionPanel::stateChanged, this, updateSoon);
}

Autosave::~Autosave() = default;

QStringList Autosave::abandonedFiles() {
    QStringList paths;
    for (const QFileInfo& file : recoveryFolder().entryInfoList({"*.json"}, QDir::Files)) {
        if (lockOf(file.filePath())) {
            paths << file.filePath();
        }
    }
    return paths;
}

void Autosave::recover(const QString& path) {
    auto lock = lockOf(path);
    if (!lock) {
        return;
    }
    const auto document = awaited([path] { return readRecoveryFile(path); });
    const auto collection = awaited([path]() -> std::optional<Result<UnsavedCollection>> {
        const QJsonObject json = collectionInRecoveryFile(path);
        return json.isEmpty() ? std::nullopt : std::optional(unsavedCollectionOf(json));
    });
    if (!document || (collection && !*collection)) {
        const Problem& problem = document ? collection->problem() : document.problem();
        const QString kept = path + ".unread";
        QFile::rename(path, kept);
        workspace_.banner().tell(
            {Notice::Error, tr("Unsaved work could not be recovered. %1 It is kept as %2")
                                .arg(sentence(problem.cause), kept)});
        return;
    }
    path_ = path;
    lock_ = std::move(lock);
    workspace_.document().reset(*document);
    if (!collection || !document->isBlank()) {
        workspace_.document().undoStack()->resetClean();
    }
    if (collection) {
        workspace_.collection().restore(**collection, document->isBlank());
    }
    workspace_.banner().tell(
        {.text =
             collection
                 ? tr("Locant did not close properly. The unsaved changes to this collection have "
                      "been recovered.")
                 : tr("Locant did not close properly. This unsaved drawing has been recovered.")});
}

void Autosave::update() {
    if (job_.isBusy()) {
        // An older write must not land after a newer one.
        delay_.start();
        return;
    }
    const std::shared_ptr<const UnsavedCollection> collection = workspace_.collection().unsaved();
    if (!file_.hasUnsavedWork() && !collection) {
        discard();
        return;
    }
    if (!lock_) {
        recoveryFolder().mkpath(".");
        lock_ = lockOf(path_);
    }
    job_.start(
        [path = path_, collection,
         document = file_.hasUnsavedWork() ? workspace_.document().document() : Document()] {
            const Result<QJsonObject> json = collection ? jsonOf(*collection) : QJsonObject();
            const auto failure = writeRecoveryFile(path, document, json ? *json : QJsonObject());
            return json ? failure : json.problem();
        },
        [this](const std::optional<Problem>& failure) {
            if (!std::exchange(warned_, failure.has_value()) && failure) {
                workspace_.banner().tell(
                    {Notice::Warning,
                     tr("Autosave is not working. %1").arg(sentence(failure->cause))});
            }
        });
}

void Autosave::discard() {
    delay_.stop();
    job_.cancelAndWait();
    QFile::remove(path_);
    lock_.reset();
}

} // namespace locant
