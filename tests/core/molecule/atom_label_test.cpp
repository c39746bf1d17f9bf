#include "molecule/atom_label.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QTest>

using namespace locant;

class AtomLabelTest : public QObject {
    Q_OBJECT

private slots:
    void labelsAMethylGroup_data() {
        QTest::addColumn<QString>("smiles");
        QTest::addColumn<QString>("abbreviation");
        for (const auto& [text, smiles, abbreviation] : std::vector<std::array<const char*, 3>>{
                 {"Cl", "CCl", ""},
                 {"HO", "CO", ""},
                 {"H2N", "CN", ""},
                 {"NH3+", "C[NH3+]", ""},
                 {"O-", "C[O-]", ""},
                 {"13CH3", "C[13CH3]", ""},
                 {"Hg+", "C[Hg+]", ""},
                 {"D", "C[2H]", ""},
                 {"*", "C*", ""},
                 {"Ac", "CC(C)=O", "Ac"},
                 {"HOOC", "CC(=O)O", "COOH"},
                 {"CO2Et", "CC(=O)OCC", "CO2Et"},
                 {"O2N", "C[N+](=O)[O-]", "NO2"},
                 {"NC", "CC#N", "CN"},
                 {"OHC", "CC=O", "CHO"},
                 {"H3CO", "COC", "OCH3"},
                 {"CH3O", "COC", "OCH3"},
                 {"HO3S", "CS(=O)(=O)O", "SO3H"},
                 {"BocHN", "CNC(=O)OC(C)(C)C", "NHBoc"},
                 {"OTBS", "CO[Si](C)(C)C(C)(C)C", "OTBS"},
                 {"Fmoc", "CC(=O)OCC1c2ccccc2-c2ccccc21", "Fmoc"}}) {
            QTest::newRow(text) << smiles << abbreviation;
        }
    }

    void labelsAMethylGroup() {
        QFETCH(QString, smiles);
        QFETCH(QString, abbreviation);
        const std::optional<AtomLabel> label = readAtomLabel(QTest::currentDataTag());
        QVERIFY(label);
        QCOMPARE(label->abbreviation, abbreviation.toStdString());
        Molecule molecule = test::fromSmiles("CC");
        applyAtomLabel(molecule, 1, *label);
        QCOMPARE(test::smilesOf(molecule), test::canonical(smiles.toStdString()));
    }

    void refusesOtherText() {
        for (const char* text : {"", "Xx", "cl", "CO", "2", "N+-", "OO", "R1a", "1C"}) {
            QVERIFY2(!readAtomLabel(text), text);
        }
    }

    void mirrorsLabels() {
        QCOMPARE(mirroredLabel("CO2H"), "HO2C");
        QCOMPARE(mirroredLabel("OtBu"), "tBuO");
        QCOMPARE(mirroredLabel("OTMS"), "TMSO");
        QCOMPARE(mirroredLabel("B(OH)2"), "(OH)2B");
        QCOMPARE(mirroredLabel("CO2-"), "-O2C");
    }

    void aNewLabelDropsTheFormerGroup() {
        Molecule molecule = test::laidOut("CC");
        applyAtomLabel(molecule, 1, *readAtomLabel("Ph"));
        QCOMPARE(applyAtomLabel(molecule, 1, *readAtomLabel("Br")), 1);
        QVERIFY(molecule.abbreviations.empty());
        QCOMPARE(test::smilesOf(molecule), "CBr");
    }

    void laysOutEveryGroupWithoutOverlap() {
        for (const std::string& text : knownGroups()) {
            const Molecule group = readAtomLabel(text).value().fragment;
            for (AtomIndex first = 0; first < group.atomCount(); ++first) {
                for (AtomIndex second = 0; second < first; ++second) {
                    const double gap =
                        distance(group.atom(first).position, group.atom(second).position);
                    const bool bonded = group.bondBetween(first, second) != noBond;
                    QVERIFY2(bonded ? std::abs(gap - 1) < 1e-6 : gap > 0.5, text.c_str());
                }
            }
        }
    }
};

LOCANT_TEST(AtomLabelTest)
#include "atom_label_test.moc"
