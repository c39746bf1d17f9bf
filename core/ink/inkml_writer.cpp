#include "ink/inkml.h"

#include <array>
#include <charconv>

namespace locant::ink {
namespace {

void appendNumber(std::string& text, double value) {
    // InkML numbers have no exponent, and the longest double has 309 digits before its point.
    std::array<char, 330> digits{};
    text.append(
        digits.begin(),
        std::to_chars(digits.begin(), digits.end(), value, std::chars_format::fixed, 4).ptr);
}

} // namespace

std::string writeInkml(const std::vector<Stroke>& strokes) {
    std::string text = R"(<?xml version="1.0" encoding="UTF-8"?>
<ink xmlns="http://www.w3.org/2003/InkML">
<traceFormat>
  <channel name="X" type="decimal"/>
  <channel name="Y" type="decimal"/>
  <channel name="F" type="decimal" min="0" max="1"/>
</traceFormat>
)";
    for (const Stroke& stroke : strokes) {
        text += "<trace>";
        for (const InkPoint& point : stroke) {
            text += &point == stroke.data() ? "" : ", ";
            appendNumber(text, point.position.x);
            text += ' ';
            appendNumber(text, point.position.y);
            text += ' ';
            appendNumber(text, point.pressure);
        }
        text += "</trace>\n";
    }
    return text + "</ink>\n";
}

} // namespace locant::ink
