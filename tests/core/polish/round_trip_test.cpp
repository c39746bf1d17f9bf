#include "molecule/parts.h"
#include "molecule/synonymy.h"
#include "molecule/valence.h"
#include "polish/polish.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QTest>

#include <numeric>
#include <random>

using namespace locant;
using polish::Dialect;

class RoundTripTest : public QObject {
    Q_OBJECT

    static constexpr std::array dialects{Dialect::Eisman, Dialect::Hiz, Dialect::HizMatrix,
                                         Dialect::Welch};

    /// Any atoms, joined at random wherever both ends have hydrogens to give up.
    static Molecule randomMolecule(std::mt19937& random) {
        using enum Element;
        const std::vector<Atom> kinds{{C},
                                      {C},
                                      {C},
                                      {C},
                                      {C},
                                      {N},
                                      {O},
                                      {S},
                                      {B},
                                      {P},
                                      {Br},
                                      {Cd},
                                      {.element = N, .charge = 1},
                                      {.element = C, .isotope = 13}};
        Molecule molecule;
        const int atoms = 1 + static_cast<int>(random() % 14);
        while (molecule.atomCount() < atoms) {
            molecule.addAtom(kinds[random() % kinds.size()]);
        }
        for (int attempt = 0; attempt < 3 * atoms; ++attempt) {
            const AtomIndex from = static_cast<int>(random() % atoms);
            const AtomIndex to = static_cast<int>(random() % atoms);
            const int order = std::min({hydrogenCount(molecule, from), hydrogenCount(molecule, to),
                                        1 + static_cast<int>(random() % 7) / 3});
            if (from != to && order > 0 && molecule.bondBetween(from, to) == noBond) {
                molecule.addBond(from, to, static_cast<BondOrder>(order));
            }
        }
        return molecule;
    }

    static bool survives(const Molecule& molecule, Dialect dialect, const WriteOptions& options) {
        const std::string text = polish::write(molecule, dialect, options)->text;
        const Result<Reading> reading = polish::read(text, dialect);
        const bool same = reading && sameConstitution(molecule, reading->molecule);
        if (!same) {
            qWarning("%s: %s", text.c_str(), reading.problem().cause.c_str());
        }
        return same;
    }

private slots:
    void everyStartAtomGivesASynonym() {
        std::mt19937 random(1964);
        for (int round = 0; round < 200; ++round) {
            const Molecule molecule = randomMolecule(random);
            for (const Dialect dialect : dialects) {
                for (AtomIndex start = 0; start < molecule.atomCount(); ++start) {
                    QVERIFY(survives(molecule, dialect,
                                     {.startAtom = start, .parentheses = round % 2 == 0}));
                }
            }
        }
    }

    void renumberingChangesNothing() {
        std::mt19937 random(1965);
        for (int round = 0; round < 500; ++round) {
            const Molecule molecule = randomMolecule(random);
            std::vector<AtomIndex> order(molecule.atomCount());
            std::iota(order.begin(), order.end(), 0);
            std::ranges::shuffle(order, random);
            for (const Dialect dialect : dialects) {
                QCOMPARE(polish::write(extracted(molecule, order), dialect)->text,
                         polish::write(molecule, dialect)->text);
            }
        }
    }

    void theKekuleFormChangesNothing() {
        for (const Dialect dialect : dialects) {
            QCOMPARE(polish::write(test::fromSmiles("CC1=C(O)C=CC=C1"), dialect)->text,
                     polish::write(test::fromSmiles("CC1C(O)=CC=CC=1"), dialect)->text);
        }
    }

    void unusualAtomsSurvive() {
        for (const char* smiles :
             {"[H][H]", "[H+]", "[2H]O[2H]", "*C(*)=*", "[1*]C", "[O][O]", "[Pb]",
              "F[S](F)(F)(F)(F)F", "[Fe+3].[Cl-]", "C[Sb](C)C", "[NaH]", "*"}) {
            for (const Dialect dialect : dialects) {
                QVERIFY2(survives(test::fromSmiles(smiles), dialect, {}), smiles);
            }
        }
    }

    void coordinateBondsKeepTheirDirection() {
        const Molecule chelate = test::fromSmiles("N1CCN->[Pt](Cl)(Cl)<-1");
        for (const Dialect dialect : {Dialect::Eisman, Dialect::Hiz, Dialect::Welch}) {
            for (AtomIndex start = 0; start < chelate.atomCount(); ++start) {
                QVERIFY(survives(chelate, dialect, {.startAtom = start}));
            }
        }
        QVERIFY(!polish::write(chelate, Dialect::HizMatrix));
    }
};

LOCANT_TEST(RoundTripTest)
#include "round_trip_test.moc"
