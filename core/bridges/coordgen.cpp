#include "bridges/coordgen.h"

#include "bridges/rdkit_molecule.h"

#ifdef LOCANT_HAS_COORDGEN
#include <coordgen/sketcherMinimizer.h>
#endif

#include <algorithm>
#include <mutex>

namespace locant::bridges {
namespace {

#ifdef LOCANT_HAS_COORDGEN
std::optional<std::vector<Point>> foldedByCoordgen(const Molecule& molecule) try {
    constexpr double coordgenBondLength = 50;
    // Its search for clashes is cut short, since the layout untangles the result anyway.
    constexpr float coarsePrecision = 0.01F;
    sketcherMinimizer minimizer(coarsePrecision);
    minimizer.setTreatNonterminalBondsToMetalAsZOBs(false);
    // The minimizer takes the molecule over, with its atoms and bonds.
    auto* copy = new sketcherMinimizerMolecule();
    std::vector<sketcherMinimizerAtom*> atoms;
    for (const Atom& atom : molecule.atoms()) {
        atoms.push_back(copy->addNewAtom());
        atoms.back()->setAtomicNumber(atomicNumber(std::max(atom.element, Element::C)));
    }
    std::vector<sketcherMinimizerBond*> bonds;
    for (const Bond& bond : molecule.bonds()) {
        bonds.push_back(copy->addNewBond(atoms[bond.begin], atoms[bond.end]));
        bonds.back()->setBondOrder(std::max(bond.valence(), 1));
    }
    sketcherMinimizerMolecule::assignBondsAndNeighbors(copy->getAtoms(), copy->getBonds());
    for (const auto& [chain, cis] : molecule.stereo.doubleBonds) {
        using Geometry = sketcherMinimizerBondStereoInfo;
        const BondIndex bond = molecule.bondBetween(chain[1], chain[2]);
        const bool forwards = molecule.bond(bond).begin == chain[1];
        bonds[bond]->setStereoChemistry({atoms[chain[forwards ? 0 : 3]],
                                         atoms[chain[forwards ? 3 : 0]],
                                         cis ? Geometry::cis : Geometry::trans});
        bonds[bond]->setAbsoluteStereoFromStereoInfo();
    }
    minimizer.initialize(copy);
    minimizer.runGenerateCoordinates();

    std::vector<Point> positions;
    positions.reserve(atoms.size());
    for (const sketcherMinimizerAtom* atom : atoms) {
        const sketcherMinimizerPointF at = atom->getCoordinates();
        positions.push_back(Point{at.x(), at.y()} / coordgenBondLength);
    }
    return positions;
} catch (const std::exception&) {
    return std::nullopt;
}
#else
std::optional<std::vector<Point>> foldedByCoordgen(const Molecule& molecule) {
    return depiction(molecule, Depictor::CoordGen);
}
#endif

} // namespace

std::optional<std::vector<Point>> coordgenPositions(const Molecule& molecule) {
    // CoordGen scribbles on its global templates as it compares them.
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    return foldedByCoordgen(molecule);
}

} // namespace locant::bridges
