// The linker takes this main for each test program that has none of its own.

#include "support/suite.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    return locant::test::runTests(argc, argv);
}
