#pragma once

#include "canvas/editor_document.h"
#include "job/job.h"
#include "panels/bar/translation.h"
#include "panels/parts/notice.h"

#include <QMimeData>
#include <QWidget>

class QMenu;

namespace locant {

class Canvas;
class CertainPartCard;
class CopyButton;
class FormatChooser;
class NameCompletions;
class NotationEdit;
class NoticeLine;
class SubjectLabel;

/// The document's subject as a line of text. Drawing rewrites the text, typing redraws the
/// structure, and a symbol and its atoms light each other. Its lower line tells what is wrong and
/// where, or else what the canvas's tool does.
class NotationBar : public QWidget {
    Q_OBJECT

public:
    explicit NotationBar(Canvas& canvas, QWidget* parent = nullptr);

    const Format& format() const;
    /// As chosen in the menu, with no start atom.
    const WriteOptions& writeOptions() const;
    QMenu* formatMenu() const;
    /// Has no format while the text and the drawing do not agree.
    const LinkedText& link() const { return link_; }
    /// Whether the text and the drawing have yet to catch up with each other.
    bool isBusy() const { return job_.isBusy(); }

    /// Lights a piece in the text and on the canvas, or nothing.
    void light(const std::optional<ExplainedPiece>& piece);
    /// Takes the text as if it had been typed in this format.
    void type(const QString& text, const Format& format);
    void beginTyping();

signals:
    void linkChanged();
    /// The piece under the pointer, in the text or on the canvas.
    void pointedAt(std::optional<locant::Span> place);
    void bulkPasted(const QMimeData* data);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// A run of typing, which is one undo step.
    struct Typing {
        Document before;
        /// The subject in `before`, and the atoms that stand in its place now.
        std::vector<AtomIndex> replaced;
        std::vector<AtomIndex> drawn;
        EditorDocument::Step step = EditorDocument::noStep;
        bool afresh = false;
        bool finished = false;
        bool unreadable = false;

        bool replacesAll() const {
            return before.objects.empty() && replaced.size() == before.molecule.atoms().size();
        }
    };

    void arrange();
    void followDocument();
    void followSelection();
    /// `remark` is kept in front of whatever the writer has to say.
    void rewrite(const Notice& remark = {});
    void showReaction();
    /// A reaction is not edited as text.
    void leaveReaction();
    void showWritten(const Result<WrittenText>& written, const Notice& remark);
    void noteEdit(bool afresh);
    void read();
    void showTyped(TypedText typed);
    void showUnreadable(const TypedText& typed);
    /// Puts a common name in place of the text, and reads it.
    void takeName(const QString& name);
    void redraw(const Reading& reading);
    /// Undoes what the readable beginning of a bad text drew while it was typed.
    void withdrawBadText();
    void showInDrawing(Document next);
    Notice noticeOf(const std::vector<Interpretation>& readings);
    void setLink(LinkedText link);
    void tell(Notice notice);
    void showStatus();

    Canvas& canvas_;
    EditorDocument& document_;
    FormatChooser* chooser_;
    NotationEdit* edit_;
    SubjectLabel* subject_;
    CopyButton* copy_;
    NoticeLine* status_;
    CertainPartCard* certainPart_;
    NameCompletions* completions_;

    LinkedText link_;
    Notice notice_;
    std::optional<Typing> typing_;
    QTimer pause_;
    bool redrawing_ = false;
    AtomIndex startAtom_ = noAtom;
    BackgroundJob job_{this};
};

} // namespace locant
