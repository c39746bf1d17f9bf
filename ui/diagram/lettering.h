#pragma once

#include "molecule/element.h"
#include "molecule/point.h"

#include <QColor>
#include <QPainterPath>
#include <QString>
#include <QTransform>

#include <array>
#include <memory>
#include <optional>

namespace locant {

// As shares of the font size.
constexpr double subscriptDrop = 0.2;
constexpr double superscriptRise = 0.38;

/// A part of a line, as distances from its start.
struct Stretch {
    double from = 0;
    double to = 0;
};

/// The shape of some text at a font size of 1, from the left end of its baseline.
struct Outline {
    static constexpr int sides = 16;

    /// Up to this many pixels of font size, `straightened` looks the same as `path`.
    static constexpr double smallSize = 40;

    QPainterPath path;
    /// Without curves, which take longer to paint than all the rest of a diagram.
    QPainterPath straightened;
    QRectF box;
    double advance = 0;
    /// How far the ink reaches in each of evenly spaced directions: a snug polygon round it.
    std::array<double, sides> reach{};
};

/// Text of one size and colour, at its place.
struct Lettering {
    QString text;
    QString family;
    bool italic = false;
    double size = 1;
    std::shared_ptr<const Outline> outline;
    /// The left end of the baseline.
    Point origin;
    /// Whose colour it takes.
    Element element = Element::None;
    bool accented = false;
    bool bold = false;
    /// If valid, the colour that the user gave it.
    QColor colour;
    /// About `origin`. Only free text is turned.
    double angle = 0;

    double advance() const { return outline->advance * size; }
    /// From the outline to the drawing.
    QTransform placement() const;
    QRectF box() const;
    void centreOn(Point point);
    /// Where the line from `start` along the unit vector `along` is within `margin` of the text.
    std::optional<Stretch> covered(Point start, Point along, double margin) const;
};

/// Letters of one family and size. Outlines are kept for the thread's next diagram.
class Typeface {
public:
    Typeface(QString family, double size, bool bold = false);

    double size() const { return size_; }
    const QString& family() const { return family_; }
    double capitalHeight() const { return set("H").box().height(); }
    /// At the origin.
    Lettering set(const QString& text, double scale = 1, bool italic = false) const;

private:
    QString family_;
    double size_;
    bool bold_;
};

} // namespace locant
