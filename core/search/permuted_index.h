#pragma once

#include "search/collection.h"

namespace locant {

/// A notation with the symbols under which it is worth looking up.
struct IndexedNotation {
    /// The index of its record, from 0; the accession number is one more.
    int record = 0;
    std::string wln;
    std::string name;
    /// Granito's QUICK-SCAN: each different symbol that is indexed, in the order of the notation.
    std::string quickScan;
    /// Where those symbols begin in `wln`.
    std::vector<int> offsets;
};

IndexedNotation indexNotation(int record, std::string wln, std::string name);

/// The WLN under which a record is indexed: as it was given if it was given in WLN, and else the
/// canonical one.
Result<Writing> notationToIndex(const Record& source, const Reading& reading);

/// Granito's index: each notation once under each of its symbols, sorted in WLN order from that
/// symbol on.
class PermutedIndex {
public:
    /// `before` ends at the centre column, and `after` begins there with the symbol.
    struct Row {
        const IndexedNotation& notation;
        std::string_view before;
        std::string_view after;
    };

    PermutedIndex() = default;
    explicit PermutedIndex(std::vector<IndexedNotation> notations);
    /// Leaves out the entries that have no WLN. Empty if cancelled.
    static PermutedIndex of(const Collection& collection, const Progress& progress = {});
    /// Of these records alone, which keep their numbers.
    static PermutedIndex ofRecords(const Collection& collection, const std::vector<int>& records,
                                   const Progress& progress = {});

    int rowCount() const { return static_cast<int>(rows_.size()); }
    Row row(int index) const;
    /// The first row that begins with the fragment, in either case, or else the row before which it
    /// would stand, which may be `rowCount()`.
    int find(std::string_view fragment) const;

private:
    struct Place {
        int notation = 0;
        int offset = 0;
    };

    std::vector<IndexedNotation> notations_;
    std::vector<Place> rows_;
};

} // namespace locant
