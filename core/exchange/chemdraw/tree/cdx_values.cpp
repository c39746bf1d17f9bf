#include "exchange/chemdraw/tree/cdx_values.h"

#include "exchange/chemdraw/tree/bytes.h"
#include "exchange/chemdraw/tree/cdx_text.h"
#include "exchange/chemdraw/tree/node.h"

#include <QByteArray>

#include <array>
#include <bit>
#include <charconv>

namespace locant::exchange::chemdraw {
namespace {

using NamedValues = std::vector<std::pair<std::int64_t, std::string_view>>;

NamedValues namedValues(const PropertyTag& property) {
    NamedValues values;
    std::int64_t next = 0;
    for (std::string_view word : wordsOf(property.names)) {
        if (const auto sign = word.find('='); sign != std::string_view::npos) {
            std::from_chars(word.data(), word.data() + sign, next);
            word.remove_prefix(sign + 1);
        }
        values.emplace_back(next++, word);
    }
    return values;
}

/// A value that is one number or a list of them.
struct NumberLayout {
    int width = 2;
    bool isSigned = true;
    /// What CDX stores for 1.
    double unit = 1;
    /// How many numbers belong together.
    std::size_t stride = 1;
    bool isList = false;
    bool counted = false;
    bool yFirst = false;
};

NumberLayout numberLayout(ValueType type) {
    constexpr double fixedUnit = 65536;
    switch (type) {
    case ValueType::Int8:
        return {.width = 1};
    case ValueType::UInt16:
    case ValueType::Flags:
        return {.isSigned = false};
    case ValueType::Int32:
        return {.width = 4};
    case ValueType::Tenths:
        return {.unit = 10};
    case ValueType::Twentieths:
        return {.unit = 20};
    case ValueType::Fixed:
        return {.width = 4, .unit = fixedUnit};
    case ValueType::Reference:
        return {.width = 4, .isSigned = false};
    case ValueType::References:
    case ValueType::CountedReferences:
        return {4, false, 1, 1, true, type == ValueType::CountedReferences};
    case ValueType::CountedInt16s:
    case ValueType::Elements:
        return {.isList = true, .counted = true};
    case ValueType::Vector:
    case ValueType::Place:
    case ValueType::Rectangle:
    case ValueType::Curve:
        return {4, true, fixedUnit, 2, true, type == ValueType::Curve, true};
    case ValueType::Place3D:
    case ValueType::Curve3D:
        return {4, true, fixedUnit, 3, true, type == ValueType::Curve3D};
    default:
        return {};
    }
}

void addWord(std::string& text, std::string_view word) {
    text.append(text.empty() ? "" : " ").append(word);
}

std::optional<std::string> numberAsText(const PropertyTag& property, std::string_view bytes) {
    if (bytes.empty() || bytes.size() > 4) {
        return std::nullopt;
    }
    // The length is to be trusted over the type.
    const NumberLayout layout = numberLayout(property.type);
    ByteReader reader(bytes);
    const auto value = layout.isSigned ? reader.signedOf(bytes.size())
                                       : static_cast<std::int64_t>(reader.unsignedOf(bytes.size()));
    std::string flags;
    std::int64_t unnamed = value;
    for (const auto& [named, name] : namedValues(property)) {
        if (named == value) {
            return std::string(name);
        }
        if (property.type == ValueType::Flags && named != 0 && (value & named) == named) {
            addWord(flags, name);
            unnamed &= ~named;
        }
    }
    if (property.type == ValueType::Flags) {
        return unnamed == 0 ? std::optional(flags) : std::nullopt;
    }
    return decimal(static_cast<double>(value) / layout.unit);
}

std::optional<std::string> listAsText(ValueType type, std::string_view bytes) {
    const NumberLayout layout = numberLayout(type);
    ByteReader reader(bytes);
    const std::int64_t count = layout.counted ? reader.signedOf(2) : 0;
    if (reader.overran() || reader.left() % (layout.width * layout.stride) != 0) {
        return std::nullopt;
    }
    std::string text = type == ValueType::Elements && count < 0 ? "NOT" : "";
    const auto next = [&] {
        return decimal((layout.isSigned ? static_cast<double>(reader.signedOf(layout.width))
                                        : static_cast<double>(reader.unsignedOf(layout.width))) /
                       layout.unit);
    };
    while (reader.left() > 0) {
        const std::string first = next();
        if (layout.yFirst) {
            addWord(text, next());
        }
        addWord(text, first);
    }
    return text;
}

std::optional<std::string> numbersAsBytes(const PropertyTag& property, std::string_view text) {
    const NumberLayout layout = numberLayout(property.type);
    const NamedValues names = namedValues(property);
    const double range = std::ldexp(1, 8 * layout.width - (layout.isSigned ? 1 : 0));
    std::vector<std::int64_t> values;
    bool negated = false;
    for (const std::string_view word : wordsOf(text)) {
        const auto named = std::ranges::find(names, word, &NamedValues::value_type::second);
        const auto number = property.type == ValueType::Flags ? std::nullopt : numberIn(word);
        const double value = std::round(number.value_or(0) * layout.unit);
        if (named != names.end()) {
            values.push_back(named->first);
        } else if (word == "NOT" && property.type == ValueType::Elements) {
            negated = true;
        } else if (number && value < range && value >= (layout.isSigned ? -range : 0)) {
            values.push_back(static_cast<std::int64_t>(value));
        } else {
            return std::nullopt;
        }
    }
    while (property.type == ValueType::Flags && values.size() > 1) {
        values.front() |= values.back();
        values.pop_back();
    }
    const auto count = static_cast<std::int64_t>(values.size() / layout.stride);
    if (values.size() % layout.stride != 0 || (!layout.isList && count != 1) ||
        (layout.counted && count > INT16_MAX)) {
        return std::nullopt;
    }
    std::string bytes;
    appendNumber(bytes, negated ? -count : count, layout.counted ? 2 : 0);
    for (std::size_t at = 0; at < values.size(); ++at) {
        appendNumber(bytes, values[layout.yFirst ? at ^ 1 : at], layout.width);
    }
    return bytes;
}

std::optional<std::string> realAsText(std::string_view bytes) {
    const auto value = std::bit_cast<double>(ByteReader(bytes).unsignedOf(sizeof(double)));
    if (bytes.size() != sizeof(double) || !std::isfinite(value)) {
        return std::nullopt;
    }
    std::array<char, 32> digits{};
    return std::string(digits.data(),
                       std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr);
}

QByteArray qtBytes(std::string_view bytes) {
    return QByteArray::fromRawData(bytes.data(), std::ssize(bytes));
}

} // namespace

PropertyTag propertyIn(const Node& node, PropertyTag property) {
    if (property.tag == tags::tagValue && node["TagType"] == "Double") {
        property.type = ValueType::Real;
    } else if (property.tag == tags::tagValue && node["TagType"] == "Long") {
        property.type = ValueType::Int32;
    } else if (node.name == "bracketedgroup" && property.type == ValueType::Int8) {
        property.type = ValueType::Int16;
    }
    return property;
}

std::optional<std::string> valueAsText(const PropertyTag& property, std::string_view bytes) {
    switch (property.type) {
    case ValueType::Boolean:
    case ValueType::Implied:
        return bytes.empty() || bytes[0] != 0 ? "yes" : "no";
    case ValueType::String:
        return plainString(bytes);
    case ValueType::Real:
        return realAsText(bytes);
    case ValueType::Bytes:
        return toHex(bytes);
    case ValueType::Base64:
        return toBase64(bytes);
    default:
        return numberLayout(property.type).isList ? listAsText(property.type, bytes)
                                                  : numberAsText(property, bytes);
    }
}

std::optional<std::string> valueAsBytes(const PropertyTag& property, std::string_view text) {
    std::string bytes;
    switch (property.type) {
    case ValueType::Boolean:
        return std::string(1, text == "yes" ? 1 : 0);
    case ValueType::Implied:
        return text == "yes" ? std::optional(bytes) : std::nullopt;
    case ValueType::String:
        return std::string(2, '\0').append(text);
    case ValueType::Real:
        if (const auto value = numberIn(text)) {
            appendNumber(bytes, std::bit_cast<std::int64_t>(*value), sizeof(double));
            return bytes;
        }
        return std::nullopt;
    case ValueType::Bytes:
        bytes = fromHex(text);
        return text.find_first_not_of("0123456789abcdefABCDEF \t\r\n") == std::string_view::npos
                   ? std::optional(bytes)
                   : std::nullopt;
    case ValueType::Base64:
        return fromBase64(text);
    default:
        return numbersAsBytes(property, text);
    }
}

std::string toHex(std::string_view bytes) {
    return qtBytes(bytes).toHex().toUpper().toStdString();
}

std::string fromHex(std::string_view text) {
    return QByteArray::fromHex(qtBytes(text)).toStdString();
}

std::string toBase64(std::string_view bytes) {
    return qtBytes(bytes).toBase64().toStdString();
}

std::string fromBase64(std::string_view text) {
    return QByteArray::fromBase64(qtBytes(text)).toStdString();
}

} // namespace locant::exchange::chemdraw
