#include "window/clipboard/flavours.h"

#include "formats/text_input.h"
#include "panels/parts/wording.h"

#include <QImage>
#include <QMimeData>
#include <QUrl>

#include <algorithm>

namespace locant {
namespace {

constexpr auto plainTextType = "text/plain";
constexpr auto svgType = "image/svg+xml";
constexpr auto pngType = "image/png";

/// The richest first: a molfile has the drawing, and plain text has to be guessed at.
QStringList readableTypes() {
    QStringList blocks;
    QStringList lines;
    for (const Format& format : allFormats()) {
        for (const std::string_view type : format.mimeTypes) {
            if (format.read != nullptr && type != plainTextType) {
                (format.isLineFormat() ? lines : blocks) << shown(type);
            }
        }
    }
    return blocks + lines + QStringList{svgType, pngType, plainTextType};
}

Result<Import> importFlavour(const QString& type, const QByteArray& bytes,
                             const Format* preferred) {
    // An SVG is also pasted as its source.
    if (type == svgType || type == pngType || bytes.left(400).contains("<svg")) {
        return importPicture(bytes);
    }
    const auto text = decodeText(bytes.toStdString());
    if (!text) {
        return text.problem();
    }
    if (type == plainTextType) {
        return importText(*text, preferred);
    }
    const Format* declared = formatOfMimeType(type.toStdString());
    auto import = importText(*text, declared);
    if (import && import->readings.size() > 1 && import->readings.front().format == declared) {
        import->readings.resize(1);
    }
    return import;
}

} // namespace

Result<Copy> copyAsText(const Document& document, const Format& format,
                        const WriteOptions& options) {
    const auto writing = format.write(document, options);
    if (!writing) {
        return writing.problem();
    }
    Copy copy{.warnings = writing->warnings};
    copy.flavours[plainTextType] = QByteArray::fromStdString(writing->text);
    if (!format.mimeTypes.empty()) {
        copy.flavours[shown(format.mimeTypes.front())] = copy.flavours[plainTextType];
    }
    return copy;
}

Result<Copy> copyAsPicture(const Document& document, PictureFormat format,
                           const PictureOptions& picture) {
    const auto bytes = writePicture(document, format, picture);
    if (!bytes) {
        return bytes.problem();
    }
    return Copy{{{format == PictureFormat::Svg ? svgType : pngType, *bytes}}};
}

Result<Copy> copyOfEverything(const Document& document, const PictureOptions& picture) {
    const Document structure{.molecule = document.molecule, .name = document.name};
    auto all = copyAsText(structure, *formatNamed("mol"), {});
    if (!all) {
        return all;
    }
    for (const Result<Copy>& more : {copyAsText(structure, *formatNamed("smiles"), {}),
                                     copyAsPicture(structure, PictureFormat::Svg, picture),
                                     copyAsPicture(structure, PictureFormat::Png, picture)}) {
        if (more) {
            all->flavours.insert(more->flavours);
        } else {
            all->warnings.push_back(more.problem());
        }
    }
    return all;
}

QMimeData* mimeDataOf(const Flavours& flavours) {
    auto* data = new QMimeData;
    for (const auto& [type, bytes] : flavours.asKeyValueRange()) {
        data->setData(type, bytes);
    }
    if (flavours.contains(pngType)) {
        data->setImageData(QImage::fromData(flavours[pngType]));
    }
    return data;
}

Flavours flavoursOf(const QMimeData& data) {
    Flavours flavours;
    for (const QString& type : readableTypes()) {
        if (data.hasFormat(type)) {
            flavours[type] = type == plainTextType ? data.text().toUtf8() : data.data(type);
        }
    }
    return flavours;
}

QStringList filesIn(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    return paths;
}

bool mayHoldStructure(const QMimeData& data) {
    const QStringList types = readableTypes();
    return data.hasUrls() || std::any_of(types.begin(), types.end(),
                                         [&](const QString& type) { return data.hasFormat(type); });
}

Result<Import> importFlavours(const Flavours& flavours, const Format* preferred) {
    // The last cause is that of the plain text, which is what the user saw being copied.
    Problem problem{"there is no structure in it"};
    for (const QString& type : readableTypes()) {
        if (flavours.contains(type)) {
            auto import = importFlavour(type, flavours[type], preferred);
            if (import) {
                return import;
            }
            problem = import.problem();
        }
    }
    return problem;
}

} // namespace locant
