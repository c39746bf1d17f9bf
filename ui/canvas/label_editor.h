#pragma once

#include "molecule/atom.h"

#include <QLineEdit>

namespace locant {

class Canvas;

/// The field in which an atom's label is typed. Text that is no label is refused and stays there.
class LabelEditor : public QLineEdit {
    Q_OBJECT

public:
    explicit LabelEditor(Canvas& canvas);

    /// On `atom`, or else for a new atom at `place`.
    void open(AtomIndex atom, Point place);
    void dismiss();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    /// Returns whether the text was understood.
    bool commit();
    void followAtom();
    void setRefused(bool refused);

    Canvas& canvas_;
    AtomIndex atom_ = noAtom;
    Point place_;
    QString original_;
    bool open_ = false;
};

} // namespace locant
