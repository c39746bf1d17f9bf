#include "exchange/names/name_text.h"

#include "molecule/trimmed.h"

#include <QRegularExpression>
#include <QString>

#include <algorithm>

namespace locant::names {
namespace {

struct Respelling {
    std::u16string_view any;
    const char* plain;
};

constexpr Respelling typography[] = {
    {u"\u2010\u2011\u2012\u2013\u2014\u2015\u2212\ufe63\uff0d", "-"},
    {u"\u2018\u2019\u201b\u2032\u2035\u02b9\u02bc\u00b4`", "'"},
    {u"\u201c\u201d\u2033\u02ba\"", "''"},
    {u"\u2034", "'''"},
    {u"\u200b\u200c\u200d\u2060\ufeff\u00ae\u2122", ""},
    {u"\u00df", "\u03b2"},
    {u"\u2206", "\u0394"},
};

constexpr Respelling spelledOut[] = {
    {u"\u03b1", "alpha"}, {u"\u03b2", "beta"},    {u"\u03b3", "gamma"},
    {u"\u03b4", "delta"}, {u"\u03b5", "epsilon"}, {u"\u03c9", "omega"},
    {u"\u00fc", "u"},     {u"\u00e9", "e"},       {u"\u00b7\u2022", "."},
};

constexpr std::pair<std::string_view, std::string_view> variantSpellings[] = {
    {"sulph", "sulf"}, {"aluminum", "aluminium"}, {"caesium", "cesium"}, {"'s", "s"}};

bool isPlainAscii(std::string_view text) {
    return std::ranges::all_of(
        text, [](char each) { return each >= ' ' && each < '\x7f' && each != '`' && each != '"'; });
}

template <std::size_t count>
QString respelt(const QString& text, const Respelling (&table)[count]) {
    QString plain;
    for (const QChar each : text) {
        const auto* found = std::ranges::find_if(table, [&](const Respelling& row) {
            return row.any.find(each.unicode()) != std::u16string_view::npos;
        });
        plain += found == std::end(table) ? QString(each) : QString::fromUtf8(found->plain);
    }
    return plain;
}

/// Compatibility forms undo ligatures, subscripts and the many kinds of blank.
QString withoutTypography(std::string_view text) {
    static const QRegularExpression softHyphen("\u00ad\\s*");
    QString plain = respelt(QString::fromUtf8(text.data(), std::ssize(text)), typography);
    return plain.remove(softHyphen).normalized(QString::NormalizationForm_KC).trimmed();
}

/// "Alanine, L-" is L-alanine, and "Alcohol, benzyl" benzyl alcohol.
std::string uninverted(const std::string& name) {
    const std::size_t comma = name.find(", ");
    if (comma == std::string::npos || name.find(", ", comma + 1) != std::string::npos) {
        return name;
    }
    return name.substr(comma + 2) + (name.ends_with('-') ? "" : " ") + name.substr(0, comma);
}

/// "2", "4a", "N'", "alpha", "3R": what may stand beside a comma in a name.
bool isLocantLike(QStringView token) {
    static const QRegularExpression locant(
        R"(^(\d+\p{L}{0,7}|\p{L}{1,2}\d*|alpha|beta|gamma|omega|cis|trans|endo|exo)?$)",
        QRegularExpression::CaseInsensitiveOption);
    return locant.match(token.toString()).hasMatch();
}

bool hasCellsOfTable(const QString& text) {
    static const QRegularExpression comma(R"(([\p{L}\d]*)'*,(?=\S)(?=([\p{L}\d]*)))");
    for (const QRegularExpressionMatch& match : comma.globalMatch(text)) {
        if (!isLocantLike(match.capturedView(1)) || !isLocantLike(match.capturedView(2))) {
            return true;
        }
    }
    return false;
}

} // namespace

std::vector<std::string> spellingsOf(std::string_view text) {
    std::vector<std::string> spellings;
    const auto add = [&](const std::string& spelling) {
        if (std::ranges::find(spellings, spelling) == spellings.end()) {
            spellings.push_back(spelling);
        }
    };
    if (isPlainAscii(text)) {
        add(std::string(trimmed(text)));
    } else {
        static const QRegularExpression afterMark(R"((?<=[-,(\[{])\h*\R\s*)");
        static const QRegularExpression inWord(R"((?<=\p{L}{2})-\h*\R\s*(?=\p{L}{2}))");
        static const QRegularExpression anyBreak(R"(\h*\R\s*)");
        const QString plain = withoutTypography(text);
        for (QString joined : {QString(plain).remove(inWord), plain}) {
            add(joined.remove(afterMark).simplified().toStdString());
            add(joined.remove(anyBreak).simplified().toStdString());
        }
        add(plain.simplified().toStdString());
    }
    add(uninverted(spellings.front()));
    return spellings;
}

std::string keyOf(std::string_view name) {
    const std::string plain =
        isPlainAscii(name) ? std::string(name)
                           : respelt(withoutTypography(name).toLower(), spelledOut).toStdString();
    std::string key;
    for (const char each : plain) {
        if (each != '-' && static_cast<unsigned char>(each) > ' ') {
            key += each >= 'A' && each <= 'Z' ? static_cast<char>(each - 'A' + 'a') : each;
        }
    }
    for (const auto& [variant, usual] : variantSpellings) {
        for (auto at = key.find(variant); at != std::string::npos; at = key.find(variant, at + 1)) {
            key.replace(at, variant.size(), usual);
        }
    }
    return key;
}

bool looksLikeName(std::string_view text) {
    constexpr std::size_t longestName = 4000;
    constexpr int mostWords = 12;
    // A vowel and a letter that SMILES lacks, in four letters; in capitals, which WLN has too, an
    // ending or a stem of chemistry.
    static const QRegularExpression word(
        "(?=[a-z]{0,3}[aeiouy])(?=[a-z]{0,3}[ad-kmqt-z])[a-z]{4}|[A-Z][aeiouy][a-z]{2}|"
        "[A-Z]{3}(?:[AEIOY]NE|OLE?|AL|IDE|[AI]TE|IUM|OSE|ILE|IME|YDE|[AEIO]N|IC)\\b|"
        "ETH[AEOY]|PROP|BENZ|PHEN|CHLOR|BROM|FLUOR|ACID");
    static const QRegularExpression foreign(R"([=#@&$|!?\\%_]|\w\. \p{Lu})");
    if (text.size() > longestName) {
        return false;
    }
    const QString name = QString::fromStdString(spellingsOf(text).front());
    return name.contains(word) && !name.contains(foreign) && name.count(u' ') < mostWords &&
           !hasCellsOfTable(name);
}

std::vector<std::string_view> piecesOf(std::string_view text, char separator) {
    std::vector<std::string_view> pieces;
    for (std::size_t begin = 0; begin <= text.size();) {
        const std::size_t end = std::min(text.find(separator, begin), text.size());
        pieces.push_back(trimmed(text.substr(begin, end - begin)));
        begin = end + 1;
    }
    return pieces;
}

} // namespace locant::names
