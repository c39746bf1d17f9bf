#include "formats/gzip.h"

#include "formats/text.h"

#define ZLIB_CONST
#include <zlib.h>

#include <new>
#include <utility>

namespace locant {
namespace {

constexpr std::size_t gzipChunk = 1 << 16;
/// zlib's largest window, with a gzip header.
constexpr int gzipWindowBits = 15 + 16;
/// Real files pack to between a third and a twentieth.
constexpr unsigned long long mostInflation = 200;
constexpr unsigned long long freelyUnpackedBytes = 100ULL << 20;

void aim(z_stream& stream, std::string_view input, std::string& output) {
    output.resize(gzipChunk);
    stream.next_in = reinterpret_cast<const Bytef*>(input.data());
    stream.avail_in = static_cast<uInt>(std::min(input.size(), gzipChunk));
    stream.next_out = reinterpret_cast<Bytef*>(output.data());
    stream.avail_out = gzipChunk;
}

void requireMemory(int status) {
    if (status != Z_OK) {
        throw std::bad_alloc();
    }
}

} // namespace

bool isGzip(std::string_view firstBytes) {
    return firstBytes.starts_with("\x1F\x8B");
}

std::string_view withoutGz(std::string_view path) {
    return extensionOf(path) == "gz" ? path.substr(0, path.size() - 3) : path;
}

std::optional<Problem> inflationFault(unsigned long long packed, unsigned long long unpacked) {
    if (unpacked <= freelyUnpackedBytes || unpacked / mostInflation <= packed) {
        return std::nullopt;
    }
    return Problem{"the archive unpacks past the limit of 100 MB at 200 times its own size"};
}

class Unpacker::Inflater {
public:
    Inflater() { requireMemory(inflateInit2(&stream_, gzipWindowBits)); }
    Inflater(Inflater& other) : count(other.count) {
        requireMemory(inflateCopy(&stream_, &other.stream_));
    }
    Inflater& operator=(const Inflater&) = delete;
    ~Inflater() { inflateEnd(&stream_); }

    /// Unpacks one chunk from `position` on, and moves that. False if it could do nothing.
    bool step(std::string_view input, std::size_t& position, std::string& output) {
        output.clear();
        // Tapes and some tools pad a file with zeros.
        while (count.betweenFiles && position < input.size() && input[position] == '\0') {
            ++position;
        }
        if (count.damaged || (count.betweenFiles && position == input.size())) {
            return false;
        }
        aim(stream_, input.substr(position), output);
        const uInt offered = stream_.avail_in;
        const int status = inflate(&stream_, Z_NO_FLUSH);
        output.resize(gzipChunk - stream_.avail_out);
        position += offered - stream_.avail_in;
        count.packed += offered - stream_.avail_in;
        count.unpacked += output.size();
        count.full = stream_.avail_out == 0;
        count.betweenFiles = status == Z_STREAM_END;
        count.damaged = status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR;
        if (count.betweenFiles) {
            inflateReset(&stream_);
        }
        return !output.empty() || offered != stream_.avail_in;
    }

    bool isSuspect() const { return count.unpacked / mostInflation > count.packed; }

    struct Count {
        unsigned long long packed = 0;
        unsigned long long unpacked = 0;
        bool full = false;
        bool betweenFiles = false;
        bool damaged = false;
    } count;

private:
    z_stream stream_{};
};

Unpacker::Unpacker(std::string_view firstBytes, Source source)
    : source_(std::move(source)), packed_(firstBytes), inflater_(std::make_unique<Inflater>()) {}

Unpacker::~Unpacker() = default;

bool Unpacker::fetch() {
    const std::string_view more = source_();
    packed_ += more;
    return !more.empty();
}

bool Unpacker::hasInput() const {
    return position_ < packed_.size() || inflater_->count.full;
}

/// Unpacking alone is a hundred times quicker than reading records, so a trial run finds out
/// early whether the limit will be passed.
void Unpacker::lookAhead() {
    Inflater trial(*inflater_);
    std::size_t position = position_;
    std::string waste;
    while (trial.isSuspect() && !trial.count.damaged && !failure_ &&
           (trial.step(packed_, position, waste) || fetch())) {
        failure_ = inflationFault(trial.count.packed, trial.count.unpacked);
    }
    cleared_ = trial.count.unpacked;
}

std::string_view Unpacker::read() {
    const Inflater::Count& count = inflater_->count;
    while (!failure_) {
        const bool moved = inflater_->step(packed_, position_, unpacked_);
        if (!unpacked_.empty()) {
            if (count.unpacked > cleared_ && inflater_->isSuspect()) {
                lookAhead();
            }
            return failure_ ? std::string_view() : unpacked_;
        }
        if (count.damaged) {
            failure_ = Problem{"the archive is damaged, so its last records may be wrong or lost"};
        } else if (!moved) {
            packed_.erase(0, std::exchange(position_, 0));
            if (fetch()) {
                continue;
            }
            if (!count.betweenFiles) {
                failure_ = Problem{cutOffFault};
            }
            break;
        }
    }
    return {};
}

struct Packer::Stream : z_stream {};

Packer::Packer() : stream_(std::make_unique<Stream>()) {
    constexpr int usualMemoryLevel = 8;
    requireMemory(deflateInit2(stream_.get(), Z_DEFAULT_COMPRESSION, Z_DEFLATED, gzipWindowBits,
                               usualMemoryLevel, Z_DEFAULT_STRATEGY));
}

Packer::~Packer() {
    deflateEnd(stream_.get());
}

std::string Packer::pack(std::string_view bytes, bool last) {
    std::string packed;
    std::string chunk;
    do {
        aim(*stream_, bytes, chunk);
        const uInt offered = stream_->avail_in;
        deflate(stream_.get(), last && offered == bytes.size() ? Z_FINISH : Z_NO_FLUSH);
        bytes.remove_prefix(offered - stream_->avail_in);
        packed.append(chunk, 0, gzipChunk - stream_->avail_out);
    } while (!bytes.empty() || stream_->avail_out == 0);
    return packed;
}

} // namespace locant
