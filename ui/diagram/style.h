#pragma once

#include "molecule/element.h"

#include <QColor>
#include <QString>

#include <vector>

namespace locant {

/// The measures of a drawing, in points. The defaults are those of ACS 1996.
struct Style {
    QString name = QStringLiteral("ACS 1996");
    double bondLength = 14.4;
    double lineWidth = 0.6;
    /// A wedge ends half as wide again.
    double boldWidth = 2;
    /// The distance between the lines of a multiple bond, as a share of the bond length.
    double lineSpacing = 0.18;
    /// The space kept clear round a label.
    double labelMargin = 1.6;
    double hashSpacing = 2.5;
    double fontSize = 10;
    QString fontFamily = QStringLiteral("Arial");

    bool operator==(const Style&) const = default;
    double inBondLengths(double points) const { return points / bondLength; }
};

/// ACS 1996 comes first.
std::vector<Style> stylePresets();

/// The preset of this name, or else ACS 1996.
Style styleNamed(const QString& name);

struct ViewOptions {
    bool aromaticCircles = false;
    bool atomColours = false;
    bool explicitHydrogens = false;
    /// R/S and E/Z. Finding them can take longer than a frame.
    bool stereoLabels = false;

    bool operator==(const ViewOptions&) const = default;
};

/// What a diagram is painted on. Pictures are always `Light`.
enum class Theme { Light, Dark };

/// The theme whose colours show on this background.
Theme themeOn(const QColor& background);

/// The colour of a label; `Element::None` gives that of bonds.
QColor inkColour(Theme theme, Element element = Element::None);

/// The colour of locants and other remarks that are no part of the structure.
QColor accentColour(Theme theme);

} // namespace locant
