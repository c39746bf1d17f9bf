#include "collection/collection_panel.h"
#include "collection/record_grid.h"
#include "collection/record_table.h"
#include "collection/unsaved_collection.h"
#include "dialogs/dialogs.h"
#include "molecule/formula.h"
#include "structures/structures.h"
#include "support/suite.h"
#include "wln/write/writer.h"

#include <QAbstractButton>
#include <QAction>
#include <QComboBox>
#include <QDir>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QProcess>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>
#include <QUndoStack>
#include <QXmlStreamReader>

using namespace locant;

namespace {

constexpr int patience = 120'000;

const QByteArray smallRegister = "WLN,Name,Shelf\n"
                                 "QVR BOV1,aspirin,A1\n"
                                 "T6NJ,pyridine,A2\n"
                                 "L6Q#,<b>broken</b>,A3\n"
                                 "QV2VQ,=succinic(),A4\n"
                                 "t6nj,../../azine,A5\n";

const QByteArray assay = "Assay 4\r\nID;SMILES;IC50 (nM)\r\n;;nM\r\n"
                         "NCI-10;OCC;100\r\nNCI-9;C1=CC=CC=C1O;9,5\r\nNCI-25;OCCC;20\r\n";

/// A panel in a window of its own, with a document that stands for the canvas.
class Desk : public QObject {
public:
    Desk() : panel({[this] { return drawing; }, [this] { return selection; }}) {
        connect(&panel, &CollectionPanel::recordOpened, this,
                [this](const Document& document) { drawing = document; });
        connect(&panel, &CollectionPanel::mendingRequested, this,
                [this](const QString& text, const QString& format) { bar = format + ':' + text; });
        panel.addActions(panel.menuActions());
        panel.resize(540, 640);
        panel.show();
        panel.activateWindow();
    }

    template <typename Child>
    Child* find(const QString& name = {}) const {
        return panel.findChild<Child*>(name);
    }
    RecordGrid& grid() const { return *find<RecordGrid>(); }
    RecordModel& records() const { return *static_cast<RecordModel*>(grid().model()); }
    QString label(const char* name) const { return find<QLabel>(name)->text(); }
    QAction* action(const QString& name) const { return find<QAction>("collection." + name); }

    void awaitIdle() const {
        QVERIFY(QTest::qWaitFor(
            [this] { return action("saveAs")->isEnabled() && !records().job().isRunning(); },
            patience));
    }
    void trigger(const QString& name) const {
        action(name)->trigger();
        awaitIdle();
    }
    QString write(const QString& name, const QByteArray& content) const {
        QFile file(folder.filePath(name));
        if (!file.open(QIODevice::WriteOnly)) {
            qFatal("cannot write %s", qPrintable(file.fileName()));
        }
        file.write(content);
        return file.fileName();
    }
    QByteArray read(const QString& name) const {
        QFile file(folder.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }
    void open(const QString& name = "register.csv", const QByteArray& content = smallRegister) {
        panel.openFile(write(name, content));
        awaitIdle();
    }
    QPoint cardCentre(int row) const { return grid().visualRect(records().index(row)).center(); }
    void click(int row, Qt::KeyboardModifiers modifiers = {}) const {
        QTest::mouseClick(grid().viewport(), Qt::LeftButton, modifiers, cardCentre(row));
    }
    void doubleClick(int row) const {
        click(row);
        QTest::mouseDClick(grid().viewport(), Qt::LeftButton, {}, cardCentre(row));
    }
    void search(const QString& text) const {
        auto* query = find<QLineEdit>("query");
        query->selectAll();
        QTest::keyClicks(query, text);
        QTest::keyClick(query, Qt::Key_Return);
        awaitIdle();
    }
    RecordTable& table() const { return *find<RecordTable>(); }
    void sortBy(int section) const {
        const QHeaderView* header = table().horizontalHeader();
        table().scrollTo(table().model()->index(0, section));
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(section) + 20, 5});
        awaitIdle();
    }
    void typeInCell(int row, int section, const QString& text) const {
        const QModelIndex cell = table().model()->index(row, section);
        table().scrollTo(cell);
        QTest::mouseClick(table().viewport(), Qt::LeftButton, {},
                          table().visualRect(cell).center());
        QTest::keyClick(&table(), Qt::Key_F2);
        QWidget* editor = table().indexWidget(cell);
        QVERIFY(editor != nullptr);
        QTest::keyClicks(editor, text);
        QTest::keyClick(editor, Qt::Key_Return);
        QCoreApplication::processEvents();
        awaitIdle();
    }
    QList<int> shown() const {
        QList<int> numbers;
        for (int row = 0; row < records().rowCount(); ++row) {
            numbers << records().row(records().index(row)).record + 1;
        }
        return numbers;
    }
    /// The grid, once all the diagrams in view have come.
    QImage drawnGrid() const {
        QImage image;
        std::ignore = QTest::qWaitFor(
            [&] {
                image = grid().viewport()->grab().toImage();
                return grid().isFullyDrawn();
            },
            patience);
        return image;
    }

