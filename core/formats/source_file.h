#pragma once

#include "formats/table_layout.h"
#include "formats/text_input.h"

#include <mutex>

namespace locant {

/// The file that records were cut from, kept so that it can be written again as it was. One thread
/// may add to it while others read.
class SourceFile {
public:
    struct Shape {
        /// As given to the stream; it may be empty.
        std::string name;
        const Format* format = nullptr;
        std::optional<TableLayout> table;
        /// Of a workbook, from 0. The extent of a record is then its row, from 1.
        std::optional<int> sheet;
        Encoding encoding = Encoding::Bytes;
        bool packed = false;
    };

    SourceFile(Shape shape, std::shared_ptr<const Transcript> bytes)
        : shape_(std::move(shape)), bytes_(std::move(bytes)) {}

    const Shape& shape() const { return shape_; }
    const Transcript& bytes() const { return *bytes_; }

    /// Those of the records that are not blank. What lies between them belongs to none.
    std::vector<Extent> extents() const {
        const std::scoped_lock lock(mutex_);
        return extents_;
    }
    /// Whether it was read to its end.
    bool isWhole() const {
        const std::scoped_lock lock(mutex_);
        return whole_;
    }
    bool isWindows1252() const {
        const std::scoped_lock lock(mutex_);
        return windows1252_;
    }

    void addRecord(Extent extent) {
        const std::scoped_lock lock(mutex_);
        extents_.push_back(extent);
    }
    void noteEnd(const TextInput& input) {
        const std::scoped_lock lock(mutex_);
        whole_ = !input.failure();
        windows1252_ = input.isWindows1252();
    }

private:
    Shape shape_;
    std::shared_ptr<const Transcript> bytes_;
    mutable std::mutex mutex_;
    std::vector<Extent> extents_;
    bool whole_ = false;
    bool windows1252_ = false;
};

} // namespace locant
