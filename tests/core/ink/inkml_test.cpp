#include "handwriting/hand.h"
#include "ink/inkml.h"
#include "ink/recogniser.h"
#include "molecule/placement.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QTest>

using namespace locant;

namespace {

std::string inkOf(const QString& body) {
    return "<ink xmlns='http://www.w3.org/2003/InkML'>" + body.toStdString() + "</ink>";
}

QString formatOf(const QString& channels, const QString& attributes = {}) {
    QString text = "<traceFormat " + attributes + ">";
    for (const QChar name : channels) {
        text += QString("<channel name='%1' type='decimal'/>").arg(name);
    }
    return text + "</traceFormat>";
}

QString pointsOf(const std::vector<Stroke>& strokes) {
    QStringList lines;
    for (const Stroke& stroke : strokes) {
        QStringList points;
        for (const InkPoint& point : stroke) {
            points << QString("%1 %2").arg(point.position.x).arg(point.position.y);
        }
        lines << points.join(", ");
    }
    return lines.join("; ");
}

} // namespace

class InkmlTest : public QObject {
    Q_OBJECT

private slots:
    void namesAViewThatItCannotFollow() {
        const std::string text =
            inkOf("<trace>0 0, 9 5</trace><traceView traceDataRef='other.inkml#t'/>");
        QVERIFY(ink::readSketch(text)->warnings.at(0).cause.find(
                    "traceView of \"other.inkml#t\"") != std::string::npos);
        QVERIFY(!ink::readSketch(text, {.strict = true}));
    }

    void readsTraces_data() {
        QTest::addColumn<QString>("body");
        QTest::addColumn<QString>("points");
        const auto row = [](const char* name, const QString& body, const QString& points) {
            QTest::newRow(name) << body << points;
        };
        row("plain", "<trace> 1 2,\n3.5 -4 </trace><trace/><trace>5 6,</trace>",
            "1 2, 3.5 -4; 5 6");
        row("undeclared channel", "<trace>1 2 1700, 3 4 1710</trace>", "1 2, 3 4");
        row("channels in another order", formatOf("TYX") + "<trace>9 2 1</trace>", "1 2");
        row("boolean and unknown values", formatOf("XYBS") + "<trace>1 2 T ?,3 4F</trace>",
            "1 2, 3 4");
        row("first differences", "<trace>10 20,'1'-2,1 1,!5!5</trace>", "10 20, 11 18, 12 19, 5 5");
        row("second differences", "<trace>10 20,'2'3,\"1\"-1,0 0,1-1</trace>",
            "10 20, 12 23, 15 25, 18 27, 22 28");
        row("repeats", "<trace>1 2,* 3,'2 *,* *</trace>", "1 2, 1 3, 3 3, 5 3");
        row("hexadecimal", "<trace>#10 -#A</trace>", "16 -10");
        row("groups",
            "<traceGroup><annotation>1 1</annotation><traceGroup><trace>1 2</trace>"
            "</traceGroup></traceGroup><traceView traceDataRef='#t'/>",
            "1 2");
        row("pen up", "<trace type='penUp'>1 2</trace><trace>3 4</trace>", "3 4");
        row("context by reference",
            "<definitions><context xml:id='c'><inkSource>" + formatOf("YX") +
                "</inkSource></context></definitions><trace>1 2</trace>"
                "<traceGroup contextRef='#c'><trace>1 2</trace></traceGroup><trace>1 2</trace>",
            "1 2; 2 1; 1 2");
        row("current context",
            "<definitions>" + formatOf("YX", "xml:id='f'") +
                "</definitions><context traceFormatRef='#f'/><trace>1 2</trace>",
            "2 1");
        const auto resolution = [](const char* channel, const char* value, const char* units) {
            return QString(
                       "<channelProperty channel='%1' name='resolution' value='%2' units='%3'/>")
                .arg(channel, value, units);
        };
        const auto source = [](const QString& properties) {
            return "<context><inkSource>" + formatOf("XY") + "<channelProperties>" + properties +
                   "</channelProperties></inkSource></context><trace>10 16</trace>";
        };
        row("resolutions",
            source(resolution("X", "1000", "1/cm") + resolution("Y", "1600", "1/cm")), "10 10");
        row("resolutions in two units",
            source(resolution("X", "100", "1/mm") + resolution("Y", "2000", "1/cm")), "10 8");
        row("resolution of nothing",
            source(resolution("X", "1000", "1/cm") + resolution("Y", "0", "1/cm")), "10 16");
        const QString aside = "<definitions><traceGroup xml:id='g'><trace xml:id='t'>1 1, 2 2, 3 "
                              "3</trace><trace>4 4, 5 5</trace></traceGroup></definitions>";
        row("view of a trace", aside + "<traceView traceDataRef='#t' from='2'/>", "2 2, 3 3");
        row("view of a group", aside + "<traceView traceDataRef='#g' from='1:3' to='2:1'/>",
            "3 3; 4 4");
        row("view that annotates",
            "<trace id='0'>1 2</trace><traceGroup><traceView traceDataRef='0'/></traceGroup>",
            "1 2");
        row("y upwards",
            "<traceFormat><channel name='X'/><channel name='Y' orientation='-ve'/>"
            "</traceFormat><trace>1 2</trace>",
            "1 -2");
        row("prefix", "<i:trace xmlns:i='http://www.w3.org/2003/InkML'>1 2</i:trace>", "1 2");
    }