    QTemporaryDir folder;
    Document drawing;
    std::vector<AtomIndex> selection;
    QString bar;
    CollectionPanel panel;
};

template <typename Test>
int countPixels(const QImage& image, Test test) {
    int count = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            count += test(image.pixel(x, y)) ? 1 : 0;
        }
    }
    return count;
}

bool isHighlight(QRgb pixel) {
    return qRed(pixel) > 220 && qGreen(pixel) > 190 && qBlue(pixel) < 160;
}

} // namespace

class CollectionTest : public QObject {
    Q_OBJECT

private slots:
    void showsDiagramsAsTheyScrollIntoView() {
        Desk desk;
        desk.open("many.smi", QByteArray("c1ccccc1 benzene\n").repeated(300) + "CCO ethanol\n");
        QCOMPARE(desk.label("counts"), "301 records");
        const QRect middle(desk.cardCentre(0) - QPoint(30, 30), QSize(60, 60));
        QVERIFY(countPixels(desk.drawnGrid().copy(middle), [](QRgb p) { return qGray(p) < 160; }) >
                60);
        QTest::keyClick(&desk.grid(), Qt::Key_End);
        desk.grid().viewport()->repaint();
        QVERIFY(!desk.grid().isFullyDrawn());
        desk.drawnGrid();
        QVERIFY(desk.grid().isFullyDrawn());
        QVERIFY(desk.grid().viewport()->rect().contains(desk.cardCentre(300)));
        QTest::keyClick(&desk.grid(), Qt::Key_Return);
        QCOMPARE(desk.drawing.name, "ethanol");
        QVERIFY(desk.drawing.molecule.hasLayout);
    }

    void selectsWithMouseAndKeys() {
        Desk desk;
        desk.open();
        desk.click(1);
        desk.click(3, Qt::ShiftModifier);
        desk.click(2, Qt::ControlModifier);
        QCOMPARE(desk.grid().selectedRecords(), std::vector({1, 3}));
        desk.click(3);
        QTest::keyClick(&desk.grid(), Qt::Key_Left, Qt::ShiftModifier);
        QCOMPARE(desk.grid().selectedRecords(), std::vector({2, 3}));
        QTest::keyClick(&desk.grid(), Qt::Key_A, Qt::ControlModifier);
        QCOMPARE(desk.grid().selectedRecords().size(), 5U);
    }

    void filtersAndShowsCausesAsPlainText() {
        Desk desk;
        desk.open();
        QCOMPARE(desk.label("counts"), "5 records, 1 failed, 1 repaired");
        auto* filter = desk.find<QComboBox>("filter");
        QTest::keyClick(filter, Qt::Key_Down);
        QCOMPARE(desk.shown(), QList({3}));
        desk.click(0);
        QVERIFY(desk.label("details").startsWith("3. <b>broken</b>\nL6Q#\nFailed: "));
        const QString tip = desk.records().index(0).data(Qt::ToolTipRole).toString();
        QVERIFY(tip.contains("&lt;b&gt;broken") && tip.contains("Shelf: A3"));
        QTest::keyClick(filter, Qt::Key_Down);
        QCOMPARE(desk.shown(), QList({5}));
        desk.trigger("duplicates");
        QCOMPARE(desk.shown(), QList({2, 5}));
        desk.click(1);
        QVERIFY(desk.label("details").contains("same structure as record 2"));
    }

