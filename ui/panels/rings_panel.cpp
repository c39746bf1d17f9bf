#include "panels/rings_panel.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "formats/text.h"
#include "panels/parts/elided_label.h"
#include "panels/parts/look.h"
#include "panels/parts/subject.h"
#include "panels/parts/wording.h"

#include <QComboBox>
#include <QEvent>
#include <QHeaderView>
#include <QTreeWidget>
#include <QVBoxLayout>

#include <algorithm>

namespace locant {
namespace {

QString summaryOf(const wln::RingAnalysis& system) {
    QStringList lines;
    lines << RingsPanel::tr("Locant pairs %1; the fusion locants sum to %2.")
                 .arg(shown(system.pairs), QString::number(system.fusionSum));
    if (system.decidingRule.empty()) {
        lines << RingsPanel::tr("Every other path gives the same notation.");
    } else if (system.runnerUp.empty()) {
        lines << RingsPanel::tr("Deciding rule: %1.").arg(shown(system.decidingRule));
    } else {
        lines << RingsPanel::tr("Deciding rule: %1. The runner-up was %2.")
                     .arg(shown(system.decidingRule), shown(system.runnerUp));
    }
    if (system.equivalentPaths > 1) {
        lines << RingsPanel::tr("The bare skeleton has %1 equivalent paths.")
                     .arg(system.equivalentPaths);
    }
    return lines.join(u'\n');
}

QStringList cellsOf(const wln::AnalysedAtom& atom) {
    QStringList rings;
    for (const int ring : atom.rings) {
        rings << QString::number(ring);
    }
    return {shown(atom.locant), rings.join(u' '), shown(joined(atom.neighbours, " ")),
            shown(wln::kindName(atom.kind))};
}

/// With the atoms numbered as they are on the page.
std::vector<wln::RingAnalysis> onPage(std::vector<wln::RingAnalysis> systems,
                                      const std::vector<AtomIndex>& atoms) {
    const auto renumber = [&](AtomIndex& atom) { atom = atom == noAtom ? noAtom : atoms[atom]; };
    for (wln::RingAnalysis& system : systems) {
        std::ranges::for_each(system.path, renumber);
        for (wln::AnalysedRing& ring : system.rings) {
            std::ranges::for_each(ring.atoms, renumber);
        }
        for (wln::AnalysedAtom& atom : system.atoms) {
            renumber(atom.atom);
            renumber(atom.previous);
        }
    }
    return systems;
}

/// As tall as its rows, since the whole panel scrolls.
void fitToRows(QTreeWidget& list) {
    list.setFixedHeight(list.header()->sizeHint().height() +
                        list.topLevelItemCount() * list.sizeHintForRow(0) + 2);
}

} // namespace

RingsPanel::RingsPanel(Canvas& canvas, QWidget* parent)
    : DrawingPanel(canvas.document(), parent), canvas_(canvas), subject_(new SubjectLabel),
      chooser_(new QComboBox), description_(new ElidedLabel), summary_(plainLabel()),
      rings_(plainList(tr("Cited rings"),
                       {tr("Ring"), tr("Size"), tr("Fusion locant"), tr("Closed by")})),
      atoms_(
          plainList(tr("Ring atoms"), {tr("Locant"), tr("Rings"), tr("Neighbours"), tr("Kind")})) {
    chooser_->setAccessibleName(tr("Ring system"));
    chooser_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    description_->setFont(notationFont(1.2));
    summary_->setAccessibleName(tr("Choice of path"));
    // Or the longest word of a cage's notation would widen the whole panel.
    summary_->setMinimumWidth(1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 14, 14, 8);
    column->setSpacing(10);
    for (QWidget* part : std::initializer_list<QWidget*>{subject_, chooser_, description_, summary_,
                                                         rings_, atoms_}) {
        column->addWidget(part);
    }
    column->addStretch();

    connect(chooser_, &QComboBox::currentIndexChanged, this, &RingsPanel::showSystem);
    connect(&job_, &BackgroundJob::tookLong, this, [this] { setSystems({}, tr("Working…")); });
    lightOnHover(rings_,
                 [](const wln::RingAnalysis& system, int row) { return system.rings[row].atoms; });
    lightOnHover(atoms_, [](const wln::RingAnalysis& system, int row) {
        return std::vector{system.atoms[row].atom};
    });
}

void RingsPanel::lightOnHover(QTreeWidget* list,
                              std::vector<AtomIndex> (*atomsOfRow)(const wln::RingAnalysis&, int)) {
    list->setUniformRowHeights(true);
    list->setSelectionMode(QAbstractItemView::NoSelection);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(list, &QTreeWidget::entered, this, [this, atomsOfRow](const QModelIndex& index) {
        if (analysedRevision_ == document_.revision()) {
            canvas_.setHighlightedAtoms(
                atomsOfRow(systems_[chooser_->currentIndex()], index.row()));
        }
    });
}

std::vector<wln::RingAnalysis> RingsPanel::systemsOnShow() const {
    return isVisible() && analysedRevision_ == document_.revision()
               ? systems_
               : std::vector<wln::RingAnalysis>();
}

bool RingsPanel::event(QEvent* event) {
    const bool handled = DrawingPanel::event(event);
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide) {
        emit systemsOnShowChanged();
    } else if (event->type() == QEvent::Leave) {
        canvas_.setHighlightedAtoms({});
    }
    return handled;
}

