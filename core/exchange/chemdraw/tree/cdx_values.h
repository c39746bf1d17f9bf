#pragma once

// The value of one property, between its bytes in CDX and its text in CDXML.

#include "exchange/chemdraw/tree/node.h"
#include "exchange/chemdraw/tree/tags.h"

#include <optional>
#include <string>
#include <string_view>

namespace locant::exchange::chemdraw {

/// The property with the type that it has in this object, since a few have several.
PropertyTag propertyIn(const Node& node, PropertyTag property);

/// Each gives none if the value does not fit the property's type.
std::optional<std::string> valueAsText(const PropertyTag& property, std::string_view bytes);
std::optional<std::string> valueAsBytes(const PropertyTag& property, std::string_view text);

std::string toHex(std::string_view bytes);
std::string fromHex(std::string_view text);
std::string toBase64(std::string_view bytes);
std::string fromBase64(std::string_view text);

} // namespace locant::exchange::chemdraw
