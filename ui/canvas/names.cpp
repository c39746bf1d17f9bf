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

std::vector<NamedBond> namedBonds() {
    return {{"single", QObject::tr("Single Bond"), {BondOrder::Single}, '1'},
            {"double", QObject::tr("Double Bond"), {BondOrder::Double}, '2'},
            {"triple", QObject::tr("Triple Bond"), {BondOrder::Triple}, '3'},
            {"wavy", QObject::tr("Wavy Bond"), {.wedge = Wedge::Wavy}, 'y'},
            {"wedge", QObject::tr("Wedge Bond"), {.wedge = Wedge::Solid}, 'w'},
            {"hash", QObject::tr("Hashed Bond"), {.wedge = Wedge::Hashed}, 'h'}};
}

} // namespace locant
