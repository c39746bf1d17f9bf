#include "support/suite.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

/// Holds the manual to the program: each `console` block is run, the WLN examples in tables are
/// read, and each link is followed.
class ExamplesTest : public QObject {
    Q_OBJECT

    static QString contentOf(const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    }

    static QString outputOf(const QString& command, const QString& folder) {
        QProcess shell;
        shell.setWorkingDirectory(folder);
        shell.setStandardInputFile(QProcess::nullDevice());
        shell.start("bash", {"-c", "PATH=\"$0:$PATH\"; " + command, LOCANT_PROGRAM_FOLDER});
        shell.waitForFinished(120'000);
        const QByteArray output = shell.readAllStandardOutput();
        return QString::fromUtf8(output + shell.readAllStandardError());
    }

    /// Editors strip blanks from the ends of lines, so they cannot count.
    static QString stripped(QString text) {
        return text.remove(QRegularExpression("[ \t]+(?=\n)|\\s+\\z"));
    }

    static void addPages() {
        QTest::addColumn<QString>("path");
        QTest::newRow("README.md") << LOCANT_SOURCE_FOLDER "/README.md";
        for (const QFileInfo& page : QDir(LOCANT_SOURCE_FOLDER "/docs").entryInfoList({"*.md"})) {
            QTest::newRow(qPrintable(page.fileName())) << page.filePath();
        }
    }

    /// The text of the first code span; empty if there is none.
    static QString codeIn(const QString& cell) { return cell.section('`', 1, 1); }

    static QString smilesOf(const QString& format, const QString& text) {
        QProcess cli;
        cli.start(LOCANT_PROGRAM_FOLDER "/locant-cli",
                  {"convert", "--from", format, "--to", "smiles", "-e", text});
        cli.waitForFinished(120'000);
        return QString::fromUtf8(cli.readAllStandardOutput()).trimmed();
    }

private slots:
    void notationsInTablesAreRead_data() {
        QTest::addColumn<QString>("notation");
        QTest::addColumn<QString>("structure");
        for (const QString page : {"wln-reading.md", "wln-writing.md"}) {
            QStringList header;
            for (const QString& line :
                 contentOf(LOCANT_SOURCE_FOLDER "/docs/" + page).split('\n')) {
                const QStringList cells = line.startsWith('|') ? line.split('|') : QStringList();
                header = header.isEmpty() || cells.isEmpty() ? cells : header;
                const QString notation = codeIn(
                    cells.value(header.indexOf(QRegularExpression(" (examples?|notation) "))));
                if (!notation.isEmpty()) {
                    QTest::newRow(qPrintable(page + ": " + notation))
                        << notation << codeIn(cells.value(header.indexOf(" structure ")));
                }
            }
        }
    }

    void notationsInTablesAreRead() {
        QFETCH(QString, notation);
        QFETCH(QString, structure);
        const QString smiles = smilesOf("wln", notation);
        QVERIFY(!smiles.isEmpty());
        if (!structure.isEmpty()) {
            QCOMPARE(smiles, smilesOf("smiles", structure));
        }
    }

    void commandsPrintWhatThePageShows_data() { addPages(); }

    void commandsPrintWhatThePageShows() {
        QFETCH(QString, path);
        const QString page = contentOf(path);
        QVERIFY(!page.isEmpty());
        const QTemporaryDir folder;
        const QRegularExpression block("```console\n(.*?)```",
                                       QRegularExpression::DotMatchesEverythingOption);
        for (const QRegularExpressionMatch& match : block.globalMatch(page)) {
            for (const QString& example : ("\n" + match.captured(1)).split("\n$ ").mid(1)) {
                const QString command = example.section('\n', 0, 0);
                const QString output = stripped(outputOf(command, folder.path()));
                QVERIFY2(output == stripped(example.section('\n', 1)),
                         qPrintable(command + "\nprints\n" + output));
            }
        }
    }

    void linksLeadSomewhere_data() { addPages(); }

    void linksLeadSomewhere() {
        QFETCH(QString, path);
        const QString prose = contentOf(path).remove(QRegularExpression("(?s)```.*?```|`[^`]*`"));
        QVERIFY(!prose.isEmpty());
        for (const QRegularExpressionMatch& link :
             QRegularExpression(R"(\]\(([^):#]+)[)#])").globalMatch(prose)) {
            QVERIFY2(QFileInfo(path).dir().exists(link.captured(1)), qPrintable(link.captured(1)));
        }
    }
};

LOCANT_TEST(ExamplesTest)
#include "examples_test.moc"