    void mendsARecordAndKeepsItsColumns() {
        Desk desk;
        desk.open();
        desk.doubleClick(0);
        desk.doubleClick(2);
        QCOMPARE(desk.bar, "wln:L6Q#");
        desk.trigger("putBack");
        QCOMPARE(desk.records().count(EntryState::Failed), 1);

        desk.drawing.molecule = test::laidOut("c1ccc2ccccc2c1");
        QTest::mouseClick(desk.find<QAbstractButton>("putBack"), Qt::LeftButton);
        QCOMPARE(desk.records().count(EntryState::Failed), 0);
        desk.trigger("save");
        QVERIFY2(desk.read("register.csv").contains("L66J,<b>broken</b>,A3"),
                 desk.read("register.csv"));
        QVERIFY(desk.panel.confirmClose());
    }

    void putsBackInTheRightPlaceAfterARemoval() {
        Desk desk;
        desk.open();
        desk.doubleClick(3);
        desk.click(0);
        QTest::keyClick(&desk.grid(), Qt::Key_Delete);
        desk.drawing.molecule = test::laidOut("CCO");
        desk.trigger("putBack");
        const Document& replaced = desk.records().entries()[2]->document;
        QCOMPARE(replaced.name, "=succinic()");
        QCOMPARE(formulaOf(replaced.molecule), "C2H6O");
    }

    void asksBeforeDroppingChanges() {
        Desk desk;
        desk.drawing = {test::laidOut("CCO"), "ethanol"};
        desk.trigger("add");
        test::answerQuestion(QMessageBox::Cancel);
        desk.panel.openExamples();
        QCOMPARE(desk.label("counts"), "1 record");
        test::answerQuestion(QMessageBox::Save);
        test::answerFileDialog(desk.folder.filePath("new.wln"));
        QVERIFY(desk.panel.confirmClose());
        QCOMPARE(desk.read("new.wln"), "Q2\tethanol\n");

        desk.trigger("add");
        test::answerQuestion(QMessageBox::Discard);
        desk.action("close")->trigger();
        QCOMPARE(desk.records().rowCount(), 0);
        QCOMPARE(desk.read("new.wln"), "Q2\tethanol\n");
    }

    void aFailedSaveKeepsTheChanges() {
        Desk desk;
        desk.drawing = {test::laidOut("CCO")};
        desk.trigger("add");
        test::answerQuestion(QMessageBox::Save);
        test::answerFileDialog(desk.folder.filePath("missing/new.sdf"));
        QVERIFY(!desk.panel.confirmClose());
        QVERIFY(desk.label("notice").startsWith("Not saved"));
    }

    void aSaveThatLeavesRecordsOutIsNotTheLastWord() {
        Desk desk;
        desk.panel.openRecords("T6NJ\nL6Q#\nT66 BNJ\nQVR BOV1\n");
        desk.awaitIdle();
        desk.drawing = {test::laidOut("CCO")};
        desk.trigger("add");
        test::answerQuestion(QMessageBox::Save);
        test::answerFileDialog(desk.folder.filePath("most.smi"));
        QVERIFY(!desk.panel.confirmClose());
        QVERIFY(desk.label("notice").contains("left out"));
        QVERIFY(desk.action("save")->isEnabled());
    }

