#include "exchange/ctfile/molfile.h"
#include "exchange/inchi/inchi.h"
#include "exchange/smiles/smiles.h"
#include "formats/record.h"
#include "layout/layout.h"
#include "molecule/drawn_stereo.h"
#include "structures/checks.h"
#include "structures/structures.h"
#include "structures/tables.h"
#include "support/suite.h"

using namespace locant;
using namespace locant::test;
using namespace locant::exchange;

namespace {

constexpr const char* halfRacemicThreonine = "N[C@H](C(=O)O)[C@@H](C)O |&1:1|";

QString cxOf(const Molecule& molecule) {
    return shown(writeCxSmiles(molecule)->text);
}

Molecule throughMolfile(const Molecule& molecule) {
    return readMolfile(writeMolfile({molecule})->text, {.strict = true})->molecule;
}

/// A carbon with F above, Cl to the right, Br below and I to the left.
std::string crossWith(int toFluorine, int toChlorine, int toBromine, bool chiral = true) {
    return v2000Of({{"C"}, {"F", 0, 1.5}, {"Cl", 1.5, 0}, {"Br", 0, -1.5}, {"I", -1.5, 0}},
                   {{1, 2, 1, toFluorine}, {1, 3, 1, toChlorine}, {1, 4, 1, toBromine}, {1, 5}}, "",
                   chiral);
}

/// 2-Chloro-6-methyl-2'-fluoro-6'-bromobiphenyl, with this `CFG` on a ring bond beside the axis.
std::string biphenylWith(const std::string& wedge) {
    return v3000Of({"C 0.75 0", "C 1.5 1.3", "C 3 1.3", "C 3.75 0", "C 3 -1.3", "C 1.5 -1.3",
                    "C -0.75 0", "C -1.5 1.3", "C -3 1.3", "C -3.75 0", "C -3 -1.3", "C -1.5 -1.3",
                    "Cl 0.9 2.6", "C 0.9 -2.6", "F -0.9 2.6", "Br -0.9 -2.6"},
                   {"1 1 2 CFG=" + wedge, "2 2 3", "1 3 4", "2 4 5", "1 5 6", "2 6 1", "1 1 7",
                    "1 7 8", "2 8 9", "1 9 10", "2 10 11", "1 11 12", "2 12 7", "1 2 13", "1 6 14",
                    "1 8 15", "1 12 16"});
}

} // namespace

class StatedStereoTest : public QObject {
    Q_OBJECT

private slots:
    void aBlockIsNoName() {
        const Record record =
            recordOfLine(halfRacemicThreonine + std::string(" threonine"), *formatNamed("smiles"));
        QCOMPARE(shown(record.text), halfRacemicThreonine);
        QCOMPARE(shown(record.name), "threonine");
    }

    void aGroupStaysOnItsCentre() {
        const Molecule molecule = fromSmiles(halfRacemicThreonine);
        QCOMPARE(cxOf(molecule), "C[C@@H](O)[C@H](N)C(=O)O |&1:3|");
        const auto plain = writeDocument({molecule}, *formatNamed("smiles"));
        QCOMPARE(shown(plain->text), "C[C@@H](O)[C@H](N)C(=O)O");
        QCOMPARE(causesOf(plain->warnings), "not kept: stereo groups");
    }

    void groupsGoThroughV3000() {
        const Molecule molecule =
            fromSmiles("C[C@H](F)[C@H](Cl)[C@H](Br)[C@@H](C)O |a:1,&2:3,5,o1:7|");
        const QString text = shown(writeMolfile({molecule})->text);
        VERIFY_MENTIONS(text, "MDLV30/STEABS ATOMS=(1 2)");
        VERIFY_MENTIONS(text, "MDLV30/STERAC2 ATOMS=(2 4 6)");
        VERIFY_MENTIONS(text, "MDLV30/STEREL1 ATOMS=(1 8)");
        QCOMPARE(cxOf(throughMolfile(molecule)), cxOf(molecule));
    }

    void cxSmilesKeepsLabelsAndMaps() {
        const Molecule molecule = fromSmiles("*O[CH2:7]* |$PG;;;Ar$|");
        const Molecule again = fromSmiles(cxOf(molecule).toStdString());
        QStringList kept;
        for (const Atom& atom : again.atoms()) {
            kept << shown(atom.marks->label) + QString::number(atom.marks->mapNumber);
        }
        kept.sort();
        QCOMPARE(kept, (QStringList{"0", "7", "Ar0", "PG0"}));
    }

    void refusesABlockThatNamesNoAtom() {
        const auto reading = readSmiles("C[C@H](N)O |&1:9|");
        QVERIFY(!reading);
        QCOMPARE(reading.problem().place, (Span{12, 16}));
        VERIFY_MENTIONS(shown(readSmiles("CC |&1:1").problem().cause), "never closed");
    }

    void keepsTheChiralFlag() {
        for (const bool chiral : {false, true}) {
            const Molecule read = readMolfile(crossWith(1, 0, 0, chiral))->molecule;
            const QString counts = chiral ? "  5  4  0  0  1" : "  5  4  0  0  0";
            VERIFY_MENTIONS(shown(writeMolfile({read})->text), counts);
            VERIFY_MENTIONS(shown(writeMolfile({*layout::layOut(read)})->text), counts);
            VERIFY_MENTIONS(shown(writeMolfile({fromSmiles(cxOf(read).toStdString())})->text),
                            counts);
        }
    }

