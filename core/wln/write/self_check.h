#pragma once

#include "molecule/notation.h"
#include "wln/write/composition.h"

namespace locant::wln {

/// The text with the span of each atom, if a strict reading of it is this very structure. Charges
/// are cited only if the symbols alone would imply others.
Result<Writing> checkedWriting(const Components& components, const Molecule& molecule);

struct CheckedComposition {
    Composition composition;
    Writing writing;
};

/// The least explicit notation of the composer's molecule that reads back.
Result<CheckedComposition> composeChecked(Composer& composer, const Molecule& molecule);

} // namespace locant::wln
