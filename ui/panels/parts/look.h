#pragma once

// The few fonts, colours and small widgets that the panels share.

#include <QColor>
#include <QFont>

class QLabel;
class QPalette;
class QTreeWidget;
class QWidget;

namespace locant {

/// Fixed in width, since the spaces of a notation mean something.
QFont notationFont(double scale = 1);

/// Behind the text that answers to the atoms lit on the canvas.
QColor litColour(const QPalette& palette);
QColor errorColour(const QPalette& palette);
QColor warningColour(const QPalette& palette);

/// A label that wraps, and never takes its text for markup.
QLabel* plainLabel(const QString& text = {});
/// As `plainLabel`, in a quieter colour.
QLabel* quietLabel(const QString& text = {});

/// Rows to read rather than to edit, without frame or branches.
QTreeWidget* plainList(const QString& accessibleName, const QStringList& headings);

} // namespace locant
