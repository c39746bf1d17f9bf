// The commands that look closely at one or two structures: explain, rings and same.

#include "commands.h"
#include "formats/detection.h"
#include "formats/text.h"
#include "inputs.h"
#include "molecule/synonymy.h"
#include "wln/rings/analysis.h"

#include <QFileInfo>

namespace locant::cli {
namespace {

constexpr const char* operandLabel = "<text>";

/// A word such as "missing.mol" is meant as a file even if there is none.
bool namesFile(const std::string& operand) {
    const QFileInfo file(QString::fromStdString(operand));
    return operand == "-" || (file.exists() && !file.isDir()) || formatOfFile(operand) != nullptr;
}

/// The one structure in a notation or a file. If there is none, the console has been told why.
std::optional<Reading> readOperand(const std::string& operand, const Arguments& arguments,
                                   Console& console) {
    const Input input = namesFile(operand) ? Input{.label = operand, .path = operand}
                                           : Input{.label = operandLabel, .text = operand};
    std::optional<RecordStream> stream = input.openAndTell(arguments.stream, console);
    if (!stream) {
        return std::nullopt;
    }
    std::vector<Record> records;
    for (Record record; records.size() < 2 && stream->read(record);) {
        if (!record.isBlank()) {
            records.push_back(record);
        }
    }
    if (records.size() != 1) {
        console.fail(input.label + (records.empty() ? ": there is no structure in it"
                                                    : ": there is more than one structure in it"));
        return std::nullopt;
    }
    Report report(input.label);
    Result<Reading> reading = report.read(records.front(), arguments.reading);
    report.deliver(console, false);
    return reading ? std::optional(*std::move(reading)) : std::nullopt;
}

void refuseOperand(const std::string& operand, const Problem& problem, Console& console) {
    console.tell(errorText(operandLabel, {.text = operand}, problem));
    console.worsen(ExitStatus::Refused);
}

const Format* formatToExplain(const std::string& text, const ReadOptions& options) {
    const Format* wln = formatNamed("wln");
    const std::vector<Interpretation> found = detectFormats(text, options, wln);
    const Format* format = found.empty() ? closestFormat(text) : found.front().format;
    return format == nullptr || (found.empty() && format->explain == nullptr) ? wln : format;
}

void printExplanation(std::string_view text, const Explanation& explanation, Console& console) {
    constexpr int widestAligned = 28;
    std::vector<std::string> symbols;
    int width = 0;
    for (const ExplainedPiece& piece : explanation) {
        const std::string_view symbol =
            text.substr(piece.span.begin, piece.span.end - piece.span.begin);
        symbols.push_back(std::string(2 * std::min(piece.depth, 10), ' ') +
                          onOneLine(trimmed(symbol)));
        width = std::max(width, std::min(widestAligned, characterCount(symbols.back())));
    }
    for (std::size_t index = 0; index < symbols.size(); ++index) {
        const std::string gap(2 + std::max(0, width - characterCount(symbols[index])), ' ');
        console.print(symbols[index] + gap + explanation[index].meaning + '\n');
    }
}

std::string atomTitle(const Molecule& molecule, AtomIndex atom) {
    return std::string(symbolOf(molecule.atom(atom).element)) + std::to_string(atom + 1);
}

bool differInSmiles(const Document& first, const Document& second) {
    const Result<Writing> one = writeDocument(first, *formatNamed("smiles"));
    const Result<Writing> other = writeDocument(second, *formatNamed("smiles"));
    return one && other && one->text != other->text &&
           containsAnyOf(one->text + other->text, "@/\\");
}

} // namespace

void explainCommand(const Arguments& arguments, Console& console) {
    const std::string text(trimmed(arguments.operands.front()));
    const Format* given = arguments.stream.format;
    const Format* format = given != nullptr ? given : formatToExplain(text, arguments.reading);
    Record record{.format = format, .text = text};
    Report report(operandLabel);
    const Result<Reading> reading = report.read(record, arguments.reading);
    report.deliver(console, false);
    if (record.isBlank()) {
        console.fail("there is no notation to explain");
    }
    if (!reading) {
        return;
    }
    if (format->explain == nullptr) {
        record.format = formatNamed("wln");
        const Result<Writing> writing = writeDocument(*reading, *record.format);
        if (!writing) {
            return refuseOperand(text, writing.problem(), console);
        }
        record.text = writing->text;
        console.print("In WLN this is " + record.text + '\n');
    }
    const Result<Explanation> explanation = record.format->explain(record.text);
    if (!explanation) {
        return refuseOperand(record.text, explanation.problem(), console);
    }
    printExplanation(record.text, *explanation, console);
}

void ringsCommand(const Arguments& arguments, Console& console) {
    const std::string& operand = arguments.operands.front();
    Molecule molecule;
    if (arguments.stream.format == nullptr && wln::looksLikeLocantPairs(operand)) {
        Result<Molecule> skeleton = wln::readLocantPairs(operand);
        if (!skeleton) {
            return refuseOperand(operand, skeleton.problem(), console);
        }
        molecule = *std::move(skeleton);
    } else if (std::optional<Reading> reading = readOperand(operand, arguments, console)) {
        molecule = std::move(reading->molecule);
    } else {
        return;
    }
    const Result<std::string> report = wln::ringReport(molecule, {.allPaths = arguments.allPaths});
    if (!report) {
        return refuseOperand(operand, report.problem(), console);
    }
    console.print(*report);
}

void sameCommand(const Arguments& arguments, Console& console) {
    const std::optional<Reading> first = readOperand(arguments.operands[0], arguments, console);
    const std::optional<Reading> second = readOperand(arguments.operands[1], arguments, console);
    if (!first || !second) {
        // Here 1 would mean that they differ.
        return console.worsen(ExitStatus::Trouble);
    }
    const Result<std::vector<AtomIndex>> answers =
        correspondence(first->molecule, second->molecule);
    if (!answers) {
        console.print("different: " + answers.problem().cause + '\n');
        return console.worsen(ExitStatus::Refused);
    }
    console.print("same\n");
    for (AtomIndex atom = 0; atom < first->molecule.atomCount(); ++atom) {
        if (const AtomIndex answer = (*answers)[atom]; answer != noAtom) {
            console.print(atomTitle(first->molecule, atom) + '\t' +
                          atomTitle(second->molecule, answer) + '\n');
        }
    }
    if (differInSmiles(*first, *second)) {
        console.warn("the two differ in their stereo, which is not compared");
    }
}

} // namespace locant::cli
