#include "vision/files/carried.h"

#include "vision/files/picture_kind.h"
#include "vision/files/png_chunks.h"

#include <QXmlStreamReader>

#include <array>

namespace locant::vision {
namespace {

/// RDKit's keywords are like "SMILES rdkit 2022.09.3", then "SMILES1 rdkit 2022.09.3".
std::string_view tagOfKeyword(std::string_view keyword) {
    const std::size_t maker = keyword.find(" rdkit");
    if (maker == std::string_view::npos) {
        return keyword == molfileKeyword || keyword == cdxmlKeyword ? keyword : "";
    }
    const std::string_view numbered = keyword.substr(0, maker);
    return numbered.substr(0, numbered.find_last_not_of("0123456789") + 1);
}

std::vector<Carried> carriedByPng(std::string_view png) {
    // RDKit's SMILES comes before its molfile, which does not say that the stereo is absolute.
    constexpr std::array<std::pair<std::string_view, std::string_view>, 6> formatOfTag{{
        {cdxmlKeyword, "cdxml"},
        {molfileKeyword, "mol"},
        {"ReactionSmiles", "rsmi"},
        {"ReactionRxn", "rxn"},
        {"SMILES", "smiles"},
        {"MOL", "mol"},
    }};
    constexpr std::size_t mostBytes = std::size_t{64} << 20;
    const std::vector<PngChunk> chunks = chunksOfPng(png);
    std::vector<Carried> found;
    std::size_t bytes = 0;
    for (const auto& [tag, format] : formatOfTag) {
        Carried carried{format, {}};
        for (const PngChunk& chunk : chunks) {
            if (tagOfKeyword(keywordOf(chunk)) == tag) {
                carried.texts.push_back(textOf(chunk));
                bytes += carried.texts.back().size();
                if (carried.texts.back().empty() || bytes > mostBytes) {
                    carried.texts.clear();
                    break;
                }
            }
        }
        if (!carried.texts.empty()) {
            found.push_back(std::move(carried));
        }
    }
    return found;
}

std::vector<Carried> carriedByXml(std::string_view text) {
    std::vector<Carried> found;
    QXmlStreamReader xml(QByteArray::fromRawData(text.data(), std::ssize(text)));
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement) {
            continue;
        }
        const bool isPage = xml.namespaceUri() == QLatin1StringView(cdxmlNamespace);
        if (isPage || xml.namespaceUri() == QLatin1StringView(molfileNamespace)) {
            const QString content = xml.readElementText();
            if (!xml.hasError() && !content.isEmpty()) {
                found.insert(isPage ? found.begin() : found.end(),
                             {isPage ? "cdxml" : "mol", {content.toStdString()}});
            }
        }
    }
    return found;
}

/// XMP is meant to be found without parsing the file round it.
std::vector<Carried> carriedByXmp(std::string_view bytes) {
    constexpr std::string_view closing = "</x:xmpmeta>";
    const std::size_t begin = bytes.find("<x:xmpmeta");
    const std::size_t end = bytes.find(closing, begin);
    if (end == std::string_view::npos) {
        return {};
    }
    return carriedByXml(bytes.substr(begin, end + closing.size() - begin));
}

} // namespace

std::vector<Carried> carriedBy(std::string_view bytes) {
    const std::optional<PictureKind> kind = pictureKindOf(bytes);
    if (kind == PictureKind::Png) {
        return carriedByPng(bytes);
    }
    if (kind == PictureKind::Pdf || kind == PictureKind::Tiff) {
        return carriedByXmp(bytes);
    }
    return kind == PictureKind::Svg || !kind ? carriedByXml(bytes) : std::vector<Carried>();
}

} // namespace locant::vision
