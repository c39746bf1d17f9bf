#include "window/clipboard/comparison.h"

#include "exchange/smiles/smiles.h"
#include "molecule/drawn_stereo.h"
#include "molecule/hydrogens.h"
#include "molecule/synonymy.h"
#include "panels/parts/wording.h"

#include <QObject>

namespace locant {
namespace {

std::string stereoKey(const Molecule& molecule) {
    Molecule plain = withoutLayout(molecule);
    foldHydrogens(plain);
    const auto smiles = exchange::writeSmiles(plain);
    return smiles ? smiles->text : std::string();
}

} // namespace

Comparison compare(const Molecule& drawing, const std::vector<Interpretation>& readings) {
    for (const auto& [format, reading] : readings) {
        const auto partners = correspondence(drawing, reading.molecule);
        if (!partners) {
            continue;
        }
        const QString verdict =
            stereoKey(drawing) == stereoKey(reading.molecule)
                ? QObject::tr("The same structure as the %1 on the clipboard.")
                : QObject::tr("The same constitution as the %1 on the clipboard, but not the same "
                              "stereo.");
        Comparison same{verdict.arg(shown(format->title)) +
                        QObject::tr(" The atoms show their numbers there.")};
        for (const AtomIndex partner : *partners) {
            same.numbers.push_back(partner == noAtom ? "" : std::to_string(partner + 1));
        }
        return same;
    }
    const auto& [format, reading] = readings.front();
    return {QObject::tr("The drawing (first) differs from the %1 on the clipboard (second). %2")
                .arg(shown(format->title),
                     sentence(correspondence(drawing, reading.molecule).problem().cause))};
}

} // namespace locant
