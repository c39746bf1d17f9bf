#pragma once

#include "molecule/result.h"

#include <QMimeData>
#include <QTextEdit>

namespace locant {

/// The bar's text field: one notation, wrapped if long, in which places can be marked. Places are
/// bytes of the text as UTF-8. It leaves undo to the document.
class NotationEdit : public QTextEdit {
    Q_OBJECT

public:
    explicit NotationEdit(QWidget* parent = nullptr);

    std::string notation() const;
    /// Clears the marks, and emits nothing.
    void setNotation(std::string_view text);

    void markFault(std::optional<Span> place);
    void light(std::optional<Span> place);
    std::optional<Span> fault() const { return fault_; }
    std::optional<Span> lit() const { return lit_; }
    /// In the viewport: the character that starts at this byte.
    QRect boxAt(int offset) const;

signals:
    /// `afresh` if nothing of the former text is left.
    void edited(bool afresh);
    /// Enter was pressed, or a whole notation pasted.
    void finished();
    void abandoned();
    /// -1 when the pointer is on no character.
    void pointedAt(int offset);
    /// A file, a picture or several lines, which only the window can take.
    void bulkPasted(const QMimeData* data);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    bool canInsertFromMimeData(const QMimeData* data) const override;
    void insertFromMimeData(const QMimeData* data) override;
    QMimeData* createMimeDataFromSelection() const override;

private:
    void noteChange();
    void fitHeight();
    void showMarks();
    int positionOf(int offset) const;
    QRect boxOfCharacter(int position) const;

    /// As last seen, since a change of format passes for a change of text.
    QString text_;
    bool allSelected_ = false;
    std::optional<Span> fault_;
    std::optional<Span> lit_;
};

} // namespace locant
