#include "diagram/diagram.h"
#include "diagram/marks.h"
#include "diagram/picture.h"
#include "molecule/atom_label.h"
#include "molecule/brackets.h"
#include "page/geometry.h"
#include "page/text.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QPainter>
#include <QSvgRenderer>
#include <QTest>

using namespace locant;

namespace {

constexpr Colour pureRed{255, 0, 0};

/// The page at 50 pixels to the bond, with its origin in the middle.
QImage printOf(const Document& page, Theme theme = Theme::Light) {
    QImage image(500, 500, QImage::Format_ARGB32);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.translate(250, 250);
    painter.scale(50, 50);
    Diagram(page).paint(painter, theme);
    return image;
}

QColor inkAt(const QImage& print, Point place) {
    return print.pixelColor(qRound(250 + 50 * place.x), qRound(250 + 50 * place.y));
}

Document chainAlongTheAxis(std::string_view smiles, double bondLength = 1) {
    Document page{test::fromSmiles(smiles)};
    page.molecule.hasLayout = true;
    for (AtomIndex atom = 0; atom < page.molecule.atomCount(); ++atom) {
        page.molecule.atom(atom).position = {atom * bondLength, 0};
    }
    return page;
}

/// In the order in which they were set.
QString lettersOf(const Document& page) {
    QString text;
    const Diagram diagram(page);
    for (const Lettering& lettering : diagram.marks().letters) {
        text += lettering.text;
    }
    return text;
}

} // namespace

class PageTest : public QObject {
    Q_OBJECT

private slots:
    void eachKindOfArrowLooksDifferentAndReachesItsTip() {
        QList<QImage> prints;
        for (const ArrowKind kind :
             {ArrowKind::Reaction, ArrowKind::Equilibrium, ArrowKind::Resonance,
              ArrowKind::Retrosynthetic, ArrowKind::Crossed, ArrowKind::Hollow}) {
            for (const LinePattern line :
                 {LinePattern::Plain, LinePattern::Dashed, LinePattern::Bold}) {
                const Document page{.objects = {{Arrow{{-2, 0}, {2, 0}, kind, line}}}};
                QVERIFY(std::abs(Diagram(page).objectBox(0).right() - 2) < 0.15);
                QVERIFY(!prints.contains(printOf(page)));
                prints << printOf(page);
            }
        }
    }

    void eachStyleOfBondLooksDifferent() {
        QList<QImage> prints;
        Document page = chainAlongTheAxis("CC");
        for (const BondStyle style : {BondStyle::Plain, BondStyle::Bold, BondStyle::Dashed,
                                      BondStyle::Hashed, BondStyle::Dative, BondStyle::Hydrogen}) {
            page.molecule.bond(0).style = style;
            page.molecule.bond(0).order =
                style >= BondStyle::Dative ? BondOrder::Coordinate : BondOrder::Single;
            QVERIFY(!prints.contains(printOf(page)));
            prints << printOf(page);
        }
    }

    void aDoubleBondKeepsTheSideItWasGiven() {
        Document page = chainAlongTheAxis("C=C");
        page.molecule.bond(0).side = DoubleBondSide::Left;
        QVERIFY(inkAt(printOf(page), {0.5, -0.18}).alpha() > 200);
        QCOMPARE(inkAt(printOf(page), {0.5, 0.18}).alpha(), 0);
    }

    void theLowerLayerHasTheGap() {
        Document page = chainAlongTheAxis("CC.CC", 2);
        page.molecule.atom(2).position = {1, -1};
        page.molecule.atom(3).position = {1, 1};
        for (const int layer : {-1, 1}) {
            page.molecule.bond(0).layer = static_cast<std::int16_t>(layer);
            QCOMPARE(inkAt(printOf(page), {1.07, 0}).alpha() > 100, layer > 0);
        }
    }

    void coloursAndHighlightsShow() {
        Document page = chainAlongTheAxis("CCC");
        page.molecule.bond(0).colour = pureRed;
        page.molecule.bond(1).highlight = pureRed;
        page.objects.push_back({Arrow{{-3, 2}, {3, 2}}, Colour{0, 0, 0}});
        const QImage print = printOf(page);
        QCOMPARE(inkAt(print, {0.5, 0}), QColor(Qt::red));
        QCOMPARE(inkAt(print, {1.5, 0}), QColor(Qt::black));
        QVERIFY(inkAt(print, {1.5, 0.15}).red() > inkAt(print, {1.5, 0.15}).green());
        QVERIFY(inkAt(printOf(page, Theme::Dark), {0, 2}).lightnessF() > 0.8);
    }

