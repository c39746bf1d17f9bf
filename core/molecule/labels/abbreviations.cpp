#include "molecule/labels/abbreviations.h"

#include "molecule/trimmed.h"

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <mutex>
#include <sstream>

namespace locant {
namespace {

constexpr std::string_view builtInAbbreviations =
#include "abbreviations.inc"
    ;

std::vector<std::string> splitAt(std::string_view text, char separator) {
    std::vector<std::string> parts;
    while (!text.empty()) {
        const std::size_t size = std::min(text.find(separator), text.size());
        parts.emplace_back(trimmed(text.substr(0, size)));
        text.remove_prefix(std::min(size + 1, text.size()));
    }
    return parts;
}

/// The label with the other ways to write the isomer that its first letter names.
std::vector<std::string> spellingsOf(const std::string& label) {
    if (label.size() < 3 || label[1] < 'A' || label[1] > 'Z' ||
        std::string_view("nistcomp").find(label[0]) == std::string_view::npos) {
        return {label};
    }
    const std::string letter = label.substr(0, 1);
    const std::string base = label.substr(1);
    std::vector spellings{label, letter + '-' + base, base + '-' + letter,
                          base + '(' + letter + ')'};
    for (const std::string word : {"iso", "sec", "tert", "cyclo"}) {
        if (word[0] == label[0]) {
            spellings.push_back((word + '-').append(base));
        }
    }
    if ((base == "Bu" || base == "Pr") && letter != "c") {
        spellings.push_back(base + letter);
    }
    return spellings;
}

std::optional<Problem> addEntry(labels::PieceTable& table, std::string_view line) {
    std::vector<std::string> columns = splitAt(line, '\t');
    std::erase(columns, "");
    if (columns.size() < 2) {
        return Problem{"a line needs a label, a tab and a SMILES"};
    }
    columns.resize(4);
    AbbreviationEntry entry{splitAt(columns[0], ' '), columns[1], columns[2], columns[3]};
    std::erase(entry.labels, "");
    Result<labels::Piece> piece = labels::readPiece(entry.smiles);
    if (!piece) {
        return piece.problem();
    }
    piece->residue = piece->ports.size() == 2 && entry.name.ends_with(" residue");
    const auto shared = std::make_shared<const labels::Piece>(*std::move(piece));
    for (const std::string& label : entry.labels) {
        for (const std::string& spelling : spellingsOf(label)) {
            table.pieces[spelling].push_back(shared);
        }
    }
    table.entries.push_back(std::move(entry));
    return std::nullopt;
}

labels::PieceTable tableOf(std::string_view text, std::vector<Problem>& problems) {
    labels::PieceTable table;
    int number = 0;
    for (const std::string& line : splitAt(text, '\n')) {
        ++number;
        if (line.empty() || line.starts_with('#')) {
            continue;
        }
        if (const std::optional<Problem> problem = addEntry(table, line)) {
            problems.push_back({"line " + std::to_string(number) + ": " + problem->cause});
        }
    }
    return table;
}

const std::shared_ptr<const labels::PieceTable>& builtInTable() {
    static const auto table = [] {
        std::vector<Problem> none;
        return std::make_shared<const labels::PieceTable>(tableOf(builtInAbbreviations, none));
    }();
    return table;
}

std::mutex userTableMutex;
/// With the built-in entries merged in; null if the user has none.
std::shared_ptr<const labels::PieceTable> userTable;

} // namespace

std::shared_ptr<const labels::PieceTable> labels::pieceTable() {
    const std::lock_guard lock(userTableMutex);
    return userTable ? userTable : builtInTable();
}

std::vector<AbbreviationEntry> allAbbreviations() {
    return labels::pieceTable()->entries;
}

std::vector<Problem> setUserAbbreviations(std::string_view table) {
    std::vector<Problem> problems;
    table.remove_prefix(table.starts_with("\xEF\xBB\xBF") ? 3 : 0);
    auto merged = std::make_shared<labels::PieceTable>(tableOf(table, problems));
    if (merged->entries.empty()) {
        merged = nullptr;
    } else {
        std::ranges::copy(builtInTable()->entries, std::back_inserter(merged->entries));
        merged->pieces.insert(builtInTable()->pieces.begin(), builtInTable()->pieces.end());
    }
    const std::lock_guard lock(userTableMutex);
    userTable = std::move(merged);
    return problems;
}

std::filesystem::path userAbbreviationsFile() {
    const char* settings = std::getenv("XDG_CONFIG_HOME");
    const char* home = std::getenv("HOME");
    const std::filesystem::path folder = settings && *settings
                                             ? std::filesystem::path(settings)
                                             : std::filesystem::path(home ? home : "") / ".config";
    return folder / "locant" / "abbreviations.tsv";
}

std::vector<Problem> loadUserAbbreviations() {
    const std::filesystem::path path = userAbbreviationsFile();
    std::ostringstream text;
    text << std::ifstream(path).rdbuf();
    std::vector<Problem> problems = setUserAbbreviations(text.str());
    for (Problem& problem : problems) {
        problem.cause = path.string() + ", " + problem.cause;
    }
    return problems;
}

} // namespace locant
