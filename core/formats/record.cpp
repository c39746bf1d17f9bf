#include "formats/record.h"

#include "exchange/smiles/smiles.h"
#include "formats/text.h"
#include "molecule/input_limits.h"
#include "molecule/limit_faults.h"
#include "page/text.h"

#include <algorithm>
#include <exception>

namespace locant {
namespace {

template <typename Call>
auto guarded(const Call& call) -> decltype(call()) {
    try {
        return call();
    } catch (const std::bad_alloc&) {
        return Problem{"there is not enough memory for this record"};
    } catch (const std::exception& error) {
        return Problem{"this record could not be handled: " + onOneLine(error.what())};
    }
}

/// A molfile has no text but its comment, which takes that of a page without notes.
std::optional<Document> withTextsAsNotes(const Document& document, const Format& format) {
    if (format.framing != Framing::Block || !document.notes.empty() || document.objects.empty()) {
        return std::nullopt;
    }
    Document noted = document;
    for (const PageObject& object : document.objects) {
        if (const auto* text = object.as<TextBlock>()) {
            noted.notes += (noted.notes.empty() ? "" : "\n") + plainText(*text);
        }
    }
    return noted;
}

std::optional<Problem> faultBeforeReading(const Record& record) {
    if (!record.fault.empty()) {
        return Problem{record.fault};
    }
    if (record.format->read == nullptr) {
        return Problem{"a text cannot be read as " + std::string(record.format->title)};
    }
    if (record.format->isLineFormat() && record.text.empty()) {
        return Problem{"this record has no notation"};
    }
    if (record.format->framing == Framing::File && trimmed(record.text).empty()) {
        return Problem{"the file is empty"};
    }
    if (record.format->isLineFormat() && std::ssize(record.text) > limits::notationCharacters) {
        return limits::lengthFault(record.text.size());
    }
    return std::nullopt;
}

} // namespace

Record recordOfLine(std::string_view line, const Format& format) {
    const std::size_t tab = std::min(line.find('\t'), line.size());
    std::string_view notation = trimmed(line.substr(0, tab));
    if (format.framing == Framing::Word && !notation.empty()) {
        // The block of a CXSMILES follows a blank too, but is no name.
        const std::string_view rest = line.substr(notation.data() - line.data());
        notation = format.name == "inchi" ? notation.substr(0, notation.find(' '))
                                          : rest.substr(0, exchange::smilesLength(rest));
    }
    const std::size_t begin = notation.empty() ? 0 : notation.data() - line.data();
    Record record;
    record.format = &format;
    record.text.append(notation);
    record.column = 1 + characterCount(line.substr(0, begin));
    record.name.append(trimmed(line.substr(begin + notation.size())));
    return record;
}

Result<Reading> readRecord(const Record& record, const ReadOptions& options) {
    std::optional<Problem> fault = faultBeforeReading(record);
    // One result, returned in one place, is never moved.
    Result<Reading> reading =
        fault ? Result<Reading>(std::move(*fault))
              : guarded([&] { return record.format->read(record.text, options); });
    if (reading) {
        if (!record.name.empty()) {
            reading->name = record.name;
        }
        reading->fields.insert(reading->fields.end(), record.fields.begin(), record.fields.end());
    }
    return reading;
}

Document labelsOf(const Record& record) {
    if (record.format->framing != Framing::Block) {
        return {.name = record.name, .fields = record.fields};
    }
    // The same record round an empty connection table.
    const std::string title = record.text.substr(0, record.text.find('\n'));
    const std::size_t fields =
        std::min(record.text.find("\n>", title.size() + 1), record.text.size());
    const Result<Reading> reading =
        readRecord({.format = record.format,
                    .text = title + "\n\n\n  0  0  0  0  0  0  0  0  0  0999 V2000\nM  END" +
                            record.text.substr(fields) + '\n'});
    return reading ? Document{.name = reading->name, .fields = reading->fields}
                   : Document{.name = title};
}

Result<Writing> writeDocument(const Document& document, const Format& format,
                              const WriteOptions& options) {
    const std::optional<Document> noted = withTextsAsNotes(document, format);
    Result<Writing> writing =
        guarded([&] { return format.write(noted ? *noted : document, options); });
    if (!writing) {
        return writing;
    }
    // What stands beside a record in a file of many is the concern of whoever joins them.
    const Holds labels =
        format.holdsOneRecord() ? Holds::Nothing : Holds::Name | Holds::Notes | Holds::Fields;
    // Nobody expects a notation to say how a structure was drawn.
    const Holds looks = format.isLineFormat() ? Holds::Colours | Holds::BondStyles : Holds::Nothing;
    for (Problem& loss : notKept(document, format.holds | labels | looks)) {
        if (std::ranges::find(writing->warnings, loss) == writing->warnings.end()) {
            writing->warnings.push_back(std::move(loss));
        }
    }
    return writing;
}

std::string placeInFile(const Record& record, const Problem& problem) {
    const std::string_view before =
        std::string_view(record.text).substr(0, problem.place ? problem.place->begin : 0);
    const auto linesDown = std::count(before.begin(), before.end(), '\n');
    const int column = (linesDown == 0 ? record.column : 1) +
                       characterCount(before.substr(before.rfind('\n') + 1));
    return std::to_string(record.line + linesDown) + ':' + std::to_string(column);
}

} // namespace locant
