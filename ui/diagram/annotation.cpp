#include "diagram/annotation.h"

#include "bridges/cip.h"

namespace locant {

std::vector<Annotation> stereoAnnotations(const Molecule& molecule) {
    std::vector<Annotation> annotations;
    const auto bracketed = [](char letter) { return QString("(%1)").arg(QChar(letter)); };
    const bridges::CipLabels labels = bridges::cipLabels(molecule);
    annotations.reserve(labels.atoms.size() + labels.bonds.size());
    for (const auto& [atom, letter] : labels.atoms) {
        annotations.push_back({atom, noBond, bracketed(letter), true, false});
    }
    for (const auto& [bond, letter] : labels.bonds) {
        annotations.push_back({noAtom, bond, bracketed(letter), true, false});
    }
    return annotations;
}

} // namespace locant
