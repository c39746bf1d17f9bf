#include "formats/transcript.h"

#include <QByteArray>

#include <utility>

namespace locant {
namespace {

constexpr std::size_t blockBytes = 1 << 17;
/// 16 MB, in which most files fit.
constexpr std::size_t plainBlocks = 128;

const uchar* unsignedBytes(const std::string& bytes) {
    return reinterpret_cast<const uchar*>(bytes.data());
}

} // namespace

void Transcript::append(std::string_view bytes) {
    const std::scoped_lock lock(mutex_);
    while (!bytes.empty()) {
        const std::string_view fitting = bytes.substr(0, blockBytes - open_.size());
        open_ += fitting;
        bytes.remove_prefix(fitting.size());
        if (open_.size() == blockBytes) {
            constexpr int quickestLevel = 1;
            blocks_.push_back(
                blocks_.size() < plainBlocks
                    ? open_
                    : qCompress(unsignedBytes(open_), blockBytes, quickestLevel).toStdString());
            open_.clear();
        }
    }
}

long long Transcript::size() const {
    const std::scoped_lock lock(mutex_);
    return std::ssize(blocks_) * static_cast<long long>(blockBytes) + std::ssize(open_);
}

const std::string& Transcript::block(std::size_t index) const {
    if (index >= blocks_.size()) {
        return open_;
    }
    if (index < plainBlocks) {
        return blocks_[index];
    }
    if (index != unpackedIndex_) {
        const std::string& packed = blocks_[index];
        unpacked_ = qUncompress(unsignedBytes(packed), std::ssize(packed)).toStdString();
        if (unpacked_.size() != blockBytes) {
            throw std::bad_alloc();
        }
        unpackedIndex_ = index;
    }
    return unpacked_;
}

std::string Transcript::slice(Extent extent) const {
    const auto end = static_cast<std::size_t>(std::min(extent.end, size()));
    const std::scoped_lock lock(mutex_);
    std::string bytes;
    for (auto at = static_cast<std::size_t>(extent.begin); at < end;
         at += blockBytes - at % blockBytes) {
        bytes.append(block(at / blockBytes), at % blockBytes, end - at);
    }
    return bytes;
}

} // namespace locant
