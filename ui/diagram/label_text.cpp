#include "diagram/label_text.h"

namespace locant {
namespace {

constexpr QChar minusSign(0x2212);

/// The length of the "t-" of t-Bu or the "i" of iPr, which are set in italics; else 0.
int isomerPrefixLength(const QString& label) {
    if (label.size() < 3 || !QStringView(u"nistomp").contains(label[0])) {
        return 0;
    }
    return label[1] == '-' ? 2 : static_cast<int>(label[1].isUpper());
}

} // namespace

LabelText symbolText(const Atom& atom) {
    if (atom.placeholder == Placeholder::RGroup) {
        LabelText text{{"R"}};
        if (atom.rGroupNumber > 0) {
            text.push_back({QString::number(atom.rGroupNumber), Script::Superscript});
        }
        return text;
    }
    if (atom.element == Element::H && (atom.isotope == 2 || atom.isotope == 3)) {
        return {{atom.isotope == 2 ? "D" : "T"}};
    }
    LabelText text;
    if (atom.isotope > 0) {
        text.push_back({QString::number(atom.isotope), Script::Superscript});
    }
    const std::string_view symbol = symbolOf(atom.element);
    text.push_back({QString::fromUtf8(QByteArrayView(symbol))});
    return text;
}

LabelText hydrogenText(int count) {
    LabelText text;
    if (count > 0) {
        text.push_back({"H"});
    }
    if (count > 1) {
        text.push_back({QString::number(count), Script::Subscript});
    }
    return text;
}

QString chargeText(int charge) {
    if (charge == 0) {
        return {};
    }
    const QChar sign = charge > 0 ? QChar('+') : minusSign;
    return std::abs(charge) == 1 ? QString(sign) : QString::number(std::abs(charge)) + sign;
}

LabelText groupText(std::string_view label) {
    const QString characters = QString::fromUtf8(QByteArrayView(label));
    LabelText text;
    const int prefix = isomerPrefixLength(characters);
    if (prefix > 0) {
        text.push_back({characters.left(prefix), Script::Normal, true});
    }
    bool countMayFollow = false;
    for (qsizetype at = prefix; at < characters.size(); ++at) {
        QChar character = characters[at];
        const bool outermost = at == 0 || at + 1 == characters.size();
        Script script = Script::Normal;
        if (character.isDigit() && countMayFollow) {
            script = Script::Subscript;
        } else if (character == '+' || (character == '-' && outermost)) {
            script = Script::Superscript;
            character = character == '-' ? minusSign : character;
        }
        countMayFollow = script == Script::Subscript || character.isLetter() || character == ')';
        // Each capital starts a piece, so that bonds can come close to the one that they meet.
        if (text.empty() || text.back().script != script || text.back().italic ||
            character.isUpper()) {
            text.push_back({{}, script});
        }
        text.back().text += character;
    }
    return text;
}

} // namespace locant
