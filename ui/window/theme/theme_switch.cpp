#include "window/theme/theme_switch.h"

#include "diagram/style.h"
#include "window/theme/flat_style.h"

#include <QApplication>
#include <QSettings>
#include <QToolTip>

namespace locant {
namespace {

constexpr auto themeKey = "view/theme";

struct Colours {
    QColor window, base, button, line, text, quiet, disabled, accent, onAccent;
};

constexpr Colours lightColours{{0xf5, 0xf6, 0xf8}, {0xff, 0xff, 0xff}, {0xff, 0xff, 0xff},
                               {0xd8, 0xdb, 0xe1}, {0x1d, 0x21, 0x27}, {0x66, 0x6d, 0x79},
                               {0xa6, 0xab, 0xb4}, {0x23, 0x6b, 0xd0}, {0xff, 0xff, 0xff}};
constexpr Colours darkColours{{0x28, 0x2b, 0x31}, {0x1d, 0x1f, 0x24}, {0x35, 0x39, 0x41},
                              {0x41, 0x46, 0x4f}, {0xe5, 0xe7, 0xeb}, {0x9c, 0xa3, 0xaf},
                              {0x68, 0x6e, 0x78}, {0x6a, 0xa9, 0xf7}, {0x10, 0x14, 0x1a}};

QPalette paletteOf(const Colours& colours) {
    QPalette palette(colours.button, colours.window);
    const auto set = [&](std::initializer_list<QPalette::ColorRole> roles, const QColor& colour) {
        for (const QPalette::ColorRole role : roles) {
            palette.setColor(role, colour);
        }
    };
    set({QPalette::Window, QPalette::AlternateBase, QPalette::ToolTipBase}, colours.window);
    set({QPalette::Base}, colours.base);
    set({QPalette::Button}, colours.button);
    set({QPalette::Mid, QPalette::Midlight}, colours.line);
    set({QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText},
        colours.text);
    set({QPalette::PlaceholderText}, colours.quiet);
    set({QPalette::Highlight, QPalette::Link}, colours.accent);
    set({QPalette::HighlightedText}, colours.onAccent);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(QPalette::Disabled, role, colours.disabled);
    }
    return palette;
}

bool platformIsDark() {
    return themeOn(QApplication::palette().color(QPalette::Window)) == Theme::Dark ||
           qEnvironmentVariable("GTK_THEME").contains("dark", Qt::CaseInsensitive);
}

} // namespace

ThemeSwitch::ThemeSwitch(QObject* parent)
    : QObject(parent),
      choice_(static_cast<Choice>(std::clamp<int>(QSettings().value(themeKey).toInt(), 0, Dark))),
      systemDark_(platformIsDark()) {
    QApplication::setStyle(new FlatStyle);
    apply();
}

void ThemeSwitch::choose(Choice choice) {
    choice_ = choice;
    QSettings().setValue(themeKey, static_cast<int>(choice));
    apply();
    emit choiceChanged();
}

void ThemeSwitch::setSystemDark(bool dark) {
    if (std::exchange(systemDark_, dark) != dark) {
        apply();
    }
}

void ThemeSwitch::apply() const {
    const bool dark = choice_ == Dark || (choice_ == FollowSystem && systemDark_);
    const QPalette palette = paletteOf(dark ? darkColours : lightColours);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

} // namespace locant
