#include "exchange/ctfile/molfile.h"

#include "exchange/completion.h"
#include "exchange/ctfile/molfile_mending.h"
#include "exchange/ctfile/molfile_table.h"
#include "layout/layout.h"
#include "molecule/hydrogens.h"
#include "molecule/limit_faults.h"
#include "molecule/lines.h"

#include <algorithm>
#include <cctype>
#include <charconv>

namespace locant::exchange {
namespace {

constexpr std::string_view recordEnd = "$$$$";

/// RDKit's complaint, with its "on line 5" turned into a place in the text as the user gave it.
Problem placedProblem(std::string cause, const MendedMolfile& mended) {
    if (cause.find("'M  END'") != std::string::npos || cause.starts_with("EOF")) {
        return {"the molfile has fewer atoms or bonds than its counts line says",
                mended.linePlaces.back()};
    }
    std::optional<Span> place;
    for (const std::string_view lead : {" on line ", " at line ", " (line: ", "ine "}) {
        const std::size_t at = cause.rfind(lead);
        if (place || at == std::string::npos) {
            continue;
        }
        std::size_t line = 0;
        const char* digits = cause.data() + at + lead.size();
        const char* end = std::from_chars(digits, cause.data() + cause.size(), line).ptr;
        if (line > 0) {
            place = mended.linePlaces[std::min(line, mended.linePlaces.size()) - 1];
            cause = lead == "ine " ? cause.substr(0, at + 3) + end : cause.substr(0, at);
        }
    }
    // The rest are RDKit's own checks, whose messages quote its source code.
    if (!place && !cause.ends_with("' not found") && !cause.ends_with("line not found")) {
        cause = "a number is unreadable, or names an atom or a bond that is missing or repeated";
    }
    if (cause.size() > 1 && std::islower(static_cast<unsigned char>(cause[1])) != 0) {
        cause[0] = static_cast<char>(std::tolower(static_cast<unsigned char>(cause[0])));
    }
    return {"damaged molfile: " + cause, place};
}

bool looksLikeFieldHeader(std::string_view line) {
    return line.starts_with('>') && line.find('<') != std::string_view::npos;
}

/// Such a line of a value would end its field or its record, so it is written after a blank.
bool needsIndent(std::string_view line) {
    line = trimmed(line);
    return line.empty() || line.starts_with(recordEnd) || looksLikeFieldHeader(line);
}

std::string fieldName(std::string_view header) {
    const std::size_t open = header.find('<');
    const std::size_t close = header.rfind('>');
    const bool named = open != std::string_view::npos && close > open;
    return std::string(named ? header.substr(open + 1, close - open - 1)
                             : trimmed(header.substr(1)));
}

void readFields(std::string_view text, const MendedMolfile& mended, Reading& reading) {
    bool afterEmptyLine = true;
    bool ended = false;
    for (std::string_view line : mended.rest) {
        const bool isHeader =
            line.starts_with('>') && (afterEmptyLine || looksLikeFieldHeader(line));
        afterEmptyLine = line.empty();
        if (!ended && line.starts_with(recordEnd)) {
            ended = true;
        } else if (!ended && isHeader) {
            reading.fields.push_back({fieldName(line)});
        } else if (!ended && !reading.fields.empty()) {
            line.remove_prefix(line.starts_with(' ') && needsIndent(line) ? 1 : 0);
            reading.fields.back().value.append(line).push_back('\n');
        } else if (!trimmed(line).empty()) {
            reading.warnings.push_back(
                {ended ? "not kept: the records after the first" : "not kept: text after 'M  END'",
                 spanIn(text, line)});
            break;
        }
    }
    for (Field& field : reading.fields) {
        field.value.erase(field.value.find_last_not_of('\n') + 1);
    }
}

std::string onOneLine(std::string_view text, std::string_view lineEnd) {
    std::string joined = text.starts_with(recordEnd) ? " " : "";
    for (bool first = true; const std::string_view line : linesOf(text)) {
        joined.append(std::exchange(first, false) ? "" : lineEnd).append(line);
    }
    return joined;
}

Result<Writing> writeHeaderAndTable(const Document& document) {
    if (auto problem = limits::sizeFault(heavyAtomCount(document.molecule))) {
        return *problem;
    }
    const auto drawn =
        document.molecule.hasLayout ? Result(document.molecule) : layout::layOut(document.molecule);
    if (!drawn) {
        return drawn.problem();
    }
    Writing writing{onOneLine(document.name, " ") + "\n  Locant            2D\n" +
                    onOneLine(document.notes, notesLineEnd) + "\n" + molfileTable(*drawn)};
    if (!document.ink.empty()) {
        writing.warnings.push_back({"ink that has not been read is left out"});
    }
    return writing;
}

} // namespace

Result<Reading> readMolfile(std::string_view text, const ReadOptions& options) {
    const auto mended = mendMolfile(text);
    if (!mended) {
        return mended.problem();
    }
    auto table = bridges::parseMolfile(mended->table);
    if (!table) {
        return placedProblem(table.problem().cause, *mended);
    }
    if (options.strict && !mended->damage.empty()) {
        return mended->damage.front();
    }
    for (AtomIndex atom = 0; atom < table->molecule.atomCount(); ++atom) {
        Point& position = table->molecule.atom(atom).position;
        position = position / molfileBondLength;
    }
    auto reading = completeDrawing(*std::move(table), options);
    if (reading) {
        reading->name = mended->name;
        reading->notes = replaced(mended->comment, notesLineEnd, "\n");
        reading->warnings.insert(reading->warnings.begin(), mended->damage.begin(),
                                 mended->damage.end());
        readFields(text, *mended, *reading);
    }
    return reading;
}

Result<Writing> writeMolfile(const Document& document) {
    auto writing = writeHeaderAndTable(document);
    if (writing && !document.fields.empty()) {
        std::string names;
        for (const Field& field : document.fields) {
            names += (names.empty() ? "" : ", ") + field.name;
        }
        writing->warnings.push_back({"a molfile, unlike an SD file, leaves out fields: " + names});
    }
    return writing;
}

Result<Reading> readSdRecord(std::string_view text, const ReadOptions& options) {
    return readMolfile(text, options);
}

Result<Writing> writeSdRecord(const Document& document) {
    auto writing = writeHeaderAndTable(document);
    if (!writing) {
        return writing;
    }
    std::string& text = writing->text;
    for (const Field& field : document.fields) {
        text += "> <" + onOneLine(field.name, " ") + ">\n";
        for (const std::string_view line : linesOf(field.value)) {
            text.append(needsIndent(line) ? " " : "").append(line).push_back('\n');
        }
        text += '\n';
    }
    text.append(recordEnd).push_back('\n');
    return writing;
}

} // namespace locant::exchange
