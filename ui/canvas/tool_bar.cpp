#include "canvas/tool_bar.h"

#include "canvas/canvas.h"
#include "canvas/marks.h"
#include "canvas/tools/tool.h"

#include <QButtonGroup>
#include <QMouseEvent>
#include <QPainter>
#include <QToolButton>

#include <algorithm>
#include <array>

namespace locant {
namespace {

constexpr QSize roomyButton{35, 32};
constexpr QSize tightButton{30, 27};
constexpr int toolBarMargin = 4;
/// Between two families of tools, with a line in its middle.
constexpr int familyGap = 7;

/// Flat, and plainly marked when chosen, in whatever style the desktop has.
class ToolButton : public QToolButton {
public:
    ToolButton(Canvas& canvas, Tool& tool) {
        const ToolInfo& info = tool.info();
        const QString keys = info.shortcut.toString(QKeySequence::NativeText);
        setObjectName(info.id);
        setText(info.name);
        setIcon(info.icon);
        setAccessibleName(info.name);
        setCheckable(true);
        setAttribute(Qt::WA_Hover);
        setToolTip(QStringLiteral("%1 (%2)").arg(info.name, keys));

        const auto follow = [this, &canvas, &tool] {
            setAccessibleDescription(tool.info().hint);
            setChecked(&canvas.currentTool() == &tool);
        };
        follow();
        connect(&canvas, &Canvas::toolChanged, this, follow);
        connect(&tool, &Tool::infoChanged, this, follow);
        connect(this, &QToolButton::clicked, &canvas, [this, &canvas, &tool] {
            canvas.setFocus();
            tool.takeUp(mapToGlobal(rect().topRight()), std::exchange(pressedOnCorner_, false));
        });
    }

protected:
    void mousePressEvent(QMouseEvent* event) override {
        pressedOnCorner_ =
            3 * event->pos().x() > 2 * width() && 3 * event->pos().y() > 2 * height();
        QToolButton::mousePressEvent(event);
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const QColor accent = pointerColour(palette());
        const QColor wash = translucent(palette().color(QPalette::ButtonText), 0.1);
        painter.setPen(isChecked() || hasFocus() ? QPen(accent) : Qt::NoPen);
        painter.setBrush(isChecked() || isDown() ? translucent(accent, 0.22)
                                                 : (underMouse() ? wash : Qt::transparent));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
        const int side = height() - (height() < roomyButton.height() - 1 ? 5 : 7);
        QRect square(0, 0, side, side);
        square.moveCenter(rect().center());
        icon().paint(&painter, square, Qt::AlignCenter,
                     isEnabled() ? QIcon::Normal : QIcon::Disabled);
    }

private:
    bool pressedOnCorner_ = false;
};

bool startsFamily(const QString& toolId) {
    return QStringList{"single", "benzene", "C", "plus", "arrow"}.contains(toolId);
}

struct ToolGrid {
    int columns = 2;
    QSize cell = roomyButton;
    bool partsFamilies = true;

    int width() const { return columns * cell.width() + 2 * toolBarMargin; }
};

/// The first that is low enough for the window is taken.
constexpr std::array toolGrids{ToolGrid{2},
                               ToolGrid{3},
                               ToolGrid{3, tightButton},
                               ToolGrid{4, tightButton},
                               ToolGrid{4, tightButton, false},
                               ToolGrid{5, tightButton, false},
                               ToolGrid{7, tightButton, false}};

struct ToolPlaces {
    QList<QRect> buttons;
    /// The heights of the lines between families.
    QList<int> lines;

    int height() const { return buttons.back().bottom() + 1 + toolBarMargin; }
};

ToolPlaces placesIn(const ToolGrid& grid, const QList<QAbstractButton*>& buttons) {
    ToolPlaces places;
    int top = toolBarMargin;
    int column = 0;
    for (const QAbstractButton* button : buttons) {
        const bool parts = grid.partsFamilies && startsFamily(button->objectName());
        if (parts || column == grid.columns) {
            column = 0;
            top += grid.cell.height();
        }
        if (parts) {
            places.lines << top + familyGap / 2;
            top += familyGap;
        }
        places.buttons << QRect({toolBarMargin + column++ * grid.cell.width(), top},
                                grid.cell - QSize(1, 1));
    }
    return places;
}

} // namespace

ToolBar::ToolBar(Canvas& canvas, QWidget* parent)
    : QToolBar(tr("Tools"), parent), buttons_(new QButtonGroup(this)) {
    setObjectName(QStringLiteral("tools"));
    setAccessibleName(windowTitle());
    setOrientation(Qt::Vertical);
    setAllowedAreas(Qt::LeftToolBarArea | Qt::RightToolBarArea);
    setMovable(false);
    // The buttons stay out of the tool bar's own layout, which would hide those that do not fit.
    for (Tool* tool : canvas.tools()) {
        auto* button = new ToolButton(canvas, *tool);
        button->setParent(this);
        buttons_->addButton(button);
    }
    setMinimumHeight(placesIn(toolGrids.back(), buttons_->buttons()).height());
    setFixedWidth(toolGrids.front().width());
}

void ToolBar::resizeEvent(QResizeEvent* /*event*/) {
    const QList<QAbstractButton*> buttons = buttons_->buttons();
    const auto fits = [&](const ToolGrid& grid) {
        return placesIn(grid, buttons).height() <= height();
    };
    const ToolGrid& grid = *std::find_if(toolGrids.begin(), toolGrids.end() - 1, fits);
    const ToolPlaces places = placesIn(grid, buttons);
    for (int nth = 0; nth < buttons.size(); ++nth) {
        buttons[nth]->setGeometry(places.buttons[nth]);
    }
    lines_ = places.lines;
    setFixedWidth(grid.width());
}

void ToolBar::paintEvent(QPaintEvent* event) {
    QToolBar::paintEvent(event);
    QPainter painter(this);
    for (const int line : lines_) {
        painter.fillRect(2 * toolBarMargin, line, width() - 4 * toolBarMargin, 1, palette().mid());
    }
}

} // namespace locant
