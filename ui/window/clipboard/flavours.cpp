#include "window/clipboard/flavours.h"

#include "formats/picture_file.h"
#include "formats/record.h"
#include "formats/text_input.h"
#include "page/scheme.h"
#include "page/text.h"
#include "panels/parts/wording.h"

#include <QImage>
#include <QMimeData>
#include <QUrl>
#include <QtEndian>

#include <algorithm>
#include <array>
#include <bit>

namespace locant {
namespace {

constexpr auto plainTextType = "text/plain";
constexpr auto svgType = "image/svg+xml";
constexpr auto pngType = "image/png";

/// Pixels that Qt holds in no file's form: the width, then rows of 32 bits to the pixel.
constexpr auto pixelsType = "application/x-locant-pixels";

QStringList typesOf(const Format& format) {
    QStringList types;
    for (const std::string_view type : format.mimeTypes) {
        types << shown(type);
    }
    return types;
}

QStringList pictureTypes() {
    return typesOf(*formatNamed("picture"));
}

/// The richest first: the more a format holds the better, and a drawing is better than a line.
QStringList structureTypes() {
    std::vector<const Format*> formats;
    for (const Format& format : allFormats()) {
        if (format.read != nullptr && &format != formatNamed("picture")) {
            formats.push_back(&format);
        }
    }
    std::ranges::stable_sort(formats, std::greater(), [](const Format* format) {
        return std::pair(!format->isLineFormat(),
                         std::popcount(static_cast<std::uint32_t>(format->holds)));
    });
    QStringList types;
    for (const Format* format : formats) {
        types << typesOf(*format);
    }
    types.removeAll(plainTextType);
    return types;
}

QByteArray bytesOfPixels(const QImage& image) {
    const QImage plain = image.convertToFormat(QImage::Format_ARGB32);
    const qint32 width = plain.width();
    return QByteArray(reinterpret_cast<const char*>(&width), sizeof width)
        .append(reinterpret_cast<const char*>(plain.constBits()), plain.sizeInBytes());
}

QImage pixelsOfBytes(const QByteArray& bytes) {
    const auto width = qFromUnaligned<qint32>(bytes.constData());
    const qsizetype height = (bytes.size() - 4) / (qsizetype{4} * std::max(1, width));
    return QImage(reinterpret_cast<const uchar*>(bytes.constData()) + 4, width,
                  static_cast<int>(height), QImage::Format_ARGB32)
        .copy();
}

Result<Import> importFlavour(const QString& type, const QByteArray& bytes,
                             const Format* preferred) {
    const Format* declared = formatOfMimeType(type.toStdString());
    if (type == pixelsType) {
        return importImage(pixelsOfBytes(bytes));
    }
    if (declared != nullptr && declared->binary) {
        return importRecord(*declared, bytes.toStdString());
    }
    const auto text = decodeText(bytes.toStdString());
    if (!text) {
        return text.problem();
    }
    if (type == plainTextType) {
        return importText(*text, preferred);
    }
    auto import = importText(*text, declared);
    if (import && import->readings.size() > 1 && import->readings.front().format == declared) {
        import->readings.resize(1);
    }
    return import;
}

/// The types that are there, in the order in which to try them. Plain text has to be guessed at,
/// but it is surer than pixels: a spreadsheet also offers its cell as a picture.
QStringList typesToTry(const Flavours& flavours) {
    QStringList types = structureTypes();
    QStringList pixels;
    for (const QString& type : pictureTypes()) {
        const bool carries =
            flavours.contains(type) && readCarriedDrawing(flavours[type].toStdString()).has_value();
        (carries ? types : pixels) << type;
    }
    types << plainTextType << pixels << pixelsType;
    types.removeIf([&](const QString& type) { return !flavours.contains(type); });
    return types;
}

QString wordsOn(const Document& document) {
    QStringList texts;
    for (const PageObject& object : document.objects) {
        if (const auto* text = object.as<TextBlock>()) {
            texts << shown(plainText(*text));
        }
    }
    return texts.join(u'\n');
}

/// What is pasted where only text can go.
Result<Copy> copyAsLine(const Document& document) {
    const Format* reactions = formatNamed("rsmi");
    if (reactions != nullptr && !reactionsOf(document, schemeOf(document)).empty()) {
        return copyAsText(document, *reactions, {});
    }
    return copyAsText(document, *formatNamed("smiles"), {});
}

} // namespace

Result<Copy> copyAsText(const Document& document, const Format& format,
                        const WriteOptions& options) {
    const auto writing = writeDocument(document, format, options);
    if (!writing) {
        return writing.problem();
    }
    Copy copy{.warnings = writing->warnings};
    const QByteArray bytes = QByteArray::fromStdString(writing->text);
    copy.flavours[plainTextType] = format.binary ? bytes.toBase64() : bytes;
    for (const QString& type : typesOf(format)) {
        copy.flavours[type] = bytes;
    }
    return copy;
}

Result<Copy> copyAsPicture(const Document& document, PictureFormat format,
                           const PictureOptions& picture) {
    const auto bytes = writePicture(document, format, picture);
    if (!bytes) {
        return bytes.problem();
    }
    constexpr std::array types{svgType, pngType, "application/pdf", "image/tiff"};
    return Copy{{{types.at(static_cast<std::size_t>(format)), *bytes}}};
}

Result<Copy> copyOfEverything(const Document& document, const PictureOptions& picture) {
    Document drawing = document;
    drawing.notes.clear();
    drawing.fields.clear();
    Copy all;
    // One of them holds all of the drawing, so what the others lack is not worth a warning.
    const auto add = [&](const Result<Copy>& more) {
        if (more) {
            all.flavours.insert(more->flavours);
        } else if (std::ranges::find(all.warnings, more.problem()) == all.warnings.end()) {
            all.warnings.push_back(more.problem());
        }
    };
    for (const std::string_view name : {"cdxml", "cdx", "ket", "mol"}) {
        const Format* format = formatNamed(name);
        if (format != nullptr && format->write != nullptr &&
            (name != "mol" || !drawing.molecule.empty())) {
            add(copyAsText(drawing, *format, {}));
        }
    }
    if (all.flavours.isEmpty()) {
        return all.warnings.empty() ? Problem{"there is no structure to copy"}
                                    : all.warnings.front();
    }
    all.flavours.remove(plainTextType);
    if (!drawing.molecule.empty()) {
        add(copyAsLine(drawing));
    } else if (const QString words = wordsOn(drawing); !words.isEmpty()) {
        all.flavours[plainTextType] = words.toUtf8();
    }
    add(copyAsPicture(drawing, PictureFormat::Svg, picture));
    add(copyAsPicture(drawing, PictureFormat::Png, picture));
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
    for (const QString& type : structureTypes() + QStringList{svgType}) {
        if (data.hasFormat(type)) {
            flavours[type] = data.data(type);
        }
    }
    if (data.hasFormat(plainTextType)) {
        flavours[plainTextType] = data.text().toUtf8();
    }
    // The other program encodes its picture anew for each type that is asked for.
    for (const QString& type : pictureTypes()) {
        const QByteArray bytes =
            type != svgType && data.hasFormat(type) ? data.data(type) : QByteArray();
        if (!bytes.isEmpty()) {
            flavours[type] = bytes;
            return flavours;
        }
    }
    if (const auto image = data.imageData().value<QImage>(); !image.isNull()) {
        flavours[pixelsType] = bytesOfPixels(image);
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
    const QStringList types = structureTypes() << pictureTypes() << plainTextType;
    return data.hasUrls() || data.hasImage() ||
           std::any_of(types.begin(), types.end(),
                       [&](const QString& type) { return data.hasFormat(type); });
}

Result<Import> importFlavours(const Flavours& flavours, const Format* preferred) {
    std::optional<Result<Import>> failed;
    bool textFailed = false;
    for (const QString& type : typesToTry(flavours)) {
        auto import = importFlavour(type, flavours[type], preferred);
        if (import && import->kind != Import::UnreadPicture) {
            return import;
        }
        // The cause to tell is that of what the user saw being copied: the text, unless that is
        // only the address of a picture.
        if (!textFailed) {
            failed = std::move(import);
            textFailed = type == plainTextType && !flavours[type].contains("://") &&
                         !flavours[type].trimmed().isEmpty();
        }
    }
    return failed.value_or(Problem{"there is no structure in it"});
}

} // namespace locant
