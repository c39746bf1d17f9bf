#include "panels/parts/look.h"

#include "canvas/marks.h"

#include <QApplication>
#include <QFontDatabase>
#include <QHeaderView>
#include <QLabel>
#include <QTreeWidget>

namespace locant {

namespace {

Theme themeOf(const QPalette& palette) {
    return themeOn(palette.color(QPalette::Base));
}

} // namespace

QFont notationFont(double scale) {
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPointSizeF(QFontInfo(QApplication::font()).pointSizeF() * scale);
    return font;
}

QColor litColour(const QPalette& palette) {
    return translucent(highlightColour(themeOf(palette)), 0.45);
}

QColor errorColour(const QPalette& palette) {
    return faultColour(themeOf(palette));
}

QColor warningColour(const QPalette& palette) {
    return themeOf(palette) == Theme::Dark ? QColor(0xf0, 0xbe, 0x5a) : QColor(0x96, 0x5c, 0x00);
}

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QLabel* quietLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QTreeWidget* plainList(const QString& accessibleName, const QStringList& headings) {
    auto* list = new QTreeWidget;
    list->setAccessibleName(accessibleName);
    list->setHeaderLabels(headings);
    list->setFrameShape(QFrame::NoFrame);
    list->setRootIsDecorated(false);
    list->setItemsExpandable(false);
    list->setMouseTracking(true);
    list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list->header()->setSectionsMovable(false);
    list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    return list;
}

} // namespace locant