    void readsTraces() {
        QFETCH(QString, body);
        const auto strokes = ink::readInkml(inkOf(body));
        QVERIFY2(strokes, strokes.problem().cause.c_str());
        QTEST(pointsOf(*strokes), "points");
    }

    void scalesPressureToItsRange() {
        const auto strokes = ink::readInkml(
            "\xEF\xBB\xBF" +
            inkOf("<traceFormat><channel name='X'/><channel name='Y'/>"
                  "<channel name='F' max='1024'/></traceFormat><trace>1 2 256</trace>"));
        QCOMPARE((*strokes)[0][0].pressure, 0.25);
    }

    void refuses_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* name, const std::string& text, const QString& cause) {
            QTest::newRow(name) << QByteArray::fromStdString(text) << cause;
        };
        row("nothing", "", "well-formed");
        row("cut short", "<ink><trace>1 2", "well-formed");
        row("other XML", "<svg/>", "must be <ink>");
        row("entities", "<!DOCTYPE ink [<!ENTITY a '1 2'>]><ink><trace>&a;</trace></ink>",
            "entities");
        row("NaN", inkOf("<trace>1 2, NaN 3</trace>"),
            "point 2 of this trace has a value that is not");
        row("infinity", inkOf("<trace>1e999 3</trace>"), "not a finite number");
        row("huge", inkOf("<trace>1e200 3</trace>"), "beyond");
        row("one value", inkOf("<trace>1 2, 3</trace>"), "lacks a coordinate");
        row("no Y", inkOf(formatOf("XT") + "<trace>1 2</trace>"), "no X and Y");
        row("strokes", inkOf(QString("<trace>1 2</trace>").repeated(5001)), "at most 5000 strokes");
        row("points", inkOf("<trace>" + QString("1 2,").repeated(1'000'001) + "</trace>"),
            "at most 1000000 points");
    }

    void refuses() {
        QFETCH(QByteArray, text);
        QFETCH(QString, cause);
        const auto strokes = ink::readInkml(text.toStdString());
        QVERIFY(!strokes);
        const Problem& problem = strokes.problem();
        QVERIFY2(QString::fromStdString(problem.cause).contains(cause), problem.cause.c_str());
        QVERIFY(problem.place && problem.place->end <= text.size());
    }

    void pointsAtTheFaultyTrace() {
        const std::string text = "<ink><annotation>é</annotation><trace>x</trace></ink>";
        QCOMPARE(ink::readInkml(text).problem().place->begin, static_cast<int>(text.find('x')));
    }

    void readsWhatItWrites() {
        const std::vector<Stroke> strokes{{{{1.5, -2}, 0.25}, {{3, 4}, 1}}, {{{0.0625, 1e6}}}};
        QVERIFY(*ink::readInkml(ink::writeInkml(strokes)) == strokes);
    }

    void scalesASketchAndWarnsOfUnreadInk() {
        const std::string text = ink::writeInkml(
            test::Hand().line({{0, 0}, {3, -2}, {6, 0}, {9, -2}}).circle({3, 8}, 2).strokes);
        const Result<Reading> reading = ink::readSketch(text);
        QCOMPARE(test::smilesOf(reading->molecule).c_str(), "CCCC");
        QVERIFY(std::abs(typicalBondLength(reading->molecule) - 1) < 0.05);
        QCOMPARE(reading->ink.size(), 1U);
        QCOMPARE(reading->warnings.at(0).cause.c_str(), "1 of 2 strokes could not be read");
        QVERIFY(!ink::readSketch(text, {.strict = true}));
    }

    void refusesASketchOfNothing() {
        QVERIFY(!ink::readSketch("<ink/>"));
        QVERIFY(!ink::readSketch(inkOf("<trace>1 1, 1 1</trace>")));
    }
};

LOCANT_TEST(InkmlTest)
#include "inkml_test.moc"
