#include "canvas/tool_bar.h"

#include "canvas/canvas.h"
#include "canvas/marks.h"
#include "canvas/pickers/picker.h"
#include "canvas/tools/tool.h"

#include <QButtonGroup>
#include <QGridLayout>
#include <QPainter>
#include <QToolButton>

namespace locant {
namespace {

constexpr int toolColumns = 2;
constexpr int toolIconSide = 24;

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
        setFixedSize(toolIconSide + 10, toolIconSide + 7);
        setToolTip(QStringLiteral("%1 (%2)").arg(info.name, keys));

        const auto follow = [this, &canvas, &tool] {
            setAccessibleDescription(tool.info().hint);
            setChecked(&canvas.currentTool() == &tool);
        };
        follow();
        connect(&canvas, &Canvas::toolChanged, this, follow);
        connect(&tool, &Tool::infoChanged, this, follow);
        connect(this, &QToolButton::clicked, &canvas, [this, &canvas, &tool] {
            canvas.setTool(tool);
            canvas.setFocus();
            if (Picker* picker = tool.picker()) {
                picker->showAt(mapToGlobal(rect().topRight()));
            }
        });
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const QColor accent = pointerColour(palette());
        const QColor wash = translucent(palette().color(QPalette::ButtonText), 0.1);
        painter.setPen(isChecked() || hasFocus() ? QPen(accent) : Qt::NoPen);
        painter.setBrush(isChecked() || isDown() ? translucent(accent, 0.22)
                                                 : (underMouse() ? wash : Qt::transparent));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
        QRect square(0, 0, toolIconSide, toolIconSide);
        square.moveCenter(rect().center());
        icon().paint(&painter, square, Qt::AlignCenter,
                     isEnabled() ? QIcon::Normal : QIcon::Disabled);
    }
};

bool startsFamily(const Tool& tool) {
    return QStringList{"single", "benzene", "C", "plus"}.contains(tool.info().id);
}

} // namespace

ToolBar::ToolBar(Canvas& canvas, QWidget* parent) : QToolBar(tr("Tools"), parent) {
    setObjectName(QStringLiteral("tools"));
    setAccessibleName(windowTitle());
    setOrientation(Qt::Vertical);
    setAllowedAreas(Qt::LeftToolBarArea | Qt::RightToolBarArea);
    setMovable(false);
    auto* buttons = new QButtonGroup(this);
    QGridLayout* grid = nullptr;
    for (Tool* tool : canvas.tools()) {
        if (!grid || startsFamily(*tool)) {
            if (grid) {
                addSeparator();
            }
            auto* family = new QWidget;
            grid = new QGridLayout(family);
            grid->setContentsMargins(2, 1, 2, 1);
            grid->setSpacing(1);
            addWidget(family);
        }
        const int place = grid->count();
        auto* button = new ToolButton(canvas, *tool);
        buttons->addButton(button);
        grid->addWidget(button, place / toolColumns, place % toolColumns);
    }
}

} // namespace locant
