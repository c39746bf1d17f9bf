#pragma once

#include "molecule/result.h"
#include "page/document.h"

#include <QLineEdit>

#include <functional>
#include <optional>

namespace locant {

class Canvas;

/// The field in which an atom's label, its map number or a bracket's text is typed. Text that is
/// refused stays there.
class LabelEditor : public QLineEdit {
    Q_OBJECT

public:
    explicit LabelEditor(Canvas& canvas);

    /// On `atom`, or else for a new atom at `place`.
    void open(AtomIndex atom, Point place);
    void openMapNumber(AtomIndex atom);
    void openBracket(int bracket);
    void dismiss();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    struct Question {
        /// Of the field and of the undo step.
        QString name;
        QString step;
        QString hint;
        Point place;
        std::string text;
        std::function<std::optional<Problem>(Document&, const std::string& answer)> take;
    };

    void ask(Question question);
    /// Returns whether the text was understood.
    bool commit();
    void followAtom();
    void setRefused(bool refused);

    Canvas& canvas_;
    Question question_;
    bool open_ = false;
};

} // namespace locant