    void warnsOnlyOfWhatARedrawnRecordLoses() {
        Desk desk;
        const QByteArray odd = "unit\n\n\n  2  1  0  0  0  0  0  0  0  0999 V2000\n"
                               "    0.0000    0.0000    0.0000 C   0  0\n"
                               "    1.0000    0.0000    0.0000 C   0  0\n"
                               "  1  2  1  0\nM  END\nstray words\n$$$$\n";
        desk.open("odd.sdf", odd.repeated(3));
        desk.click(0);
        desk.trigger("remove");
        desk.trigger("save");
        QCOMPARE(desk.read("odd.sdf"), odd.repeated(2));
        desk.doubleClick(1);
        desk.drawing.molecule = test::laidOut("CCO");
        desk.trigger("putBack");
        test::answerQuestion(QMessageBox::Cancel);
        desk.trigger("save");
        QCOMPARE(desk.read("odd.sdf"), odd.repeated(2));
        test::answerQuestion(QMessageBox::Save);
        desk.trigger("save");
        QVERIFY(desk.read("odd.sdf").startsWith(odd) && desk.read("odd.sdf").contains(" O "));
    }

    void editsAreUndoneDownToTheBytes() {
        Desk desk;
        desk.open("assay.csv", assay);
        desk.doubleClick(1);
        desk.trigger("putBack");
        QVERIFY(!desk.panel.isModified());
        desk.drawing.molecule = test::laidOut("NC");
        desk.trigger("putBack");
        desk.click(0);
        desk.trigger("remove");
        desk.trigger("save");
        QCOMPARE(desk.read("assay.csv"),
                 "Assay 4\r\nID;SMILES;IC50 (nM)\r\n;;nM\r\nNCI-9;CN;9,5\r\nNCI-25;OCCC;20\r\n");
        QTest::keyClick(&desk.grid(), Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(desk.action("putBack")->iconText(), "Put Back as 2");
        desk.panel.undoStack()->redo();
        QVERIFY(!desk.panel.isModified());
        desk.panel.undoStack()->setIndex(0);
        desk.trigger("save");
        QCOMPARE(desk.read("assay.csv"), assay);
    }

    void asksIfTheFileHasChangedOnDisk() {
        Desk desk;
        desk.open("assay.csv", assay);
        desk.click(0);
        desk.trigger("remove");
        const QByteArray theirs = QByteArray(assay).replace("100", "200");
        desk.write("assay.csv", theirs);
        test::answerQuestion(QMessageBox::Cancel);
        desk.trigger("save");
        QCOMPARE(desk.read("assay.csv"), theirs);
        test::answerQuestion(QMessageBox::Save);
        desk.trigger("save");
        QVERIFY(!desk.read("assay.csv").contains("NCI-10"));
    }

    void aSelectedDiagramKeepsItsLightGround() {
        Desk desk;
        desk.open();
        desk.trigger("table");
        RecordTable& table = desk.table();
        const QModelIndex diagram = table.model()->index(1, 0);
        const QRect cell = table.visualRect(diagram);
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, cell.center());
        QVERIFY(table.selectionModel()->isSelected(diagram));
        const QColor ground = table.viewport()->grab(cell).toImage().pixelColor(3, 3);
        QVERIFY(ground.lightness() > 200 && ground != table.palette().base().color());
    }

    void theTableSortsAndItsCellsCanBeEdited() {
        Desk desk;
        desk.open("assay.csv", assay);
        QCOMPARE(desk.records().index(0).data(), "NCI-10");
        desk.trigger("table");
        const QAbstractItemModel& cells = *desk.table().model();
        QCOMPARE(cells.headerData(3, Qt::Horizontal), "IC50 (nM)");
        QCOMPARE(cells.index(0, 5).data(), "46.07");
        QTRY_COMPARE_WITH_TIMEOUT(cells.index(0, 6).data(), "Q2", patience);
        desk.sortBy(3);
        QCOMPARE(desk.shown(), QList({2, 3, 1}));
        desk.sortBy(3);
        QCOMPARE(desk.shown(), QList({1, 3, 2}));

        desk.doubleClick(2);
        desk.typeInCell(2, 3, "1000");
        QCOMPARE(desk.shown(), QList({2, 1, 3}));
        QCOMPARE(desk.grid().selectedRecords(), std::vector{1});
        desk.typeInCell(0, 2, "C1CC");
        QVERIFY(desk.label("notice").contains("was not taken"));
        // The canvas still has the old value, which must not come back with the drawing.
        desk.drawing.molecule = test::laidOut("NC");
        desk.trigger("putBack");
        desk.trigger("save");
        QCOMPARE(desk.read("assay.csv"), QByteArray(assay).replace("C1=CC=CC=C1O;9,5", "CN;1000"));
    }

