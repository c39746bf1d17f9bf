#pragma once

#include <string_view>

namespace locant::names {

/// A file of resources/names, which is part of the program.
std::string_view nameResource(std::string_view fileName);

} // namespace locant::names
