#include "diagram/label_text.h"

#include "molecule/atom_label.h"
#include "molecule/formula_scripts.h"

#include <QRegularExpression>

#include <map>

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

bool isGeneric(std::string_view label, int bonds) {
    if (label.find_first_of("0123456789R") == std::string_view::npos) {
        return false;
    }
    const std::optional<AtomLabel> meaning = interpretLabel(label, std::vector<LabelBond>(bonds));
    return meaning && meaning->kind == LabelKind::Generic;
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
        character = character == '#' ? QChar(0x2261) : character;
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

LabelText freeText(std::string_view label, int bonds) {
    static const QRegularExpression index(
        R"((?:Ar|Het|PG|[RXYZWALMQGE](?![A-Z][A-Z]))\K\d+[a-z]?|R\K[a-dfgnxyz](?![a-z]))");
    static const QRegularExpression counted(
        R"(^[^RX]*(?:[NPBC]|Si|Sn)(?:R|Ar|X)[23]\+?$|^(?:R|Ar|X)[23](?:[NPBC]|Si|Sn)[^RXH]*$)");
    const QString characters = QString::fromUtf8(QByteArrayView(label));
    const std::vector<Level> levels = levelsInProse(label);
    std::vector<Script> scripts;
    for (std::size_t at = 0; at < label.size(); ++at) {
        // One for each UTF-16 unit, of which a character of four bytes has two.
        const auto byte = static_cast<unsigned char>(label[at]);
        scripts.insert(scripts.end(), byte >= 0xF0 ? 2 : (byte & 0xC0) != 0x80,
                       static_cast<Script>(levels[at]));
    }
    scripts.resize(characters.size());
    const bool isCount = bonds == 1 && counted.match(characters).hasMatch();
    if (isGeneric(label, bonds)) {
        for (qsizetype at = 1; at < characters.size(); ++at) {
            const bool follows = characters[at - 1].isLetter() || characters[at - 1] == ')';
            scripts[at] = characters[at].isDigit() && follows ? Script::Subscript : scripts[at];
        }
        for (const QRegularExpressionMatch& match :
             index.globalMatch(isCount ? QString() : characters)) {
            std::fill_n(scripts.begin() + match.capturedStart(), match.capturedLength(),
                        Script::Superscript);
        }
    }
    LabelText text;
    for (qsizetype at = 0; at < characters.size(); ++at) {
        if (text.empty() || text.back().script != scripts[at] ||
            (characters[at].isUpper() && characters[at].unicode() < 128)) {
            text.push_back({{}, scripts[at]});
        }
        text.back().text += characters[at] == '\''   ? QChar(0x2032)
                            : characters[at] == '\n' ? QChar(' ')
                                                     : characters[at];
    }
    return text;
}

std::string placeholderText(const Atom& atom) {
    if (atom.element != Element::None) {
        return {};
    }
    if (atom.placeholder != Placeholder::Query) {
        return atom.marks->label;
    }
    if (atom.marks->query->elements.empty()) {
        constexpr const char* classes[] = {"*", "A", "AH", "Q", "QH", "X", "XH", "M", "MH"};
        return classes[static_cast<int>(atom.marks->query->atomClass)];
    }
    std::string list = atom.marks->query->negated ? "![" : "[";
    for (const Element element : atom.marks->query->elements) {
        list += std::string(symbolOf(element)) + ',';
    }
    list.back() = ']';
    return list;
}

std::string spellingOf(const std::string& label, bool bondOnRight,
                       const std::vector<BondOrder>& orders) {
    thread_local std::map<std::tuple<std::string, bool, std::vector<BondOrder>>, std::string> kept;
    constexpr std::size_t mostKept = 2000;
    if (kept.size() > mostKept) {
        kept.clear();
    }
    const auto [place, isNew] = kept.try_emplace({label, bondOnRight, orders});
    if (isNew) {
        place->second = orientedLabel(label, bondOnRight, orders);
    }
    return place->second;
}

} // namespace locant
