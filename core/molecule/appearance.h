#pragma once

// How things look. Nothing here changes the chemistry, except `BondStyle::Hydrogen`.

#include <cstdint>
#include <string>

namespace locant {

struct Colour {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;

    bool operator==(const Colour&) const = default;
};

struct Font {
    /// Empty for that of the page's style.
    std::string family;
    /// In points, of which `PageStyle::bondLength` make a standard bond; 0 for the style's size.
    double size = 0;
    bool bold = false;
    bool italic = false;
    bool underlined = false;

    bool operator==(const Font&) const = default;
};

/// Which part of a label stands at the atom. `Left` runs to the right (OH) and `Right` to the left
/// (HO); `Above` and `Below` say where the hydrogens go.
enum class LabelAlignment : std::uint8_t { Automatic, Left, Right, Centre, Above, Below };

/// `Bold` and `Hashed` have one width and say nothing of stereo. `Dative` puts an arrowhead on a
/// coordinate bond. `Hydrogen` makes a coordinate bond a hydrogen bond, which is drawn dotted and
/// is no part of the constitution.
enum class BondStyle : std::uint8_t { Plain, Bold, Dashed, Hashed, Dative, Hydrogen };

/// Where the second line of a double bond lies, as seen on the screen from `begin` towards `end`.
enum class DoubleBondSide : std::uint8_t { Automatic, Left, Right, Centre };

} // namespace locant
