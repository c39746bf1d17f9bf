#include "molecule/atom_label.h"
#include "molecule/formula.h"
#include "molecule/labels/abbreviations.h"
#include "molecule/synonymy.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QTest>

#include <array>

using namespace locant;

namespace {

constexpr Point fromLeft{-1, 0};
constexpr Point fromRight{1, 0};

/// The label as it is read in a drawing, with a bromine at the end of each of these bonds and, of
/// two, an iodine at the second.
Molecule labelled(std::string_view text, const std::vector<Point>& ways,
                  BondOrder order = BondOrder::Single) {
    Molecule molecule;
    molecule.hasLayout = true;
    molecule.addAtom({});
    for (const Point& way : ways) {
        const Element end = order == BondOrder::Double ? Element::C
                            : &way == &ways.front()    ? Element::Br
                                                       : Element::I;
        molecule.addBond(0, molecule.addAtom({.element = end, .position = way}), order);
    }
    const std::optional<AtomLabel> label = interpretLabel(text, labelBondsOf(molecule, 0));
    applyAtomLabel(molecule, 0, label && label->fits ? *label : textLabel(text));
    return molecule;
}

using LabelCases = std::vector<std::array<const char*, 2>>;

/// The labels that do not give their SMILES, each with what it gives.
QString misread(const LabelCases& cases, const std::vector<Point>& ways) {
    QString faults;
    for (const auto& [text, smiles] : cases) {
        if (const std::string read = test::smilesOf(labelled(text, ways));
            read != test::canonical(smiles)) {
            faults += QString("%1 is %2; ").arg(text, read.c_str());
        }
    }
    return faults;
}

const LabelCases leftLabels{{"SO2NMe2", "BrS(=O)(=O)N(C)C"},
                            {"C(O)OtBu", "BrC(=O)OC(C)(C)C"},
                            {"(CH2)3OH", "BrCCCO"},
                            {"Si(OEt)3", "Br[Si](OCC)(OCC)OCC"},
                            {"OTIPS", "BrO[Si](C(C)C)(C(C)C)C(C)C"},
                            {"CO2Et", "BrC(=O)OCC"},
                            {"OCOCH3", "BrOC(C)=O"},
                            {"O2CCH3", "BrOC(C)=O"},
                            {"SOMe", "BrS(C)=O"},
                            {"SO2H", "BrS(=O)O"},
                            {"SO3Na", "BrS(=O)(=O)O[Na]"},
                            {"OSO2CF3", "BrOS(=O)(=O)C(F)(F)F"},
                            {"SSMe", "BrSSC"},
                            {"SCN", "BrSC#N"},
                            {"NCS", "BrN=C=S"},
                            {"OPO3H2", "BrOP(=O)(O)O"},
                            {"P(O)(OEt)2", "BrP(=O)(OCC)OCC"},
                            {"PO(OH)2", "BrP(=O)(O)O"},
                            {"CH=CH2", "BrC=C"},
                            {"CH=CHCO2Me", "BrC=CC(=O)OC"},
                            {"C≡CH", "BrC#C"},
                            {"CCH", "BrC#C"},
                            {"CH2CN", "BrCC#N"},
                            {"C(=NH)NH2", "BrC(=N)N"},
                            {"CH(CH3)2", "BrC(C)C"},
                            {"CONHOH", "BrC(=O)NO"},
                            {"CF2H", "BrC(F)F"},
                            {"OOH", "BrOO"},
                            {"n-C4H9", "BrCCCC"},
                            {"C4H9-t", "BrC(C)(C)C"},
                            {"Ot-Bu", "BrOC(C)(C)C"},
                            {"OPri", "BrOC(C)C"},
                            {"OC12H25", "BrOCCCCCCCCCCCC"},
                            {"C2F5", "BrC(F)(F)C(F)(F)F"},
                            {"SnBu3", "Br[Sn](CCCC)(CCCC)CCCC"},
                            {"SiPr", "BrSC(C)C"},
                            {"N+(CH3)3", "Br[N+](C)(C)C"},
                            {"PPh3+", "Br[P+](c1ccccc1)(c1ccccc1)c1ccccc1"},
                            {"SO3-", "BrS(=O)(=O)[O-]"},
                            {"OCD3", "BrOC([2H])([2H])[2H]"},
                            {"(OCH2CH2)2OMe", "BrOCCOCCOC"},
                            {"CO₂H", "BrC(=O)O"},
                            {"C6H4OMe-p", "Brc1ccc(OC)cc1"},
                            {"C6H4-3-Cl", "Brc1cccc(Cl)c1"},
                            {"SF5", "BrS(F)(F)(F)(F)F"},
                            {"N(Boc)2", "BrN(C(=O)OC(C)(C)C)C(=O)OC(C)(C)C"},
                            {"NHSO2Me", "BrNS(C)(=O)=O"},
                            {"CH2CH(OH)CH3", "BrCC(O)C"},
                            {"ONO2", "BrO[N+](=O)[O-]"},
                            {"MgCl", "Br[Mg]Cl"}};

} // namespace

