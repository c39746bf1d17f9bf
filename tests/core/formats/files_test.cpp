#include "formats/in_order.h"
#include "formats/safe_file.h"
#include "formats/text.h"
#include "formats/text_input.h"
#include "support/suite.h"

#include <QDir>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

#include <atomic>
#include <numeric>
#include <thread>

using namespace locant;

namespace {

QByteArray encoded(const QString& text, QStringConverter::Encoding encoding) {
    return QStringEncoder(encoding)(text);
}

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void decodes_data() {
        QTest::addColumn<QByteArray>("bytes");
        const QString text = "QVR\t“café” €\n\nQ2\n";
        const QString marked = QChar(0xFEFF) + text;
        QTest::newRow("UTF-8") << text.toUtf8();
        QTest::newRow("UTF-8 with a mark") << marked.toUtf8();
        QTest::newRow("UTF-16 LE") << encoded(marked, QStringConverter::Utf16LE);
        QTest::newRow("UTF-16 BE") << encoded(marked, QStringConverter::Utf16BE);
        QTest::newRow("UTF-16 LE without a mark") << encoded(text, QStringConverter::Utf16LE);
        QTest::newRow("UTF-16 BE without a mark") << encoded(text, QStringConverter::Utf16BE);
        QTest::newRow("UTF-32") << encoded(marked, QStringConverter::Utf32LE);
        QTest::newRow("Windows-1252") << QByteArray("QVR\t\x93"
                                                    "caf\xE9\x94 \x80\n\nQ2\n");
        QTest::newRow("a stray byte in UTF-8") << text.toUtf8().replace("é", "\xE9");
        QTest::newRow("CR LF") << text.toUtf8().replace("\n", "\r\n");
        QTest::newRow("CR CR LF") << text.toUtf8().replace("\n", "\r\r\n");
        QTest::newRow("CR") << text.toUtf8().replace("\n", "\r");
        QTest::newRow("no last line end") << text.toUtf8().chopped(1);
        QTest::newRow("DOS end of file") << text.toUtf8() + "\x1A";
        QTest::newRow("joined files") << marked.toUtf8().replace("Q2", "\xEF\xBB\xBFQ2");
    }

    void decodes() {
        QFETCH(QByteArray, bytes);
        QCOMPARE(*decodeText(bytes.toStdString()), "QVR\t“café” €\n\nQ2\n");
    }

    void decodesAcrossChunks() {
        for (int shift = 0; shift < 6; ++shift) {
            const QString text = QString(shift, 'Q') + QString("QVR 𝛼\r\n").repeated(20'000);
            const std::string clean = QString(text).remove('\r').toStdString();
            QVERIFY(*decodeText(text.toStdString()) == clean);
            QVERIFY(*decodeText(encoded(text, QStringConverter::Utf16LE).toStdString()) == clean);
        }
    }

    void doubtsAnotherCodePage() {
        TextInput input = TextInput::ofBytes("Q2\t\xE9thanol\nQH\t\xE2\xEE\xE4\xE0\n");
        input.skip(1);
        QVERIFY(input.doubts().empty());
        input.skip(1);
        QVERIFY(input.doubts().at(0).starts_with("line 2 "));
    }

    void namesFilesThatAreNotText() {
        QVERIFY(containsText(decodeText("PK\x03\x04xl/").problem().cause, "workbook"));
        QVERIFY(
            containsText(decodeText(std::string(5000, '\0')).problem().cause, "not a text file"));
        QCOMPARE(readTextFile("/no/such/file").problem().cause, "no such file or directory");
    }

    void goesOnAfterALineThatIsCut() {
        TextInput input = TextInput::ofBytes(std::string(300'000, 'Q') + "\r\nQ2\n");
        input.cutLinesAt(1000);
        TextLine line;
        QVERIFY(input.read(line) && line.cut);
        QVERIFY(input.read(line) && !line.cut);
        QCOMPARE(line.text, "Q2");
        QCOMPARE(line.number, 2);
        QVERIFY(!input.read(line));
    }

    void putsTheCaretUnderCharacters() {
        QCOMPARE(caretExcerpt("é QVX", {5, 6}), "    é QVX\n        ^\n");
        QCOMPARE(caretExcerpt("one\ntwo\nthree", {4, 7}), "    two\n    ^~~\n");
        QCOMPARE(caretExcerpt("QV", {2, 2}), "    QV\n      ^\n");
        QVERIFY(caretExcerpt(std::string(9000, 'Q'), {5000, 5001}).size() < 200);
    }

    void keepsTheOldFileUntilCommitted() {
        const QTemporaryDir folder;
        const std::string path = folder.filePath("kept.wln").toStdString();
        QVERIFY(!saveFile(path, "old\n"));
        SafeFile(path).write(std::string(200'000, 'Q'));
        QCOMPARE(*readTextFile(path), "old\n");
        QVERIFY(!saveFile(path, "new\n"));
        QCOMPARE(*readTextFile(path), "new\n");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
    }

    void saysWhyASaveFailed() {
        const QTemporaryDir folder;
        const std::string path = folder.path().toStdString();
        QVERIFY(saveFile(path, "Q2")->cause.ends_with("it is a folder"));
        QVERIFY(saveFile(path + "/no/file", "Q2")->cause.ends_with("no such file or directory"));
    }

    void keepsNamesInsideTheFolder() {
        QCOMPARE(safeFileName("../../etc/passwd"), "etc_passwd");
        QCOMPARE(safeFileName("-rf C:\\x\ny."), "rf C__x y");
        QCOMPARE(safeFileName(".."), "structure");
        QCOMPARE(safeFileName("β-carotene"), "β-carotene");
        QCOMPARE(safeFileName(QString(200, u'é').toStdString()), QString(60, u'é').toStdString());
    }

    void deliversInOrder() {
        std::vector<int> delivered;
        QVERIFY(forEachIndex<std::vector<int>>(
            1000, 7,
            [](int index, std::vector<int>& batch) {
                std::this_thread::sleep_for(std::chrono::milliseconds(index % 300 == 0 ? 5 : 0));
                batch.push_back(index);
            },
            [&](const std::vector<int>& batch, double) {
                delivered.insert(delivered.end(), batch.begin(), batch.end());
                return true;
            }));
        std::vector<int> expected(1000);
        std::iota(expected.begin(), expected.end(), 0);
        QCOMPARE(delivered, expected);
    }

    void stopsSoonWhenToldTo() {
        std::atomic<int> worked = 0;
        QVERIFY(!forEachIndex<std::string>(
            1'000'000, 1, [&](int, std::string&) { ++worked; },
            [](std::string&, double) { return false; }));
        QVERIFY(worked < 10'000);
    }

    void passesOnAnException() {
        const auto failing = [](int index, std::string&) {
            if (index == 50) {
                throw std::runtime_error("fault");
            }
        };
        QVERIFY_THROWS_EXCEPTION(
            std::runtime_error,
            forEachIndex<std::string>(100, 1, failing, [](std::string&, double) { return true; }));
    }
};

LOCANT_TEST(FilesTest)
#include "files_test.moc"
