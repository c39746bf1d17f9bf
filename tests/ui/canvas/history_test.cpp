#include "canvas/key_map.h"
#include "canvas/pickers/picker.h"
#include "canvas/tools/tool.h"
#include "desk.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QAction>
#include <QRandomGenerator>
#include <QTest>
#include <QUndoStack>

using namespace locant;
using test::Desk;

namespace {

/// Works the canvas at random, mostly on the atoms and bonds that are there.
class Monkey {
public:
    Monkey(Desk& desk, quint32 seed) : desk_(desk), dice_(seed) {}

    void act() {
        const int choice = dice_.bounded(10);
        if (choice < 6) {
            useTool();
        } else if (choice < 8) {
            desk_.hover(place());
            desk_.type(anyOf(keyMap()).key);
        } else if (choice < 9) {
            desk_.hover(place());
            desk_.key(anyOf(std::vector{Qt::Key_Delete, Qt::Key_Escape, Qt::Key_Return}));
            desk_.type(desk_.canvas.hasFocus() ? "" : "OAc");
        } else {
            const Commands& commands = desk_.canvas.commands();
            anyOf(std::vector{commands.flipHorizontally, commands.contractAbbreviations,
                              commands.expandAbbreviations, anyOf(commands.arrange)})
                ->trigger();
        }
        desk_.canvas.setFocus();
        desk_.canvas.currentTool().finish();
    }

private:
    template <typename List>
    typename List::value_type anyOf(const List& list) {
        return list[dice_.bounded(static_cast<int>(list.size()))];
    }

    Point place() {
        const int choice = desk_.molecule().bondCount() > 0 ? dice_.bounded(5) : 4;
        if (choice < 3) {
            return anyOf(desk_.molecule().atoms()).position;
        }
        return choice == 3 ? desk_.bond(dice_.bounded(desk_.molecule().bondCount()))
                           : Point{dice_.bounded(12.0) - 6, dice_.bounded(12.0) - 6};
    }

    void useTool() {
        Tool* tool =
            dice_.bounded(4) == 0 ? desk_.canvas.tool("select") : anyOf(desk_.canvas.tools());
        desk_.canvas.setTool(*tool);
        std::vector<Point> path(1 + dice_.bounded(3));
        std::ranges::generate(path, [this] { return place(); });
        desk_.drag(path, anyOf(std::vector{Qt::NoModifier, Qt::NoModifier, Qt::ShiftModifier,
                                           Qt::ControlModifier}));
    }

    Desk& desk_;
    QRandomGenerator dice_;
};

Document named(const char* name) {
    return {.name = name};
}

} // namespace

class HistoryTest : public QObject {
    Q_OBJECT

private slots:
    void undoRestoresEveryRandomEdit_data() {
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= 8; ++seed) {
            QTest::addRow("seed %d", seed) << seed;
        }
    }
    void undoRestoresEveryRandomEdit() {
        QFETCH(int, seed);
        Desk desk("CC(=O)Oc1ccccc1C(=O)N[C@@H](C)CO");
        desk.canvas.tool("template")->picker();
        Monkey monkey(desk, seed);
        std::vector<Document> history{desk.document.document()};
        for (int turn = 0; turn < 200; ++turn) {
            monkey.act();
            // The pen takes two steps, so that undoing a reading gives the ink back.
            if (desk.canvas.holdsPen() && desk.steps() == std::ssize(history) + 1) {
                desk.document.undoStack()->undo();
                QVERIFY(!desk.document.document().ink.empty());
                history.push_back(desk.document.document());
                desk.document.undoStack()->redo();
            }
            if (desk.document.document() != history.back()) {
                history.push_back(desk.document.document());
            }
            QCOMPARE(desk.steps() + 1, std::ssize(history));
            if (turn % 10 == 0) {
                desk.canvas.repaint();
            }
        }
        QVERIFY(history.size() > 80);
        QUndoStack& stack = *desk.document.undoStack();
        while (stack.canUndo()) {
            stack.undo();
            QVERIFY(desk.document.document() == history[stack.index()]);
        }
        while (stack.canRedo()) {
            stack.redo();
            QVERIFY(desk.document.document() == history[stack.index()]);
        }
    }

    void undoInMidDragEndsTheDrag() {
        Desk desk("CC");
        desk.choose("single");
        desk.click(desk.atom(1));
        desk.press(desk.atom(2));
        desk.moveTo({3, 3});
        desk.document.undoStack()->undo();
        desk.moveTo({3, 4});
        desk.release({3, 4});
        QCOMPARE(desk.smiles(), "CC");
    }

    void theLatestStepCanBeReplaced() {
        EditorDocument document;
        EditorDocument::Step step = document.apply("Type", named("a"));
        step = document.replace(step, "Type", named("ab"));
        QCOMPARE(document.replace(step, "Type", named("ab")), step);
        QCOMPARE(document.undoStack()->count(), 1);
        QCOMPARE(document.replace(step, "Type", {}), EditorDocument::noStep);
        QCOMPARE(document.undoStack()->count(), 0);
    }

    void aStepThatIsSavedOrOvertakenStays() {
        EditorDocument document;
        const EditorDocument::Step first = document.apply("Type", named("a"));
        document.undoStack()->setClean();
        const EditorDocument::Step second = document.replace(first, "Type", named("ab"));
        document.apply("Other", named("c"));
        document.replace(second, "Type", named("abc"));
        QCOMPARE(document.undoStack()->count(), 4);
    }
};

LOCANT_TEST(HistoryTest)
#include "history_test.moc"
