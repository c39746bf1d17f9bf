#include "exchange/chemdraw/tree/cdx_text.h"

#include "exchange/chemdraw/tree/bytes.h"

#include <QString>

#include <array>
#include <bit>
#include <iconv.h>

namespace locant::exchange::chemdraw {
namespace {

constexpr int westernCodePage = 1252;
constexpr int macCodePage = 10000;
constexpr int utf8CodePage = 65001;
constexpr std::size_t bytesInARun = 10;
constexpr double sizeUnit = 20;
constexpr double channelUnit = 65535;

bool isAsciiText(std::string_view text) {
    return std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
}

std::size_t characterLength(std::string_view utf8) {
    return std::max(1, std::countl_one(static_cast<unsigned char>(utf8.front())));
}

/// A character that has no equal becomes a question mark.
std::optional<std::string> recoded(std::string_view text, const char* from, const char* to) {
    iconv_t converter = iconv_open(to, from);
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        return std::nullopt;
    }
    std::string input(text);
    std::string output(4 * text.size() + 4, '\0');
    char* in = input.data();
    char* out = output.data();
    std::size_t inLeft = input.size();
    std::size_t outLeft = output.size();
    while (iconv(converter, &in, &inLeft, &out, &outLeft) == SIZE_MAX && inLeft > 0 &&
           outLeft > 0) {
        const bool fromUtf8 = std::string_view(from) == "UTF-8";
        const std::size_t skipped = fromUtf8 ? std::min(inLeft, characterLength({in, inLeft})) : 1;
        in += skipped;
        inLeft -= skipped;
        *out++ = '?';
        --outLeft;
    }
    iconv_close(converter);
    output.resize(output.size() - outLeft);
    return output;
}

/// ChemDraw leaves dashes and quotation marks in Windows-1252 even in what it calls UTF-8.
std::string mendedUtf8(std::string_view bytes) {
    if (isAsciiText(bytes)) {
        return std::string(bytes);
    }
    static const auto western = [] {
        std::array<std::string, 256> characters;
        for (int byte = 0x80; byte < 256; ++byte) {
            characters[byte] =
                recoded(std::string(1, static_cast<char>(byte)), "CP1252", "UTF-8").value_or("?");
        }
        return characters;
    }();
    std::string text;
    while (!bytes.empty()) {
        const std::string_view character = bytes.substr(0, characterLength(bytes));
        const bool sound = QByteArrayView(character).isValidUtf8();
        text += sound ? character : western[static_cast<unsigned char>(bytes.front())];
        bytes.remove_prefix(sound ? character.size() : 1);
    }
    return text;
}

std::string fromCodePage(std::string_view bytes, int codePage) {
    if (isAsciiText(bytes) || codePage == utf8CodePage) {
        return mendedUtf8(bytes);
    }
    const std::string name =
        codePage == macCodePage ? "MACINTOSH" : "CP" + std::to_string(codePage);
    if (const auto text = recoded(bytes, name.c_str(), "UTF-8")) {
        return *text;
    }
    return recoded(bytes, "CP1252", "UTF-8").value_or(mendedUtf8(bytes));
}

/// Null `codePages` mean UTF-8.
std::vector<Node> runsIn(std::string_view bytes, const CodePages* codePages) {
    ByteReader reader(bytes);
    const std::size_t count = reader.word();
    ByteReader styles(reader.take(count * bytesInARun));
    const std::string_view text = reader.overran() ? bytes : reader.take(reader.left());
    std::vector<Node> runs(1, Node{.name = "s"});
    std::size_t start = 0;
    const auto endRunAt = [&](std::size_t end) {
        int codePage = utf8CodePage;
        if (codePages) {
            const auto found = codePages->find(runs.back().integer("font"));
            codePage = found == codePages->end() ? westernCodePage : found->second;
        }
        runs.back().text = fromCodePage(text.substr(start, end - start), codePage);
        std::erase(runs.back().text, '\0');
        start = end;
    };
    while (!reader.overran() && styles.left() > 0) {
        endRunAt(std::clamp<std::size_t>(styles.word(), start, text.size()));
        Node& run = runs.emplace_back(Node{.name = "s"});
        run.set("font", styles.word());
        run.set("face", styles.word());
        run.set("size", styles.word() / sizeUnit);
        run.set("color", styles.word());
    }
    endRunAt(text.size());
    std::erase_if(runs, [](const Node& run) { return run.text.empty(); });
    return runs;
}

std::string joinedText(const std::vector<Node>& runs) {
    std::string text;
    for (const Node& run : runs) {
        text += run.text;
    }
    return text;
}

} // namespace

