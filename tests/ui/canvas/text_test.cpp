#include "canvas/text/text_commands.h"
#include "canvas/text/text_editor.h"
#include "canvas/tools/tool.h"
#include "desk.h"
#include "edit/atoms.h"
#include "molecule/formula.h"
#include "page/geometry.h"
#include "page/text.h"
#include "support/suite.h"

#include <QAction>
#include <QApplication>
#include <QInputMethodEvent>
#include <QMenu>
#include <QTest>
#include <QToolButton>

using namespace locant;
using test::Desk;

namespace {

const TextBlock& lastText(const Desk& desk) {
    return std::get<TextBlock>(desk.document.document().objects.back().body);
}

/// With _ before a subscript, ^ before a superscript, * before bold and | between runs.
QString spelt(const TextBlock& text) {
    QStringList runs;
    for (const TextRun& run : text.runs) {
        runs << QString(run.font.bold ? "*" : "") +
                    (run.script == TextScript::Subscript ? "_" : "") +
                    (run.script == TextScript::Superscript ? "^" : "") +
                    QString::fromStdString(run.text);
    }
    return runs.join(u'|');
}

void chord(const Desk& desk, Qt::Key key, Qt::KeyboardModifier modifier = Qt::ControlModifier) {
    QTest::keyClick(desk.window.focusWidget(), key, modifier);
}

} // namespace

class TextTest : public QObject {
    Q_OBJECT

private slots:
    void formulasGetTheirSubscripts_data() {
        QTest::addColumn<QString>("runs");
        QTest::newRow("K2CO3, 2 h") << "K|_2|CO|_3|, 2 h";
        QTest::newRow("3a") << "3a";
        QTest::newRow("NaBH4, MeOH") << "NaBH|_4|, MeOH";
        QTest::newRow("<b>&amp;") << "<b>&amp;";
    }

    void formulasGetTheirSubscripts() {
        Desk desk;
        desk.choose("text");
        desk.click({0, 0});
        desk.type(QTest::currentDataTag());
        desk.click({3, 3});
        QTEST(spelt(lastText(desk)), "runs");
        QCOMPARE(desk.steps(), 1);
        QVERIFY(desk.molecule().empty() && desk.canvas.textEditor().isHidden());
    }

    void anyScriptIsKept() {
        Desk desk;
        desk.choose("text");
        desk.click({0, 0});
        QInputMethodEvent composed;
        composed.setCommitString("Выход 収率 🙂 H2O");
        QApplication::sendEvent(desk.window.focusWidget(), &composed);
        desk.key(Qt::Key_Escape);
        QCOMPARE(spelt(lastText(desk)), "Выход 収率 🙂 H|_2|O");
    }

    void signIsInsertedFromTheBar() {
        Desk desk;
        desk.choose("text");
        desk.click({0, 0});
        desk.type("0 ");
        for (const QToolButton* button : desk.canvas.findChildren<QToolButton*>()) {
            if (button->accessibleName() == "Signs") {
                button->menu()->actions().front()->trigger();
            }
        }
        desk.key(Qt::Key_Escape);
        QCOMPARE(spelt(lastText(desk)), "0 °C");
    }

    void formatsAreTypedAndTheUsersChoiceStands() {
        Desk desk;
        desk.choose("text");
        desk.click({0, 0});
        chord(desk, Qt::Key_B);
        desk.type("3a");
        chord(desk, Qt::Key_B);
        desk.type(" CO2");
        chord(desk, Qt::Key_Left, Qt::ShiftModifier);
        chord(desk, Qt::Key_Comma);
        desk.key(Qt::Key_Escape);
        QCOMPARE(spelt(lastText(desk)), "*3a| CO2");

        desk.choose("select");
        desk.doubleClick({0.4, 0});
        desk.type(" x");
        chord(desk, Qt::Key_Period);
        desk.type("b");
        desk.key(Qt::Key_Escape);
        QCOMPARE(spelt(lastText(desk)), "*3a| CO2 x|^b");
        QCOMPARE(desk.canvas.currentTool().info().id, "select");
    }

    void conditionsGrowUpwardsFromTheirArrow() {
        Desk desk;
        desk.document.reset({.objects = {{.body = Arrow{{-2, 0}, {2, 0}}}}});
        desk.choose("text");
        desk.click({1, -0.6});
        desk.type("THF");
        desk.key(Qt::Key_Return);
        desk.type("2 h");
        desk.canvas.currentTool().finish();
        QCOMPARE(plainText(lastText(desk)), "THF\n2 h");
        const Box box = objectBounds(desk.document.document().objects.back());
        QVERIFY(box.bottom < 0 && std::abs(box.centre().x) < 0.01);
        QCOMPARE(desk.document.scheme().steps.front().textsAbove, std::vector{1});
    }

    void selectedTextIsFormattedAndEmptiedTextGoes() {
        Desk desk;
        desk.document.reset({.objects = {{.body = textBlock("one")}}});
        desk.choose("select");
        desk.click({0.3, -0.2});
        desk.canvas.textEditor().commands().actionFor(Qt::CTRL | Qt::Key_B)->trigger();
        QCOMPARE(spelt(lastText(desk)), "*one");
        desk.key(Qt::Key_Return);
        desk.key(Qt::Key_Escape);
        QCOMPARE(desk.steps(), 1);
        desk.doubleClick({0.3, -0.2});
        chord(desk, Qt::Key_A);
        desk.key(Qt::Key_Delete);
        desk.key(Qt::Key_Escape);
        QVERIFY(desk.document.document().isBlank());
    }

    void anyLabelIsKeptOnAnAtom_data() {
        QTest::addColumn<QString>("label");
        for (const char* label : {"Ar", "X", "Y", "W", "R'", "PG", "Nu", "OR", "my linker"}) {
            QTest::newRow(label) << label;
        }
    }

    void anyLabelIsKeptOnAnAtom() {
        QFETCH(QString, label);
        Desk desk("CCC");
        desk.choose("label");
        desk.click(desk.atom(0));
        desk.type(label);
        desk.key(Qt::Key_Return);
        QCOMPARE(edit::labelText(desk.molecule(), 0), label.toStdString());
        QCOMPARE(composition(desk.molecule()).back().element, Element::None);
    }

    void labelToolTakesTextInEmptySpace() {
        Desk desk;
        desk.choose("label");
        desk.click({0, 0});
        desk.type("NaBH4, MeOH");
        desk.key(Qt::Key_Return);
        QCOMPARE(spelt(lastText(desk)), "NaBH|_4|, MeOH");
        QVERIFY(desk.molecule().empty());
    }
};

LOCANT_TEST(TextTest)
#include "text_test.moc"
