#pragma once

#include <string>

namespace locant {

/// The measures with which a page was drawn, in points. The defaults are those of ACS 1996.
struct PageStyle {
    /// The size on paper of 1 in the page's coordinates.
    double bondLength = 14.4;
    double lineWidth = 0.6;
    double boldWidth = 2;
    /// The distance between the lines of a multiple bond, as a share of the bond length.
    double lineSpacing = 0.18;
    double labelMargin = 1.6;
    double hashSpacing = 2.5;
    std::string labelFamily = "Arial";
    double labelSize = 10;
    std::string textFamily = "Arial";
    double textSize = 10;

    bool operator==(const PageStyle&) const = default;
};

} // namespace locant
