#include "harness/benchmark.h"
#include "window/main_window.h"
#include "window/theme/theme_switch.h"

#include <QApplication>
#include <QStandardPaths>
#include <QWindow>

namespace locant {
namespace {

constexpr std::string_view childOption = "--show-window";

void showWindowOnce(int argc, char** argv) {
    QStandardPaths::setTestModeEnabled(true);
    const QApplication application(argc, argv);
    ThemeSwitch theme;
    MainWindow window(theme);
    window.show();
    while (!window.windowHandle()->isExposed()) {
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    window.repaint();
}

} // namespace

/// Runs itself as a child, so that loading the libraries and the fonts is counted.
void bench::run(int argc, char** argv) {
    if (argc > 1 && argv[1] == childOption) {
        showWindowOnce(argc, argv);
        return;
    }
    const Cost start = measureProcess({argv[0], std::string(childOption)}, 9);
    report({"window ready: process start, first paint and exit",
            duration(start.wall) + ", CPU " + duration(start.cpu), "0.5 s"});
}

} // namespace locant