    void keepsIsomersApart_data() {
        QTest::addColumn<QByteArray>("first");
        QTest::addColumn<QByteArray>("second");
        const auto row = [](const char* name, const char* first, const char* second) {
            QTest::newRow(name) << QByteArray(first) << QByteArray(second);
        };
        row("tropinone oxime", "O/N=C1/C[C@H]2CC[C@@H](C1)N2C", "O/N=C1\\C[C@H]2CC[C@@H](C1)N2C");
        row("alkylidene between centres", "F/C=C([C@H](C)O)/[C@@H](C)O",
            "F/C=C([C@H](C)O)\\[C@@H](C)O");
        row("centre between double bonds", "C/C=C/[C@H](O)/C=C\\C", "C/C=C/[C@@H](O)/C=C\\C");
        row("disubstituted ring", "C[C@H]1CC[C@H](O)CC1", "C[C@H]1CC[C@@H](O)CC1");
        row("allene", "CC=[C@]=CCl", "CC=[C@@]=CCl");
        row("full allene", "CC(F)=[C@]=C(Cl)Br", "CC(F)=[C@@]=C(Cl)Br");
    }
    void keepsIsomersApart() {
        QStringList inchis;
        for (const std::string& smiles : {fetched("first"), fetched("second")}) {
            inchis << shown(writeInchi(fromSmiles(smiles))->text);
            QCOMPARE(shown(writeInchi(laidOut(smiles))->text), inchis.back());
            QCOMPARE(shown(writeInchi(throughMolfile(fromSmiles(smiles)))->text), inchis.back());
            QCOMPARE(shown(writeInchi(fromSmiles(smilesOf(laidOut(smiles))))->text), inchis.back());
        }
        QVERIFY(inchis[0] != inchis[1]);
    }

    void keepsCisAndTransPlatinApart() {
        const std::string cis = canonical("N[Pt@SP1](N)(Cl)Cl");
        const std::string trans = canonical("N[Pt@SP2](N)(Cl)Cl");
        QVERIFY(cis != trans);
        QCOMPARE(shown(canonical("N[Pt@SP3](N)(Cl)Cl")), shown(cis));
        for (const std::string& smiles : {cis, trans}) {
            QCOMPARE(shown(smilesOf(throughMolfile(fromSmiles(smiles)))), shown(smiles));
        }
    }

    void keepsAnAtropisomer() {
        std::vector<int> twists;
        for (const char* wedge : {"1", "3"}) {
            const Molecule drawn = readMolfile(biphenylWith(wedge))->molecule;
            const std::vector<OtherStereo> axes = stereoOf(drawn).others;
            QCOMPARE(axes.size(), 1U);
            twists.push_back(axes[0].permutation);
            QCOMPARE(stereoOf(throughMolfile(drawn)).others, axes);
            QCOMPARE(stereoOf(*layout::layOut(drawn)).others, axes);
            VERIFY_MENTIONS(causesOf(writeSmiles(drawn)->warnings), "atropisomer");
        }
        QVERIFY(twists[0] != twists[1]);
    }

    void readsParitiesWithoutCoordinates() {
        const auto alanine = [](int parity) {
            return shown(smilesOf(
                readMolfile(v2000Of({{"C"}, {"C", 0, 0, parity}, {"N"}, {"C"}, {"O"}, {"O"}},
                                    {{1, 2}, {2, 3}, {2, 4}, {4, 5, 2}, {4, 6}}))
                    ->molecule));
        };
        QCOMPARE(alanine(1), "C[C@@H](N)C(=O)O");
        QCOMPARE(alanine(2), "C[C@H](N)C(=O)O");
        QCOMPARE(alanine(3), "CC(N)C(=O)O");
    }

    void aWavyBondCountsAtEitherEnd() {
        for (const V2000Bond wavy : {V2000Bond{1, 2, 1, 4}, V2000Bond{2, 1, 1, 4}}) {
            const std::string text =
                v2000Of({{"C"}, {"C", 1.3, 0.75}, {"C", 2.6, 0}, {"C", 3.9, 0.75}},
                        {wavy, {2, 3, 2}, {3, 4}});
            QCOMPARE(shown(smilesOf(readMolfile(text)->molecule)), "CC=CC");
        }
    }

    void contradictingSlashesLeaveTheBondUndefined() {
        const auto reading = readSmiles("F/C=C(\\Cl)\\Br");
        QCOMPARE(shown(smilesOf(reading->molecule)), "FC=C(Cl)Br");
        VERIFY_MENTIONS(causesOf(reading->warnings), "contradict");
        const Molecule drawn = *layout::layOut(reading->molecule);
        QVERIFY(drawn.bond(1).stereoContradicted);
        QCOMPARE(shown(smilesOf(drawn)), "FC=C(Cl)Br");
        QCOMPARE(causesOf(readSmiles("F/C=C(\\Cl)/Br")->warnings), "");
    }

    void aWedgeOppositeAHashLeavesTheCentreUndefined() {
        const auto reading = readMolfile(crossWith(1, 0, 6));
        QCOMPARE(shown(smilesOf(reading->molecule)), "FC(Cl)(Br)I");
        VERIFY_MENTIONS(causesOf(reading->warnings), "contradict");
        QVERIFY(reading->molecule.atom(0).marks->stereoContradicted);

        const auto sound = readMolfile(crossWith(1, 6, 1));
        QCOMPARE(causesOf(sound->warnings), "");
        QCOMPARE(smilesOf(sound->molecule), smilesOf(readMolfile(crossWith(1, 0, 0))->molecule));
    }
};

LOCANT_TEST(StatedStereoTest)
#include "stated_stereo_test.moc"
