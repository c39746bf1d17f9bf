#include "window/command_bar.h"

#include "canvas/icons.h"

#include <QMenu>
#include <QMenuBar>
#include <QPainter>
#include <QPainterPath>

namespace locant {
namespace {

void drawSheet(QPainter& painter) {
    painter.drawPolygon(QPolygonF({{5, 3}, {14, 3}, {19, 8}, {19, 21}, {5, 21}}));
    painter.drawPolyline(QPolygonF({{14, 3}, {14, 8}, {19, 8}}));
}

void drawFolder(QPainter& painter) {
    painter.drawPolyline(QPolygonF({{3, 19}, {3, 5}, {9, 5}, {11, 7.5}, {19, 7.5}, {19, 11}}));
    painter.drawPolygon(QPolygonF({{3, 19}, {6.5, 11}, {22, 11}, {18.5, 19}}));
}

void drawDisk(QPainter& painter) {
    painter.drawPolygon(QPolygonF({{4, 4}, {17, 4}, {20, 7}, {20, 20}, {4, 20}}));
    painter.drawRect(QRectF(8, 4, 7, 4.5));
    painter.drawRect(QRectF(7.5, 13, 9, 7));
}

void drawTurnBack(QPainter& painter) {
    QPainterPath path({4, 9});
    path.lineTo(14.5, 9);
    path.arcTo(QRectF(9.5, 9, 10, 10), 90, -180);
    path.lineTo(9, 19);
    painter.drawPath(path);
    painter.drawPolyline(QPolygonF({{8.5, 4.5}, {4, 9}, {8.5, 13.5}}));
}

void drawTurnOn(QPainter& painter) {
    painter.translate(24, 0);
    painter.scale(-1, 1);
    drawTurnBack(painter);
}

void drawLensWithMinus(QPainter& painter) {
    painter.drawEllipse(QPointF(10.5, 10.5), 7, 7);
    painter.drawLines({QLineF(15.6, 15.6, 21, 21), QLineF(7.5, 10.5, 13.5, 10.5)});
}

void drawLensWithPlus(QPainter& painter) {
    drawLensWithMinus(painter);
    painter.drawLine(QLineF(10.5, 7.5, 10.5, 13.5));
}

void drawCorners(QPainter& painter) {
    painter.translate(12, 12);
    painter.drawRect(QRectF(-3.5, -3.5, 7, 7));
    for (int corner = 0; corner < 4; ++corner) {
        painter.drawPolyline(QPolygonF({{4, 8.5}, {8.5, 8.5}, {8.5, 4}}));
        painter.rotate(90);
    }
}

void drawSparklingRing(QPainter& painter) {
    painter.drawPolygon(
        QPolygonF({{9, 7}, {15.1, 10.5}, {15.1, 17.5}, {9, 21}, {2.9, 17.5}, {2.9, 10.5}}));
    const QPointF centre(18.5, 5.5);
    QPainterPath star(centre + QPointF(0, -5));
    for (const QPointF ray : {QPointF(5, 0), QPointF(0, 5), QPointF(-5, 0), QPointF(0, -5)}) {
        star.quadTo(centre, centre + ray);
    }
    painter.fillPath(star, painter.pen().color());
}

void drawFramedPicture(QPainter& painter) {
    painter.drawPolyline(QPolygonF({{12, 6}, {3, 6}, {3, 20}, {19, 20}, {19, 13}}));
    painter.drawPolyline(QPolygonF({{3, 18}, {8, 12.5}, {12, 16.5}, {14, 14.5}, {19, 19.5}}));
    painter.drawPolyline(QPolygonF({{16.5, 3}, {21.5, 3}, {21.5, 8}}));
    painter.drawLine(QLineF(21.5, 3, 15, 9.5));
}

struct EverydayCommand {
    QString title;
    QKeySequence shortcut;
    void (*draw)(QPainter&);
};

std::vector<std::vector<EverydayCommand>> everydayCommands() {
    return {{{CommandBar::tr("New"), QKeySequence::New, drawSheet},
             {CommandBar::tr("Open"), QKeySequence::Open, drawFolder},
             {CommandBar::tr("Save"), QKeySequence::Save, drawDisk},
             {CommandBar::tr("Export Picture"), QKeySequence("Ctrl+Shift+E"), drawFramedPicture}},
            {{CommandBar::tr("Undo"), QKeySequence::Undo, drawTurnBack},
             {CommandBar::tr("Redo"), QKeySequence("Ctrl+Shift+Z"), drawTurnOn}},
            {{CommandBar::tr("Zoom Out"), QKeySequence::ZoomOut, drawLensWithMinus},
             {CommandBar::tr("Zoom In"), QKeySequence::ZoomIn, drawLensWithPlus},
             {CommandBar::tr("Zoom to Fit"), QKeySequence("Ctrl+9"), drawCorners}},
            {{CommandBar::tr("Clean Up"), QKeySequence("Ctrl+Shift+K"), drawSparklingRing}}};
}

QAction* actionWithShortcut(const QMenuBar& menus, const QKeySequence& shortcut) {
    for (const QAction* title : menus.actions()) {
        for (QAction* action : title->menu()->actions()) {
            if (action->shortcuts().contains(shortcut)) {
                return action;
            }
        }
    }
    return nullptr;
}

} // namespace

CommandBar::CommandBar(QWidget* parent) : QToolBar(tr("Commands"), parent) {
    setAccessibleName(windowTitle());
    setIconSize({22, 22});
}

void CommandBar::fillFrom(const QMenuBar& menus) {
    for (const std::vector<EverydayCommand>& family : everydayCommands()) {
        if (!actions().isEmpty()) {
            addSeparator();
        }
        for (const EverydayCommand& command : family) {
            if (QAction* action = actionWithShortcut(menus, command.shortcut)) {
                action->setIcon(icons::drawn(command.draw));
                action->setIconVisibleInMenu(false);
                action->setToolTip(QStringLiteral("%1 (%2)").arg(
                    command.title, command.shortcut.toString(QKeySequence::NativeText)));
                addAction(action);
                widgetForAction(action)->setAccessibleName(command.title);
                widgetForAction(action)->setFocusPolicy(Qt::NoFocus);
            }
        }
    }
}

} // namespace locant
