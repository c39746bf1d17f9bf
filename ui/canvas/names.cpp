#include "canvas/names.h"

#include <QObject>

namespace locant {

QString elementSymbol(Element element) {
    return QString::fromStdString(std::string(symbolOf(element)));
}

QString elementTitle(Element element) {
    const QString name = QString::fromStdString(std::string(nameOf(element)));
    return name.left(1).toUpper() + name.mid(1);
}

QString groupTitle(const std::string& label) {
    QString title = QString::fromStdString(label).replace('+', u'⁺').replace('-', u'⁻');
    for (QChar& sign : title) {
        sign = sign.isDigit() ? QChar(u'₀' + sign.digitValue()) : sign;
    }
    return title;
}

QString ringTitle(int size) {
    const QStringList titles{QObject::tr("Cyclopropane"), QObject::tr("Cyclobutane"),
                             QObject::tr("Cyclopentane"), QObject::tr("Cyclohexane"),
                             QObject::tr("Cycloheptane"), QObject::tr("Cyclooctane")};
    return titles.value(size - 3);
}

QString sentenceOf(const Problem& problem) {
    const QString cause = QString::fromStdString(problem.cause);
    return cause.left(1).toUpper() + cause.mid(1) + u'.';
}

std::vector<NamedColour> inkColours() {
    return {
        {QObject::tr("Red"), Colour{208, 28, 28}},     {QObject::tr("Blue"), Colour{24, 72, 204}},
        {QObject::tr("Green"), Colour{16, 132, 60}},   {QObject::tr("Orange"), Colour{228, 116, 0}},
        {QObject::tr("Purple"), Colour{140, 48, 180}}, {QObject::tr("Grey"), Colour{128, 128, 128}},
        {QObject::tr("No Colour"), std::nullopt}};
}

std::vector<NamedColour> highlightColours() {
    return {{QObject::tr("Red Highlight"), Colour{255, 196, 196}},
            {QObject::tr("Blue Highlight"), Colour{188, 216, 255}},
            {QObject::tr("Green Highlight"), Colour{192, 236, 192}},
            {QObject::tr("Yellow Highlight"), Colour{255, 238, 156}},
            {QObject::tr("Purple Highlight"), Colour{228, 200, 248}},
            {QObject::tr("Grey Highlight"), Colour{220, 220, 220}},
            {QObject::tr("No Highlight"), std::nullopt}};
}

std::vector<NamedBond> namedBonds() {
    return {{"single", QObject::tr("Single Bond"), {BondOrder::Single}, '1'},
            {"double", QObject::tr("Double Bond"), {BondOrder::Double}, '2'},
            {"triple", QObject::tr("Triple Bond"), {BondOrder::Triple}, '3'},
            {"wavy", QObject::tr("Wavy Bond"), {.wedge = Wedge::Wavy}, 'y'},
            {"wedge", QObject::tr("Wedge Bond"), {.wedge = Wedge::Solid}, 'w'},
            {"hash", QObject::tr("Hashed Bond"), {.wedge = Wedge::Hashed}, 'h'}};
}

} // namespace locant