void RingsPanel::refresh() {
    analysedRevision_ = -1;
    subject_->follow(document_);
    job_.start([molecule = document_.subjectMolecule()] { return wln::analyseRings(molecule); },
               [this](Result<std::vector<wln::RingAnalysis>> systems) {
                   if (systems) {
                       setSystems(onPage(*std::move(systems), document_.subject().atoms),
                                  tr("Draw a ring, and its locant path is traced and explained."));
                   } else {
                       setSystems({}, sentence(systems.problem().cause));
                   }
               });
}

void RingsPanel::setSystems(std::vector<wln::RingAnalysis> systems, const QString& otherwise) {
    systems_ = std::move(systems);
    analysedRevision_ = document_.revision();
    const int count = static_cast<int>(systems_.size());
    const QSignalBlocker silence(chooser_);
    const int former = chooser_->currentIndex();
    chooser_->clear();
    for (int index = 0; index < count; ++index) {
        chooser_->addItem(tr("Ring system %1 of %2").arg(index + 1).arg(count));
    }
    chooser_->setCurrentIndex(former > 0 && former < count ? former : 0);
    chooser_->setVisible(count > 1);
    description_->setVisible(count > 0);
    rings_->setVisible(count > 0);
    atoms_->setVisible(count > 0);
    summary_->setForegroundRole(count > 0 ? QPalette::Text : QPalette::PlaceholderText);
    if (count > 0) {
        showSystem(chooser_->currentIndex());
    } else {
        summary_->setText(otherwise);
    }
    emit systemsOnShowChanged();
}

void RingsPanel::showSystem(int index) {
    const wln::RingAnalysis& system = systems_[index];
    description_->setText(shown(system.description));
    summary_->setText(summaryOf(system));
    rings_->clear();
    for (const wln::AnalysedRing& ring : system.rings) {
        rings_->addTopLevelItem(new QTreeWidgetItem(
            {QString::number(rings_->topLevelItemCount() + 1), QString::number(ring.size),
             shown(ring.fusionLocant), shown(ring.pair)}));
    }
    atoms_->clear();
    for (const wln::AnalysedAtom& atom : system.atoms) {
        atoms_->addTopLevelItem(new QTreeWidgetItem(cellsOf(atom)));
    }
    fitToRows(*rings_);
    fitToRows(*atoms_);
}

} // namespace locant
