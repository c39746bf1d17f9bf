#include "panels/notations_panel.h"

#include "canvas/editor_document.h"
#include "panels/facts.h"
#include "panels/parts/copy_button.h"
#include "panels/parts/elided_label.h"
#include "panels/parts/look.h"
#include "panels/parts/subject.h"
#include "panels/parts/wording.h"

#include <QGridLayout>
#include <QLineEdit>

namespace locant {

NotationsPanel::NotationsPanel(EditorDocument& document, QWidget* parent)
    : DrawingPanel(document, parent), name_(new QLineEdit), subject_(new SubjectLabel),
      scope_(quietLabel()), notes_(quietLabel()) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(14, 12, 8, 8);
    grid->setHorizontalSpacing(10);
    grid->setVerticalSpacing(2);
    grid->setColumnStretch(1, 1);

    name_->setAccessibleName(tr("Name"));
    name_->setPlaceholderText(tr("Unnamed structure"));
    name_->setFrame(false);
    QFont heading = font();
    heading.setBold(true);
    name_->setFont(heading);
    name_->setMinimumHeight(28);
    grid->addWidget(name_, 0, 0, 1, 3);
    grid->addWidget(subject_, 1, 0, 1, 3);
    scope_->setAccessibleName(tr("Remarks"));

    const QStringList titles = factTitles();
    for (const QString& title : titles) {
        const Row row{title == titles.last() ? plainLabel() : new ElidedLabel,
                      new CopyButton(title)};
        if (rows_.empty()) {
            row.value->setFont(notationFont());
        }
        row.value->setAccessibleName(title);
        QLabel* caption = quietLabel(title);
        caption->setWordWrap(false);
        const int line = grid->rowCount();
        grid->addWidget(caption, line, 0);
        grid->addWidget(row.value, line, 1);
        grid->addWidget(row.copy, line, 2);
        rows_.push_back(row);
    }
    notes_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    for (QLabel* remark : {scope_, notes_}) {
        remark->setContentsMargins(0, 6, 0, 0);
        grid->addWidget(remark, grid->rowCount(), 0, 1, 3);
    }
    grid->setRowStretch(grid->rowCount(), 1);

    connect(&document, &EditorDocument::selectionChanged, this, &NotationsPanel::invalidate);
    connect(&job_, &BackgroundJob::tookLong, this, &NotationsPanel::clear);
    connect(name_, &QLineEdit::editingFinished, this, &NotationsPanel::rename);
}

void NotationsPanel::clear() {
    for (const Row& row : rows_) {
        row.value->clear();
        row.copy->setCopiedText({});
    }
}

void NotationsPanel::rename() {
    if (name_->isModified()) {
        name_->setModified(false);
        Document renamed = document_.document();
        renamed.name = name_->text().simplified().toStdString();
        document_.apply(tr("Rename"), std::move(renamed), document_.selection());
    }
}

void NotationsPanel::refresh() {
    const Document& document = document_.document();
    if (!name_->isModified()) {
        name_->setText(shown(document.name));
        name_->setCursorPosition(0);
    }
    QStringList notes{shown(document.notes)};
    for (const Field& field : document.fields) {
        notes << shown(field.name) + ": " + shown(field.value).simplified();
    }
    notes_->setText(notes.join(u'\n').trimmed().left(2000));
    notes_->setVisible(!notes_->text().isEmpty());

    const bool isSelected = !edit::atomsOf(document.molecule, document_.selection()).empty();
    Molecule molecule = isSelected ? document_.selectedMolecule() : document_.subjectMolecule();
    QStringList remarks = formulaCaveats(molecule);
    if (molecule.atomCount() < std::ssize(document_.subject().atoms)) {
        remarks.prepend(tr("For the selection only, with hydrogen where a bond is cut."));
    }
    scope_->setText(remarks.join(u'\n'));
    scope_->setVisible(!remarks.isEmpty());
    subject_->follow(document_);
    name_->setPlaceholderText(subject_->isHidden() ? tr("Unnamed structure") : tr("Unnamed page"));
    if (molecule.empty()) {
        clear();
        return;
    }
    job_.start([molecule = std::move(molecule)] { return factsOf(molecule); },
               [this](const std::vector<Fact>& facts) {
                   for (std::size_t line = 0; line < rows_.size(); ++line) {
                       const auto& [text, copied] = facts[line];
                       rows_[line].value->setText(text);
                       rows_[line].value->setForegroundRole(
                           copied.isEmpty() ? QPalette::PlaceholderText : QPalette::Text);
                       rows_[line].copy->setCopiedText(copied);
                   }
               });
}

} // namespace locant