    void findsIdsAndSimilarStructuresAndExportsTheHits() {
        Desk desk;
        desk.open("assay.csv", assay + "<b>&;CCCCO;1\r\n");
        desk.search("NCI-25");
        QCOMPARE(desk.shown(), QList({3}));
        desk.drawing = {test::laidOut("CCCCO")};
        desk.trigger("findSimilar");
        QCOMPARE(desk.shown(), QList({4, 3, 1}));
        test::answerFileDialog(desk.folder.filePath("hits.svg"));
        desk.trigger("exportHits.sheet");
        QStringList captions;
        QXmlStreamReader svg(desk.read("hits.svg"));
        while (!svg.atEnd()) {
            if (svg.readNext() == QXmlStreamReader::StartElement && svg.name() == u"text") {
                captions << svg.readElementText().trimmed();
            }
        }
        QVERIFY(!svg.hasError());
        QCOMPARE(captions.join('|'), "4  <b>&|CCCCO|3  NCI-25|OCCC|1  NCI-10|OCC");
    }

    void theIndexHasOnlyTheHitsAndOpensAtTheLetters() {
        Desk desk;
        desk.open("many.wln", QByteArray("RPR&R\nQV1\nT6NJ\n").repeated(60));
        desk.trigger("index");
        auto* table = desk.find<QTableView>("index");
        QTRY_VERIFY_WITH_TIMEOUT(table->model()->rowCount() > 0, patience);
        QCOMPARE(table->model()->index(table->rowAt(2), 2).data(), "NJ");
        desk.search("n");
        QTRY_COMPARE_WITH_TIMEOUT(table->model()->rowCount(), 120, patience);
    }

    void unsavedChangesOutliveTheirFile() {
        Desk desk;
        desk.open("assay.csv", assay);
        desk.trigger("table");
        desk.typeInCell(2, 1, "new ID");
        desk.drawing = {test::laidOut("NC")};
        desk.trigger("add");
        desk.typeInCell(0, 1, "gone");
        QTest::keyClick(&desk.table(), Qt::Key_Delete);
        const QJsonObject json = *jsonOf(*desk.panel.unsaved());
        QFile::remove(desk.folder.filePath("assay.csv"));
        Desk next;
        next.panel.restore(*unsavedCollectionOf(json), true);
        QCOMPARE(formulaOf(next.drawing.molecule), "CH5N");
        next.trigger("save");
        QCOMPARE(desk.read("assay.csv"),
                 "Assay 4\r\nID;SMILES;IC50 (nM)\r\n;;nM\r\nNCI-9;C1=CC=CC=C1O;9,5\r\nnew "
                 "ID;OCCC;20\r\n;CN;\r\n");
    }

    void savesAWorkbookWithDiagrams() {
        Desk desk;
        desk.open("assay.csv", assay);
        test::answerFileDialog(desk.folder.filePath("assay.xlsx"));
        desk.trigger("saveAs");
        // Each part is named twice in an archive.
        QCOMPARE(desk.read("assay.xlsx").count("xl/media/"), 2 * 3);
        desk.panel.openFile(desk.folder.filePath("assay.xlsx"));
        desk.awaitIdle();
        QCOMPARE(desk.records().index(2).data(), "NCI-25");
    }

