#pragma once

#include <QObject>

#include <memory>

namespace locant::test {

using TestMaker = std::unique_ptr<QObject> (*)();

bool registerTest(const char* sourceFile, TestMaker make);

/// Runs the class of the file named by the first argument (`rings_test`), or else every class.
/// Further arguments go to Qt Test.
int runTests(int argc, char** argv);

} // namespace locant::test

/// Adds a Qt Test class to the program of its folder.
#define LOCANT_TEST(Class)                                                                         \
    [[maybe_unused]] static const bool registered##Class = locant::test::registerTest(             \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });
