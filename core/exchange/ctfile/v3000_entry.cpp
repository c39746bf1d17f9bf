#include "exchange/ctfile/v3000_entry.h"

#include "exchange/ctfile/molfile_mending.h"
#include "molecule/lines.h"

#include <algorithm>
#include <cctype>

namespace locant::exchange {
namespace {

constexpr std::string_view v30Lead = "M  V30 ";

/// Adds the rest of a word from `at` on, where a quotation mark or a parenthesis stands, and
/// returns the place after it.
std::size_t finishV30Word(std::string_view text, std::size_t at, std::string& word) {
    bool quoted = false;
    bool listed = false;
    for (; at < text.size() && (quoted || listed || (text[at] != ' ' && text[at] != '\t')); ++at) {
        const bool startsValue = !quoted && (word.empty() || word.back() == '=');
        if (quoted && text.substr(at).starts_with("\"\"")) {
            word += text[++at];
        } else if (text[at] == '"' && (quoted || startsValue)) {
            quoted = !quoted;
        } else {
            listed = !quoted && text[at] != ')' && (listed || (startsValue && text[at] == '('));
            word += text[at];
        }
    }
    return at;
}

void splitV30Words(std::string_view text, std::vector<std::string>& words) {
    words.clear();
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::size_t begin = at;
        while (at < text.size() && text[at] != ' ' && text[at] != '\t' && text[at] != '"' &&
               text[at] != '(') {
            ++at;
        }
        const bool isPlain = at == text.size() || text[at] == ' ' || text[at] == '\t';
        if (at > begin || !isPlain) {
            std::string& word = words.emplace_back(text.substr(begin, at - begin));
            at = isPlain ? at : finishV30Word(text, at, word);
        }
    }
}

} // namespace

std::string_view V30Entry::word(std::size_t nth) const {
    return nth < words.size() ? std::string_view(words[nth]) : std::string_view();
}

std::string_view V30Entry::value(std::string_view name) const {
    for (const std::string_view each : words) {
        if (each.size() > name.size() && each[name.size()] == '=' &&
            std::ranges::equal(each.substr(0, name.size()), name, {},
                               [](unsigned char letter) { return std::toupper(letter); })) {
            return each.substr(name.size() + 1);
        }
    }
    return {};
}

std::optional<int> V30Entry::number(std::string_view name) const {
    const std::string_view text = value(name);
    return text.empty() ? 0 : integerIn(text);
}

std::vector<int> V30Entry::list(std::string_view name) const {
    const std::string_view text = value(name);
    std::vector<int> members;
    if (text.size() > 2 && text.front() == '(') {
        const std::vector<std::string_view> items = wordsOf(text.substr(1, text.find(')') - 1));
        for (std::size_t item = 1; item < items.size(); ++item) {
            members.push_back(integerIn(items[item]).value_or(0));
        }
    }
    return members;
}

bool takeV30Entry(std::span<const CtabLine>& lines, V30Entry& entry) {
    std::string joined;
    for (bool continued = false; !lines.empty();) {
        const CtabLine& line = lines.front();
        lines = lines.subspan(1);
        if (!line.text.starts_with(v30Lead)) {
            continue;
        }
        entry.place = continued ? entry.place : line.place;
        const std::string_view text = line.text.substr(v30Lead.size());
        const std::size_t last = text.find_last_not_of(' ');
        if (last == std::string_view::npos || text[last] != '-') {
            splitV30Words(continued ? std::string_view(joined.append(text)) : text, entry.words);
            return true;
        }
        joined += text.substr(0, last);
        continued = true;
    }
    return false;
}

std::string v30(std::string_view entry) {
    constexpr std::size_t room = 72;
    std::string text;
    while (entry.size() > room) {
        // A character of several bytes stays on one line.
        std::size_t size = room;
        while (size > room - 3 && (entry[size] & 0xC0) == 0x80) {
            --size;
        }
        text.append(v30Lead).append(entry.substr(0, size)).append("-\n");
        entry.remove_prefix(size);
    }
    return text.append(v30Lead).append(entry).append("\n");
}

std::string v30Block(const std::string& name, const std::string& lines) {
    return lines.empty() ? "" : v30("BEGIN " + name) + lines + v30("END " + name);
}

std::string v30Option(const std::string& name, int value) {
    return value == 0 ? "" : " " + name + "=" + std::to_string(value);
}

std::string v30Text(const std::string& name, std::string_view text) {
    const std::string oneLine = replaced(replaced(text, "\r", ""), "\n", notesLineEnd);
    return text.empty() ? "" : " " + name + "=\"" + replaced(oneLine, "\"", "\"\"") + "\"";
}

std::string v30List(const std::string& name, const std::vector<int>& indices) {
    std::string text = " " + name + "=(" + std::to_string(indices.size());
    for (const int index : indices) {
        text += " " + std::to_string(index + 1);
    }
    return indices.empty() ? "" : text + ")";
}

} // namespace locant::exchange
