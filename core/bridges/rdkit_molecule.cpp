#include "bridges/rdkit_molecule.h"

#include "molecule/handedness.h"
#include "molecule/kekule.h"
#include "molecule/parts.h"
#include "molecule/valence.h"

#include <GraphMol/PeriodicTable.h>

#include <algorithm>

namespace locant::bridges {
namespace {

RDKit::Bond::BondType rdkitBondType(BondOrder order) {
    return order == BondOrder::Coordinate ? RDKit::Bond::DATIVE
                                          : static_cast<RDKit::Bond::BondType>(order);
}

/// RDKit's tags refer to the bonds in the order in which they were added, then to what is implied.
RDKit::Atom::ChiralType chiralTagOf(const Molecule& molecule, const TetrahedralCentre& centre) {
    std::vector<AtomIndex> order;
    std::ranges::transform(molecule.neighbours(centre.centre), std::back_inserter(order),
                           &Neighbour::atom);
    const auto clockwise = runsClockwise(centre, order);
    return !clockwise   ? RDKit::Atom::CHI_UNSPECIFIED
           : *clockwise ? RDKit::Atom::CHI_TETRAHEDRAL_CW
                        : RDKit::Atom::CHI_TETRAHEDRAL_CCW;
}

void copyStereo(const Molecule& molecule, RDKit::RWMol& copy) {
    for (const TetrahedralCentre& centre : molecule.stereo.centres) {
        copy.getAtomWithIdx(centre.centre)->setChiralTag(chiralTagOf(molecule, centre));
    }
    for (const auto& [chain, cis] : molecule.stereo.doubleBonds) {
        if (std::ranges::count(chain, noAtom) > 0) {
            continue;
        }
        RDKit::Bond* bond = copy.getBondBetweenAtoms(chain[1], chain[2]);
        if (bond != nullptr && bond->getBondType() == RDKit::Bond::DOUBLE) {
            const bool forwards = static_cast<int>(bond->getBeginAtomIdx()) == chain[1];
            bond->setStereoAtoms(chain[forwards ? 0 : 3], chain[forwards ? 3 : 0]);
            bond->setStereo(cis ? RDKit::Bond::STEREOCIS : RDKit::Bond::STEREOTRANS);
        }
    }
}

void markRingsWithoutRdkit(const Molecule& molecule, RDKit::RWMol& copy) {
    const std::vector<Ring> rings = smallestRings(molecule);
    copy.getRingInfo()->reset();
    copy.getRingInfo()->initialize();
    for (const Ring& ring : rings) {
        copy.getRingInfo()->addRing(ring.atoms, ring.bonds);
    }
    for (const Ring& ring : aromaticRings(molecule, rings)) {
        for (int nth = 0; nth < ring.size(); ++nth) {
            copy.getAtomWithIdx(ring.atoms[nth])->setIsAromatic(true);
            RDKit::Bond* bond =
                copy.getBondBetweenAtoms(ring.atoms[nth], ring.atoms[(nth + 1) % ring.size()]);
            bond->setIsAromatic(true);
            bond->setBondType(RDKit::Bond::AROMATIC);
        }
    }
}

} // namespace

bool suitsRdkit(const Molecule& molecule) {
    constexpr int mostAtoms = 400;
    constexpr int mostRings = 40;
    if (molecule.atomCount() > mostAtoms) {
        return false;
    }
    return molecule.bondCount() <= mostRings ||
           molecule.bondCount() - molecule.atomCount() + std::ssize(connectedParts(molecule)) <=
               mostRings;
}

void StatedTable::lose(const std::string& kind) {
    if (std::ranges::find(losses, kind) == losses.end()) {
        losses.push_back(kind);
    }
}

void copyToRdkit(const Molecule& molecule, RDKit::RWMol& copy) {
    for (AtomIndex index = 0; index < molecule.atomCount(); ++index) {
        const Atom& atom = molecule.atom(index);
        RDKit::Atom* added = copy.getAtomWithIdx(copy.addAtom(false));
        added->setAtomicNum(atomicNumber(atom.element));
        added->setFormalCharge(atom.charge);
        added->setIsotope(atom.isotope);
        added->setNumRadicalElectrons(atom.radicalElectrons);
        added->setNoImplicit(true);
        added->setNumExplicitHs(hydrogenCount(molecule, index));
        if (atom.placeholder == Placeholder::RGroup && atom.rGroupNumber > 0) {
            added->setAtomMapNum(atom.rGroupNumber, false);
        }
    }
    for (const Bond& bond : molecule.bonds()) {
        copy.addBond(bond.begin, bond.end, rdkitBondType(bond.order));
    }
    copyStereo(molecule, copy);
    copy.updatePropertyCache(false);
}

void perceiveAromaticity(const Molecule& molecule, RDKit::RWMol& copy) {
    RDKit::MolOps::assignRadicals(copy);
    if (!suitsRdkit(molecule)) {
        markRingsWithoutRdkit(molecule, copy);
    } else if (RDKit::MolOps::symmetrizeSSSR(copy) > 0) {
        RDKit::MolOps::setAromaticity(copy);
    }
}

double averageMass(Element element) {
    return RDKit::PeriodicTable::getTable()->getAtomicWeight(atomicNumber(element));
}

double commonestIsotopeMass(Element element) {
    return RDKit::PeriodicTable::getTable()->getMostCommonIsotopeMass(atomicNumber(element));
}

double isotopeMass(Element element, int massNumber) {
    return RDKit::PeriodicTable::getTable()->getMassForIsotope(atomicNumber(element), massNumber);
}

} // namespace locant::bridges
