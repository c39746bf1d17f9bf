#include "toolkit/layout/drawable.h"

#include "molecule/hydrogens.h"
#include "toolkit/stereo.h"
#include "toolkit/text/completion.h"

namespace locant::toolkit {

Result<Molecule> drawable(const Molecule& molecule) {
    if (auto problem = tooManyAtoms(heavyAtomCount(molecule))) {
        return *problem;
    }
    Molecule bare = withoutLayout(molecule);
    if (!bare.stereo.doubleBonds.empty()) {
        // Told of no stereo, `drawStereo` marks just the bonds that have two forms.
        Molecule marked = bare;
        drawStereo(marked, {});
        std::erase_if(bare.stereo.doubleBonds, [&](const DoubleBondGeometry& geometry) {
            const BondIndex bond = bare.bondBetween(geometry.chain[1], geometry.chain[2]);
            return bond == noBond || !marked.bond(bond).geometryUnknown;
        });
    }
    return bare;
}

std::optional<Problem> wrongGeometry(const Molecule& bare, const Positions& positions) {
    for (const DoubleBondGeometry& geometry : bare.stereo.doubleBonds) {
        if (!isDrawnRight(positions, geometry)) {
            return Problem{
                "no layout was found that keeps the geometry of the double bond at atom " +
                std::to_string(geometry.chain[1] + 1)};
        }
    }
    return std::nullopt;
}

} // namespace locant::toolkit
