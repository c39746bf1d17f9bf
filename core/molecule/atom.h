#pragma once

#include "molecule/appearance.h"
#include "molecule/element.h"
#include "molecule/point.h"
#include "molecule/queries.h"
#include "molecule/rare.h"

#include <optional>
#include <string>

namespace locant {

using AtomIndex = int;
using BondIndex = int;
constexpr AtomIndex noAtom = -1;
constexpr BondIndex noBond = -1;

/// What an atom without an element stands for.
enum class Placeholder : std::uint8_t {
    None,
    /// R or R1; with a `label`, any generic group or free text: Ar, R', PG.
    RGroup,
    /// An open bond: the end of a polymer unit or of a substituent. In a query it matches anything.
    AttachmentPoint,
    /// A class or a list of elements, which `query` gives.
    Query,
    /// No atom, but the middle of several, which an `AtomGroup` lists.
    MultiCentre,
};

/// Centres of one `And` group are as drawn and all inverted, in a mixture; those of one `Or` group
/// are the one or the other.
struct StereoGroup {
    enum class Kind : std::uint8_t { None, Absolute, And, Or };

    Kind kind = Kind::None;
    /// From 1, for `And` and `Or`.
    int number = 0;

    bool operator==(const StereoGroup&) const = default;
    explicit operator bool() const { return kind != Kind::None; }
};

/// Of an atom with two radical electrons.
enum class Spin : std::uint8_t { Unstated, Singlet, Triplet };

/// What few atoms have. It stands apart so that a collection of a million atoms stays small.
struct AtomMarks {
    /// On an `RGroup`, the text shown in place of R. On an element, its name in a file (the N3 of a
    /// protein's ligand), which is kept but not drawn.
    std::string label;
    /// Ties the atom to its like across a reaction arrow; 0 for none.
    int mapNumber = 0;
    StereoGroup stereoGroup;
    Spin spin = Spin::Unstated;
    /// The source gave marks that contradict each other, so the centre is undefined.
    bool stereoContradicted = false;
    /// How many are drawn. They change no chemistry.
    std::uint8_t lonePairs = 0;
    LabelAlignment alignment = LabelAlignment::Automatic;
    /// A carbon that is written out, though it could be a bare corner.
    bool showsCarbon = false;
    std::optional<Colour> colour;
    std::optional<Colour> highlight;
    /// Atoms and objects with one number, other than 0, are selected and moved as one.
    int groupId = 0;
    Rare<AtomQuery> query;
    Rare<Font> font;

    bool operator==(const AtomMarks&) const = default;
};

struct Atom {
    Element element = Element::C;
    int charge = 0;
    /// Mass number; 0 for natural abundance.
    int isotope = 0;
    int radicalElectrons = 0;
    /// Hydrogens that are not atoms of their own, when the usual valence would give another number.
    /// Read it through `hydrogenCount`.
    std::optional<int> fixedHydrogens;
    Placeholder placeholder = Placeholder::None;
    /// The 1 of R1; 0 for a plain R.
    int rGroupNumber = 0;
    Point position;
    Rare<AtomMarks> marks;

    bool operator==(const Atom&) const = default;
};

/// Rings are always held in a Kekulé form, so no order is aromatic.
enum class BondOrder : std::uint8_t {
    /// From the donor (`begin`) to the metal; it uses no valence of either.
    Coordinate = 0,
    Single = 1,
    Double = 2,
    Triple = 3,
};

/// A wedge is narrow at the bond's `begin`.
enum class Wedge : std::uint8_t { None, Solid, Hashed, Wavy };

struct Bond {
    AtomIndex begin = noAtom;
    AtomIndex end = noAtom;
    BondOrder order = BondOrder::Single;
    Wedge wedge = Wedge::None;
    /// A double bond that a layout had to draw one way, though its source said neither cis nor
    /// trans.
    bool geometryUnknown = false;
    BondStyle style = BondStyle::Plain;
    DoubleBondSide side = DoubleBondSide::Automatic;
    /// The source gave marks that contradict each other, so the geometry is undefined.
    bool stereoContradicted = false;
    /// Where bonds cross, the one with the lower layer has a gap; of equals, the earlier.
    std::int16_t layer = 0;
    /// The molfile's reacting-centre code; 0 for unmarked.
    std::int8_t reactingCentre = 0;
    BondQuery query;
    std::optional<Colour> colour;
    std::optional<Colour> highlight;

    bool operator==(const Bond&) const = default;
    AtomIndex otherEnd(AtomIndex atom) const { return atom == begin ? end : begin; }
    bool isHydrogenBond() const {
        return order == BondOrder::Coordinate && style == BondStyle::Hydrogen;
    }
    int valence() const { return static_cast<int>(order); }
};

} // namespace locant
