#pragma once

#include "molecule/atom.h"

#include <optional>
#include <string>
#include <vector>

namespace locant {

/// Atoms that belong together: an S-group of a molfile, a bracket, the far end of a bond to a ring.
/// Where brackets stand, which bonds cross them and how they nest all follow from the atoms; see
/// `molecule/brackets.h`.
struct AtomGroup {
    enum class Kind : std::uint8_t {
        /// Plain brackets, perhaps with a charge.
        Generic,
        RepeatUnit,
        Copolymer,
        Monomer,
        Mer,
        Crosslink,
        Graft,
        Modification,
        AnyPolymer,
        /// `atoms` holds `multiplier` copies one after another, each in the same order. All are
        /// real atoms, and only the first copy is shown.
        Multiple,
        Mixture,
        Formulation,
        Component,
        /// No brackets: `label` is the value of the field `fieldName`.
        Data,
        /// The first atom is a `Placeholder::MultiCentre`, and a bond to it goes to all the others.
        MultiCentre,
        /// As `MultiCentre`, but the bond goes to any one of the others.
        VariableAttachment,
        /// The inside of the ring of these atoms is filled with `colour`.
        RingFill,
    };
    enum class Repeat : std::uint8_t { HeadToTail, HeadToHead, Either };
    enum class Sequence : std::uint8_t { Unspecified, Alternating, Random, Block };
    enum class Outline : std::uint8_t { Square, Round, Curly };

    Kind kind = Kind::Generic;
    std::vector<AtomIndex> atoms;
    /// At the foot of the closing bracket: "n", "3-5". If empty, the kind's usual text is shown.
    std::string label;
    Repeat repeat = Repeat::HeadToTail;
    Sequence sequence = Sequence::Unspecified;
    Outline outline = Outline::Square;
    int multiplier = 1;
    /// Shown at the head of the closing bracket. It counts beside the charges of the atoms.
    int charge = 0;
    /// The place of a component in a formulation; 0 for none.
    int componentNumber = 0;
    std::string fieldName;
    std::optional<Colour> colour;

    bool operator==(const AtomGroup&) const = default;
    bool hasBrackets() const { return kind < Kind::Data; }
    bool isAttachment() const {
        return kind == Kind::MultiCentre || kind == Kind::VariableAttachment;
    }
};

} // namespace locant