    void showsLabelsTagsAndBrackets() {
        Document page = chainAlongTheAxis("CCCC");
        Molecule& molecule = page.molecule;
        applyAtomLabel(molecule, 0, labelFor(molecule, 0, "OR"));
        molecule.atom(1).marks.edit().stereoGroup = {StereoGroup::Kind::And, 1};
        molecule.atom(2).marks.edit().mapNumber = 7;
        molecule.atom(3).element = Element::None;
        molecule.atom(3).placeholder = Placeholder::Query;
        molecule.atom(3).marks.edit().query.edit().elements = {Element::N, Element::S};
        molecule.groups.push_back({AtomGroup::Kind::RepeatUnit, {1, 2}});
        QCOMPARE(lettersOf(page), "nRO[N,S]&17");
    }

    void aLinkTurnsWithItsChain() {
        Document page = chainAlongTheAxis("CCC", 2);
        applyAtomLabel(page.molecule, 1, labelFor(page.molecule, 1, "NHCO"));
        QCOMPARE(lettersOf(page), "NHCO");
        QVERIFY(inkAt(printOf(page), {3.7, 0}).alpha() > 200);
        for (AtomIndex atom = 0; atom < page.molecule.atomCount(); ++atom) {
            page.molecule.atom(atom).position.x *= -1;
        }
        QCOMPARE(lettersOf(page), "OCHN");
    }

    void aMultipleGroupIsDrawnOnce() {
        Document page = chainAlongTheAxis("CCOCC");
        QVERIFY(addMultipleGroup(page.molecule, {1, 2, 3}, 4));
        QCOMPARE(lettersOf(page), "4O");
        QVERIFY(inkAt(printOf(page), {3.8, 0}).alpha() > 200);
        QCOMPARE(inkAt(printOf(page), {2, 0}).alpha(), 0);
    }

    void textIsWhereTheCoreExpectsIt() {
        const Document page{
            .objects = {{textBlock("NaBH4, MeOH\n0 °C", {1, 1}, TextAlignment::Centre)}}};
        const QRectF drawn = Diagram(page).objectBox(0);
        const Box expected = objectBounds(page.objects[0]);
        QVERIFY(distance(fromQt(drawn.center()), expected.centre()) < 0.15);
        QVERIFY(std::abs(drawn.width() / expected.width() - 1) < 0.2);
    }

    void aPageIsExportedInItsOwnStyle() {
        Document page = chainAlongTheAxis("CC", 4);
        const int usual = pictureImage(page)->width();
        page.style = PageStyle{.bondLength = 28.8, .lineWidth = 1.2};
        QVERIFY(std::abs(pictureImage(page)->width() - 2 * usual) <= 2);
    }

    void anSvgShowsWhatAPngDoesAndKeepsTextAsText() {
        const Box box{-2, 2, 2, 4};
        const Document page{
            .objects = {
                {textBlock("<b>&amp;</b> CO2", {-2, -2}), pureRed},
                {curveBetween({-2, 0}, {2, 0}), pureRed},
                {Figure{Figure::Kind::Oval, {{-2, 0.5}, {2, 1.5}}, 0, {}, Colour{0, 0, 255}}},
                {ForeignObject{box, "spectrum"}}}};
        const Result<QImage> png = pictureImage(page);
        QVERIFY(png);
        QImage fromSvg(png->size(), png->format());
        QPainter painter(&fromSvg);
        QSvgRenderer(*writePicture(page, PictureFormat::Svg)).render(&painter);
        int differing = 0;
        for (int y = 0; y < png->height(); ++y) {
            for (int x = 0; x < png->width(); ++x) {
                differing += std::abs(qGray(png->pixel(x, y)) - qGray(fromSvg.pixel(x, y))) > 150;
            }
        }
        QVERIFY2(differing < png->width() * png->height() / 500,
                 qPrintable(QString::number(differing)));
        const QByteArray svg = *writePicture(page, PictureFormat::Svg, {.textAsOutlines = false});
        QVERIFY(svg.contains("&lt;b&gt;&amp;amp;&lt;/b&gt;") && !svg.contains("<b>"));
        QVERIFY(svg.contains(">spectrum<"));
    }

    void objectsWithoutSizeDoNoHarm() {
        const Document page{.objects = {{Arrow{}},
                                        {CurvedArrow{}},
                                        {CurvedArrow{std::vector<Point>(4)}},
                                        {TextBlock{}},
                                        {textBlock(" \n")},
                                        {Figure{}},
                                        {ForeignObject{}},
                                        {PlusSign{}}}};
        QVERIFY(Diagram(page).bounds().width() < 2);
        QVERIFY(writePicture(page, PictureFormat::Pdf));
    }
};

LOCANT_TEST(PageTest)
#include "page_test.moc"
