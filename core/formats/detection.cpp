#include "formats/detection.h"

#include "formats/name_detection.h"
#include "formats/record.h"
#include "formats/text.h"
#include "molecule/synonymy.h"

#include <algorithm>

namespace locant {
namespace {

struct Candidate {
    const Format* format = nullptr;
    Resemblance resemblance = Resemblance::None;
};

/// The formats that the text resembles, the closest first; only those that are certain, if any is.
std::vector<Candidate> candidatesFor(std::string_view text) {
    std::vector<Candidate> candidates;
    for (const Format& format : allFormats()) {
        const bool competes = format.detect != nullptr && &format != &nameFormat();
        const Resemblance resemblance = competes ? format.detect(text) : Resemblance::None;
        if (resemblance == Resemblance::Certain) {
            return {{&format, resemblance}};
        }
        if (resemblance != Resemblance::None) {
            candidates.push_back({&format, resemblance});
        }
    }
    std::stable_sort(candidates.begin(), candidates.end(),
                     [](Candidate a, Candidate b) { return a.resemblance > b.resemblance; });
    return candidates;
}

void shift(Span& span, int offset) {
    span = {span.begin + offset, span.end + offset};
}

Problem shifted(Problem problem, int offset) {
    if (problem.place) {
        shift(*problem.place, offset);
    }
    return problem;
}

/// Reads one record with blanks round it and perhaps a name.
Result<Reading> readLoosely(std::string_view text, const Format& format,
                            const ReadOptions& options) {
    if (!format.isLineFormat()) {
        return readRecord({.format = &format, .text = std::string(text)}, options);
    }
    const std::string_view line = trimmed(text);
    const int offset = static_cast<int>(line.data() - text.data());
    Result<Reading> reading = readRecord(recordOfLine(line, format), options);
    if (!reading) {
        return shifted(reading.problem(), offset);
    }
    for (Span& span : reading->atomSpans) {
        shift(span, offset);
    }
    for (Problem& warning : reading->warnings) {
        warning = shifted(warning, offset);
    }
    return reading;
}

/// A format that reads all of the text beats one that takes a part of it for a name.
void dropLongerNames(std::vector<Interpretation>& found) {
    std::size_t shortest = std::string::npos;
    for (const Interpretation& each : found) {
        shortest = std::min(shortest, each.reading.name.size());
    }
    std::erase_if(found,
                  [&](const Interpretation& each) { return each.reading.name.size() > shortest; });
}

/// As `detectFormats`, with those that mean the same.
std::vector<Interpretation> interpretations(std::string_view text, const ReadOptions& options,
                                            const Format* preferred) {
    std::vector<Candidate> candidates = candidatesFor(text);
    if (candidates.empty()) {
        return {};
    }
    const Resemblance closest = candidates.front().resemblance;
    std::stable_partition(candidates.begin(), candidates.end(),
                          [&](Candidate candidate) { return candidate.format == preferred; });
    std::vector<Interpretation> found;
    const auto attempt = [&](const Format& format, const ReadOptions& how) {
        if (Result<Reading> reading = readLoosely(text, format, how)) {
            found.push_back({&format, *std::move(reading)});
        }
    };
    for (const Candidate candidate : candidates) {
        attempt(*candidate.format, closest == Resemblance::Certain ? options : ReadOptions{true});
    }
    // Only the closest formats may repair: faulty SMILES must not be bent into WLN.
    for (const Candidate candidate : candidates) {
        if (found.empty() && !options.strict && closest != Resemblance::Certain &&
            candidate.resemblance == closest) {
            attempt(*candidate.format, options);
        }
    }
    dropLongerNames(found);
    return found;
}

std::vector<Interpretation> interpretationBy(std::string_view text, const Format& format) {
    Result<Reading> reading = readLoosely(text, format, {});
    if (!reading) {
        return {};
    }
    return {{&format, *std::move(reading)}};
}

int weightOf(std::string_view line, const Interpretation& interpretation) {
    // Any column of serial numbers is a list of alkanes in WLN.
    if (consistsOf(trimmed(line.substr(0, line.find('\t'))), digitCharacters)) {
        return 1;
    }
    return interpretation.reading.repairedText.empty() ? soundRecordWeight : 8;
}

} // namespace

std::vector<Interpretation> detectNotations(std::string_view text, const ReadOptions& options,
                                            const Format* preferred) {
    std::vector<Interpretation> distinct;
    for (Interpretation& each : interpretations(text, options, preferred)) {
        const auto meansTheSame = [&](const Interpretation& earlier) {
            return sameConstitution(earlier.reading.molecule, each.reading.molecule);
        };
        if (std::none_of(distinct.begin(), distinct.end(), meansTheSame)) {
            distinct.push_back(std::move(each));
        }
    }
    return distinct;
}

std::vector<Interpretation> detectFormats(std::string_view text, const ReadOptions& options,
                                          const Format* preferred) {
    std::vector<Interpretation> found = detectNotations(text, options, preferred);
    if (found.empty() && resemblesName(text) != Resemblance::None) {
        if (Result<Reading> reading = readLoosely(text, nameFormat(), options)) {
            found.push_back({&nameFormat(), *std::move(reading)});
        }
    }
    return found;
}

Result<Interpretation> readAnyFormat(std::string_view text, const ReadOptions& options,
                                     const Format* preferred) {
    std::vector<Interpretation> found = detectFormats(text, options, preferred);
    if (!found.empty()) {
        return std::move(found.front());
    }
    const Format* format = closestFormat(text);
    if (format == nullptr) {
        return Problem{trimmed(text).empty() ? "there is no text to read"
                                             : "the text is in none of the known formats"};
    }
    Result<Reading> reading = readLoosely(text, *format, options);
    if (!reading) {
        return reading.problem();
    }
    return Interpretation{format, *std::move(reading)};
}

const Format* closestFormat(std::string_view text) {
    const std::vector<Candidate> candidates = candidatesFor(text);
    const bool vague = candidates.empty() || candidates[0].resemblance == Resemblance::Possible;
    if (vague && resemblesName(text) != Resemblance::None) {
        return &nameFormat();
    }
    if (candidates.empty()) {
        return nullptr;
    }
    // Any line at all may be damaged WLN, but brackets and equals signs speak for SMILES.
    const Format* smiles = formatNamed("smiles");
    return vague && smiles->detect(text) != Resemblance::None ? smiles : candidates.front().format;
}

FormatVote voteOnFormat(const std::vector<std::string>& lines, const Format* only) {
    std::vector<FormatVote> votes;
    std::vector<const Format*> dissenters;
    for (const std::string& line : lines) {
        const std::vector<Interpretation> found =
            only == nullptr ? interpretations(line, {}, nullptr) : interpretationBy(line, *only);
        for (const Interpretation& each : found) {
            auto vote = std::find_if(votes.begin(), votes.end(), [&](const FormatVote& cast) {
                return cast.format == each.format;
            });
            vote = vote == votes.end() ? votes.insert(vote, {each.format}) : vote;
            vote->weight += weightOf(line, each);
            if (!sameConstitution(each.reading.molecule, found.front().reading.molecule)) {
                dissenters.push_back(each.format);
            }
        }
    }
    std::stable_sort(votes.begin(), votes.end(),
                     [](const FormatVote& a, const FormatVote& b) { return a.weight > b.weight; });
    FormatVote best = votes.empty() ? FormatVote() : votes.front();
    for (const FormatVote& vote : votes) {
        if (best.rival == nullptr && vote.format != best.format && vote.weight == best.weight &&
            std::count(dissenters.begin(), dissenters.end(), vote.format) > 0) {
            best.rival = vote.format;
        }
    }
    return best;
}

std::string doubtOf(const FormatVote& vote) {
    return "read as " + std::string(vote.format->title) + ", but it is also valid " +
           std::string(vote.rival->title) + " with another meaning (--from " +
           std::string(vote.rival->name) + ")";
}

} // namespace locant
