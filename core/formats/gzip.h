#pragma once

// Packing and unpacking as streams, in constant memory.

#include "molecule/result.h"

#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace locant {

bool isGzip(std::string_view firstBytes);

/// "a.sdf" for "a.sdf.gz", in either case; any other path as it is.
std::string_view withoutGz(std::string_view path);

/// The refusal of an archive that has grown far more than any real records do; nothing as a rule.
std::optional<Problem> inflationFault(unsigned long long packed, unsigned long long unpacked);

class Unpacker {
public:
    static constexpr const char* cutOffFault =
        "the archive is cut off; only what lies before the cut was read";

    /// Gives the next packed bytes, and none at the end.
    using Source = std::function<std::string_view()>;

    Unpacker(std::string_view firstBytes, Source source);
    ~Unpacker();

    /// Valid until the next call; empty at the end. Files that were joined are read as one.
    std::string_view read();
    /// Whether `read` has bytes to work on without asking the source.
    bool hasInput() const;
    /// Why the bytes ended early.
    const std::optional<Problem>& failure() const { return failure_; }

private:
    class Inflater;

    bool fetch();
    void lookAhead();

    Source source_;
    std::string packed_;
    std::size_t position_ = 0;
    std::unique_ptr<Inflater> inflater_;
    std::string unpacked_;
    /// So many bytes are known to be within the limit.
    unsigned long long cleared_ = 0;
    std::optional<Problem> failure_;
};

class Packer {
public:
    Packer();
    ~Packer();

    /// The packed bytes that are ready; with `last`, all that remain.
    std::string pack(std::string_view bytes, bool last);

private:
    struct Stream;
    std::unique_ptr<Stream> stream_;
};

} // namespace locant
