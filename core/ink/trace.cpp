#include "ink/trace.h"

#include "molecule/input_limits.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <memory>

namespace locant::ink {
namespace {

/// Beyond any tablet's range, and small enough to square and sum safely.
constexpr double largestValue = 1e15;

/// The state of one channel, whose values may come as first or second differences.
class ChannelDecoder {
public:
    void setEncoding(char prefix) { encoding_ = prefix; }
    double value() const { return value_; }
    void repeat() { take(encoding_ == '!' ? value_ : encoding_ == '\'' ? speed_ : acceleration_); }

    void take(double number) {
        const double speed = encoding_ == '!'    ? number - value_
                             : encoding_ == '\'' ? number
                                                 : speed_ + number;
        acceleration_ = speed - speed_;
        speed_ = speed;
        value_ = encoding_ == '!' ? number : value_ + speed;
    }

private:
    char encoding_ = '!';
    double value_ = 0;
    double speed_ = 0;
    double acceleration_ = 0;
};

void skipBlanks(std::string_view& text) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t\r\n")));
}

std::optional<double> takeNumber(std::string_view& text) {
    const double sign = text.starts_with('-') ? -1 : 1;
    if (text.starts_with('-') || text.starts_with('+')) {
        text.remove_prefix(1);
        skipBlanks(text);
    }
    const char* begin = std::to_address(text.begin());
    const char* end = begin + text.size();
    double number = 0;
    std::from_chars_result parsed{};
    if (text.starts_with('#')) {
        std::uint64_t whole = 0;
        parsed = std::from_chars(begin + 1, end, whole, 16);
        number = static_cast<double>(whole);
    } else {
        parsed = std::from_chars(begin, end, number);
    }
    if (parsed.ec != std::errc{} || !std::isfinite(number)) {
        return std::nullopt;
    }
    text.remove_prefix(parsed.ptr - begin);
    return sign * number;
}

bool takeValue(std::string_view& text, ChannelDecoder& channel, bool isCoordinate) {
    if (text.substr(0, 1).find_first_of("!'\"") == 0) {
        channel.setEncoding(text.front());
        text.remove_prefix(1);
        skipBlanks(text);
    }
    if (text.starts_with('*')) {
        channel.repeat();
        text.remove_prefix(1);
    } else if (!isCoordinate && text.substr(0, 1).find_first_of("?TF") == 0) {
        text.remove_prefix(1);
    } else if (const std::optional<double> number = takeNumber(text)) {
        channel.take(*number);
    } else {
        return false;
    }
    return true;
}

/// Where X, Y and the pen's force stand among the values of a point; -1 if nowhere.
std::array<int, 3> placesOfChannels(const TraceFormat& format) {
    const auto placeOf = [&](std::string_view name) {
        const auto found = std::ranges::find(format, name, &Channel::name);
        return found == format.end() ? -1 : static_cast<int>(found - format.begin());
    };
    return {placeOf("X"), placeOf("Y"), placeOf("F")};
}

void normalisePressure(Stroke& stroke, const Channel& force) {
    double greatest = 1;
    for (const InkPoint& point : stroke) {
        greatest = std::max(greatest, point.pressure);
    }
    const double range = force.highest.value_or(greatest) - force.lowest;
    for (InkPoint& point : stroke) {
        point.pressure = range > 0 ? std::clamp((point.pressure - force.lowest) / range, 0.0, 1.0)
                                   : InkPoint{}.pressure;
    }
}

} // namespace

Result<Stroke> readTrace(std::string_view text, const TraceFormat& format, int pointsBefore) {
    const auto [x, y, force] = placesOfChannels(format);
    if (x < 0 || y < 0) {
        return Problem{"the trace format has no X and Y channels"};
    }
    // The last takes the values for which the format names no channel.
    std::vector<ChannelDecoder> channels(format.size() + 1);
    Stroke stroke;
    const auto fault = [&](const std::string& what) {
        return Problem{"point " + std::to_string(stroke.size() + 1) + " of this trace " + what};
    };
    for (skipBlanks(text); !text.empty(); skipBlanks(text)) {
        std::string_view values = text.substr(0, text.find(','));
        text.remove_prefix(std::min(text.size(), values.size() + 1));
        int count = 0;
        for (; !values.empty(); skipBlanks(values), ++count) {
            ChannelDecoder& channel = channels[std::min<std::size_t>(count, format.size())];
            if (!takeValue(values, channel, count == x || count == y)) {
                return fault("has a value that is not a finite number");
            }
        }
        if (count <= std::max(x, y)) {
            return fault("lacks a coordinate");
        }
        InkPoint point{{channels[x].value() * (format[x].reversed ? -1 : 1),
                        channels[y].value() * (format[y].reversed ? -1 : 1)}};
        if (force >= 0) {
            point.pressure = channels[force].value();
        }
        if (!(length(point.position) + std::abs(point.pressure) < largestValue)) {
            return fault("has a value beyond 10^15");
        }
        if (pointsBefore + std::ssize(stroke) >= limits::sketchPoints) {
            return Problem{"a sketch may have at most " + std::to_string(limits::sketchPoints) +
                           " points"};
        }
        stroke.push_back(point);
    }
    if (force >= 0) {
        normalisePressure(stroke, format[force]);
    }
    return stroke;
}

} // namespace locant::ink
