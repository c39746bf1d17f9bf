#include "exchange/ctfile/molfile.h"
#include "exchange/ctfile/rxn.h"
#include "exchange/inchi/inchi.h"
#include "exchange/smiles/smiles.h"
#include "layout/layout.h"
#include "molecule/atom_label.h"
#include "molecule/formula.h"
#include "molecule/valence.h"
#include "structures/checks.h"
#include "structures/structures.h"
#include "structures/tables.h"
#include "support/suite.h"

#include <cmath>
#include <numbers>

using namespace locant;
using namespace locant::test;
using namespace locant::exchange;

namespace {

Molecule moleculeIn(const std::string& molfile) {
    return readMolfile(molfile)->molecule;
}

Molecule savedAndOpened(const Molecule& molecule, bool v3000) {
    return moleculeIn(writeMolfileWith({molecule}, {.v3000 = v3000})->text);
}

/// Adds a regular ring of aromatic bonds. Each atom is a symbol and its options.
void addAromaticRing(const TableLines& ring, double middle, TableLines& atoms, TableLines& bonds) {
    const std::size_t first = atoms.size() + 1;
    for (std::size_t nth = 0; nth < ring.size(); ++nth) {
        const double angle = 2 * std::numbers::pi * nth / ring.size();
        atoms.push_back(QString("%1 %2 %3%4")
                            .arg(ring[nth][0])
                            .arg(middle + 1.3 * std::cos(angle), 0, 'f', 3)
                            .arg(1.3 * std::sin(angle), 0, 'f', 3)
                            .arg(shown(ring[nth].substr(1)))
                            .toStdString());
        bonds.push_back("4 " + std::to_string(first + nth) + " " +
                        std::to_string(first + (nth + 1) % ring.size()));
    }
}

std::string aromaticRingOf(const TableLines& ring) {
    TableLines atoms;
    TableLines bonds;
    addAromaticRing(ring, 0, atoms, bonds);
    return v3000Of(atoms, bonds);
}

std::string ferrocene() {
    TableLines atoms;
    TableLines bonds;
    addAromaticRing({"C CHG=-1", "C", "C", "C", "C"}, -3, atoms, bonds);
    addAromaticRing({"C CHG=-1", "C", "C", "C", "C"}, 3, atoms, bonds);
    atoms.insert(atoms.end(), {"Fe 0 0 CHG=2", "* -3 0", "* 3 0"});
    bonds.insert(bonds.end(), {"9 12 11 ENDPTS=(5 1 2 3 4 5) ATTACH=ALL",
                               "9 13 11 ENDPTS=(5 6 7 8 9 10) ATTACH=ALL"});
    return v3000Of(atoms, bonds);
}

} // namespace

class CtfileTest : public QObject {
    Q_OBJECT

private slots:
    void anAliasIsAGenericGroup_data() {
        QTest::addColumn<QByteArray>("label");
        for (const char* label : {"Ar", "X", "Y", "W", "R'", "PG", "Nu"}) {
            QTest::newRow(label) << QByteArray(label);
        }
    }
    void anAliasIsAGenericGroup() {
        const Molecule read =
            moleculeIn(v2000Chain({"C", "C", "O"}, "A    1\n" + fetched("label") + "\n"));
        for (const Molecule& molecule :
             {read, savedAndOpened(read, false), savedAndOpened(read, true),
              fromSmiles(writeCxSmiles(read)->text)}) {
            const auto generic = std::ranges::find(molecule.atoms(), Element::None, &Atom::element);
            QVERIFY(generic != molecule.atoms().end());
            QCOMPARE(shown(generic->marks->label), shown(fetched("label")));
            QCOMPARE(molecule.atomCount(), 3);
        }
    }

    void theElementsStayElements() {
        for (const char* smiles : {"[Ar]", "Cl[Y](Cl)Cl", "F[W](F)(F)(F)(F)F"}) {
            for (const bool v3000 : {false, true}) {
                QCOMPARE(shown(smilesOf(savedAndOpened(fromSmiles(smiles), v3000))),
                         shown(canonical(smiles)));
            }
        }
        QCOMPARE(shown(moleculeIn(v2000Chain({"Ar", "O"}, "")).atom(0).marks->label), "Ar");
    }

