#include "toolkit/layout.h"

#include "toolkit/libraries/rdkit.h"
#include "toolkit/stereo.h"

namespace locant::toolkit {

Result<Molecule> layOut(const Molecule& molecule) {
    Molecule drawn = withoutLayout(molecule);
    const auto positions = rdkitPositions(drawn);
    if (!positions) {
        return Problem{"this structure cannot be laid out"};
    }
    for (AtomIndex atom = 0; atom < drawn.atomCount(); ++atom) {
        drawn.atom(atom).position = (*positions)[atom];
    }
    drawStereo(drawn, Stereo(drawn.stereo));
    return drawn;
}

} // namespace locant::toolkit
