#pragma once

// A collection as a table: its columns, the text of its cells, and their order.

#include "search/collection.h"

namespace locant {

struct Column {
    enum Kind { Notation, Name, Field, Formula, Weight, Wln };

    Kind kind = Name;
    /// That of a field is its name.
    std::string heading;
    /// How many fields of the same name come before it.
    int occurrence = 0;

    bool operator==(const Column&) const = default;
    /// Whether Locant works it out from the structure.
    bool isDerived() const { return kind >= Formula; }
};

/// The file's own columns in its order, then any other fields, then formula, weight and WLN.
std::vector<Column> columnsOf(const Collection& collection);

/// A derived cell is worked out once for an entry, which for a WLN can take milliseconds.
std::string cellOf(const Entry& entry, const Column& column);
/// Whether `cellOf` answers at once for every column.
bool hasDerivedCells(const Entry& entry);
/// Works them out on all cores. False if cancelled.
bool deriveCells(const Collection& collection, const Progress& progress = {});

/// The entry with this text in a column that is not derived. A notation that cannot be read is
/// refused, so that a slip does not take the structure away.
Result<std::shared_ptr<const Entry>> withCell(const std::shared_ptr<const Entry>& entry,
                                              const Column& column, std::string_view text);

/// Numbers come first, by value; then text, in either case and with NCI-2 before NCI-10; empty
/// cells come last in both directions. Equal cells keep their order. Empty if cancelled.
std::vector<int> sortedBy(const Collection& collection, const std::vector<int>& records,
                          const Column& column, bool descending, const Progress& progress = {});

/// The value of the field that is headed like an ID; empty if there is none.
std::string_view identifierOf(const Document& document);

} // namespace locant
