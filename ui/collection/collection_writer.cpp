#include "collection/collection_writer.h"

#include "collection/entry_text.h"
#include "export/file_chooser.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QMessageBox>
#include <QProgressDialog>
#include <QVBoxLayout>

namespace locant {

CollectionWriter::CollectionWriter(const RecordModel& records, CollectionFile& file,
                                   QWidget* window)
    : records_(records), file_(file), window_(window) {}

void CollectionWriter::setAppearance(const Style& style, const ViewOptions& view) {
    appearance_ = {.style = style, .view = view};
}

QString CollectionWriter::baseName() const {
    return QFileInfo(file_.title()).completeBaseName();
}

std::optional<CollectionWriter::Destination>
CollectionWriter::askDestination(const QString& title) {
    const QList<FileKind> kinds{{tr("SD file"), "sdf"},
                                {"SMILES", "smi"},
                                {"WLN", "wln"},
                                {tr("Table with WLN"), "csv"},
                                {tr("Table with SMILES"), "csv"}};
    constexpr std::array notations{"sdf", "smiles", "wln", "wln", "smiles"};
    const std::optional<ChosenFile> chosen = chooseFileToSave(window_, title, baseName(), kinds);
    if (!chosen) {
        return std::nullopt;
    }
    // A file must hold what its name says, so a typed extension wins over the kind.
    const QString extension = QFileInfo(chosen->path).suffix().toLower();
    const Format* format = formatNamed(notations[chosen->kind]);
    if (extension == "csv" || extension == "tsv") {
        return Destination{chosen->path, format->isLineFormat() ? format : nullptr};
    }
    const Format* named = formatOfFile(chosen->path.toStdString());
    return Destination{chosen->path, named != nullptr ? named : format};
}

void CollectionWriter::save(bool elsewhere) {
    const bool inPlace = !elsewhere && !file_.path().isEmpty() && file_.format() != nullptr &&
                         file_.format()->write != nullptr;
    const std::optional<Destination> to =
        inPlace ? Destination{file_.path(), file_.format()} : askDestination(tr("Save Collection"));
    if (!to || (inPlace && !mayOverwrite())) {
        return;
    }
    write(
        to->path,
        [to, entries = records_.entries()](const Progress& progress) {
            return saveCollection(entries, to->path.toStdString(), to->format, progress);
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

bool CollectionWriter::mayOverwrite() const {
    // Notations go back as they were written; only molfiles are made anew from what was read.
    const auto losesDetail = [](const auto& entry) {
        return entry->state == EntryState::Sound && !entry->problems.empty();
    };
    const Collection& entries = records_.entries();
    const auto first = std::ranges::find_if(entries, losesDetail);
    if (file_.format()->isLineFormat() || first == entries.end()) {
        return true;
    }
    return ask(tr("Saving over “%1” loses what Locant could not keep of %2. In record %3: %4.")
                   .arg(file_.title(), countOfRecords(std::ranges::count_if(entries, losesDetail)),
                        QString::number(first - entries.begin() + 1), problemsOf(**first)),
               QMessageBox::Save | QMessageBox::Cancel) == QMessageBox::Save;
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
    if (const std::optional<Destination> to = askDestination(tr("Export Records"))) {
        write(to->path, [to, chosen](const Progress& progress) {
            return saveCollection(chosen, to->path.toStdString(), to->format, progress);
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
    if (const auto to = chooseFileToSave(window_, tr("Export PDF Sheet"), baseName(),
                                         {{tr("PDF sheet"), "pdf"}})) {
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
