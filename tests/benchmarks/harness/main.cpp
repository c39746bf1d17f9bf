#include "harness/benchmark.h"

#include <QLocale>

#include <cstdio>
#include <exception>

namespace locant::bench {

void report(const Row& row) {
    const QString line = QString::fromStdString(row.what).leftJustified(70) + "  " +
                         QString::fromStdString(row.locant).leftJustified(26) + "  " +
                         QString::fromStdString(row.target).leftJustified(14) + "  " +
                         QString::fromStdString(row.peer);
    std::puts(line.trimmed().toUtf8().constData());
    std::fflush(stdout);
}

std::string number(double value, int decimals) {
    return QLocale(QLocale::English).toString(value, 'f', decimals).toStdString();
}

std::string duration(double seconds) {
    return seconds >= 1 ? number(seconds, 2) + " s"
                        : number(seconds * 1000, seconds < 0.001 ? 2
                                                 : seconds < 0.1 ? 1
                                                                 : 0) +
                              " ms";
}

} // namespace locant::bench

int main(int argc, char** argv) {
    using namespace locant::bench;
    if (argc > 1 && std::string(argv[1]) == "--header") {
        report({"what", "Locant", "target", "peer"});
        return 0;
    }
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    try {
        run(argc, argv);
    } catch (const std::exception& failure) {
        report({std::string("not measured: ") + failure.what()});
        return 1;
    }
    return 0;
}
