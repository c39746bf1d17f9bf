#pragma once

#include "edit/selection.h"

namespace locant {

/// Where a Polish notation or matrix starts: at the selected atom, if there is just one.
inline AtomIndex startAtomOf(const Selection& selection) {
    return selection.atoms.size() == 1 ? selection.atoms.front() : noAtom;
}

} // namespace locant
