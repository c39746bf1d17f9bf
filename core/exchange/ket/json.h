#pragma once

// KET's places have y growing upwards. These functions turn them over.

#include "molecule/point.h"

#include <QJsonArray>
#include <QJsonObject>

#include <algorithm>
#include <span>
#include <string>

namespace locant::exchange::ket {

inline std::string textOf(const QJsonValue& value) {
    return value.toString().toStdString();
}

inline QString qtText(std::string_view text) {
    return QString::fromUtf8(text.data(), std::ssize(text));
}

/// The place of the value in `names`, or `fallback`.
inline int placeAmong(std::span<const std::string_view> names, const QJsonValue& value,
                      int fallback = 0) {
    const auto found = std::ranges::find(names, textOf(value));
    return found == names.end() ? fallback : static_cast<int>(found - names.begin());
}

inline double lengthIn(const QJsonValue& value) {
    constexpr double farthest = 1e8;
    return std::clamp(value.toDouble(), -farthest, farthest);
}

/// From a list or from an object.
inline Point pointIn(const QJsonValue& value) {
    return value.isArray() ? Point{lengthIn(value[0]), -lengthIn(value[1])}
                           : Point{lengthIn(value["x"]), -lengthIn(value["y"])};
}

inline double tidied(double coordinate) {
    return std::round(coordinate * 1e6) / 1e6 + 0.0;
}

inline QJsonArray pointAsList(Point point) {
    return {tidied(point.x), tidied(-point.y), 0};
}

inline QJsonObject pointAsObject(Point point) {
    return {{"x", tidied(point.x)}, {"y", tidied(-point.y)}, {"z", 0}};
}

} // namespace locant::exchange::ket
