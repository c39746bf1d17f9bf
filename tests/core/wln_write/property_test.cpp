#include "molecule/synonymy.h"
#include "random_molecule.h"
#include "structures/structures.h"
#include "support/suite.h"
#include "wln/read/reader.h"
#include "wln/write/writer.h"

#include <QTest>
#include <rapidcheck.h>

using namespace locant;

namespace {

void requireRoundTrip(const Molecule& molecule, Contraction contraction, std::uint32_t seed) {
    const Result<Writing> writing = wln::write(molecule, {.contraction = contraction});
    if (!writing) {
        RC_FAIL(test::smilesOf(molecule) + ": " + writing.problem().cause);
    }
    const Result<Reading> reading = wln::read(writing->text, {.strict = true});
    RC_LOG() << writing->text;
    RC_ASSERT(reading && sameConstitution(molecule, reading->molecule));
    const Result<Writing> again =
        wln::write(test::redrawn(molecule, seed), {.contraction = contraction});
    RC_ASSERT((again ? again->text : again.problem().cause) == writing->text);
}

} // namespace

class PropertyTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        if (qEnvironmentVariableIsEmpty("RC_PARAMS")) {
            qputenv("RC_PARAMS", "seed=1968 max_success=500");
        }
    }

    void readsBackAndIgnoresTheDrawing_data() {
        QTest::addColumn<int>("mostAtoms");
        QTest::addColumn<int>("mostRings");
        QTest::addColumn<bool>("exotic");
        QTest::addColumn<int>("contraction");
        QTest::newRow("chains") << 30 << 0 << false << 0;
        QTest::newRow("a few rings") << 40 << 4 << false << 0;
        QTest::newRow("cages") << 18 << 6 << false << 0;
        QTest::newRow("ions, radicals and metals") << 20 << 2 << true << 0;
        QTest::newRow("contracted methyls") << 30 << 2 << true << 1;
        QTest::newRow("multipliers") << 20 << 2 << true << 2;
    }
    void readsBackAndIgnoresTheDrawing() {
        QFETCH(int, mostAtoms);
        QFETCH(int, mostRings);
        QFETCH(bool, exotic);
        QFETCH(int, contraction);
        QVERIFY(rc::check([&] {
            const test::Recipe recipe{*rc::gen::inRange(1, mostAtoms + 1),
                                      *rc::gen::inRange(0, mostRings + 1), exotic,
                                      *rc::gen::resize(100, rc::gen::arbitrary<std::uint32_t>())};
            requireRoundTrip(test::randomMolecule(recipe), static_cast<Contraction>(contraction),
                             recipe.seed);
        }));
    }
};

LOCANT_TEST(PropertyTest)
#include "property_test.moc"
