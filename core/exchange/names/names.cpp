#include "exchange/names/names.h"

#include "exchange/names/common_names.h"
#include "exchange/names/name_text.h"
#include "exchange/names/opsin.h"
#include "exchange/smiles/smiles.h"

#include <QRegularExpression>

#include <algorithm>

namespace locant::names {
namespace {

/// What may follow a common name, as a key, and what it adds to the SMILES.
constexpr std::pair<std::string_view, std::string_view> addends[] = {
    {"hydrochloride", ".Cl"}, {"hcl", ".Cl"},          {"dihydrochloride", ".Cl.Cl"},
    {"hydrobromide", ".Br"},  {"hbr", ".Br"},          {"monohydrate", ".O"},
    {"dihydrate", ".O.O"},    {"trihydrate", ".O.O.O"}};

std::optional<std::string> smilesInTable(std::string_view text) {
    if (const Compound* compound = compoundNamed(text)) {
        return std::string(compound->smiles);
    }
    const std::string name = spellingsOf(text).front();
    const std::size_t blank = std::min(name.rfind(' '), name.size());
    const std::string lastWord = keyOf(name.substr(blank));
    for (const auto& [word, smiles] : addends) {
        if (const Compound* parent =
                word == lastWord ? compoundNamed(name.substr(0, blank)) : nullptr) {
            return std::string(parent->smiles).append(smiles);
        }
    }
    return std::nullopt;
}

/// Places in a SMILES that the user never saw would mislead.
Result<Reading> readingOfSmiles(std::string_view smiles) {
    Result<Reading> reading = exchange::readSmiles(smiles);
    if (!reading) {
        return Problem{reading.problem().cause};
    }
    reading->name.clear();
    reading->atomSpans.clear();
    for (Problem& warning : reading->warnings) {
        warning.place.reset();
    }
    return reading;
}

/// OPSIN gives each atom's locant as a value, and "r" for a racemate.
Result<Reading> readingOfOpsinSmiles(const std::string& extended) {
    static const QRegularExpression locants(R"(\$_AV:[^$]*\$,?)");
    static const QRegularExpression racemate(R"((?<=\|)r(,|(?=\|))|,r(?=[,|]))");
    static const QRegularExpression emptyEnd(R"( \|\|$|,(?=\|$))");
    QString smiles = QString::fromStdString(extended).remove(locants);
    const bool racemic = smiles.contains(racemate);
    Result<Reading> reading =
        readingOfSmiles(smiles.remove(racemate).remove(emptyEnd).toStdString());
    if (reading && racemic) {
        for (const auto& centre : reading->molecule.stereo.centres) {
            reading->molecule.atom(centre.centre).marks.edit().stereoGroup = {
                StereoGroup::Kind::And, 1};
        }
    }
    return reading;
}

Problem warningOfOpsin(const std::string& message) {
    const std::string detail = " (OPSIN: " + message.substr(message.find(' ') + 1) + ')';
    if (message.starts_with("APPEARS_AMBIGUOUS")) {
        return {"the name is ambiguous, and this is one of its structures" + detail};
    }
    return {"some of the name's stereo was ignored" + detail};
}

Problem refusalOfOpsin(std::string_view text, const std::string& message) {
    static const QRegularExpression unread("being uninterpretable: (.*?) The following was not");
    static const QRegularExpression markup("<[^>]*>");
    QString detail = QString::fromStdString(message);
    const std::string part = unread.match(detail).captured(1).toStdString();
    if (detail.contains("just a substituent")) {
        return {"this names a group, not a whole compound"};
    }
    if (!detail.contains("is unparsable")) {
        return {"this name gives no structure (OPSIN: " + detail.remove(markup).toStdString() +
                ')'};
    }
    const std::size_t at = part.empty() ? std::string::npos : text.rfind(part);
    if (at == std::string::npos || at == 0) {
        return {"this is not a known name"};
    }
    return {"this name cannot be read from \"" + part + "\" on",
            Span{static_cast<int>(at), static_cast<int>(at + part.size())}};
}

Problem withNearMisses(Problem problem, std::string_view text) {
    const std::vector<std::string_view> misses = nearMissesOf(text);
    for (std::size_t index = 0; index < misses.size(); ++index) {
        problem.cause.append(index == 0 ? "; perhaps you mean " : " or ").append(misses[index]);
    }
    return problem;
}

} // namespace

Result<Reading> readName(std::string_view text, const ReadOptions& options) {
    return readNameWith(Opsin::installed(), text, options);
}

Result<Reading> readNameWith(Opsin& opsin, std::string_view text, const ReadOptions& options) {
    if (const std::optional<std::string> smiles = smilesInTable(text)) {
        return readingOfSmiles(*smiles);
    }
    std::optional<Problem> refusal;
    for (const std::string& spelling : spellingsOf(text)) {
        const Result<OpsinAnswer> answer = opsin.ask(spelling, options.cancelled);
        if (!answer) {
            return withNearMisses({"this is not a common name, and " + answer.problem().cause},
                                  text);
        }
        if (!answer->smiles.empty()) {
            Result<Reading> reading = readingOfOpsinSmiles(answer->smiles);
            if (reading) {
                std::ranges::transform(answer->messages, std::back_inserter(reading->warnings),
                                       warningOfOpsin);
            }
            return reading;
        }
        if (!refusal) {
            refusal = refusalOfOpsin(text, answer->messages.empty() ? "" : answer->messages[0]);
        }
    }
    return withNearMisses(*refusal, text);
}

bool mayBeName(std::string_view text) {
    return looksLikeName(text) || (text.size() < 200 && smilesInTable(text));
}

} // namespace locant::names
