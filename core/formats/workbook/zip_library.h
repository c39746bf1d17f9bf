#pragma once

// libzip brings OpenSSL with it. Loaded at the first workbook, it delays no other command.

#include <QLibrary>

#include <zip.h>

namespace locant::workbook {

inline QLibrary& zipLibrary() {
    static QLibrary library(QStringLiteral(LOCANT_ZIP_LIBRARY));
    [[maybe_unused]] static const bool loaded = library.load();
    return library;
}

} // namespace locant::workbook

/// The function of libzip with this name. The library must have been loaded.
#define LIBZIP(name)                                                                               \
    ([] {                                                                                          \
        static const auto function =                                                               \
            reinterpret_cast<decltype(&(name))>(locant::workbook::zipLibrary().resolve(#name));    \
        return function;                                                                           \
    }())
