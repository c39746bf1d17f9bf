#include "exchange/ctfile/molfile.h"

#include "exchange/completion.h"
#include "exchange/ctfile/molfile_mending.h"
#include "exchange/ctfile/molfile_parser.h"
#include "exchange/ctfile/molfile_table.h"
#include "exchange/ctfile/sgroups.h"
#include "layout/layout.h"
#include "molecule/drawn_stereo.h"
#include "molecule/hydrogens.h"
#include "molecule/limit_faults.h"
#include "molecule/lines.h"
#include "molecule/projections.h"
#include "molecule/stereogenic.h"

#include <algorithm>

namespace locant::exchange {
namespace {

constexpr std::string_view recordEnd = "$$$$";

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

Result<Writing> writeHeaderAndTable(const Document& document, const WriteOptions& options) {
    Writing writing;
    const auto drawn = drawnForFile(document.molecule, writing.warnings);
    if (!drawn) {
        return drawn.problem();
    }
    writing.text = headerLine(document.name, " ") + "\n  Locant            2D\n" +
                   headerLine(document.notes, notesLineEnd) + "\n" +
                   (options.v3000 ? v3000Table(*drawn) + "M  END\n" : molfileTable(*drawn));
    if (!document.ink.empty()) {
        writing.warnings.push_back({"ink that has not been read is left out"});
    }
    return writing;
}

} // namespace

std::string headerLine(std::string_view text, std::string_view lineEnd) {
    std::string joined = text.starts_with(recordEnd) ? " " : "";
    for (bool first = true; const std::string_view line : linesOf(text)) {
        joined.append(std::exchange(first, false) ? "" : lineEnd).append(line);
    }
    return joined;
}

Result<Molecule> drawnForFile(const Molecule& molecule, std::vector<Problem>& warnings) {
    if (auto problem = limits::sizeFault(heavyAtomCount(molecule))) {
        return *problem;
    }
    auto drawn =
        molecule.hasLayout ? Result(withProjectionsWedged(molecule)) : layout::layOut(molecule);
    if (!drawn) {
        return drawn;
    }
    const auto isUnshown = [&](const TetrahedralCentre& centre) {
        return isTetrahedral(molecule, centre.centre) && !drawnCentre(*drawn, centre.centre);
    };
    const Stereo& stated = molecule.stereo;
    if (std::ranges::any_of(stated.centres, isUnshown) ||
        (!stated.others.empty() && stereoOf(*drawn).others.size() < stated.others.size())) {
        warnings.push_back({"not kept: a configuration that has no bond free for a wedge"});
    }
    const auto hasLabel = [](const Atom& atom) { return !atom.marks->label.empty(); };
    if (const auto labels = std::ranges::count_if(molecule.atoms(), hasLabel);
        labels > 0 && std::ssize(aliasesOf(molecule)) < labels) {
        warnings.push_back({"not kept: names of atoms that would be read as groups"});
    }
    return drawn;
}

Result<Reading> readMolfile(std::string_view text, const ReadOptions& options) {
    const auto mended = mendMolfile(text);
    if (!mended) {
        return mended.problem();
    }
    auto table = parseMolfile(*mended);
    if (!table) {
        return table.problem();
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
        dropWedgesOfProjections(reading->molecule);
        reading->name = mended->name;
        reading->notes = replaced(mended->comment, notesLineEnd, "\n");
        reading->warnings.insert(reading->warnings.begin(), mended->damage.begin(),
                                 mended->damage.end());
        readFields(text, *mended, *reading);
    }
    return reading;
}

Result<Writing> writeMolfile(const Document& document) {
    return writeMolfileWith(document, {});
}

Result<Writing> writeMolfileWith(const Document& document, const WriteOptions& options) {
    auto writing = writeHeaderAndTable(document, options);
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
    return writeSdRecordWith(document, {});
}

Result<Writing> writeSdRecordWith(const Document& document, const WriteOptions& options) {
    auto writing = writeHeaderAndTable(document, options);
    if (!writing) {
        return writing;
    }
    std::string& text = writing->text;
    for (const Field& field : document.fields) {
        text += "> <" + headerLine(field.name, " ") + ">\n";
        for (const std::string_view line : linesOf(field.value)) {
            text.append(needsIndent(line) ? " " : "").append(line).push_back('\n');
        }
        text += '\n';
    }
    text.append(recordEnd).push_back('\n');
    return writing;
}

} // namespace locant::exchange
