#include "support/suite.h"

#include <QFileInfo>
#include <QTest>

#include <map>

namespace locant::test {
namespace {

std::map<QString, TestMaker>& testsByFile() {
    static std::map<QString, TestMaker> tests;
    return tests;
}

} // namespace

bool registerTest(const char* sourceFile, TestMaker make) {
    testsByFile()[QFileInfo(sourceFile).baseName()] = make;
    return true;
}

int runTests(int argc, char** argv) {
    QStringList arguments(argv, argv + argc);
    const bool named = arguments.size() > 1 && !arguments[1].startsWith('-');
    const QString wanted = named ? arguments.takeAt(1) : QString();
    if (named && !testsByFile().contains(wanted)) {
        qCritical("No test class is registered in %s.cpp", qPrintable(wanted));
        return 2;
    }
    int failures = 0;
    for (const auto& [file, make] : testsByFile()) {
        if (!named || file == wanted) {
            failures += QTest::qExec(make().get(), arguments);
        }
    }
    return failures == 0 ? 0 : 1;
}

} // namespace locant::test