    void aCancelledLoadCannotOverwriteItsFile() {
        Desk desk;
        const QByteArray all = QByteArray("T56 BN DN FNVNVJ B1 F1 H1\n").repeated(200'000);
        connect(&desk.records(), &RecordModel::rowsInserted,
                desk.find<QAbstractButton>("cancelJob"), &QAbstractButton::click,
                Qt::QueuedConnection);
        desk.open("large.wln", all);
        QVERIFY(desk.label("notice").contains("cancelled"));
        QVERIFY(desk.records().rowCount() < 200'000);
        desk.drawing = {test::laidOut("CCO")};
        desk.trigger("add");
        test::answerFileDialog(desk.folder.filePath("part.smi"));
        desk.trigger("save");
        QVERIFY(desk.read("large.wln") == all);
        QVERIFY(desk.read("part.smi").endsWith("CCO\n"));
    }

    void saysWhyAFileCannotBeOpened() {
        Desk desk;
        desk.panel.openFile(desk.folder.filePath("absent.sdf"));
        QTRY_VERIFY_WITH_TIMEOUT(desk.label("notice").contains("absent.sdf"), patience);
    }

    void searches_data() {
        QTest::addColumn<QString>("query");
        QTest::addColumn<QList<int>>("hits");
        QTest::newRow("SMARTS") << "[nX2]" << QList{2, 5};
        QTest::newRow("WLN") << "T6NJ" << QList{2, 5};
        QTest::newRow("Welch") << "CdOOH*" << QList{1, 4};
        QTest::newRow("no hit") << "[Si]" << QList<int>();
        QTest::newRow("bad text changes nothing") << "[[" << QList{1, 2, 3, 4, 5};
    }
    void searches() {
        QFETCH(QString, query);
        Desk desk;
        desk.open();
        desk.search(query);
        QTEST(desk.shown(), "hits");
        QCOMPARE(desk.label("queryRemark").startsWith("⚠"), query == "[[");
    }

    void searchesForTheDrawingOrItsSelection() {
        Desk desk;
        desk.open();
        desk.drawing = {test::laidOut("OC(=O)CCC(=O)O")};
        QTest::mouseClick(desk.find<QAbstractButton>("useDrawing"), Qt::LeftButton);
        desk.awaitIdle();
        QCOMPARE(desk.shown(), QList({4}));
        desk.selection = {0, 1, 2};
        desk.trigger("findDrawing");
        QCOMPARE(desk.shown(), QList({1, 4}));
        desk.trigger("findExact");
        QCOMPARE(desk.shown(), QList<int>());
        desk.selection = {};
        desk.trigger("findExact");
        QCOMPARE(desk.shown(), QList({4}));
    }

    void stepsThroughTheMatchesOfAHit() {
        Desk desk;
        desk.open();
        QCOMPARE(countPixels(desk.drawnGrid().copy(0, 30, 170, 90), isHighlight), 0);
        desk.search("C=O");
        const QImage first = desk.drawnGrid();
        QVERIFY(countPixels(first.copy(0, 30, 170, 90), isHighlight) > 50);
        QCOMPARE(desk.label("match"), "match 1 of 2");
        QTest::keyClick(&desk.grid(), Qt::Key_F3);
        QCOMPARE(desk.label("match"), "match 2 of 2");
        QVERIFY(desk.drawnGrid() != first);
        QTest::mouseClick(desk.find<QAbstractButton>("collection.nextMatch.button"),
                          Qt::LeftButton);
        QCOMPARE(desk.drawnGrid(), first);
    }

    void typingJumpsInTheIndex() {
        Desk desk;
        desk.open();
        desk.trigger("index");
        auto* table = desk.find<QTableView>("index");
        QTRY_VERIFY_WITH_TIMEOUT(table->model()->rowCount() > 0, patience);
        QTest::keyClick(table, 'o');
        auto* fragment = desk.find<QLineEdit>("fragment");
        QTest::keyClick(fragment, 'v');
        const QModelIndex row = table->currentIndex();
        QCOMPARE(row.siblingAtColumn(1).data(), "QVR B");
        QCOMPARE(row.siblingAtColumn(2).data(), "OV1");
        QCOMPARE(desk.label("details"), "1. aspirin\nQVR BOV1");
        QTest::keyClick(fragment, Qt::Key_Return);
        QCOMPARE(desk.drawing.name, "aspirin");
    }

    void showsPastedRecordsAndTheNotationsInProse() {
        Desk desk;
        desk.panel.openRecords("CCO ethanol\nc1ccccc1 benzene\nCCN\n");
        desk.awaitIdle();
        QVERIFY(!desk.panel.openNotationsIn("NOTHING to see in THIS text."));
        QCOMPARE(desk.label("counts"), "3 records");
        QVERIFY(desk.panel.openNotationsIn("Caffeine is coded T56 BN DN FNVNVJ B1 F1 H1 in the "
                                           "file,\nand quinoline as T66 BNJ there."));
        desk.awaitIdle();
        QCOMPARE(desk.records().rowCount(), 2);
        QCOMPARE(desk.records().index(1).data(), "T66 BNJ");
    }

    void exportsTheSelectionWithItsColumns() {
        Desk desk;
        desk.open();
        desk.click(0);
        desk.click(3, Qt::ControlModifier);
        test::answerFileDialog(desk.folder.filePath("two.sdf"));
        desk.trigger("exportSelection.records");
        QCOMPARE(desk.read("two.sdf").count("$$$$"), 2);
        QVERIFY(desk.read("two.sdf").contains("<Shelf>") && desk.read("two.sdf").contains("A4"));
        test::answerFileDialog(desk.folder.filePath("all.csv"));
        desk.trigger("exportAll.records");
        QCOMPARE(desk.read("all.csv").count('\n'), 6);
        QVERIFY(!desk.read("all.csv").contains(",=") && !desk.read("all.csv").contains("\"="));
    }

    void picturesStayInTheirFolderAndOverwriteNothing() {
        Desk desk;
        desk.open();
        QDir(desk.folder.path()).mkpath("a/b");
        desk.write("a/b/1-aspirin.svg", "mine");
        test::whenDialogOpens("QDialog", [&desk](QDialog& form) {
            form.accept();
            test::answerFileDialog(desk.folder.filePath("a/b"));
        });
        desk.trigger("exportAll.pictures");
        QCOMPARE(QDir(desk.folder.filePath("a/b")).entryList(QDir::Files).size(), 5);
        QCOMPARE(desk.read("a/b/1-aspirin.svg"), "mine");
        QVERIFY(desk.read("a/b/1-aspirin (2).svg").contains("<svg"));
        QVERIFY(desk.label("notice").contains("record 3"));
    }

    void exportsAPagedSheet() {
        Desk desk;
        desk.open("twenty.smi", QByteArray("CCO ethanol\n").repeated(19) + "CN <i>last</i>\n");
        test::answerFileDialog(desk.folder.filePath("sheet.pdf"));
        desk.trigger("exportAll.sheet");
        QProcess reader;
        reader.start("pdftotext", {"-f", "2", desk.folder.filePath("sheet.pdf"), "-"});
        reader.waitForFinished(patience);
        const QByteArray secondPage = reader.readAllStandardOutput();
        QCOMPARE(secondPage.count("ethanol"), 4);
        QVERIFY(secondPage.contains("<i>last</i>"));
    }

    void examplesAreCanonicalAndHaveTheirFormulas() {
        Desk desk;
        desk.panel.openExamples();
        desk.awaitIdle();
        QVERIFY(desk.records().rowCount() >= 100);
        QCOMPARE(desk.label("notice"), "");
        for (const auto& entry : desk.records().entries()) {
            const Document& example = entry->document;
            QVERIFY2(entry->problems.empty(), example.name.c_str());
            QCOMPARE(formulaOf(example.molecule), example.fields.front().value);
            QCOMPARE(wln::write(example.molecule)->text, entry->source.text);
        }
        desk.trigger("duplicates");
        QCOMPARE(desk.records().rowCount(), 0);
    }
};

LOCANT_TEST(CollectionTest)
#include "collection_test.moc"