    void aTypedLabelIsSavedAsItWas_data() {
        QTest::addColumn<QByteArray>("label");
        QTest::addColumn<QString>("smiles");
        const auto row = [](const char* label, const char* smiles) {
            QTest::newRow(label) << QByteArray(label) << shown(canonical(smiles));
        };
        row("Bpin", "CCB1OC(C)(C)C(C)(C)O1");
        row("OTIPS", "CCO[Si](C(C)C)(C(C)C)C(C)C");
        row("OTBDPS", "CCO[Si](c1ccccc1)(c1ccccc1)C(C)(C)C");
        row("OTES", "CCO[Si](CC)(CC)CC");
        row("SEM", "CCCOCC[Si](C)(C)C");
        row("Tr", "CCC(c1ccccc1)(c1ccccc1)c1ccccc1");
        row("Mes", "CCc1c(C)cc(C)cc1C");
        row("SO2NMe2", "CCS(=O)(=O)N(C)C");
        row("C(O)OtBu", "CCC(=O)OC(C)(C)C");
        row("(CH2)3OH", "CCCCCO");
        row("(EtO)3Si", "CC[Si](OCC)(OCC)OCC");
        row("OR", "CC*");
        row("Ar", "CC*");
        row("Y", "CC*");
        row("Wang resin <1>", "CC*");
    }
    void aTypedLabelIsSavedAsItWas() {
        QFETCH(QString, smiles);
        Molecule typed = laidOut("CCC");
        applyAtomLabel(typed, 2, labelFor(typed, 2, fetched("label")));
        QCOMPARE(shown(smilesOf(typed)), smiles);
        for (const bool v3000 : {false, true}) {
            const Molecule again = savedAndOpened(typed, v3000);
            QCOMPARE(shown(smilesOf(again)), smiles);
            QCOMPARE(again.abbreviations, typed.abbreviations);
            QCOMPARE(again.atom(2).marks->label, typed.atom(2).marks->label);
        }
    }

    void atomNamesLeaveTheAtomsAlone() {
        const Molecule ligand = moleculeIn(
            v2000Chain({"C", "C", "N", "O"}, "A    1\nC1\nA    2\nC2\nA    3\nN3\nA    4\nO4\n"));
        for (const Molecule& molecule :
             {ligand, savedAndOpened(ligand, false), savedAndOpened(ligand, true)}) {
            QCOMPARE(shown(smilesOf(molecule)), "CCNO");
            QCOMPARE(shown(molecule.atom(2).marks->label), "N3");
        }
        QCOMPARE(shown(smilesOf(moleculeIn(v2000Chain({"C", "C", "C", "N"}, "A    4\nN3\n")))),
                 "CCCN=[N+]=[N-]");
    }

    void aDativeBondAddsNoHydrogens() {
        const Molecule sulfoxide = fromSmiles("CS(C)->O");
        QCOMPARE(shown(formulaOf(sulfoxide)), "C2H6OS");
        QCOMPARE(shown(formulaOf(fromSmiles(smilesOf(sulfoxide)))), "C2H6OS");
        QCOMPARE(shown(formulaOf(savedAndOpened(sulfoxide, true))), "C2H6OS");
        QCOMPARE(writeInchi(sulfoxide)->text, writeInchi(fromSmiles("CS(C)=O"))->text);
        QCOMPARE(shown(formulaOf(fromSmiles("N->B"))), "BH6N");
    }

    void keepsTheSpin() {
        for (const std::string line : {"M  RAD  1   2   1\n", "M  RAD  1   2   3\n"}) {
            const Molecule carbene = moleculeIn(v2000Chain({"Cl", "C", "Cl"}, line));
            for (const Molecule& molecule : {carbene, savedAndOpened(carbene, true),
                                             fromSmiles(writeCxSmiles(carbene)->text)}) {
                VERIFY_MENTIONS(shown(writeMolfile({molecule})->text), shown(line));
            }
        }
    }

    void aCountSaysWhichNitrogenHasTheHydrogen() {
        for (const AtomIndex bearer : {0, 2}) {
            TableLines imidazole{"N", "C", "N", "C", "C"};
            imidazole[bearer] += " HCOUNT=1";
            const auto reading = readMolfile(aromaticRingOf(imidazole));
            QCOMPARE(hydrogenCount(reading->molecule, bearer), 1);
            QCOMPARE(hydrogenCount(reading->molecule, 2 - bearer), 0);
            QCOMPARE(causesOf(reading->warnings), "");
        }
        VERIFY_MENTIONS(causesOf(readMolfile(aromaticRingOf({"N", "C", "N", "C", "C"}))->warnings),
                        "which nitrogen");
    }

