#pragma once

#include <QString>

namespace locant {

/// A text that changes when the file does; empty if there is no such file.
QString stampOf(const QString& path);

} // namespace locant
