// The commands that write records again: convert, and check with its canonical forms.

#include "commands.h"
#include "diagram/cell_picture.h"
#include "formats/name_detection.h"
#include "formats/record_writer.h"
#include "formats/safe_file.h"
#include "formats/text.h"
#include "inputs.h"
#include "offscreen.h"

namespace locant::cli {
namespace {

Result<Writing> written(const Document& document, const Format& format,
                        const WriteOptions& options) {
    if (options.startAtom >= document.molecule.atomCount()) {
        return Problem{"there is no atom " + std::to_string(options.startAtom + 1) +
                       " to start at; the last is " +
                       std::to_string(document.molecule.atomCount())};
    }
    Result<Writing> writing = writeDocument(document, format, options);
    if (writing && writing->text.empty()) {
        return Problem{"this record has no atoms"};
    }
    return writing;
}

struct Converted : Record {
    /// For the row of a workbook.
    std::string diagram;
};

/// The record in the new format, or with `--split` several; without a text if refused.
std::vector<Converted> converted(const Record& record, const Arguments& arguments, Report& report,
                                 bool drawn = false) {
    Result<Reading> reading = report.read(record, arguments.reading);
    if (!reading) {
        Document labels = labelsOf(record);
        return {{{.name = std::move(labels.name), .fields = std::move(labels.fields)}}};
    }
    // On a line the notation stands alone, but a file's record is better off with a title.
    if (record.format == &nameFormat() && reading->name.empty() && !arguments.to->isLineFormat()) {
        reading->name = record.text;
    }
    std::vector<Converted> results;
    for (Document& document : documentsOf(*std::move(reading), arguments)) {
        Result<Writing> writing = written(document, *arguments.to, arguments.writing);
        std::string diagram = drawn ? cellPicture(document) : "";
        results.push_back({{.name = std::move(document.name), .fields = std::move(document.fields)},
                           std::move(diagram)});
        if (writing) {
            results.back().text = std::move(writing->text);
            report.warn(record, writing->warnings);
        } else {
            report.refuse(record, {writing.problem().cause});
        }
    }
    return results;
}

/// For a format whose files hold one record each, with a `numberMark` in the output's name.
void convertToNumberedFiles(const Arguments& arguments, Console& console) {
    long long number = 0;
    const auto save = [&](const Record& result) {
        const std::string path = numberedPath(arguments.output, ++number);
        if (result.text.empty() || console.status() == ExitStatus::Trouble ||
            wouldOverwriteInput(path, arguments, console)) {
            return;
        }
        if (const std::optional<Problem> problem = saveFile(path, result.text)) {
            console.fail(problem->cause);
        }
    };
    const auto convert = [&](const Record& record, long long, Report& report) {
        report.inTurn([&, results = converted(record, arguments, report)] {
            std::ranges::for_each(results, save);
        });
    };
    forEachRecord(arguments, console, {.each = convert, .isOver = [&] {
                                           return console.status() == ExitStatus::Trouble;
                                       }});
}

void checkCanonical(const Record& record, const Reading& reading, const WriteOptions& options,
                    Report& report) {
    if (!record.format->isLineFormat() || record.format->write == nullptr) {
        return;
    }
    const Result<Writing> canonical = written(reading, *record.format, options);
    if (!canonical) {
        report.warn(record, {{"no canonical form was found: " + canonical.problem().cause}});
        return;
    }
    // A note or a stereo suffix is no part of the canonical form, and no fault either.
    const std::string& text = canonical->text;
    const bool annotated =
        record.text.starts_with(text + " &&") || record.text.starts_with(text + " -");
    if (record.text != text && !annotated) {
        report.refuse(record, {"not canonical; the canonical form is " + text});
        report.warn(record, canonical->warnings);
    }
}

/// `kind` is a file name whose extension says whether the records go into a table.
void convertToOneFile(const Arguments& arguments, const std::string& kind, Console& console) {
    const bool workbook = isWorkbookFile(kind);
    if (isTableFile(kind) && !arguments.to->isLineFormat()) {
        console.fail("the cells of a table cannot hold the format " +
                     std::string(arguments.to->name));
        return;
    }
    if (wouldOverwriteInput(arguments.output, arguments, console)) {
        return;
    }
    std::optional<SafeFile> file;
    if (!arguments.output.empty() && arguments.output != "-") {
        file.emplace(arguments.output);
    } else if ((workbook || arguments.to->binary) && console.printsToTerminal()) {
        return console.fail(std::string(workbook ? "a workbook" : arguments.to->title) +
                            " is binary; name a file with -o");
    }
    const auto fonts = workbook ? std::make_unique<Offscreen>() : nullptr;
    const auto sink = [&](std::string_view bytes) {
        return file ? file->write(bytes) : console.print(bytes);
    };
    RecordWriter writer(*arguments.to, sink, kind);
    bool anyConverted = false;
    bool overfull = false;
    const auto write = [&](Converted& result) {
        overfull =
            overfull || (anyConverted && !result.text.empty() && arguments.to->holdsOneRecord());
        anyConverted = anyConverted || !result.text.empty();
        if (!overfull) {
            writer.write(std::move(static_cast<Record&>(result)), std::move(result.diagram));
        }
    };
    const auto convert = [&](const Record& record, long long, Report& report) {
        report.inTurn([&, results = converted(record, arguments, report, workbook)]() mutable {
            std::ranges::for_each(results, write);
        });
    };
    const auto fileFailed = [&] { return file && file->failure(); };
    if (!fileFailed()) {
        forEachRecord(arguments, console,
                      {.each = convert, .isOver = [&] { return overfull || fileFailed(); }});
    }
    if (overfull) {
        console.fail("there are several records, and a file of " +
                     std::string(arguments.to->title) +
                     " holds one; with {n} in the name after -o, each gets a file");
    }
    if (const std::optional<Problem> problem = writer.finish()) {
        console.fail(problem->cause);
    }
    if (const std::string loss = writer.lossWarning(); !loss.empty()) {
        console.warn(loss);
    }
    const bool worthless = console.status() == ExitStatus::Trouble ||
                           (console.status() == ExitStatus::Refused && !anyConverted);
    if (file && worthless && !fileFailed()) {
        console.warn(arguments.output + " was not written");
    } else if (file && file->commit()) {
        console.fail(file->failure()->cause);
    }
}

} // namespace

void convertCommand(const Arguments& arguments, Console& console) {
    if (arguments.to->framing == Framing::Table) {
        Arguments inSmiles = arguments;
        inSmiles.to = formatNamed("smiles");
        convertToOneFile(inSmiles, ".xlsx", console);
    } else if (arguments.to->holdsOneRecord() && containsText(arguments.output, numberMark) &&
               !isTableFile(arguments.output)) {
        convertToNumberedFiles(arguments, console);
    } else {
        convertToOneFile(arguments, arguments.output, console);
    }
}

void checkCommand(const Arguments& arguments, Console& console) {
    const auto check = [&](const Record& record, long long, Report& report) {
        const Result<Reading> reading = report.read(record, arguments.reading);
        if (reading && arguments.canonical) {
            checkCanonical(record, *reading, arguments.writing, report);
        }
    };
    forEachRecord(arguments, console, {.each = check, .problemsAreOutput = true});
}

} // namespace locant::cli