    void aChargedAromaticCarbonKeepsItsHydrogen() {
        const auto smiles = [](const TableLines& ring) {
            return shown(smilesOf(readMolfile(aromaticRingOf(ring), {.strict = true})->molecule));
        };
        QCOMPARE(smiles({"C CHG=-1", "C", "C", "C", "C"}), shown(canonical("[cH-]1cccc1")));
        QCOMPARE(smiles({"C CHG=1", "C", "C", "C", "C", "C", "C"}),
                 shown(canonical("[cH+]1cccccc1")));
        QCOMPARE(smiles({"C CHG=-1", "C", "C", "C", "C", "C"}), shown(canonical("[c-]1ccccc1")));
    }

    void holdsABondToARing() {
        const auto reading = readMolfile(ferrocene(), {.strict = true});
        VERIFY_RESULT(reading);
        const Molecule& read = reading->molecule;
        QCOMPARE(shown(formulaOf(read)), "C10H10Fe");
        QCOMPARE(read.groups.at(1).atoms, (std::vector{12, 5, 6, 7, 8, 9}));
        QCOMPARE(savedAndOpened(read, false).groups, read.groups);
        QCOMPARE(shown(formulaOf(fromSmiles(smilesOf(read)))), "C10H10Fe");

        const Molecule redrawn = *layout::layOut(fromSmiles(writeCxSmiles(read)->text));
        QCOMPARE(redrawn.groups.size(), 2U);
        const auto middle = [&](int ring) {
            return redrawn.atom(redrawn.groups[ring].atoms.front()).position;
        };
        const auto iron = std::ranges::find(redrawn.atoms(), Element::Fe, &Atom::element);
        QVERIFY(distance((middle(0) + middle(1)) / 2, iron->position) < 1e-6);
        for (const AtomGroup& ring : redrawn.groups) {
            QCOMPARE(ring.kind, AtomGroup::Kind::MultiCentre);
            for (const AtomIndex atom : ring.atoms) {
                QVERIFY(distance(redrawn.atom(atom).position,
                                 redrawn.atom(ring.atoms.front()).position) < 0.9);
            }
        }
    }

