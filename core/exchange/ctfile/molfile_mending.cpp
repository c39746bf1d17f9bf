#include "exchange/ctfile/molfile_mending.h"

#include "exchange/completion.h"
#include "molecule/limit_faults.h"
#include "molecule/lines.h"

#include <algorithm>
#include <charconv>
#include <limits>

namespace locant::exchange {
namespace {

constexpr int headerLines = 3;
constexpr std::size_t versionColumn = 34;

using Lines = std::vector<std::string_view>;

/// "2000" or "3000", if the line ends in a version.
std::string_view versionOf(std::string_view line) {
    line = trimmed(line);
    for (const std::string_view version : {"V2000", "v2000", "V3000", "v3000"}) {
        if (line.ends_with(version)) {
            return version.substr(1);
        }
    }
    return {};
}

bool isCountsLine(std::string_view line) {
    line = trimmed(line);
    line.remove_suffix(versionOf(line).empty() ? 0 : 5);
    return line.size() >= 4 && line.find_first_not_of("0123456789 ") == std::string_view::npos;
}

std::optional<int> findCountsLine(const Lines& lines) {
    const bool inPlace = std::ssize(lines) > headerLines && isCountsLine(lines[headerLines]);
    if (inPlace && !versionOf(lines[headerLines]).empty()) {
        return headerLines;
    }
    const auto found = std::ranges::find_if(lines, [](std::string_view line) {
        return isCountsLine(line) && !versionOf(line).empty();
    });
    if (found != lines.end()) {
        return static_cast<int>(found - lines.begin());
    }
    // The oldest molfiles name no version.
    return inPlace ? std::optional(headerLines) : std::nullopt;
}

/// The columns of the counts line are fixed, and trimming a pasted text can shift them.
std::string mendedCountsLine(std::string_view line, bool beginsText) {
    const std::string_view version = versionOf(line);
    if (version.empty()) {
        return std::string(line);
    }
    std::string counts(line.substr(0, line.find_last_of("Vv")));
    if (beginsText && counts.size() < versionColumn && counts.size() + 2 >= versionColumn) {
        counts.insert(0, versionColumn - counts.size(), ' ');
    }
    counts.resize(versionColumn, ' ');
    return counts.append("V").append(version);
}

/// Removes the number from the front of the text.
long long takeCount(std::string_view& text) {
    text = trimmed(text);
    long long count = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), count);
    text.remove_prefix(end - text.begin());
    return error == std::errc() && count >= 0 ? count : std::numeric_limits<int>::max();
}

/// A file that claims too many atoms is refused before they are read.
std::optional<Problem> checkV3000Counts(std::string_view line) {
    constexpr std::string_view counts = "M  V30 COUNTS";
    constexpr int mostHydrogensEach = 4;
    if (!line.starts_with(counts)) {
        return std::nullopt;
    }
    line.remove_prefix(counts.size());
    const long long atoms = takeCount(line);
    const long long bonds = takeCount(line);
    return limits::sizeFault(std::max(atoms, bonds / 2) / (1 + mostHydrogensEach));
}

bool isEndLine(std::string_view line) {
    line = trimmed(line);
    return line.starts_with('M') && trimmed(line.substr(1)) == "END";
}

std::optional<Problem> readHeader(std::string_view text, const Lines& lines, int counts,
                                  MendedMolfile& mended) {
    const Span first = spanIn(text, lines.front());
    for (int line = 0; line < counts - headerLines; ++line) {
        if (!trimmed(lines[line]).empty()) {
            return Problem{"a molfile has just three lines before its counts line",
                           spanIn(text, lines[counts])};
        }
    }
    if (counts != headerLines) {
        mended.damage.push_back({counts < headerLines ? "the molfile has lost its first line"
                                                      : "blank lines stand before the molfile",
                                 first});
    }
    mended.name = counts >= headerLines ? trimmed(lines[counts - headerLines]) : "";
    mended.comment = counts >= 2 ? trimmed(lines[counts - 1]) : "";
    return std::nullopt;
}

/// An RGfile wraps the molfile of a scaffold, and those of its R-groups, in lines that begin with
/// `$`. Leaves the lines of the first, and says whether there were R-groups.
bool unwrapRgFile(Lines& lines) {
    const auto lineOf = [&](std::string_view word) {
        return std::ranges::find(lines, word, trimmed);
    };
    const auto header = lineOf("$HDR");
    const auto table = lineOf("$CTAB");
    const auto end = lineOf("$END CTAB");
    if (table - header <= headerLines || end <= table) {
        return false;
    }
    const bool hasGroups = lineOf("$RGP") != lines.end();
    Lines scaffold(header + 1, header + 1 + headerLines);
    scaffold.insert(scaffold.end(), table + 1, end);
    lines = std::move(scaffold);
    return hasGroups;
}

} // namespace

Result<MendedMolfile> mendMolfile(std::string_view text) {
    if (auto problem = tooLargeAFile(text)) {
        return *problem;
    }
    Lines lines = linesOf(text);
    MendedMolfile mended;
    mended.definedRGroups = text.starts_with("$MDL") && unwrapRgFile(lines);
    const auto counts = findCountsLine(lines);
    if (!counts) {
        return Problem{
            "this is no molfile: its fourth line should count the atoms and bonds",
            lines.empty()
                ? Span{}
                : spanIn(text, lines[std::min<std::size_t>(headerLines, lines.size() - 1)])};
    }
    if (auto problem = readHeader(text, lines, *counts, mended)) {
        return *problem;
    }
    mended.table.reserve(lines.size() + text.size());
    mended.linePlaces.reserve(lines.size() + headerLines + 1);
    const auto add = [&](std::string_view line, std::string_view source) {
        mended.table.append(line).push_back('\n');
        mended.linePlaces.push_back(spanIn(text, source));
    };
    for (int line = 0; line < headerLines; ++line) {
        add("", lines.front());
    }
    add(mendedCountsLine(lines[*counts], *counts == 0), lines[*counts]);
    if (lines[*counts].find('v') != std::string_view::npos) {
        mended.damage.push_back({"the version is in lower case", mended.linePlaces.back()});
    }

    auto line = lines.begin() + *counts + 1;
    std::optional<Span> blank;
    for (; line != lines.end() && !isEndLine(*line); ++line) {
        const bool isAliasText = line[-1].starts_with("A  ");
        if (!isAliasText && (line->starts_with('>') || line->starts_with("$$$$"))) {
            break;
        }
        if (auto problem = checkV3000Counts(*line)) {
            return Problem{problem->cause, spanIn(text, *line)};
        }
        if (isAliasText || !trimmed(*line).empty()) {
            add(*line, *line);
        } else if (!blank) {
            blank = spanIn(text, *line);
        }
    }
    const bool ends = line != lines.end() && isEndLine(*line);
    add("M  END", ends ? *line : line[-1]);
    if (!ends) {
        mended.damage.push_back(
            {"'M  END' is missing, so charges may be lost too", mended.linePlaces.back()});
    } else if (blank) {
        mended.damage.push_back({"a blank line stands before 'M  END'", blank});
    }
    mended.rest.assign(ends ? line + 1 : line, lines.end());
    return mended;
}

} // namespace locant::exchange
