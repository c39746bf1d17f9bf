#pragma once

// The one interpreter: chemistry chooses among what the pen or the picture reader has seen.

#include "ink/draft.h"
#include "ink/recogniser.h"

namespace locant::ink {

/// `existing` with the likeliest reading of the draft added, in the draft's coordinates and with
/// every atom where it was drawn. A bare corner that is left without bonds is no atom, and nor is a
/// caption.
Recognition interpret(const Draft& draft, const Molecule& existing = {});

/// Nudges the atoms that were read towards regular rings, even bonds and the usual angles.
void straighten(Recognition& found);

/// Scales what was found to bonds of length 1, and makes a warning of each doubt. The placement has
/// the scale; the size of a picture is for the caller to add. Refuses a structure that is empty or
/// past the limit.
Result<Reading> readingOf(Recognition found);

/// The doubt as a warning would put it.
std::string describe(const Doubt& doubt);

/// "double", "no bond".
std::string describe(const BondReading& reading);

} // namespace locant::ink
