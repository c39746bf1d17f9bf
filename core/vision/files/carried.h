#pragma once

// The structure that a picture file carries beside its pixels.

#include <string>
#include <string_view>
#include <vector>

namespace locant::vision {

// Locant's keywords in a PNG, and its namespaces in an SVG and in the XMP of a PDF or TIFF.
constexpr const char* molfileKeyword = "molfile";
constexpr const char* cdxmlKeyword = "cdxml";
constexpr const char* molfileNamespace = "urn:locant:molfile";
constexpr const char* cdxmlNamespace = "urn:locant:cdxml";

struct Carried {
    /// Its name in the table of formats.
    std::string_view format;
    /// Several for a grid of RDKit's.
    std::vector<std::string> texts;
};

/// Each form in which Locant or RDKit left the drawing, the richest first.
std::vector<Carried> carriedBy(std::string_view bytes);

} // namespace locant::vision
