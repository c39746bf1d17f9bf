#pragma once

// From core's UTF-8 and its lower-case causes to what a widget shows.

#include "molecule/result.h"

#include <QStringList>

#include <string_view>
#include <vector>

namespace locant {

QString shown(std::string_view text);

/// With a capital and a full stop.
QString sentence(std::string_view cause);
QStringList sentences(const std::vector<Problem>& problems);

/// A formula as chemists print it: "O4S-2" becomes "O₄S²⁻".
QString withSubscripts(std::string_view formula);

/// A tooltip guesses whether its text is markup; this one is shown letter for letter.
QString literalToolTip(const QString& text);

/// For a menu or a button, where `&` would mark a mnemonic.
QString literalLabel(QString text);

} // namespace locant
