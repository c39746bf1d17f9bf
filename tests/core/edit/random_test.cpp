#include "edit/atoms.h"
#include "edit/bonds.h"
#include "edit/fragments.h"
#include "edit/groups.h"
#include "edit/merge.h"
#include "edit/transform.h"
#include "support/suite.h"

#include <QRandomGenerator>
#include <QTest>

using namespace locant;

namespace {

bool isSound(const Molecule& molecule) {
    std::vector<int> groupsOfAtom(molecule.atomCount());
    for (const Abbreviation& group : molecule.abbreviations) {
        for (const AtomIndex atom : group.atoms) {
            if (++groupsOfAtom.at(atom) > 1) {
                return false;
            }
        }
    }
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        const Bond& bond = molecule.bond(index);
        if (bond.begin == bond.end || molecule.bondBetween(bond.begin, bond.end) != index) {
            return false;
        }
    }
    return std::ranges::all_of(
        molecule.atoms(), [](const Atom& atom) { return std::isfinite(length(atom.position)); });
}

void editAtRandom(Document& document, QRandomGenerator& dice) {
    Molecule& molecule = document.molecule;
    if (molecule.bondCount() == 0) {
        edit::placeFragment(molecule, edit::benzene(), {});
    }
    const auto anyAtom = [&] {
        const Point place = molecule.atom(dice.bounded(molecule.atomCount())).position;
        return edit::atomNear(molecule, place, 1e9);
    };
    const AtomIndex atom = anyAtom();
    const AtomIndex other = anyAtom();
    const Point place = molecule.atom(atom).position;
    const Point way = molecule.atom(other).position - place;
    const Target target = edit::targetAt(molecule, place + direction(dice.bounded(7.0)) / 2, 0.4);
    const Molecule ring = dice.bounded(2) ? edit::benzene() : edit::ring(dice.bounded(3, 9));
    const std::vector<std::string> groups = knownGroups();
    const std::vector<std::function<void()>> edits{
        [&] { edit::sprout(molecule, atom, {.wedge = Wedge::Solid}); },
        [&] { edit::drawBond(molecule, atom, other); },
        [&] { edit::drawChain(molecule, atom, place + way / 2); },
        [&] { edit::attachFragment(molecule, ring, atom); },
        [&] {
            if (target.isBond()) {
                edit::fuseFragment(molecule, ring, target.bond);
            }
        },
        [&] {
            edit::setLabel(molecule, atom,
                           *readAtomLabel(groups[dice.bounded(quint32(groups.size()))]));
        },
        [&] { edit::toggleAttachmentPoint(molecule, atom); },
        [&] { edit::makeRGroup(molecule, atom); },
        [&] { edit::contractGroups(molecule, edit::allAtoms(molecule)); },
        [&] { edit::flip(molecule, edit::selectionOf(molecule, Target{atom}).atoms, {}); },
        [&] { edit::erase(document, edit::selectionOf(molecule, target)); },
        [&] { edit::erase(document, {.atoms = {atom}}); },
        [&] {
            const Selection moved = dice.bounded(2) ? edit::structuresWith(molecule, {atom})
                                                    : edit::selectionOf(molecule, Target{atom});
            edit::transform(document, moved, [&](Point point) { return point + way; });
            edit::merge(molecule, edit::overlaps(molecule, moved.atoms));
        }};
    edits[dice.bounded(quint32(edits.size()))]();
}

} // namespace

class RandomTest : public QObject {
    Q_OBJECT

private slots:
    void editsLeaveASoundTable() {
        for (quint32 seed = 1; seed <= 60; ++seed) {
            QRandomGenerator dice(seed);
            Document document;
            for (int turn = 0; turn < 60; ++turn) {
                editAtRandom(document, dice);
                QVERIFY2(isSound(document.molecule), QByteArray::number(seed));
            }
        }
    }
};

LOCANT_TEST(RandomTest)
#include "random_test.moc"