std::string plainString(std::string_view bytes) {
    return joinedText(runsIn(bytes, nullptr));
}

std::vector<Node> decodeRuns(std::string_view legacy, std::string_view utf8,
                             const CodePages& codePages) {
    std::vector<Node> runs = runsIn(legacy, &codePages);
    if (std::vector<Node> wide = runsIn(utf8, nullptr);
        !wide.empty() && joinedText(wide) != joinedText(runs)) {
        runs = std::move(wide);
    }
    for (Node& run : runs) {
        for (auto at = run.text.find("\r\n"); at != std::string::npos;
             at = run.text.find("\r\n", at)) {
            run.text.erase(at, 1);
        }
        std::ranges::replace(run.text, '\r', '\n');
    }
    return runs;
}

std::string encodeRuns(const Node& text, bool asUtf8) {
    constexpr double usualSize = 10;
    std::string styles;
    std::string characters = text.text;
    for (const Node& run : text.children) {
        if (run.name != "s") {
            continue;
        }
        if (characters.size() < UINT16_MAX) {
            appendNumber(styles, std::ssize(characters), 2);
            appendNumber(styles, run.integer("font"), 2);
            appendNumber(styles, run.integer("face"), 2);
            appendNumber(styles, std::lround(run.number("size", usualSize) * sizeUnit), 2);
            appendNumber(styles, run.integer("color"), 2);
        }
        characters += asUtf8 || isAsciiText(run.text)
                          ? run.text
                          : recoded(run.text, "UTF-8", "CP1252").value_or(run.text);
    }
    std::ranges::replace(characters, '\n', '\r');
    std::string bytes;
    appendNumber(bytes, static_cast<std::int64_t>(styles.size() / bytesInARun), 2);
    return bytes + styles + characters;
}

Node decodeFontTable(std::string_view bytes, CodePages& codePages) {
    Node table{.name = "fonttable"};
    ByteReader reader(bytes);
    reader.word(); // the platform
    for (int count = reader.word(); count > 0 && reader.left() > 0; --count) {
        const int font = reader.word();
        codePages[font] = reader.word();
        table.add("font")
            .set("id", font)
            .set("charset", codePages[font] == 0 ? "Unknown" : "iso-8859-1")
            .set("name", mendedUtf8(reader.take(reader.word())));
    }
    return table;
}

std::string encodeFontTable(const Node& table) {
    constexpr int windows = 1;
    std::string bytes;
    appendNumber(bytes, windows, 2);
    appendNumber(bytes, std::ssize(table.children), 2);
    for (const Node& font : table.children) {
        const std::string_view name = font["name"].substr(0, UINT16_MAX);
        appendNumber(bytes, font.integer("id"), 2);
        appendNumber(bytes, font["charset"] == "Unknown" ? 0 : westernCodePage, 2);
        appendNumber(bytes, std::ssize(name), 2);
        bytes += name;
    }
    return bytes;
}

Node decodeColourTable(std::string_view bytes) {
    Node table{.name = "colortable"};
    ByteReader reader(bytes);
    for (int count = reader.word(); count > 0 && reader.left() > 0; --count) {
        Node& colour = table.add("color");
        for (const char* channel : {"r", "g", "b"}) {
            colour.set(channel, reader.word() / channelUnit);
        }
    }
    return table;
}

std::string encodeColourTable(const Node& table) {
    std::string bytes;
    appendNumber(bytes, std::ssize(table.children), 2);
    for (const Node& colour : table.children) {
        for (const char* channel : {"r", "g", "b"}) {
            appendNumber(bytes, std::lround(colour.number(channel) * channelUnit), 2);
        }
    }
    return bytes;
}

} // namespace locant::exchange::chemdraw
