#include "formats/picture_file.h"
#include "formats/record_stream.h"
#include "structures/structures.h"
#include "support/suite.h"
#include "vision/files/decoding.h"

#include <QBuffer>
#include <QImageWriter>
#include <QRandomGenerator>
#include <QTest>

using namespace locant;
using namespace locant::test;
using namespace std::string_literals;

namespace {

/// Wider than high, black in its top left quarter, and grainy enough not to pack into nothing.
QImage markedImage() {
    QImage image(120, 80, QImage::Format_RGB32);
    QRandomGenerator random(1);
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const int grey = (x < 60 && y < 40 ? 0 : 215) + random.bounded(40);
            image.setPixel(x, y, qRgb(grey, grey, grey));
        }
    }
    return image;
}

std::string encoded(const QImage& image, const char* format,
                    QImageIOHandler::Transformations turn = {}) {
    QBuffer buffer;
    QImageWriter writer(&buffer, format);
    writer.setTransformation(turn);
    writer.write(image);
    return buffer.data().toStdString();
}

/// Qt writes no GIF. This has two pixels, a black and a white.
const std::string smallGif = "GIF89a\2\0\1\0\x80\0\0\0\0\0\xFF\xFF\xFF,\0\0\0\0\2\0\1\0\0"
                             "\2\2\x44\x0A\0;"s;

/// Pages of an inch by half an inch, of which the first is black on the left and the second blank.
std::string twoPagePdf(const std::string& moreInTrailer = {}) {
    const std::vector<std::string> objects{
        "<</Type/Catalog/Pages 2 0 R>>", "<</Type/Pages/Count 2/Kids[3 0 R 4 0 R]>>",
        "<</Type/Page/Parent 2 0 R/MediaBox[0 0 72 36]/Contents 5 0 R>>",
        "<</Type/Page/Parent 2 0 R/MediaBox[0 0 72 36]>>",
        "<</Length 14>>stream\n0 0 36 36 re f\nendstream"};
    std::string pdf = "%PDF-1.4\n";
    std::string table = "xref\n0 6\n0000000000 65535 f \n";
    for (std::size_t index = 0; index < objects.size(); ++index) {
        table += QString("%1 00000 n \n").arg(pdf.size(), 10, 10, QChar('0')).toStdString();
        pdf += std::to_string(index + 1) + " 0 obj\n" + objects[index] + "\nendobj\n";
    }
    return pdf + table + "trailer\n<</Size 6/Root 1 0 R" + moreInTrailer + ">>\nstartxref\n" +
           std::to_string(pdf.size()) + "\n%%EOF\n";
}

bool isDark(const QImage& image, double across, double down) {
    return qGray(image.pixel(qRound(across * (image.width() - 1)),
                             qRound(down * (image.height() - 1)))) < 100;
}

QString refusalOf(const std::string& bytes, const ReadOptions& options = {}) {
    return QString::fromStdString(readPictureFile(bytes, options).problem().cause);
}

std::string pngWithTexts(const std::vector<std::pair<QString, QString>>& texts) {
    QImage image = markedImage();
    for (const auto& [key, text] : texts) {
        image.setText(key, text);
    }
    return encoded(image, "png");
}

} // namespace

class PictureFilesTest : public QObject {
    Q_OBJECT

    static void addKinds() {
        QTest::addColumn<QByteArray>("kind");
        for (const char* kind : {"png", "jpeg", "tiff", "bmp", "webp"}) {
            QTest::newRow(kind) << QByteArray(kind);
        }
    }

private slots:
    void decodes_data() { addKinds(); }

    void decodes() {
        QFETCH(QByteArray, kind);
        const auto page = vision::decodePicture(encoded(markedImage(), kind));
        QVERIFY2(page, page.problem().cause.c_str());
        QCOMPARE(page->image.size(), QSize(120, 80));
        QVERIFY(isDark(page->image, 0.2, 0.2) && !isDark(page->image, 0.8, 0.8));
    }

    void refusesWhatIsCutOff_data() { addKinds(); }

    void refusesWhatIsCutOff() {
        QFETCH(QByteArray, kind);
        const std::string whole = encoded(markedImage(), kind);
        for (const std::size_t size : {std::size_t{40}, whole.size() / 2, whole.size() * 9 / 10}) {
            const QString refusal = refusalOf(whole.substr(0, size));
            QVERIFY2(refusal.endsWith("damaged: it is cut off"), qPrintable(refusal));
        }
    }

    void decodesGifOnlyIfWhole() {
        const auto page = vision::decodePicture(smallGif);
        QVERIFY(page && isDark(page->image, 0, 0) && !isDark(page->image, 1, 0));
        QVERIFY(refusalOf(smallGif.substr(0, smallGif.size() - 3)).contains("cut off"));
    }

