#include "search/permuted_index.h"

#include "formats/in_order.h"
#include "formats/text.h"
#include "search/columns.h"
#include "wln/symbols.h"
#include "wln/write/order.h"

#include <algorithm>
#include <cctype>
#include <numeric>

namespace locant {
namespace {

/// Keys of any length would take memory that grows with the square of a long notation.
constexpr std::size_t sortedSymbols = 200;

/// Chains, branch points and hydrogens are in nearly every notation, so nobody looks them up.
bool isWorthLookingUp(wln::SymbolKind kind, std::string_view symbol) {
    using enum wln::SymbolKind;
    return kind == RingStart || kind == Benzene || kind == Heteroatom || kind == Element ||
           kind == Carbonyl || kind == Unsaturation || (kind == Carbon && symbol == "C");
}

std::optional<IndexedNotation> indexEntry(int record, const Entry& entry) {
    if (entry.state == EntryState::Failed) {
        return std::nullopt;
    }
    const Document& document = entry.document;
    const std::string name(document.name.empty() ? identifierOf(document) : document.name);
    const bool asGiven = entry.source.format->name == "wln" && entry.state == EntryState::Sound;
    if (asGiven) {
        return indexNotation(record, entry.source.text, name);
    }
    std::string wln;
    if (entry.source.format->name != "wln") {
        wln = cellOf(entry, {.kind = Column::Wln});
    } else if (const Result<Reading> reading = readRecord(entry.source)) {
        wln = notationToIndex(entry.source, *reading)->text;
    }
    if (wln.empty()) {
        return std::nullopt;
    }
    return indexNotation(record, std::move(wln), name);
}

} // namespace

IndexedNotation indexNotation(int record, std::string wln, std::string name) {
    IndexedNotation notation{.record = record, .wln = std::move(wln), .name = std::move(name)};
    std::vector<std::string_view> scanned;
    for (const auto& [span, kind] : wln::symbolsOf(notation.wln)) {
        const auto symbol =
            std::string_view(notation.wln).substr(span.begin, span.end - span.begin);
        if (!isWorthLookingUp(kind, symbol)) {
            continue;
        }
        notation.offsets.push_back(span.begin);
        if (std::find(scanned.begin(), scanned.end(), symbol) == scanned.end()) {
            scanned.push_back(symbol);
            notation.quickScan += symbol;
        }
    }
    // An alkane has no such symbol, and must not drop out of the index.
    if (notation.offsets.empty()) {
        notation.offsets.push_back(0);
    }
    return notation;
}

Result<Writing> notationToIndex(const Record& source, const Reading& reading) {
    const Format* wln = formatNamed("wln");
    if (source.format != wln) {
        return writeDocument(reading, *wln);
    }
    return Writing{.text = reading.repairedText.empty() ? source.text : reading.repairedText};
}

PermutedIndex::PermutedIndex(std::vector<IndexedNotation> notations)
    : notations_(std::move(notations)) {
    std::vector<std::pair<std::u32string, Place>> keyed;
    for (int notation = 0; notation < std::ssize(notations_); ++notation) {
        for (const int offset : notations_[notation].offsets) {
            const std::string_view after =
                std::string_view(notations_[notation].wln).substr(offset);
            keyed.emplace_back(wln::sortKey(firstBytes(after, sortedSymbols)),
                               Place{notation, offset});
        }
    }
    std::stable_sort(keyed.begin(), keyed.end(),
                     [](const auto& a, const auto& b) { return a.first < b.first; });
    rows_.reserve(keyed.size());
    for (const auto& [key, place] : keyed) {
        rows_.push_back(place);
    }
}

PermutedIndex PermutedIndex::of(const Collection& collection, const Progress& progress) {
    std::vector<int> records(collection.size());
    std::iota(records.begin(), records.end(), 0);
    return ofRecords(collection, records, progress);
}

PermutedIndex PermutedIndex::ofRecords(const Collection& collection,
                                       const std::vector<int>& records, const Progress& progress) {
    using Notations = std::vector<IndexedNotation>;
    Notations notations;
    const bool complete = forEachIndex<Notations>(
        std::ssize(records), 256,
        [&](int at, Notations& batch) {
            const int record = records[at];
            if (std::optional<IndexedNotation> notation = indexEntry(record, *collection[record])) {
                batch.push_back(*std::move(notation));
            }
        },
        [&](Notations& batch, double done) {
            std::move(batch.begin(), batch.end(), std::back_inserter(notations));
            return !progress || progress(done);
        });
    return complete ? PermutedIndex(std::move(notations)) : PermutedIndex();
}

PermutedIndex::Row PermutedIndex::row(int index) const {
    const IndexedNotation& notation = notations_[rows_[index].notation];
    const std::string_view wln = notation.wln;
    return {notation, wln.substr(0, rows_[index].offset), wln.substr(rows_[index].offset)};
}

int PermutedIndex::find(std::string_view fragment) const {
    std::string capitals(fragment);
    std::transform(capitals.begin(), capitals.end(), capitals.begin(),
                   [](unsigned char letter) { return std::toupper(letter); });
    const std::u32string key = wln::sortKey(capitals);
    const auto found = std::partition_point(rows_.begin(), rows_.end(), [&](const Place& place) {
        return wln::sortKey(std::string_view(notations_[place.notation].wln).substr(place.offset)) <
               key;
    });
    return static_cast<int>(found - rows_.begin());
}

} // namespace locant
