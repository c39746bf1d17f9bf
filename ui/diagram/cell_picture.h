#pragma once

#include "page/document.h"

#include <string>

namespace locant {

/// The PNG for a row of a workbook; all have one size. Empty if there is nothing that can be drawn.
/// It needs a QGuiApplication, and any thread may call it.
std::string cellPicture(const Document& document);

} // namespace locant
