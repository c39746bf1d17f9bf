#include "collection/collection_writer.h"

#include "collection/entry_text.h"
#include "diagram/cell_picture.h"
#include "export/file_chooser.h"
#include "formats/gzip.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QMessageBox>
#include <QProgressDialog>
#include <QPushButton>
#include <QVBoxLayout>

namespace locant {

CollectionWriter::CollectionWriter(const RecordModel& records, CollectionFile& file,
                                   QWidget* window)
    : records_(records), file_(file), window_(window) {
    connect(&file, &CollectionFile::wasReset, this, [this] { agreed_.clear(); });
}

void CollectionWriter::setAppearance(const Style& style, const ViewOptions& view) {
    appearance_ = {.style = style, .view = view};
}

QString CollectionWriter::baseName() const {
    const std::string title = file_.title().toStdString();
    return QFileInfo(QString::fromUtf8(QByteArrayView(withoutGz(title)))).completeBaseName();
}

std::optional<CollectionWriter::Destination> CollectionWriter::askDestination(const QString& title,
                                                                              bool besideOwn) {
    QList<FileKind> kinds{{tr("SD file"), "sdf"},
                          {"SMILES", "smi"},
                          {"WLN", "wln"},
                          {tr("Table with WLN"), "csv"},
                          {tr("Table with SMILES"), "csv"},
                          {tr("Excel workbook with diagrams and WLN"), "xlsx"},
                          {tr("Excel workbook with diagrams and SMILES"), "xlsx"},
                          {tr("Packed SD file"), "sdf.gz"}};
    QList<const Format*> formats;
    for (const char* name : {"sdf", "smiles", "wln", "wln", "smiles", "wln", "smiles", "sdf"}) {
        formats << formatNamed(name);
    }
    const QString ownExtension = file_.title().mid(baseName().size() + 1);
    QString name = baseName();
    if (!file_.path().isEmpty() && !ownExtension.isEmpty()) {
        kinds.prepend({tr("The format of this file"), ownExtension});
        formats.prepend(file_.format());
        // Its own name would invite replacing the file by a part of it.
        name = tr("%1-copy").arg(name);
    }
    const QString folder =
        besideOwn && !file_.path().isEmpty() ? QFileInfo(file_.path()).path() : QString();
    const std::optional<ChosenFile> chosen = chooseFileToSave(window_, title, name, kinds, folder);
    if (!chosen) {
        return std::nullopt;
    }
    // A file must hold what its name says, so a typed extension wins over the kind.
    const std::string path = chosen->path.toStdString();
    const Format* format = formats[chosen->kind];
    if (isTableFile(path)) {
        return Destination{chosen->path, format && format->isLineFormat() ? format : nullptr};
    }
    const Format* named = formatOfFile(path);
    return Destination{chosen->path, named != nullptr ? named : format};
}

std::optional<CollectionWriter::Destination> CollectionWriter::ownDestination() {
    if (file_.hasChangedOnDisk()) {
        QMessageBox question(QMessageBox::Warning, tr("Save Collection"),
                             tr("“%1” has changed on disk since Locant read it. Saving over it "
                                "loses those changes.")
                                 .arg(file_.title()),
                             QMessageBox::Save | QMessageBox::Cancel, window_);
        question.setTextFormat(Qt::PlainText);
        question.button(QMessageBox::Save)->setText(tr("&Overwrite"));
        QPushButton* elsewhere = question.addButton(tr("Save &As…"), QMessageBox::ActionRole);
        question.setDefaultButton(elsewhere);
        const int answer = question.exec();
        if (question.clickedButton() == elsewhere) {
            return askDestination(tr("Save Collection"), true);
        }
        if (answer != QMessageBox::Save) {
            return std::nullopt;
        }
    }
    return mayLoseDetail() ? std::optional(Destination{file_.path(), file_.format()})
                           : std::nullopt;
}

SaveOptions CollectionWriter::optionsFor(const Destination& to, bool isExport) const {
    return {.format = to.format,
            .source = file_.home().source,
            .isExport = isExport,
            .draw = cellPicture};
}

void CollectionWriter::save(bool elsewhere) {
    const Format* own = file_.format();
    const bool inPlace = !elsewhere && !file_.path().isEmpty() &&
                         (own == nullptr || own->write != nullptr || file_.home().source);
    const std::optional<Destination> to =
        inPlace ? ownDestination() : askDestination(tr("Save Collection"), true);
    if (!to) {
        return;
    }
    write(
        to->path,
        [to, options = optionsFor(*to, false),
         entries = records_.entries()](const Progress& progress) {
            return saveCollectionWith(options, entries, to->path.toStdString(), progress);
        },
        [this, to, revision = file_.revision(),
         count = std::ssize(records_.entries())](const SaveReport& report) {
            // Records that the format left out exist only here, so they still need saving.
            if (report.written == count) {
                file_.noteSaved(revision, to->path, to->format);
            }
            savedWithWarnings_ = !report.warnings.empty();
        });
}

int CollectionWriter::ask(const QString& text, int buttons) const {
    QMessageBox question(QMessageBox::Warning, tr("Save Collection"), text,
                         QMessageBox::StandardButtons(buttons), window_);
    question.setTextFormat(Qt::PlainText);
    return question.exec();
}

bool CollectionWriter::mayLoseDetail() {
    // Only a record that was redrawn is made anew from what was read.
    Collection losing;
    int first = 0;
    for (int record = 0; const std::shared_ptr<const Entry>& entry : records_.entries()) {
        const std::shared_ptr<const Entry>& old = entry->origin.unedited;
        ++record;
        if (old && old->state == EntryState::Sound && !old->problems.empty() &&
            !old->source.format->isLineFormat() && old->source.text != entry->source.text &&
            !agreed_.contains(old)) {
            first = losing.empty() ? record : first;
            losing.push_back(old);
        }
    }
    if (!losing.empty() &&
        ask(tr("Saving over “%1” loses what Locant could not keep of %2 that you redrew. In "
               "record %3: %4.")
                .arg(file_.title(), countOfRecords(std::ssize(losing)), QString::number(first),
                     problemsOf(*losing.front())),
            QMessageBox::Save | QMessageBox::Cancel) != QMessageBox::Save) {
        return false;
    }
    agreed_.insert(losing.begin(), losing.end());
    return true;
}

bool CollectionWriter::confirmDiscard() {
    const auto awaitWriting = [this] {
        if (job_.isRunning()) {
            QProgressDialog wait(tr("Writing the records…"), tr("Cancel"), 0, 0, window_);
            connect(&job_, &BackgroundJob::runningChanged, &wait, &QDialog::accept);
            wait.exec();
            job_.cancel();
        }
    };
    awaitWriting();
    if (!file_.isModified()) {
        return true;
    }
    const int answer = ask(tr("Save the changes to the collection “%1”?").arg(file_.title()),
                           QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    if (answer != QMessageBox::Save) {
        return answer == QMessageBox::Discard;
    }
    save(false);
    awaitWriting();
    // Going on would take the warnings away before they were read.
    return !file_.isModified() && !savedWithWarnings_;
}

void CollectionWriter::exportRecords(const std::vector<int>& records) {
    Collection chosen;
    for (const int record : records) {
        chosen.push_back(records_.entries()[record]);
    }
    if (const std::optional<Destination> to = askDestination(tr("Export Records"), false)) {
        write(to->path, [to, chosen, options = optionsFor(*to, true)](const Progress& progress) {
            return saveCollectionWith(options, chosen, to->path.toStdString(), progress);
        });
    }
}

void CollectionWriter::exportPictures(const std::vector<int>& records) {
    const Excerpt excerpt{records_.entries(), records};
    QDialog dialog(window_);
    dialog.setWindowTitle(tr("Pictures of %1").arg(countOfRecords(std::ssize(records))));
    auto* form = new PictureForm(appearance_.style, appearance_.view);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("Choose Folder…"), QDialogButtonBox::AcceptRole);
    auto* lines = new QVBoxLayout(&dialog);
    lines->addWidget(form);
    lines->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    form->remember();
    if (const std::optional<QString> folder = chooseFolder(window_, dialog.windowTitle())) {
        write(*folder, [excerpt, folder, format = form->format(), options = form->options(),
                        caption = form->caption()](const Progress& progress) {
            return savePictures(excerpt, *folder, format, options, caption, progress);
        });
    }
}

void CollectionWriter::exportSheet(const std::vector<int>& records) {
    const Excerpt excerpt{records_.entries(), records};
    if (const auto to = chooseFileToSave(window_, tr("Export Sheet of Diagrams"), baseName(),
                                         {{tr("PDF sheet"), "pdf"}, {tr("SVG sheet"), "svg"}})) {
        write(to->path, [excerpt, to, title = file_.title(),
                         options = appearance_](const Progress& progress) {
            return saveSheet(excerpt, to->path, title, options, progress);
        });
    }
}

void CollectionWriter::write(const QString& path, const Output& output, const Sequel& then) {
    job_.start(tr("Writing"), [=, this](const BackgroundJob::Line& line) {
        return [=, this, report = output(line.progress)] {
            if (!report) {
                emit notice(
                    tr("Not saved: %1.").arg(QString::fromStdString(report.problem().cause)));
                return;
            }
            if (then) {
                then(*report);
            }
            QStringList warnings;
            for (const std::string& warning : report->warnings) {
                warnings << tr("Note: %1.").arg(QString::fromStdString(warning));
            }
            emit notice(warnings.join('\n'));
            emit succeeded(tr("Wrote %1 to %2").arg(countOfRecords(report->written), path));
        };
    });
}

} // namespace locant
