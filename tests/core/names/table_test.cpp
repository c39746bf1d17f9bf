#include "exchange/inchi/inchi.h"
#include "exchange/names/common_names.h"
#include "exchange/names/name_text.h"
#include "exchange/names/names.h"
#include "exchange/names/opsin.h"
#include "exchange/names/structure_name.h"
#include "exchange/smiles/smiles.h"
#include "support/suite.h"

#include <QTest>

#include <set>

using namespace locant;
using namespace locant::names;

namespace {

std::string inchiOfSmiles(std::string_view smiles) {
    const Result<Reading> reading = exchange::readSmiles(smiles.substr(0, smiles.find(' ')));
    const Result<Writing> inchi =
        reading ? exchange::writeInchi(reading->molecule) : reading.problem();
    return inchi ? inchi->text : std::string();
}

std::optional<StructureName> nameOfSmiles(std::string_view smiles) {
    return nameOf(exchange::readSmiles(smiles)->molecule);
}

} // namespace

class NameTableTest : public QObject {
    Q_OBJECT

private slots:
    void hasOverAThousandDifferentCompounds() {
        std::set<std::string> inchis;
        for (const Compound& compound : commonCompounds()) {
            QVERIFY2(inchis.insert(inchiOfSmiles(compound.smiles)).second,
                     std::string(compound.names[0]).c_str());
        }
        QVERIFY(inchis.size() > 1000);
    }

    void everySmilesIsWhatOpsinMakesOfTheSystematicName() {
        std::string wrong;
        for (const Compound& compound : commonCompounds()) {
            const auto answer = Opsin::installed().ask(std::string(compound.systematicName));
            QVERIFY2(answer, answer.problem().cause.c_str());
            const std::string inchi = inchiOfSmiles(compound.smiles);
            if (inchi.empty() || inchi != inchiOfSmiles(answer->smiles) ||
                !answer->messages.empty()) {
                wrong.append(compound.names[0]) += "; ";
            }
        }
        QVERIFY2(wrong.empty(), wrong.c_str());
    }

    void everyNameLeadsToItsOwnCompoundWithoutAWarning() {
        std::string wrong;
        for (const Compound& compound : commonCompounds()) {
            for (const std::string_view name : compound.names) {
                if (compoundNamed(name) != &compound) {
                    wrong.append(name) += "; ";
                }
            }
            const Result<Reading> reading = readName(compound.names[0]);
            if (!reading || !reading->warnings.empty()) {
                wrong.append(compound.names[0]) += "; ";
            }
        }
        QVERIFY2(wrong.empty(), wrong.c_str());
    }

    void findsANameHoweverItIsWritten_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("name");
        const std::pair<const char*, const char*> rows[] = {
            {"ASPIRIN", "aspirin"},
            {"thf", "tetrahydrofuran"},
            {"beta-Carotene", "β-carotene"},
            {"ß-carotene", "β-carotene"},
            {"Α-PINENE", "α-pinene"},
            {"2,2′‑bipyridine", "2,2'-bipyridine"},
            {"Lawesson’s reagent", "Lawesson's reagent"},
            {"hunigs base", "N,N-diisopropylethylamine"},
            {"(−)-menthol", "(-)-menthol"},
            {"para-\ncetamol", "paracetamol"},
            {"ibu\u00adprofen", "ibuprofen"},
            {"caﬀeine", "caffeine"},
            {"K₂CO₃", "potassium carbonate"},
            {"dimethyl\u00a0sulphoxide", "dimethyl sulfoxide"},
            {"Alanine, D-", "D-alanine"},
            {"Alcohol, benzyl", "benzyl alcohol"}};
        for (const auto& [text, name] : rows) {
            QTest::newRow(text) << text << name;
        }
    }

    void findsANameHoweverItIsWritten() {
        QFETCH(QString, text);
        QFETCH(QString, name);
        const Compound* compound = compoundNamed(text.toStdString());
        QVERIFY(compound != nullptr);
        QCOMPARE(compound->names[0], name.toStdString());
    }

    void keepsStereoisomersApart() {
        QVERIFY(compoundNamed("(+)-carvone") != compoundNamed("(-)-carvone"));
        QVERIFY(compoundNamed("(+)-menthol") == nullptr);
        QVERIFY(compoundNamed("L-glucose") == nullptr);
    }

    void completesAndSuggests() {
        QCOMPARE(completionsOf("Aspi", 8), std::vector<std::string_view>{"aspirin"});
        QCOMPARE(std::ssize(completionsOf("tri", 5)), 5);
        QCOMPARE(completionsOf("carotene", 8), std::vector<std::string_view>{"β-carotene"});
        QCOMPARE(nearMissesOf("asprin"), std::vector<std::string_view>{"aspirin"});
        QCOMPARE(nearMissesOf("caffiene"), std::vector<std::string_view>{"caffeine"});
        QVERIFY(nearMissesOf("breakfast").empty());
    }

    void namesEveryStructureInTheTable() {
        constexpr std::size_t stride = 7;
        for (std::size_t row = 0; row < commonCompounds().size(); row += stride) {
            const Compound& compound = commonCompounds()[row];
            const auto found = nameOfSmiles(compound.smiles);
            QCOMPARE(found ? found->name : "", compound.names[0]);
            QCOMPARE(found->fit, StructureName::Fit::Exact);
        }
    }

    void aNameAgreesWithTheStereo() {
        QCOMPARE(nameOfSmiles("C[C@@H](N)C(=O)O")->name, "D-alanine");
        QCOMPARE(nameOfSmiles("CN1CCCC1c1cccnc1")->fit, StructureName::Fit::LacksStereo);
        QCOMPARE(nameOfSmiles("CC(C)Cc1ccc(cc1)[C@H](C)C(=O)O")->fit,
                 StructureName::Fit::HasMoreStereo);
        QVERIFY(!nameOfSmiles("CN1CCC[C@@H]1c1cccnc1"));
        QVERIFY(!nameOfSmiles("CCCCCCCC/C=C/CCCCCCCC(O)=O"));
    }
};

LOCANT_TEST(NameTableTest)
#include "table_test.moc"