    void aFaultCostsAWarning_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("warning");
        QTest::addColumn<QString>("formula");
        const auto row = [](const char* warning, const std::string& text, const char* formula) {
            QTest::newRow(warning) << QByteArray::fromStdString(text) << warning << formula;
        };
        const std::string methoxy = "M  STY  1   1 SUP\nM  SAL   1  2   2   3\nM  SMT   1 OMe\n";
        row("repeated", v2000Of({{"C"}, {"O", 1.5}}, {{1, 2}, {2, 1}}), "CH4O");
        row("to itself", v2000Of({{"C"}, {"O", 1.5}}, {{1, 2}, {2, 2}}), "CH4O");
        row("SBV", v2000Chain({"C", "O", "C"}, methoxy + "M  SBV   1   7    0.5000    0.0000\n"),
            "C2H6O");
        row("SAP", v2000Chain({"C", "O", "C"}, methoxy + "M  SAP   1  1   9   1  1\n"), "C2H6O");
        row("without a double bond", aromaticRingOf({"C", "C", "C", "C", "C"}), "C5H5");
    }
    void aFaultCostsAWarning() {
        QFETCH(QString, warning);
        QFETCH(QString, formula);
        const auto reading = readMolfile(fetched("text"));
        VERIFY_RESULT(reading);
        VERIFY_MENTIONS(causesOf(reading->warnings), warning);
        QCOMPARE(shown(formulaOf(reading->molecule)), formula);
        QVERIFY(!readMolfile(fetched("text"), {.strict = true}));
    }

    void v3000AtomsMayHaveAnyNumbers() {
        QByteArray text = v3000Of({"C 0 0", "N 1.3 0.75", "O 2.6 0"}, {"1 1 70", "2 70 2"}).c_str();
        text.replace("V30 2 N", "V30 70 -\nM  V30 N").replace("V30 3 O", "V30 2 O");
        QCOMPARE(shown(smilesOf(moleculeIn(text.toStdString()))), "CN=O");
        const auto repeated = readMolfile(text.replace("V30 2 O", "V30 1 O").toStdString());
        VERIFY_MENTIONS(shown(repeated.problem().cause), "repeated");
    }

    void readsTheScaffoldOfAnRgFile() {
        const auto table = [](const std::string& molfile) {
            return "$CTAB" + molfile.substr(2) + "$END CTAB\n";
        };
        const std::string text = "$MDL  REV  1\n$MOL\n$HDR\nalcohols\n\n\n$END HDR\n" +
                                 table(v2000Chain({"O", "C", "R#"}, "M  RGP  1   3   1\n")) +
                                 "$RGP\n  1\n" + table(v2000Chain({"C", "N"}, "")) +
                                 "$END RGP\n$END MOL\n";
        const auto reading = readMolfile(text, {.strict = true});
        VERIFY_RESULT(reading);
        QCOMPARE(shown(smilesOf(reading->molecule)), "OC[*:1]");
        QCOMPARE(shown(reading->name), "alcohols");
        QCOMPARE(causesOf(reading->warnings), "not kept: the definitions of R-groups");
        const auto reaction = readRxn("$RXN\n\n\n\n  1  1\n$MOL\n" + text + "$MOL\n" + text);
        VERIFY_RESULT(reaction);
        QCOMPARE(reaction->molecule.atomCount(), 6);
    }

    void readsARepeatUnit() {
        const auto reading = readMolfile(v2000Chain(
            {"O", "C", "C", "O", "C"},
            "M  STY  1   1 SRU\nM  SCN  1   1 HH \nM  SAL   1  3   2   3   4\nM  SMT   1 3-5\n"));
        const AtomGroup unit{.kind = AtomGroup::Kind::RepeatUnit,
                             .atoms = {1, 2, 3},
                             .label = "3-5",
                             .repeat = AtomGroup::Repeat::HeadToHead};
        QCOMPARE(reading->molecule.groups, std::vector{unit});
        QCOMPARE(causesOf(reading->warnings), "");
    }

    void keepsEveryKindOfGroup() {
        using Kind = AtomGroup::Kind;
        Molecule molecule = laidOut("OCCCCN");
        for (int kind = 0; kind < static_cast<int>(Kind::Data); ++kind) {
            molecule.groups.push_back({.kind = static_cast<Kind>(kind), .atoms = {1, 2, 3, 4}});
        }
        molecule.groups[static_cast<int>(Kind::Generic)].charge = -2;
        molecule.groups[static_cast<int>(Kind::RepeatUnit)].outline = AtomGroup::Outline::Round;
        molecule.groups[static_cast<int>(Kind::Copolymer)].sequence = AtomGroup::Sequence::Block;
        molecule.groups[static_cast<int>(Kind::Multiple)].multiplier = 2;
        molecule.groups[static_cast<int>(Kind::Component)].componentNumber = 3;
        molecule.groups.push_back(
            {.kind = Kind::Data, .atoms = {5}, .label = "10.2 \"calc.\"", .fieldName = "pKa"});
        for (const bool v3000 : {false, true}) {
            QCOMPARE(savedAndOpened(molecule, v3000).groups, molecule.groups);
        }
    }

    void keepsQueriesAndMaps() {
        const Molecule query =
            moleculeIn(v3000Of({"NOT[N,O] 0 0", "C 1.3 0.75 SUBST=2 RBCNT=-1 UNSAT=1", "Q 2.6 0",
                                "N 3.9 0.75 HCOUNT=1"},
                               {"5 1 2 TOPO=2", "8 2 3", "1 3 4 RXCTR=4"}));
        QCOMPARE(query.atom(0).marks->query->elements, (std::vector{Element::N, Element::O}));
        QVERIFY(query.atom(0).marks->query->negated);
        QCOMPARE(query.atom(2).marks->query->atomClass, AtomClass::Hetero);
        QCOMPARE(query.bond(0).query, (BondQuery{BondClass::SingleOrDouble, Topology::Chain}));
        Molecule mapped = query;
        mapped.atom(1).marks.edit().mapNumber = 12;
        for (const bool v3000 : {false, true}) {
            const Molecule again = savedAndOpened(mapped, v3000);
            QCOMPARE(again.bonds(), query.bonds());
            QCOMPARE(again.atom(1).marks->mapNumber, 12);
            const auto queryOf = [](const Atom& atom) { return *atom.marks->query; };
            QVERIFY(std::ranges::equal(again.atoms(), query.atoms(), {}, queryOf, queryOf));
        }
    }
};

LOCANT_TEST(CtfileTest)
#include "ctfile_test.moc"
