#pragma once

#include "exchange/chemdraw/chemdraw.h"
#include "structures/checks.h"
#include "structures/structures.h"

namespace locant::test {

/// A document as ChemDraw writes it, with bonds 10 points long. Colour 4 is red; font 3 is Arial,
/// 5 Times and 7 Symbol.
std::string cdxmlWith(const std::string& page);

/// A refusal ends the test program.
Reading opened(const std::string& page);

QString smilesIn(const Document& document);

/// The page after it was saved in this format and opened again. A refusal ends the test program.
Reading reopened(const Document& document, std::string_view format);

/// Names the first thing that differs by more than a file's rounding; empty if nothing does.
QString differenceBetween(const Document& saved, Document opened);

template <typename Body>
std::vector<Body> bodiesOf(const Document& document) {
    std::vector<Body> bodies;
    for (const PageObject& object : document.objects) {
        if (const Body* body = object.as<Body>()) {
            bodies.push_back(*body);
        }
    }
    return bodies;
}

inline bool isNear(Point first, Point second) {
    return distance(first, second) < 1e-4;
}

} // namespace locant::test
