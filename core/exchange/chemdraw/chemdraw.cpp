#include "exchange/chemdraw/chemdraw.h"

#include "exchange/chemdraw/read/page_reader.h"
#include "exchange/chemdraw/tree/encodings.h"
#include "exchange/chemdraw/write/page_writer.h"

namespace locant::exchange::chemdraw {
namespace {

/// Pictures make a file far larger than its structures do.
constexpr std::size_t largestFile = 256'000'000;

Result<Reading> readEncoded(std::string_view content, Result<Tree> (*decode)(std::string_view),
                            const ReadOptions& options) {
    if (content.size() > largestFile) {
        return Problem{"the file is past the limit of 256 MB for one page"};
    }
    auto tree = decode(content);
    if (!tree) {
        return tree.problem();
    }
    const std::optional<Problem>& damage = tree->damage;
    if (damage && options.strict) {
        return *damage;
    }
    auto reading = readPage(std::move(tree->root), options, decode == decodeCdx ? "CDX" : "CDXML");
    if (damage && (!reading || reading->isBlank())) {
        return *damage;
    }
    if (damage) {
        reading->warnings.insert(
            reading->warnings.begin(),
            {damage->cause + "; not kept: all from that object on", damage->place});
    }
    return reading;
}

Result<Writing> writeEncoded(const Document& document, std::string (*encode)(const Node&)) {
    Writing writing;
    const auto root = writePage(document, writing.warnings);
    if (!root) {
        return root.problem();
    }
    writing.text = encode(*root);
    return writing;
}

} // namespace

Result<Reading> readCdxml(std::string_view text, const ReadOptions& options) {
    return readEncoded(text, decodeCdxml, options);
}

Result<Reading> readCdx(std::string_view bytes, const ReadOptions& options) {
    return readEncoded(bytes, decodeCdx, options);
}

Result<Writing> writeCdxml(const Document& document) {
    return writeEncoded(document, encodeCdxml);
}

Result<Writing> writeCdx(const Document& document) {
    return writeEncoded(document, encodeCdx);
}

bool looksLikeCdx(std::string_view firstBytes) {
    const auto start = std::min(firstBytes.find_first_not_of(" \t\r\n"), firstBytes.size());
    return firstBytes.starts_with(cdxSignature) || firstBytes.substr(start).starts_with("VmpDRDAx");
}

} // namespace locant::exchange::chemdraw
