#pragma once

#include "molecule/result.h"

#include <string_view>
#include <vector>

namespace locant::exchange {

struct WrittenAtom {
    Span span;
    /// In lower case.
    bool aromatic = false;
};

/// The atoms of the SMILES that fills `extent` of the text, in order, or else its first fault.
/// RDKit tells neither where an atom stands nor where and why it gave up.
Result<std::vector<WrittenAtom>> scanSmiles(std::string_view text, Span extent);

} // namespace locant::exchange
