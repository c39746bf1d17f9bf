#include "panels/bar/notation_bar.h"

#include "canvas/canvas.h"
#include "canvas/tools/tool.h"
#include "edit/transform.h"
#include "formats/text.h"
#include "molecule/parts.h"
#include "panels/bar/certain_part_card.h"
#include "panels/bar/format_chooser.h"
#include "panels/bar/name_completions.h"
#include "panels/bar/notation_edit.h"
#include "panels/bar/reading_notice.h"
#include "panels/parts/copy_button.h"
#include "panels/parts/elided_label.h"
#include "panels/parts/framing.h"
#include "panels/parts/notice_line.h"
#include "panels/parts/subject.h"
#include "panels/parts/wording.h"
#include "panels/reaction/reaction_facts.h"

#include <QApplication>
#include <QBoxLayout>
#include <QPainter>
#include <QScopedValueRollback>

namespace locant {
namespace {

/// The others are the Polish notations, which may start at any atom.
bool hasOneStart(const Format& format) {
    return format.name == "wln" || format.name == "smiles" || format.name == "inchi";
}

AtomIndex startAtomFor(const Format& format, const EditorDocument& document) {
    return hasOneStart(format) ? noAtom : startAtomIn(document);
}

} // namespace

NotationBar::NotationBar(Canvas& canvas, QWidget* parent)
    : QWidget(parent), canvas_(canvas), document_(canvas.document()), chooser_(new FormatChooser),
      edit_(new NotationEdit), subject_(new SubjectLabel),
      copy_(new CopyButton(tr("the notation"))), status_(new NoticeLine(new ElidedLabel)),
      certainPart_(new CertainPartCard(canvas)), completions_(new NameCompletions(*edit_, canvas)) {
    arrange();
    // Most notations are unreadable now and then as they are typed; the drawing must not flicker.
    pause_.setSingleShot(true);
    pause_.setInterval(700);
    connect(&pause_, &QTimer::timeout, this, &NotationBar::withdrawBadText);
    connect(&document_, &EditorDocument::changed, this, &NotationBar::followDocument);
    connect(&document_, &EditorDocument::subjectChanged, this, &NotationBar::followDocument);
    connect(&document_, &EditorDocument::selectionChanged, this, &NotationBar::followSelection);
    connect(&canvas_, &Canvas::hintChanged, this, [this] {
        // A warning about the written text has been seen by now, and must not hide every hint.
        const bool hasServed = !typing_ && notice_.offers.empty() && notice_.kind != Notice::Error;
        tell(hasServed ? Notice() : notice_);
    });
    connect(&canvas_, &Canvas::hoveredAtomChanged, this, [this](AtomIndex atom) {
        edit_->light(link_.spanOf(atom));
        emit pointedAt(link_.spanOf(atom));
    });
    connect(chooser_, &FormatChooser::chosen, this, [this] { rewrite(); });
    connect(edit_, &NotationEdit::edited, this, &NotationBar::noteEdit);
    connect(completions_, &NameCompletions::chosen, this, &NotationBar::takeName);
    connect(edit_, &NotationEdit::bulkPasted, this, &NotationBar::bulkPasted);
    connect(edit_, &NotationEdit::finished, this, [this] {
        if (typing_) {
            typing_->finished = true;
            read();
        }
    });
    connect(edit_, &NotationEdit::abandoned, this, [this] {
        withdrawBadText();
        rewrite();
        canvas_.setFocus();
    });
    connect(edit_, &NotationEdit::pointedAt, this, [this](int offset) {
        const auto piece = link_.pieceAt(offset);
        light(piece);
        emit pointedAt(piece ? std::optional(piece->span) : std::nullopt);
    });
    connect(qApp, &QApplication::focusChanged, this, qOverload<>(&QWidget::update));
    connect(&job_, &BackgroundJob::tookLong, this, [this] {
        if (!typing_) {
            edit_->setNotation({});
            copy_->setCopiedText({});
        }
        tell({.text = tr("Working…")});
    });
    rewrite();
}

void NotationBar::arrange() {
    status_->setAccessibleName(tr("Status"));
    edit_->setPlaceholderText(tr("Type or paste a name or a notation"));
    edit_->viewport()->setAutoFillBackground(false);
    auto* field = new QHBoxLayout;
    field->setContentsMargins(4, 2, 6, 2);
    field->setSpacing(4);
    field->addWidget(chooser_);
    field->addWidget(edit_, 1);
    subject_->setAccessibleName(tr("Subject of the notation"));
    field->addWidget(subject_);
    field->addWidget(copy_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 10, 10, 3);
    column->setSpacing(3);
    column->addLayout(field);
    column->addWidget(status_);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

void NotationBar::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.fillRect(QRect(0, 0, width(), 1), palette().mid());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(palette().color(edit_->hasFocus() ? QPalette::Highlight : QPalette::Mid));
    painter.setBrush(palette().base());
    const QRectF field = layout()->itemAt(0)->geometry();
    painter.drawRoundedRect(field.adjusted(0.5, 0.5, -0.5, -0.5), 7, 7);
}

const Format& NotationBar::format() const {
    return chooser_->format();
}

const WriteOptions& NotationBar::writeOptions() const {
    return chooser_->options();
}

QMenu* NotationBar::formatMenu() const {
    return chooser_->menu();
}

void NotationBar::light(const std::optional<ExplainedPiece>& piece) {
    edit_->light(piece ? std::optional(piece->span) : std::nullopt);
    canvas_.setHighlightedAtoms(piece ? piece->atoms : std::vector<AtomIndex>());
}

void NotationBar::type(const QString& text, const Format& format) {
    leaveReaction();
    chooser_->setFormat(format);
    edit_->setNotation(text.toStdString());
    edit_->setFocus();
    typing_.reset();
    noteEdit(true);
}

void NotationBar::leaveReaction() {
    if (document_.subject().arrow != noObject) {
        document_.select({});
    }
}

void NotationBar::beginTyping() {
    leaveReaction();
    edit_->setFocus();
    edit_->selectAll();
}

void NotationBar::followDocument() {
    if (!redrawing_) {
        rewrite();
    }
}

void NotationBar::followSelection() {
    if (!redrawing_ && startAtom_ != startAtomFor(format(), document_)) {
        rewrite();
    }
}

void NotationBar::rewrite(const Notice& remark) {
    typing_.reset();
    certainPart_->hide();
    completions_->hide();
    startAtom_ = startAtomFor(format(), document_);
    subject_->follow(document_, true);
    edit_->setReadOnly(document_.subject().arrow != noObject);
    if (edit_->isReadOnly()) {
        showReaction();
        return;
    }
    if (document_.molecule().empty()) {
        job_.cancel();
        showWritten(WrittenText(), remark);
        return;
    }
    WriteOptions options = writeOptions();
    options.startAtom = startAtom_;
    job_.start(
        [drawing = document_.subjectMolecule(), &format = format(), options] {
            return textOfDrawing(drawing, format, options);
        },
        [this, remark](const Result<WrittenText>& written) { showWritten(written, remark); });
    setLink({});
}

void NotationBar::showReaction() {
    job_.start(
        [reaction = selectedReaction(document_), &format = format(),
         options = writeOptions()]() -> Result<WrittenText> {
            const Result<Writing> writing = reactionNotation(reaction, format, options);
            if (!writing) {
                return writing.problem();
            }
            return WrittenText{{.text = writing->text}, writing->warnings};
        },
        [this](const Result<WrittenText>& written) { showWritten(written, {}); });
    setLink({});
}

void NotationBar::showWritten(const Result<WrittenText>& written, const Notice& remark) {
    const LinkedText link = written ? written->link : LinkedText();
    edit_->setNotation(link.text);
    copy_->setCopiedText(shown(link.text));
    setLink(linkOnPage(link, document_.subject().atoms, document_.molecule().atomCount()));
    tell(remark +
         (written
              ? noticeOfWarnings(written->warnings)
              : Notice{
                    Notice::Error,
                    tr("No %1: %2.").arg(shown(format().title), shown(written.problem().cause))}));
}

void NotationBar::noteEdit(bool afresh) {
    if (!typing_ || typing_->finished) {
        const QScopedValueRollback keepText(redrawing_, true);
        canvas_.currentTool().finish();
        typing_ = {.before = document_.document(), .replaced = document_.subject().atoms};
    }
    typing_->afresh |= afresh;
    copy_->setCopiedText(shown(edit_->notation()));
    read();
}

void NotationBar::read() {
    pause_.stop();
    if (trimmed(edit_->notation()).empty()) {
        job_.cancel();
        certainPart_->hide();
        completions_->hide();
        typing_->unreadable = false;
        redraw({});
        setLink({});
        tell({});
        return;
    }
    job_.start(
        [text = edit_->notation(), &format = format(),
         drawing = extracted(typing_->before.molecule, typing_->replaced), options = writeOptions(),
         finished = typing_->finished](const BackgroundJob::Line& line) {
            return drawingOfText(text, format, drawing, options, {finished, line.cancelled});
        },
        [this](TypedText typed) { showTyped(std::move(typed)); });
    setLink({});
}

void NotationBar::showTyped(TypedText typed) {
    certainPart_->setPart(typed.certainPart);
    typing_->unreadable = typed.readings.empty();
    completions_->offer(typed.completions);
    if (typing_->unreadable) {
        showUnreadable(typed);
        return;
    }
    redraw(typed.readings.front().reading);
    Notice notice = noticeOf(typed.readings);
    const bool foreign = typed.link.format != &format();
    if (foreign && typing_->finished) {
        rewrite(notice);
        return;
    }
    if (foreign) {
        notice.offers.push_back(
            {tr("Show as %1").arg(shown(format().title)), [this] { rewrite(); }});
    } else if (hasOneStart(format()) && !typed.rewritten.empty() &&
               typed.rewritten != trimmed(typed.link.text)) {
        notice = notice + Notice{.text = tr("The canonical form is %1").arg(shown(typed.rewritten)),
                                 .offers = {{tr("Make Canonical"), [this] { rewrite(); }}}};
    }
    setLink(linkOnPage(std::move(typed.link), typing_->drawn, document_.molecule().atomCount()));
    tell(std::move(notice));
}

void NotationBar::showUnreadable(const TypedText& typed) {
    if (typing_->finished) {
        withdrawBadText();
    } else {
        pause_.start();
    }
    setLink({});
    if (!typed.completions.empty()) {
        tell({.text = tr("Tab takes the first name, and the arrow keys choose another.")});
        return;
    }
    edit_->markFault(typed.problem.place);
    Notice notice{Notice::Error, sentence(typed.problem.cause)};
    for (const std::string_view miss : typed.nearMisses) {
        notice.offers.push_back({shown(miss), [this, miss] { takeName(shown(miss)); }});
    }
    tell(std::move(notice));
}

void NotationBar::takeName(const QString& name) {
    completions_->hide();
    edit_->setNotation(name.toStdString());
    noteEdit(true);
    typing_->finished = true;
    read();
}

Notice NotationBar::noticeOf(const std::vector<Interpretation>& readings) {
    return noticeOfReadings(readings, &format(),
                            [this, typing = typing_](const std::vector<Interpretation>& chosen) {
                                typing_ = typing;
                                redraw(chosen.front().reading);
                                rewrite(noticeOf(chosen));
                            });
}

void NotationBar::redraw(const Reading& reading) {
    const Document& before = typing_->before;
    Document next = before;
    if (!reading.molecule.empty() &&
        reading.molecule == extracted(before.molecule, typing_->replaced)) {
        typing_->drawn = typing_->replaced;
    } else if (typing_->replacesAll()) {
        // Text that replaces the whole notation is another compound, which has another name.
        next = typing_->afresh && !before.molecule.empty() ? Document{.ink = before.ink} : before;
        next.molecule = reading.molecule;
        next.objects = reading.objects;
        typing_->drawn = edit::allAtoms(next.molecule);
    } else {
        typing_->drawn = edit::replace(next, typing_->replaced, reading).atoms;
    }
    if (typing_->replacesAll()) {
        next.name = reading.name.empty() ? next.name : reading.name;
        next.notes = reading.notes.empty() ? next.notes : reading.notes;
    }
    showInDrawing(std::move(next));
}

void NotationBar::withdrawBadText() {
    if (typing_ && typing_->unreadable) {
        showInDrawing(typing_->before);
    }
}

void NotationBar::showInDrawing(Document next) {
    if (next != document_.document()) {
        const QScopedValueRollback keepText(redrawing_, true);
        typing_->step = document_.replace(typing_->step, tr("Typing"), std::move(next));
        startAtom_ = noAtom;
        subject_->follow(document_, true);
        if (typing_->replacesAll()) {
            frameNewDrawing(canvas_);
        } else {
            canvas_.bringIntoView();
        }
    }
}

void NotationBar::setLink(LinkedText link) {
    link_ = std::move(link);
    emit linkChanged();
}

void NotationBar::tell(Notice notice) {
    notice_ = std::move(notice);
    showStatus();
}

void NotationBar::showStatus() {
    // What is wrong with the atom under the pointer says more than that there is no notation.
    const bool hinting = notice_.text.isEmpty() ||
                         (notice_.kind == Notice::Error && !typing_ && !canvas_.hovered().empty());
    status_->setNotice(hinting ? Notice{Notice::Hint, canvas_.hint()} : notice_);
}

} // namespace locant
