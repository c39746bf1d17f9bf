#pragma once

#include "molecule/notation.h"

#include <QTest>

#include <string>

namespace locant::test {

inline QString shown(const std::string& text) {
    return QString::fromStdString(text);
}

inline std::string repeated(const std::string& unit, int count) {
    std::string text;
    for (int nth = 0; nth < count; ++nth) {
        text += unit;
    }
    return text;
}

/// All the warnings, a line each.
inline QString causesOf(const std::vector<Problem>& warnings) {
    QStringList causes;
    for (const Problem& warning : warnings) {
        causes << shown(warning.cause);
    }
    return causes.join('\n');
}

/// Rows of one column, `smiles`.
inline void addStructures(std::initializer_list<std::pair<const char*, const char*>> rows) {
    QTest::addColumn<QByteArray>("smiles");
    for (const auto& [name, smiles] : rows) {
        QTest::newRow(name) << QByteArray(smiles);
    }
}

inline std::string fetched(const char* column) {
    return static_cast<QByteArray*>(QTest::qData(column, QMetaType::QByteArray))->toStdString();
}

} // namespace locant::test

#define VERIFY_RESULT(result) QVERIFY2(result, (result).problem().cause.c_str())
#define VERIFY_MENTIONS(text, words) QVERIFY2((text).contains(words), qPrintable(text))