    void refusesCorruptPixels() {
        std::string png = encoded(markedImage(), "png");
        png[png.size() / 2] ^= 1;
        QVERIFY(refusalOf(png).contains("PNG file is damaged"));
        std::string jpeg = encoded(markedImage(), "jpeg");
        jpeg.erase(jpeg.size() / 2, jpeg.size() / 3);
        QVERIFY(refusalOf(jpeg).contains("JPEG file is damaged"));
    }

    void turnsAPhotographUpright() {
        // An EXIF segment with one entry: orientation 6, to be turned clockwise.
        const std::string exif = "\xFF\xE1\0\x22"
                                 "Exif\0\0MM\0*\0\0\0\x08\0\1\1\x12\0\3\0\0\0\1\0\6\0\0\0\0\0\0"s;
        for (const std::string& file :
             {encoded(markedImage(), "jpeg").insert(2, exif),
              encoded(markedImage(), "tiff", QImageIOHandler::TransformationRotate90)}) {
            const auto page = vision::decodePicture(file);
            QCOMPARE(page->image.size(), QSize(80, 120));
            QVERIFY(isDark(page->image, 0.8, 0.2) && !isDark(page->image, 0.2, 0.2));
        }
    }

    void stretchesAFax() {
        QImage fax = markedImage();
        fax.setDotsPerMeterX(8000);
        fax.setDotsPerMeterY(4000);
        QCOMPARE(vision::decodePicture(encoded(fax, "tiff"))->image.size(), QSize(120, 160));
    }

    void refusesByTheHeaderWhatIsPastTheLimit() {
        const std::string png = encoded(markedImage(), "png");
        const std::string huge = png.substr(0, 16) + "\0\1\0\0\0\1\0\0"s + png.substr(24);
        QVERIFY(refusalOf(huge).contains("65536 × 65536 pixels, which is past the limit of 100"));
    }

    void saysWhatElseAFileIs() {
        QCOMPARE(refusalOf(""), "the file is empty");
        QVERIFY(refusalOf("<html>404</html>").contains("is not a PNG"));
        QVERIFY(refusalOf("\0\0\0\x18"s + "ftypheic").contains("save the picture as JPEG"));
    }

    void drawsThePagesOfAPdf() {
        const auto first = vision::decodePicture(twoPagePdf());
        QVERIFY2(first, first.problem().cause.c_str());
        QCOMPARE(first->pageCount, 2);
        QCOMPARE(first->image.size(), QSize(300, 150));
        QVERIFY(isDark(first->image, 0.2, 0.5) && !isDark(first->image, 0.8, 0.5));
        QVERIFY(!isDark(vision::decodePicture(twoPagePdf(), 2)->image, 0.2, 0.5));
        QCOMPARE(refusalOf(twoPagePdf(), {.page = 3}), "there is no page 3; the last is 2");
    }

    void refusesADamagedOrLockedPdf() {
        QVERIFY(refusalOf(twoPagePdf().substr(0, 200)).contains("PDF file is damaged"));
        QVERIFY(refusalOf("%PDF-1.4\nnothing\n%%EOF").contains("PDF file is damaged"));
        const std::string key = '(' + std::string(32, 'k') + ')';
        const std::string locked = twoPagePdf(
            "/ID[(a)(a)]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O" + key + "/U" + key + ">>");
        QVERIFY(refusalOf(locked).contains("locked with a password"));
    }

    void takesTheStructuresThatRdkitLeft() {
        const auto one = readPictureFile(pngWithTexts(
            {{"SMILES rdkit 2022.09.3", "C[C@H](N)O |(1.5,1.3,;0.75,0,;1.5,-1.3,;-0.75,0,)|"}}));
        QCOMPARE(smilesOf(one->molecule), canonical("C[C@H](N)O"));
        const auto grid = readPictureFile(pngWithTexts(
            {{"SMILES rdkit 2022.09.3", "CCO"}, {"SMILES1 rdkit 2022.09.3", "c1ccccc1"}}));
        QCOMPARE(smilesOf(grid->molecule), canonical("CCO.c1ccccc1"));
    }

    void knowsAPictureByItsContent() {
        for (const char* name : {"", "photo", "wrong.jpg", "wrong.smi"}) {
            const std::string png = pngWithTexts({{"SMILES rdkit 2022.09.3", "CCO"}});
            auto stream = RecordStream::open(TextInput::ofBytes(png), name);
            Record record;
            QVERIFY(stream && stream->read(record));
            QCOMPARE(smilesOf(readRecord(record)->molecule), "CCO");
            QVERIFY(!stream->read(record));
        }
        QVERIFY(resemblesPicture("BM1R BVQ and a long name") == Resemblance::None);
    }
};

LOCANT_TEST(PictureFilesTest)
#include "picture_files_test.moc"
