#pragma once

// What stands on a page beside the structures, in the coordinates of the molecule.

#include "molecule/appearance.h"
#include "molecule/box.h"

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace locant {

enum class LinePattern : std::uint8_t { Plain, Dashed, Bold };

/// A half head has its barb on that side, as seen on the screen travelling towards the tip.
enum class ArrowHead : std::uint8_t { None, Full, HalfLeft, HalfRight };

enum class ArrowKind : std::uint8_t {
    Reaction,
    Equilibrium,
    Resonance,
    Retrosynthetic,
    /// A reaction that does not take place.
    Crossed,
    Hollow,
};

struct Arrow {
    Point tail;
    Point tip;
    ArrowKind kind = ArrowKind::Reaction;
    LinePattern line = LinePattern::Plain;
    /// Of a reaction arrow; the other kinds have their own.
    ArrowHead head = ArrowHead::Full;

    bool operator==(const Arrow&) const = default;
};

/// The movement of electrons, or with no head any curve. It makes no reaction.
struct CurvedArrow {
    /// Cubic Bézier pieces: the start, and then two control points and an end for each piece.
    std::vector<Point> points;
    ArrowHead head = ArrowHead::Full;
    ArrowHead tailHead = ArrowHead::None;
    LinePattern line = LinePattern::Plain;

    bool operator==(const CurvedArrow&) const = default;
};

struct PlusSign {
    /// Its centre.
    Point position;

    bool operator==(const PlusSign&) const = default;
};

/// A sign that stands freely and changes no atom; see also `AtomMarks::lonePairs`.
struct Electrons {
    enum class Kind : std::uint8_t {
        Pair,
        Single,
        CircledPlus,
        CircledMinus,
        RadicalCation,
        RadicalAnion,
    };

    /// Its centre.
    Point position;
    Kind kind = Kind::Pair;
    /// Of the line through a pair.
    double angle = 0;

    bool operator==(const Electrons&) const = default;
};

/// In a `Formula` run, counts go down and charges go up when it is drawn.
enum class TextScript : std::uint8_t { Normal, Subscript, Superscript, Formula };

struct TextRun {
    /// UTF-8; '\n' starts a new line.
    std::string text;
    Font font;
    TextScript script = TextScript::Normal;
    /// If none, that of the object.
    std::optional<Colour> colour;

    bool operator==(const TextRun&) const = default;
};

enum class TextAlignment : std::uint8_t { Left, Centre, Right };

struct TextBlock {
    /// On the baseline of the first line: its left end, middle or right end, by `alignment`.
    Point position;
    std::vector<TextRun> runs;
    TextAlignment alignment = TextAlignment::Left;
    /// About `position`.
    double angle = 0;
    /// From one baseline to the next, in points; 0 follows the fonts.
    double lineHeight = 0;
    /// Lines break at blanks to fit this many bond lengths; 0 for no limit.
    double wrapWidth = 0;

    bool operator==(const TextBlock&) const = default;
};

struct Figure {
    enum class Kind : std::uint8_t {
        /// Through all of `points`; a polygon is closed.
        Line,
        Polygon,
        /// These fill a rectangle of which `points` are two opposite corners.
        Rectangle,
        RoundedRectangle,
        Oval,
        SquareBrackets,
        RoundBrackets,
        CurlyBrackets,
        /// One bracket from the first point to the second, its tips as for a `BracketLine`.
        SquareBracket,
        RoundBracket,
        CurlyBracket,
    };

    Kind kind = Kind::Line;
    std::vector<Point> points;
    /// The heading of the rectangle's top edge. `points` are where the turned corners really lie.
    double angle = 0;
    LinePattern line = LinePattern::Plain;
    std::optional<Colour> fill;

    bool operator==(const Figure&) const = default;
    bool fillsRectangle() const { return kind >= Kind::Rectangle && kind <= Kind::CurlyBrackets; }
};

/// What another program drew and Locant cannot edit. It is shown as a labelled box.
struct ForeignObject {
    Box box;
    /// "orbital", "spectrum", "TLC plate".
    std::string label;
    /// The family of formats that can write `bytes` back: "chemdraw", "ket".
    std::string format;
    std::string bytes;
    /// `box` as it was read, from which a writer sees how far the object has moved.
    Box originalBox;
    /// A PNG or JPEG to show in the box, if the object has one.
    std::string picture;
    /// Outlines to show in place of the box, as they lay in `originalBox`: an orbital's lobes.
    std::vector<Figure> sketch;

    bool operator==(const ForeignObject&) const = default;
};

struct PageObject {
    std::variant<Arrow, CurvedArrow, PlusSign, Electrons, TextBlock, Figure, ForeignObject> body;
    std::optional<Colour> colour;
    /// As `AtomMarks::groupId`, with which it shares its numbers.
    int groupId = 0;
    /// In points; 0 for that of the page's style.
    double lineWidth = 0;

    bool operator==(const PageObject&) const = default;

    /// Null if it is something else.
    template <typename Body>
    const Body* as() const {
        return std::get_if<Body>(&body);
    }
    template <typename Body>
    Body* as() {
        return std::get_if<Body>(&body);
    }
};

/// A place in `Document::objects`.
using ObjectIndex = int;
constexpr ObjectIndex noObject = -1;

} // namespace locant
