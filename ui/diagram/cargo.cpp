#include "diagram/cargo.h"

#include "formats/record.h"
#include "vision/files/carried.h"

#include <QBuffer>
#include <QDataStream>

#include <map>

namespace locant {
namespace {

QString cargoText(const Document& document, std::string_view formatName) {
    const Format* format = formatNamed(formatName);
    const Result<Writing> writing =
        format->write != nullptr ? writeDocument(document, *format) : Problem{};
    return writing ? QString::fromStdString(writing->text) : QString();
}

QString xmpProperty(const QString& name, const char* space, const QString& text) {
    return text.isEmpty() ? QString()
                          : QString("<%1:text xmlns:%1=\"%2\">%3</%1:text>")
                                .arg(name, space, legalInXml(text).toHtmlEscaped());
}

} // namespace

Cargo cargoOf(Document document) {
    document.fields.clear();
    Cargo cargo;
    if (!document.molecule.empty()) {
        cargo.molfile = cargoText(document, "mol");
    }
    if (cargo.molfile.isEmpty() || !fitsSdRecord(document)) {
        cargo.cdxml = cargoText(document, "cdxml");
    }
    return cargo;
}

QString legalInXml(QString text) {
    return text.removeIf([](QChar character) {
        const char16_t code = character.unicode();
        return (code < 0x20 && code != '\n' && code != '\t') || code >= 0xfffe;
    });
}

QByteArray xmpOf(const Cargo& cargo) {
    const QString properties = xmpProperty("molfile", vision::molfileNamespace, cargo.molfile) +
                               xmpProperty("cdxml", vision::cdxmlNamespace, cargo.cdxml);
    return "<?xpacket begin=\"\xEF\xBB\xBF\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>\n"
           "<x:xmpmeta xmlns:x=\"adobe:ns:meta/\">"
           "<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\">"
           "<rdf:Description rdf:about=\"\">" +
           properties.toUtf8() + "</rdf:Description></rdf:RDF></x:xmpmeta>\n<?xpacket end=\"r\"?>";
}

// Qt writes no metadata to a TIFF, so the packet and a directory that also lists it go at the end.
QByteArray withXmp(QByteArray tiff, const QByteArray& xmp) {
    constexpr qint64 placeOfDirectoryOffset = 4;
    constexpr quint16 xmpTag = 700;
    constexpr quint16 byteType = 1;
    // What follows the tag of an entry: its type, its count, and its value or the offset of that.
    constexpr int entryBytes = 10;

    QBuffer file(&tiff);
    file.open(QIODevice::ReadWrite);
    QDataStream stream(&file);
    stream.setByteOrder(tiff.startsWith("II") ? QDataStream::LittleEndian : QDataStream::BigEndian);
    quint32 directory = 0;
    quint16 count = 0;
    file.seek(placeOfDirectoryOffset);
    stream >> directory;
    file.seek(directory);
    stream >> count;
    std::map<quint16, QByteArray> entries{{xmpTag, {}}};
    for (quint16 tag = 0; count > 0; --count) {
        stream >> tag;
        entries[tag] = file.read(entryBytes);
    }

    const auto padToWord = [&] { file.write(QByteArray(file.pos() % 2, '\0')); };
    file.seek(file.size());
    padToWord();
    const auto packet = static_cast<quint32>(file.pos());
    file.write(xmp);
    padToWord();
    directory = static_cast<quint32>(file.pos());
    stream << static_cast<quint16>(entries.size());
    for (const auto& [tag, rest] : entries) {
        stream << tag;
        if (tag == xmpTag) {
            stream << byteType << static_cast<quint32>(xmp.size()) << packet;
        } else {
            file.write(rest);
        }
    }
    stream << quint32{0};
    file.seek(placeOfDirectoryOffset);
    stream << directory;
    return file.data();
}

} // namespace locant
