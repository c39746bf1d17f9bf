#pragma once

// The numbers by which CDX knows CDXML's elements and attributes.

#include <cstdint>
#include <string_view>

namespace locant::exchange::chemdraw {

enum class ValueType : std::uint8_t {
    /// Whole numbers, named by `PropertyTag::names` if it has any.
    Int8,
    Int16,
    UInt16,
    Int32,
    /// Sixteen bits, each with a name.
    Flags,
    Tenths,
    Twentieths,
    /// In 65,536ths.
    Fixed,
    Real,
    Boolean,
    /// True by being there.
    Implied,
    String,
    Reference,
    References,
    CountedReferences,
    CountedInt16s,
    Elements,
    /// A size or an offset, which stays as it is when its object moves.
    Vector,
    Place,
    Place3D,
    Rectangle,
    Curve,
    Curve3D,
    /// In CDXML, as hexadecimal.
    Bytes,
    Base64,
};

struct PropertyTag {
    std::uint16_t tag = 0;
    std::string_view name;
    ValueType type = ValueType::Bytes;
    /// The values from 0 up, between blanks; "5=Auto" counts on from 5.
    std::string_view names = {};
};

/// Null if there is none.
const PropertyTag* propertyTagged(std::uint16_t tag);
const PropertyTag* propertyNamed(std::string_view name);

/// Empty, or 0, if there is none.
std::string_view objectTagged(std::uint16_t tag);
std::uint16_t objectNamed(std::string_view name);

/// Properties that are not simply one attribute each.
namespace tags {
constexpr std::uint16_t represent = 0x000E;
constexpr std::uint16_t fontTable = 0x0100;
constexpr std::uint16_t colourTable = 0x0300;
constexpr std::uint16_t doublePosition = 0x0603;
constexpr std::uint16_t text = 0x0700;
constexpr std::uint16_t utf8Text = 0x0709;
constexpr std::uint16_t labelStyle = 0x080A;
constexpr std::uint16_t captionStyle = 0x080B;
constexpr std::uint16_t dataPoints = 0x0A86;
constexpr std::uint16_t tagValue = 0x0D05;
/// From the range that the format leaves to other programs: "name=value" for an attribute that has
/// no tag, and an object that has none, whose name is the attribute with the empty name.
constexpr std::uint16_t otherAttribute = 0x4C43;
constexpr std::uint16_t otherObject = 0xCC43;
constexpr std::uint16_t objectBit = 0x8000;
} // namespace tags

/// A tag that is not known is kept under this name and four hexadecimal digits.
constexpr std::string_view unknownTagPrefix = "CdxTag";

} // namespace locant::exchange::chemdraw
