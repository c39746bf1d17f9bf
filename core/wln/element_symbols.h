#pragma once

#include "molecule/element.h"

#include <optional>
#include <string>
#include <string_view>

namespace locant::wln {

/// The letters that name an element between hyphens: "SI", "KA" for potassium, "G" for chlorine.
std::string hyphenatedLetters(Element element);

/// The element that these capitals name between hyphens; "CL" and "BR" are taken as well.
std::optional<Element> hyphenatedElement(std::string_view letters);

} // namespace locant::wln
