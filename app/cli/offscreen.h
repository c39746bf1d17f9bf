#pragma once

#include <QGuiApplication>
#include <QLoggingCategory>

#include <array>
#include <optional>
#include <string>

namespace locant::cli {

/// Fonts need an application object, but not the display or the desktop.
class Offscreen {
public:
    Offscreen() {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qunsetenv("QT_QPA_PLATFORMTHEME");
        QGuiApplication::setDesktopSettingsAware(false);
        // Qt would complain of each part of a desktop session that a server lacks.
        QLoggingCategory::setFilterRules("*.warning=false");
        application_.emplace(count_, arguments_.data());
    }

private:
    std::string name_ = "locant-cli";
    std::array<char*, 2> arguments_{name_.data(), nullptr};
    int count_ = 1;
    std::optional<QGuiApplication> application_;
};

} // namespace locant::cli