class CondensedLabelTest : public QObject {
    Q_OBJECT

private slots:
    void eachAbbreviationHasItsFormula() {
        const std::vector<AbbreviationEntry> entries = allAbbreviations();
        QVERIFY(entries.size() >= 280);
        QString faults;
        for (const AbbreviationEntry& entry : entries) {
            const auto bonds = std::ranges::count(entry.smiles, '*');
            const BondOrder order =
                entry.smiles.starts_with("*=") ? BondOrder::Double : BondOrder::Single;
            std::vector ways{fromLeft, fromRight};
            ways.resize(bonds);
            for (const std::string& label : entry.labels) {
                Molecule molecule = labelled(label, ways, order);
                for (AtomIndex end = 1; end <= bonds; ++end) {
                    molecule.atom(end).element = Element::None;
                    molecule.atom(end).placeholder = Placeholder::AttachmentPoint;
                }
                const QString formula =
                    QString::fromStdString(formulaOf(molecule)).remove("R2").remove("R");
                if (formula.toStdString() != entry.formula ||
                    (label == entry.labels.front() &&
                     test::smilesOf(molecule) != test::canonical(entry.smiles))) {
                    faults += QString("%1 is %2, %3; ")
                                  .arg(label.c_str(), formula, test::smilesOf(molecule).c_str());
                }
            }
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults));
    }

    void noAbbreviationLiesOnItself() {
        for (const AbbreviationEntry& entry : allAbbreviations()) {
            const std::optional<AtomLabel> label = readAtomLabel(entry.labels.front());
            for (AtomIndex one = 0; label && one < label->fragment.atomCount(); ++one) {
                for (AtomIndex other = 0; other < one; ++other) {
                    QVERIFY2(distance(label->fragment.atom(one).position,
                                      label->fragment.atom(other).position) > 0.4,
                             entry.labels.front().c_str());
                }
            }
        }
    }

    void readsFromTheLeft() {
        const QString faults =
            misread(leftLabels, {fromLeft}) + misread({{"NC", "Br[N+]#[C-]"}}, {fromLeft});
        QVERIFY2(faults.isEmpty(), qPrintable(faults));
    }

    void readsFromTheRight() {
        const QString faults = misread({{"(EtO)3Si", "Br[Si](OCC)(OCC)OCC"},
                                        {"EtO2C", "BrC(=O)OCC"},
                                        {"EtOOC", "BrC(=O)OCC"},
                                        {"H3COCO", "BrOC(C)=O"},
                                        {"MeOCO", "BrC(=O)OC"},
                                        {"CH3COO", "BrOC(C)=O"},
                                        {"CH3CO", "BrC(C)=O"},
                                        {"(H3C)2N", "BrN(C)C"},
                                        {"(CH3)2CH", "BrC(C)C"},
                                        {"MeO2S", "BrS(C)(=O)=O"},
                                        {"MeSO2", "BrS(C)(=O)=O"},
                                        {"H2NO2S", "BrS(N)(=O)=O"},
                                        {"H2NOC", "BrC(N)=O"},
                                        {"NaO3S", "BrS(=O)(=O)O[Na]"},
                                        {"NC", "BrC#N"},
                                        {"CN", "BrC#N"},
                                        {"NCCH2", "BrCC#N"},
                                        {"SCN", "BrN=C=S"},
                                        {"OCOMe", "BrOC(C)=O"},
                                        {"HO(CH2)3", "BrCCCO"},
                                        {"C2H5O", "BrOCC"},
                                        {"H5C2O", "BrOCC"},
                                        {"CH2=CH", "BrC=C"},
                                        {"CO2H", "BrC(=O)O"},
                                        {"-O2C", "BrC(=O)[O-]"},
                                        {"4-MeOC6H4", "Brc1ccc(OC)cc1"},
                                        {"3,5-Cl2C6H3O", "BrOc1cc(Cl)cc(Cl)c1"},
                                        {"Boc-Gly", "BrC(=O)CNC(=O)OC(C)(C)C"}},
                                       {fromRight});
        QVERIFY2(faults.isEmpty(), qPrintable(faults));
    }

    void aMirroredLabelMeansTheSame() {
        const std::array single{BondOrder::Single};
        QString faults;
        for (const auto& [text, smiles] : leftLabels) {
            const std::string mirrored = orientedLabel(text, true, single);
            faults += misread({{mirrored.c_str(), smiles}}, {fromRight});
            const std::string stored = labelled(mirrored, {fromRight}).abbreviations.at(0).label;
            faults += misread({{stored.c_str(), smiles}}, {fromLeft});
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults));
        QCOMPARE(orientedLabel("Si(OEt)3", true, single), "(EtO)3Si");
        QCOMPARE(orientedLabel("(EtO)3Si", false, single), "Si(OEt)3");
        QCOMPARE(orientedLabel("OCOMe", true, single), "Me(O)CO");
        QCOMPARE(orientedLabel("OR", true, single), "RO");
        QCOMPARE(orientedLabel("PG", true, single), "PG");
        QCOMPARE(orientedLabel("resin", true, single), "resin");
    }

    void theLeftEndOfALinkTakesTheLeftBond() {
        const QString faults = misread({{"CH2CH2", "BrCCI"},
                                        {"SO2", "BrS(=O)(=O)I"},
                                        {"O2S", "BrS(=O)(=O)I"},
                                        {"NHCO", "BrNC(=O)I"},
                                        {"CONH", "BrC(=O)NI"},
                                        {"OCHN", "BrC(=O)NI"},
                                        {"COO", "BrC(=O)OI"},
                                        {"OCO", "BrOC(=O)I"},
                                        {"O2C", "BrOC(=O)I"},
                                        {"(CH2)3", "BrCCCI"},
                                        {"NBoc", "BrN(I)C(=O)OC(C)(C)C"},
                                        {"MeN", "BrN(C)I"},
                                        {"N(CH3)", "BrN(C)I"},
                                        {"CF2", "BrC(F)(F)I"},
                                        {"CO", "BrC(=O)I"},
                                        {"CHOH", "BrC(O)I"},
                                        {"CH2O", "BrCOI"},
                                        {"NHSO2", "BrNS(=O)(=O)I"},
                                        {"CH=CH", "BrC=CI"},
                                        {"D-Ala", "BrN[C@H](C)C(=O)I"},
                                        {"Gly-Ala", "BrNCC(=O)N[C@@H](C)C(=O)I"}},
                                       {fromLeft, fromRight}) +
                               misread({{"NHCO", "INC(=O)Br"}}, {fromRight, fromLeft});
        QVERIFY2(faults.isEmpty(), qPrintable(faults));
    }

    void aNewLabelTakesBothBondsOfALink() {
        Molecule molecule = labelled("NHCO", {fromLeft, fromRight});
        applyAtomLabel(molecule, 0, labelFor(molecule, 0, "O"));
        QCOMPARE(test::smilesOf(molecule), test::canonical("BrOI"));
    }

    void readsWholeFormulas() {
        const QString faults = misread({{"HCl", "Cl"},
                                        {"ClH", "Cl"},
                                        {"H2O", "O"},
                                        {"Na+", "[Na+]"},
                                        {"BF4-", "F[B-](F)(F)F"},
                                        {"PF6-", "F[P-](F)(F)(F)(F)F"},
                                        {"H2SO4", "OS(=O)(=O)O"},
                                        {"CH3SO3H", "CS(=O)(=O)O"},
                                        {"Et3N", "CCN(CC)CC"},
                                        {"NaOH", "[Na+].[OH-]"},
                                        {"K2CO3", "[K+].[K+].[O-]C([O-])=O"},
                                        {"CH2Cl2", "ClCCl"},
                                        {"CO2", "O=C=O"},
                                        {"TfO-", "[O-]S(=O)(=O)C(F)(F)F"},
                                        {"Ar", "[Ar]"},
                                        {"Ac2O", "CC(=O)OC(C)=O"},
                                        {"HCOOH", "OC=O"},
                                        {"SOCl2", "ClS(Cl)=O"}},
                                       {});
        QVERIFY2(faults.isEmpty(), qPrintable(faults));
    }

    void genericGroupsAreNoElements() {
        for (const char* text : {"Ar", "X", "Y", "W", "R'", "R1a", "Ra", "Ar2", "OR", "NR1R2",
                                 "CO2R", "PG", "Nu", "OAr"}) {
            Molecule molecule = test::laidOut("CC");
            const AtomLabel label = labelFor(molecule, 1, text);
            QVERIFY2(label.kind == LabelKind::Generic, text);
            applyAtomLabel(molecule, 1, label);
            QCOMPARE(molecule.atom(1).marks->label, text);
            QCOMPARE(formulaOf(molecule), "CH3R");
        }
        QVERIFY(!sameConstitution(labelled("Ar", {fromLeft}), labelled("X", {fromLeft})));
    }

    void anythingElseStaysText() {
        const std::string nested = std::string(38, '(') + "C" + std::string(38, ')');
        for (const std::string text :
             {"resin", "C6H4Cl", "CH5", "CO", "(", "C1", "O4", "樹脂", nested.c_str(),
              "(((CH2)99)99)99H", "CCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCC"}) {
            const Molecule molecule = labelled(text, {fromLeft});
            QCOMPARE(molecule.atom(0).marks->label, text);
        }
    }

    void usersAddTheirOwn() {
        const std::vector<Problem> problems =
            setUserAbbreviations("Foo\t*c1ccncc1\nBad\t*C(\nMes\t*S(C)(=O)=O\n");
        const QString faults =
            misread({{"OFoo", "BrOc1ccncc1"}, {"Mes", "BrS(C)(=O)=O"}, {"Et", "BrCC"}}, {fromLeft});
        setUserAbbreviations("");
        QVERIFY2(faults.isEmpty(), qPrintable(faults));
        QCOMPARE(problems.size(), 1U);
        QVERIFY(problems[0].cause.starts_with("line 2: "));
        QVERIFY(!readAtomLabel("Foo"));
    }
};

LOCANT_TEST(CondensedLabelTest)
#include "condensed_label_test.moc"
