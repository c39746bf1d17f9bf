#include "window/theme/flat_style.h"

#include "canvas/icons.h"
#include "canvas/marks.h"

#include <QPainter>
#include <QStyleOption>

#include <algorithm>

namespace locant {
namespace {

void paintRounded(QPainter& painter, const QRectF& box, const QColor& fill,
                  const QColor& outline = Qt::transparent) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(outline);
    painter.setBrush(fill);
    const double radius = std::min({5.0, box.width() / 2, box.height() / 2});
    painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    painter.restore();
}

/// What lies over a button that is chosen, pressed or pointed at.
QColor tintOf(const QStyleOption& option) {
    if (option.state.testAnyFlags(QStyle::State_On | QStyle::State_Sunken)) {
        return translucent(option.palette.color(QPalette::Highlight), 0.2);
    }
    const bool pointedAt = option.state.testFlags(QStyle::State_MouseOver | QStyle::State_Enabled);
    return translucent(option.palette.color(QPalette::Text), pointedAt ? 0.08 : 0);
}

void paintButton(QPainter& painter, const QStyleOption& option) {
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(&option);
    const bool isDefault =
        button != nullptr && button->features.testFlag(QStyleOptionButton::DefaultButton);
    paintRounded(painter, option.rect, option.palette.color(QPalette::Button),
                 option.palette.color(isDefault ? QPalette::Highlight : QPalette::Mid));
    paintRounded(painter, option.rect, tintOf(option));
}

void paintBottomLine(QPainter& painter, const QStyleOption& option) {
    const QRect& box = option.rect;
    painter.fillRect(box.left(), box.bottom(), box.width(), 1, option.palette.mid());
}

void paintTab(QPainter& painter, const QStyleOption& option) {
    paintBottomLine(painter, option);
    const QRect& box = option.rect;
    if (option.state.testFlag(QStyle::State_Selected)) {
        painter.fillRect(box.left() + 8, box.bottom() - 1, box.width() - 16, 2,
                         option.palette.highlight());
    } else {
        paintRounded(painter, box.adjusted(2, 4, -2, -4), tintOf(option));
    }
}

void paintToolBar(QPainter& painter, const QStyleOption& option) {
    const QRect& box = option.rect;
    painter.fillRect(box, option.palette.window());
    if (option.state.testFlag(QStyle::State_Horizontal)) {
        paintBottomLine(painter, option);
    } else {
        painter.fillRect(box.right(), box.top(), 1, box.height(), option.palette.mid());
    }
}

/// Fusion outlines these in a darker shade of the window, which a dark window does not have.
void paintIndicator(QPainter& painter, const QStyleOption& option, bool round) {
    const bool enabled = option.state.testFlag(QStyle::State_Enabled);
    const bool on = option.state.testAnyFlags(QStyle::State_On | QStyle::State_NoChange);
    const QColor outline = option.palette.color(
        !enabled                                              ? QPalette::Text
        : on || option.state.testFlag(QStyle::State_HasFocus) ? QPalette::Highlight
                                                              : QPalette::PlaceholderText);
    const double half = std::min(option.rect.width(), option.rect.height()) / 2.0 - 0.5;
    const double radius = round ? half : 2.5;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(QRectF(option.rect).center());
    painter.setPen(outline);
    painter.setBrush(on ? outline : option.palette.color(QPalette::Base));
    painter.drawRoundedRect(QRectF(-half, -half, 2 * half, 2 * half), radius, radius);
    painter.scale(half, half);
    painter.setPen(QPen(option.palette.highlightedText(), round ? 0.8 : 0.28, Qt::SolidLine,
                        Qt::RoundCap, Qt::RoundJoin));
    if (option.state.testFlag(QStyle::State_NoChange)) {
        painter.drawLine(QLineF(-0.5, 0, 0.5, 0));
    } else if (on && round) {
        painter.drawPoint(QPointF());
    } else if (on) {
        painter.drawPolyline(QPolygonF({{-0.5, 0.05}, {-0.15, 0.42}, {0.52, -0.42}}));
    }
    painter.restore();
}

QIcon overflowArrow(double degrees) {
    return icons::drawn([degrees](QPainter& painter) {
        painter.translate(12, 12);
        painter.rotate(degrees);
        painter.scale(2, 2);
        for (const double x : {-4.0, 0.5}) {
            painter.drawPolyline(QPolygonF({{x, -3.5}, {x + 3.5, 0}, {x, 3.5}}));
        }
    });
}

} // namespace

FlatStyle::FlatStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option,
                              QPainter* painter, const QWidget* widget) const {
    switch (element) {
    case PE_PanelButtonTool:
        paintRounded(*painter, option->rect, tintOf(*option));
        break;
    case PE_PanelButtonCommand:
        paintButton(*painter, *option);
        break;
    case PE_PanelMenu:
        painter->fillRect(option->rect, option->palette.mid());
        painter->fillRect(option->rect.adjusted(1, 1, -1, -1), option->palette.window());
        break;
    case PE_IndicatorCheckBox:
    case PE_IndicatorRadioButton:
        paintIndicator(*painter, *option, element == PE_IndicatorRadioButton);
        break;
    case PE_FrameTabBarBase:
        paintBottomLine(*painter, *option);
        break;
    default:
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const {
    switch (element) {
    case CE_TabBarTabShape:
        paintTab(*painter, *option);
        break;
    case CE_ToolBar:
        paintToolBar(*painter, *option);
        break;
    case CE_Splitter:
        painter->fillRect(option->rect, option->palette.mid());
        break;
    case CE_HeaderSection:
    case CE_HeaderEmptyArea:
        painter->fillRect(option->rect, option->palette.window());
        break;
    default:
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option,
                                   QPainter* painter, const QWidget* widget) const {
    if (control != CC_ScrollBar) {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
        return;
    }
    const bool inUse = option->state.testAnyFlags(State_MouseOver | State_Sunken);
    painter->fillRect(option->rect, option->palette.base());
    paintRounded(*painter,
                 subControlRect(control, option, SC_ScrollBarSlider, widget).adjusted(2, 2, -2, -2),
                 translucent(option->palette.color(QPalette::Text), inUse ? 0.45 : 0.25));
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option,
                                  const QSize& contents, const QWidget* widget) const {
    const QSize usual = QProxyStyle::sizeFromContents(type, option, contents, widget);
    switch (type) {
    case CT_TabBarTab:
        return usual + QSize(0, 8);
    case CT_PushButton:
        return usual + QSize(10, 4);
    case CT_MenuBarItem:
    case CT_HeaderSection:
    case CT_ItemViewItem:
        return usual + QSize(6, 5);
    case CT_MenuItem:
        return usual + QSize(10, 3);
    default:
        return usual;
    }
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option,
                           const QWidget* widget) const {
    switch (metric) {
    case PM_ScrollBarExtent:
        return 12;
    case PM_TabBarTabShiftVertical:
    case PM_TabBarTabOverlap:
        return 0;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

QIcon FlatStyle::standardIcon(StandardPixmap icon, const QStyleOption* option,
                              const QWidget* widget) const {
    if (icon == SP_ToolBarHorizontalExtensionButton || icon == SP_ToolBarVerticalExtensionButton) {
        return overflowArrow(icon == SP_ToolBarVerticalExtensionButton ? 90 : 0);
    }
    return QProxyStyle::standardIcon(icon, option, widget);
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* returned) const {
    if (hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText) {
        return 0;
    }
    return QProxyStyle::styleHint(hint, option, widget, returned);
}

} // namespace locant
