// The commands that find things: search, index and extract.

#include "commands.h"
#include "formats/name_detection.h"
#include "formats/text.h"
#include "inputs.h"
#include "search/extract.h"
#include "search/permuted_index.h"
#include "search/text_search.h"

#include <algorithm>

namespace locant::cli {
namespace {

std::string atomNumbers(const Match& match) {
    std::vector<std::string> numbers;
    for (const AtomIndex atom : match) {
        if (atom != noAtom) {
            numbers.push_back(std::to_string(atom + 1));
        }
    }
    return joined(numbers, ",");
}

/// The notation and the name, each with a tab after it.
std::string hitLabels(const Record& record, const Document& document) {
    const Result<Writing> shown = record.format->isLineFormat()
                                      ? Writing{.text = record.text}
                                      : writeDocument(document, *formatNamed("smiles"));
    return (shown ? onOneLine(shown->text) : "") + '\t' + onOneLine(document.name) + '\t';
}

/// Only the hits are read as structures, and one that cannot be read is a hit all the same.
void searchText(const Arguments& arguments, Console& console) {
    const TextPattern pattern(trimmed(arguments.query), arguments.exact);
    const auto searchRecord = [&](const Record& record, long long number, Report& report) {
        const bool labelsApart = record.format->framing != Framing::File;
        Document document = labelsApart ? labelsOf(record) : Document();
        const bool inName = record.format == &nameFormat() && pattern.occursIn(record.text);
        if (labelsApart && !inName && !pattern.occursIn(document)) {
            return;
        }
        if (Result<Reading> reading = report.read(record, arguments.reading)) {
            document = *std::move(reading);
        }
        std::vector<std::string> fields;
        for (const Field& field : document.fields) {
            if (pattern.occursIn(field.value)) {
                fields.push_back(onOneLine(field.name + ": " + field.value));
            }
        }
        if (inName || pattern.occursIn(document)) {
            report.print(std::to_string(number) + '\t' + hitLabels(record, document) +
                         joined(fields, "; ") + '\n');
        }
    };
    forEachRecord(arguments, console, {.each = searchRecord});
}

void searchSimilar(const Query& query, const Arguments& arguments, Console& console) {
    std::vector<std::pair<double, std::string>> hits;
    const auto searchRecord = [&](const Record& record, long long number, Report& report) {
        const Result<Reading> reading = report.read(record, arguments.reading);
        const double similarity = reading ? query.similarityTo(reading->molecule) : -1;
        if (similarity >= *arguments.leastSimilarity / 100.0) {
            std::string line = std::to_string(number) + '\t' + hitLabels(record, *reading) +
                               std::to_string(percentOf(similarity)) + "%\n";
            report.inTurn([&hits, similarity, line = std::move(line)] {
                hits.emplace_back(similarity, line);
            });
        }
    };
    forEachRecord(arguments, console, {.each = searchRecord});
    std::stable_sort(hits.begin(), hits.end(),
                     [](const auto& a, const auto& b) { return a.first > b.first; });
    for (const auto& [similarity, line] : hits) {
        console.print(line);
    }
}

std::string hitLine(const Record& record, const Reading& reading, const Query& query,
                    const std::vector<Match>& matches) {
    std::vector<std::string> atoms;
    atoms.reserve(matches.size());
    for (const Match& match : matches) {
        atoms.push_back(atomNumbers(match));
    }
    std::string line = hitLabels(record, reading) + joined(atoms, " ");
    if (query.language() == QueryLanguage::Welch) {
        const Result<Writing> rewritten = query.rewritten(reading.molecule, matches.front());
        line += '\t' + (rewritten ? rewritten->text : "");
    }
    return line;
}

void appendPadded(std::string& line, std::string_view text, int width, bool flushRight) {
    const int padding = std::max(0, width - characterCount(text));
    line.append(flushRight ? padding : 0, ' ').append(text).append(flushRight ? 0 : padding, ' ');
}

void printIndex(const PermutedIndex& index, Console& console) {
    // Granito's columns. Whatever is too long for the left one goes round to the end, after "<<".
    constexpr int widestScan = 11;
    constexpr int widestBefore = 48;
    int numberWidth = 0;
    int scanWidth = 0;
    int beforeWidth = 0;
    for (int number = 0; number < index.rowCount(); ++number) {
        const PermutedIndex::Row row = index.row(number);
        numberWidth = std::max<int>(numberWidth, std::to_string(row.notation.record + 1).size());
        scanWidth = std::clamp<int>(row.notation.quickScan.size(), scanWidth, widestScan);
        beforeWidth = std::clamp<int>(row.before.size(), beforeWidth, widestBefore);
    }
    const bool marksCentre = console.printsToTerminal();
    std::string line;
    for (int number = 0; number < index.rowCount() && console.isOpen(); ++number) {
        const PermutedIndex::Row row = index.row(number);
        const std::size_t overflow = std::max<int>(0, std::ssize(row.before) - beforeWidth);
        line.clear();
        appendPadded(line, std::to_string(row.notation.record + 1), numberWidth, true);
        appendPadded(line += "  ", firstBytes(row.notation.quickScan, widestScan), scanWidth,
                     false);
        appendPadded(line += "  ", row.before.substr(overflow), beforeWidth, true);
        line.append(marksCentre ? "\x1B[7m" : "").append(row.after.substr(0, 1));
        line.append(marksCentre ? "\x1B[m" : "").append(row.after.substr(1));
        if (overflow > 0) {
            line.append("  <<").append(row.before.substr(0, overflow));
        }
        if (!row.notation.name.empty()) {
            line += '\t' + onOneLine(row.notation.name);
        }
        console.print(line += '\n');
    }
}

} // namespace

void searchCommand(const Arguments& arguments, Console& console) {
    const Result<Query> query = Query::read(arguments.query, arguments.queryLanguage,
                                            arguments.leastSimilarity ? Matching::Similar
                                            : arguments.exact         ? Matching::Exact
                                                                      : Matching::Substructure);
    if (!query) {
        console.tell(errorText("<query>", {.text = arguments.query}, query.problem()));
        return console.worsen(ExitStatus::Trouble);
    }
    if (query->language() == QueryLanguage::Text) {
        return arguments.leastSimilarity ? console.fail("--similar needs a structure, not a text")
                                         : searchText(arguments, console);
    }
    if (query->isRanked()) {
        return searchSimilar(*query, arguments, console);
    }
    const auto searchRecord = [&](const Record& record, long long number, Report& report) {
        constexpr int mostMatchesListed = 100;
        const Result<Reading> reading = report.read(record, arguments.reading);
        const std::vector<Match> matches =
            reading ? query->matches(reading->molecule, mostMatchesListed) : std::vector<Match>();
        if (!matches.empty()) {
            report.print(std::to_string(number) + '\t' +
                         hitLine(record, *reading, *query, matches) + '\n');
        }
    };
    forEachRecord(arguments, console, {.each = searchRecord});
}

void indexCommand(const Arguments& arguments, Console& console) {
    std::vector<IndexedNotation> notations;
    const auto indexRecord = [&](const Record& record, long long number, Report& report) {
        const Result<Reading> reading = report.read(record, arguments.reading);
        if (!reading) {
            return;
        }
        const Result<Writing> wln = notationToIndex(record, *reading);
        if (!wln) {
            return report.refuse(record, wln.problem());
        }
        report.inTurn([&, notation = indexNotation(static_cast<int>(number - 1), wln->text,
                                                   reading->name)]() mutable {
            notations.push_back(std::move(notation));
        });
    };
    forEachRecord(arguments, console, {.each = indexRecord});
    printIndex(PermutedIndex(std::move(notations)), console);
}

void extractCommand(const Arguments& arguments, Console& console) {
    for (const Input& input : inputsOf(arguments)) {
        Result<TextInput> text = input.open();
        for (TextLine line; text && console.isOpen() && text->read(line);) {
            if (line.cut) {
                console.tell(
                    errorText(input.label, {.line = line.number}, {TextInput::tooLongFault}));
                console.worsen(ExitStatus::Refused);
                continue;
            }
            for (Record& found : extractNotations(line.text)) {
                found.line = line.number;
                console.print(found.text + '\t' + input.label + ':' + placeInFile(found, {}) +
                              '\n');
            }
        }
        if (!text || text->failure()) {
            console.fail(input.label + ": " + (text ? *text->failure() : text.problem()).cause);
        }
    }
}

} // namespace locant::cli
