#include "molecule/labels/abbreviations.h"
#include "panels/parts/banner.h"
#include "window/files/autosave.h"
#include "window/main_window.h"
#include "window/theme/desktop_scheme.h"
#include "window/theme/theme_switch.h"
#include "window/workspace.h"

#include <QApplication>
#include <QCommandLineParser>

#include <csignal>

using namespace locant;

namespace {

constexpr auto description =
    "Sketch a chemical structure and get its Wiswesser Line Notation, or the reverse.\n"
    "\n"
    "Examples:\n"
    "  locant                 start with an empty canvas\n"
    "  locant aspirin.mol     edit a structure\n"
    "  locant register.csv    browse and search a file of many records\n"
    "  locant photo.jpg       read the structure in a picture\n"
    "  locant drawings/       browse and search all the structures in a folder\n"
    "\n"
    "To convert, check or render without a window, use locant-cli.";

/// Answers `--help` and `--version` before there is a QApplication, which would need a display.
void answerQuestions(QCommandLineParser& parser, int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    parser.parse(QCoreApplication::arguments());
    if (parser.isSet("version")) {
        parser.showVersion();
    }
    if (parser.isSet("help")) {
        parser.showHelp();
    }
}

MainWindow& showWindow(ThemeSwitch& theme) {
    auto* window = new MainWindow(theme);
    window->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(window, &MainWindow::windowWanted,
                     [&theme](const QString& path) { showWindow(theme).open(path); });
    window->show();
    return *window;
}

void warnOfAbbreviations(const std::vector<Problem>& faults) {
    for (QWidget* widget : QApplication::topLevelWidgets()) {
        if (auto* window = qobject_cast<MainWindow*>(widget); window && !faults.empty()) {
            const QString text = MainWindow::tr("Abbreviations left out: %1. The first: %2")
                                     .arg(faults.size())
                                     .arg(QString::fromStdString(faults.front().cause));
            window->workspace().banner().tell({Notice::Warning, text});
        }
    }
}

} // namespace

int main(int argc, char** argv) {
    // A file grown too large then comes as an error of the write, and is reported.
    std::signal(SIGXFSZ, SIG_IGN);
    QCoreApplication::setApplicationName("locant");
    QCoreApplication::setApplicationVersion(LOCANT_VERSION);
    QCommandLineParser parser;
    parser.setApplicationDescription(description);
    parser.addOption({{"h", "help"}, "Show this help."});
    parser.addOption({"version", "Show the version."});
    parser.addOption({"collection", "Open the files together, as one collection."});
    parser.addPositionalArgument("files", "Files or folders to open, each in a window.",
                                 "[files...]");
    answerQuestions(parser, argc, argv);

    const QApplication application(argc, argv);
    QCoreApplication::setOrganizationName("locant");
    QGuiApplication::setDesktopFileName("org.locant.Locant");
    if (!parser.parse(QCoreApplication::arguments())) {
        qWarning("locant: %s Try locant --help.", qPrintable(parser.errorText()));
        return 2;
    }
    const std::vector<Problem> faultyAbbreviations = loadUserAbbreviations();
    ThemeSwitch theme;
    const DesktopScheme desktop;
    QObject::connect(&desktop, &DesktopScheme::darkChanged, &theme, &ThemeSwitch::setSystemDark);

    const QStringList files = parser.positionalArguments();
    const QStringList abandoned = Autosave::abandonedFiles();
    if (parser.isSet("collection") && !files.isEmpty()) {
        showWindow(theme).openAll(files);
    } else {
        for (const QString& path : files) {
            showWindow(theme).open(path);
        }
    }
    for (const QString& path : abandoned) {
        showWindow(theme).recover(path);
    }
    if (files.isEmpty() && abandoned.isEmpty()) {
        showWindow(theme);
    }
    warnOfAbbreviations(faultyAbbreviations);
    return QApplication::exec();
}
