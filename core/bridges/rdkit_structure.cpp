// SMILES, layout and CIP labels.

#include "bridges/cip.h"
#include "bridges/rdkit_molecule.h"
#include "molecule/drawn_stereo.h"

#include <GraphMol/Depictor/RDDepictor.h>
#include <GraphMol/SmilesParse/SmilesWrite.h>
#if __has_include(<GraphMol/CIPLabeler/CIPLabeler.h>)
#include <GraphMol/CIPLabeler/CIPLabeler.h>
#else
#include <CIPLabeler/CIPLabeler.h>
#endif

namespace locant::bridges {
namespace {

namespace property = RDKit::common_properties;

/// Drops marks on atoms and bonds that have only one configuration, and gives the double bonds
/// the slashes that the SMILES writer goes by.
void settleStereo(const Molecule& molecule, RDKit::RWMol& copy) {
    if (molecule.stereo.empty()) {
        copy.setProp(property::_StereochemDone, 1, true);
        return;
    }
    RDKit::MolOps::setConjugation(copy);
    RDKit::MolOps::setHybridization(copy);
    if (!molecule.stereo.doubleBonds.empty()) {
        RDKit::MolOps::setDoubleBondNeighborDirections(copy);
    }
    RDKit::MolOps::assignStereochemistry(copy, true, true);
}

template <typename Range>
std::vector<CipLabels::Label> labelsAmong(Range atomsOrBonds) {
    std::vector<CipLabels::Label> labels;
    for (const auto* item : atomsOrBonds) {
        if (std::string code; item->getPropIfPresent(property::_CIPCode, code)) {
            labels.push_back({static_cast<int>(item->getIdx()), code.front()});
        }
    }
    return labels;
}

} // namespace

Result<OrderedSmiles> canonicalSmiles(const Molecule& molecule) {
    return guarded<OrderedSmiles>([&] {
        RDKit::RWMol copy;
        copyToRdkit(molecule, copy);
        perceiveAromaticity(molecule, copy);
        for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
            if (const int map = molecule.atom(atom).marks->mapNumber; map > 0) {
                copy.getAtomWithIdx(atom)->setAtomMapNum(map, false);
            }
        }
        settleStereo(molecule, copy);
        OrderedSmiles smiles{RDKit::MolToSmiles(copy)};
        const auto order = copy.getProp<std::vector<unsigned>>(property::_smilesAtomOutputOrder);
        smiles.atomOrder.assign(order.begin(), order.end());
        return smiles;
    });
}

std::optional<std::vector<Point>> rdkitPositions(const Molecule& molecule) {
    return depiction(molecule, Depictor::Rdkit);
}

std::optional<std::vector<Point>> depiction(const Molecule& molecule, Depictor depictor) {
#ifndef LOCANT_HAS_COORDGEN
    // The switch is global, so it is set once and overruled call by call.
    [[maybe_unused]] static const bool prefersCoordgen = RDDepict::preferCoordGen = true;
#endif
    constexpr double rdkitBondLength = 1.5;
    auto positions = guarded<std::vector<Point>>([&] {
        RDKit::RWMol copy;
        copyToRdkit(molecule, copy);
        RDKit::MolOps::symmetrizeSSSR(copy);
        RDKit::MolOps::setConjugation(copy);
        RDKit::MolOps::setHybridization(copy);
        settleStereo(molecule, copy);
        const auto drawing = static_cast<int>(RDDepict::compute2DCoords(
            copy, nullptr, false, true, 0, 0, 0, false, depictor == Depictor::Rdkit));
        std::vector<Point> points;
        for (const RDGeom::Point3D& at : copy.getConformer(drawing).getPositions()) {
            points.push_back(Point{at.x, -at.y} / rdkitBondLength);
        }
        return points;
    });
    return positions ? std::optional(*std::move(positions)) : std::nullopt;
}

CipLabels cipLabels(const Molecule& molecule) {
    if (!suitsRdkit(molecule)) {
        return {};
    }
    const Molecule bare = withoutLayout(molecule);
    if (bare.stereo.empty()) {
        return {};
    }
    const auto labels = guarded<CipLabels>([&] {
        RDKit::RWMol copy;
        copyToRdkit(bare, copy);
        perceiveAromaticity(bare, copy);
        RDKit::CIPLabeler::assignCIPLabels(copy);
        return CipLabels{labelsAmong(copy.atoms()), labelsAmong(copy.bonds())};
    });
    return labels ? *labels : CipLabels{};
}

} // namespace locant::bridges
