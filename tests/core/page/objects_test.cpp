#include "pages.h"
#include "support/suite.h"

#include <QTest>

using namespace locant;

namespace {

/// With _{} round subscripts and ^{} round superscripts.
QString markedUp(const std::vector<TextRun>& runs) {
    QString text;
    for (const TextRun& run : runs) {
        const QString own = QString::fromStdString(run.text);
        text += run.script == TextScript::Subscript     ? "_{" + own + '}'
                : run.script == TextScript::Superscript ? "^{" + own + '}'
                                                        : own;
    }
    return text;
}

} // namespace

class ObjectsTest : public QObject {
    Q_OBJECT

private slots:
    void formulasGetTheirSubscripts_data() {
        QTest::addColumn<QString>("expected");
        for (const char* expected : {"K_{2}CO_{3}",
                                     "NaBH_{4}, MeOH",
                                     "Pd(PPh_{3})_{4} (5 mol%)",
                                     "Pd_{2}(dba)_{3}",
                                     "H_{2}, Pd/C",
                                     "CH_{2}Cl_{2}/H_{2}O (1:1)",
                                     "BF_{3}·OEt_{2}",
                                     "CuSO_{4}·5H_{2}O",
                                     "B_{2}pin_{2}",
                                     "i-Pr_{2}NEt",
                                     "(Boc)_{2}O",
                                     "Pd(dppf)Cl_{2}",
                                     "NH_{4}^{+}",
                                     "Fe^{3+}",
                                     "SO_{4}^{2-}",
                                     "[PtCl_{4}]^{2-}",
                                     "H_{3}O^{+}",
                                     "C_{12}H_{22}O_{11}",
                                     "1) O_{3}\n2) Me_{2}S",
                                     "(COCl)_{2}",
                                     "(H_{2})",
                                     "Bu_{4}NF",
                                     "3a",
                                     "2 h",
                                     "25 °C, 12 h",
                                     "Scheme 2",
                                     "S1",
                                     "C2",
                                     "HSP90",
                                     "CD34+",
                                     "PO_{4}^{3-}",
                                     "COVID-19",
                                     "H1N1",
                                     "N- and O-alkylation",
                                     "A + B",
                                     "C-H activation",
                                     "pH7",
                                     "Fig2",
                                     "SN1",
                                     "CDCl_{3}",
                                     "Ni(cod)_{2}",
                                     "化合物 3a"}) {
            QTest::newRow(expected) << expected;
        }
    }
    void formulasGetTheirSubscripts() {
        QFETCH(QString, expected);
        const QString plain = QString(expected).remove("_{").remove("^{").remove('}');
        QCOMPARE(markedUp(textBlock(plain.toStdString()).runs), expected);
    }

    void aFormulaRunIsResolvedWhenSet() {
        const TextBlock text{.runs = {{"C2 and NO3-", {}, TextScript::Formula}}};
        QCOMPARE(markedUp(setLines(text, {}).front().runs), "C_{2} and NO_{3}^{-}");
    }

    void linesBreakAndAlign() {
        TextBlock text = textBlock("one two three\nfour", {5, 0}, TextAlignment::Right);
        QCOMPARE(setLines(text, {}).size(), 2U);
        QCOMPARE(objectBounds({text}).right, 5.0);
        text.wrapWidth = 3;
        QCOMPARE(setLines(text, {}).size(), 3U);
    }

    void aMirrorLeavesTextReadableAndTurnsBarbs() {
        const auto mirror = [](Point point) { return Point{-point.x, point.y}; };
        PageObject text{textBlock("words", {2, 1})};
        const Box before = objectBounds(text);
        transformObject(text, mirror);
        QCOMPARE(objectBounds(text).left, -before.right);
        QCOMPARE(text.as<TextBlock>()->angle, 0.0);

        PageObject hook{curveBetween({}, {2, 0})};
        hook.as<CurvedArrow>()->head = ArrowHead::HalfLeft;
        transformObject(hook, mirror);
        QVERIFY(hook.as<CurvedArrow>()->head == ArrowHead::HalfRight);
        QCOMPARE(objectBounds(hook).top, -0.8);
    }

    void aTurnedBoxKeepsItsSides() {
        PageObject box{Figure{Figure::Kind::Rectangle, {{0, 0}, {4, 2}}}};
        QCOMPARE(distanceToObject(box, {2, 1}), 1.0);
        transformObject(box, [](Point point) { return rotated(point, 0.5); });
        const auto [a, b, c, d] = cornersOf(*box.as<Figure>());
        QCOMPARE(distance(a, b), 4.0);
        QCOMPARE(distance(b, c), 2.0);
    }

    void anAppendedPageKeepsItsGroupsApart() {
        Document page = test::PageMaker().structure("CO", {}).plus({2, 0}).page;
        page.molecule.atom(0).marks.edit().groupId = page.objects[0].groupId = 1;
        appendPage(page, Document(page));
        QCOMPARE(page.molecule.atom(2).marks->groupId, 2);
        QCOMPARE(page.objects[1].groupId, 2);
        QCOMPARE(page.molecule.atom(3).marks->groupId, 0);
    }
};

LOCANT_TEST(ObjectsTest)
#include "objects_test.moc"
