#include "formats/encoding.h"

#include <QString>
#include <QStringConverter>

#include <algorithm>
#include <array>
#include <bit>

namespace locant {
namespace {

using namespace std::string_view_literals;

/// Whether most pairs of bytes have their one zero at `side`, as ASCII has in UTF-16.
bool hasZerosAt(std::string_view bytes, std::size_t side) {
    const std::size_t pairs = std::min<std::size_t>(bytes.size(), 512) / 2;
    std::size_t fitting = 0;
    for (std::size_t pair = 0; pair < pairs; ++pair) {
        fitting += bytes[2 * pair + side] == 0 && bytes[2 * pair + 1 - side] != 0 ? 1 : 0;
    }
    return pairs >= 2 && fitting * 10 > pairs * 7;
}

bool isUtf8(std::string_view bytes) {
    return QByteArrayView(bytes.data(), static_cast<qsizetype>(bytes.size())).isValidUtf8();
}

/// Windows-1252 is Latin-1 but for the codes from 0x80 to 0x9F.
constexpr std::u16string_view upperControls = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD"
                                              u"\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
static_assert(upperControls.size() == 32);

char16_t fromWindows1252(unsigned char byte) {
    return byte >= 0x80 && byte < 0xA0 ? upperControls[byte - 0x80] : char16_t{byte};
}

QStringConverter::Encoding qtEncodingOf(Encoding wide) {
    return wide == Encoding::Utf16Little   ? QStringConverter::Utf16LE
           : wide == Encoding::Utf16Big    ? QStringConverter::Utf16BE
           : wide == Encoding::Utf32Little ? QStringConverter::Utf32LE
                                           : QStringConverter::Utf32BE;
}

} // namespace

Encoding encodingOf(std::string_view firstBytes) {
    if (firstBytes.starts_with("\xFF\xFE\0\0"sv)) {
        return Encoding::Utf32Little;
    }
    if (firstBytes.starts_with("\0\0\xFE\xFF"sv)) {
        return Encoding::Utf32Big;
    }
    if (firstBytes.starts_with("\xFF\xFE") || hasZerosAt(firstBytes, 1)) {
        return Encoding::Utf16Little;
    }
    if (firstBytes.starts_with("\xFE\xFF") || hasZerosAt(firstBytes, 0)) {
        return Encoding::Utf16Big;
    }
    return Encoding::Bytes;
}

std::string_view binaryFileFault(std::string_view firstBytes) {
    constexpr auto workbook = "this is a workbook or an archive, not text; save the sheet as CSV";
    constexpr std::array<std::pair<std::string_view, std::string_view>, 6> signatures{{
        {"PK\x03\x04", workbook},
        {"\xD0\xCF\x11\xE0", "this is an old or a protected workbook; save it as .xlsx or CSV"},
        {"\x1F\x8B", "this is a compressed file; unpack it first"},
        {"VjCD0100", "this is a binary ChemDraw file; save it as CDXML"},
        {"%PDF-", "this is a PDF file, not text"},
        {"\x89PNG", "this is a PNG picture, not text"},
    }};
    for (const auto& [signature, fault] : signatures) {
        if (firstBytes.starts_with(signature)) {
            return fault;
        }
    }
    // A few stray control characters spoil only their own records.
    const std::string_view sample = firstBytes.substr(0, 4096);
    const auto controls = std::count_if(sample.begin(), sample.end(), [](unsigned char byte) {
        return byte < '\t' || (byte > '\r' && byte < ' ');
    });
    return controls > 64 && controls * 16 > std::ssize(sample) ? "this is not a text file" : "";
}

bool mendToUtf8(std::string& line) {
    if (isUtf8(line)) {
        return true;
    }
    std::string mended;
    int run = 0;
    int longestRun = 0;
    for (std::string_view rest = line; !rest.empty();) {
        const auto lead = static_cast<unsigned char>(rest.front());
        const std::string_view character = rest.substr(0, std::max(1, std::countl_one(lead)));
        const bool sound = isUtf8(character);
        mended += sound ? std::string(character) : QString(fromWindows1252(lead)).toStdString();
        rest.remove_prefix(sound ? character.size() : 1);
        run = lead < 0x80 ? 0 : run + 1;
        longestRun = std::max(longestRun, sound ? 0 : run);
    }
    line = std::move(mended);
    // Western words have accents here and there; in other scripts every byte is high.
    return longestRun < 4;
}

bool isAscii(std::string_view bytes) {
    unsigned char bits = 0;
    for (const unsigned char byte : bytes) {
        bits |= byte;
    }
    return bits < 0x80;
}

std::size_t unitSizeOf(Encoding encoding) {
    const bool utf16 = encoding == Encoding::Utf16Little || encoding == Encoding::Utf16Big;
    return encoding == Encoding::Bytes ? 1 : utf16 ? 2 : 4;
}

std::string narrowed(std::string_view bytes, Encoding encoding) {
    if (encoding == Encoding::Bytes) {
        return std::string(bytes);
    }
    QStringDecoder decoder(qtEncodingOf(encoding), QStringConverter::Flag::ConvertInitialBom);
    return QString(decoder(QByteArrayView(bytes))).toStdString();
}

std::string widened(std::string_view text, Encoding encoding) {
    if (encoding == Encoding::Bytes) {
        return std::string(text);
    }
    // Qt drops a byte-order mark that comes first, so a blank goes before it.
    const QString characters = QString::fromStdString(' ' + std::string(text));
    QStringEncoder encoder(qtEncodingOf(encoding));
    return QByteArray(encoder(characters)).toStdString().substr(unitSizeOf(encoding));
}

std::optional<std::string> toWindows1252(std::string_view text) {
    std::string bytes;
    for (const char16_t code : QString::fromUtf8(QByteArrayView(text)).toStdU16String()) {
        const std::size_t control = upperControls.find(code);
        if (code < 0x80 || (code >= 0xA0 && code < 0x100)) {
            bytes += static_cast<char>(code);
        } else if (control != std::u16string_view::npos && code != 0xFFFD) {
            bytes += static_cast<char>(0x80 + control);
        } else {
            return std::nullopt;
        }
    }
    return bytes;
}

} // namespace locant
