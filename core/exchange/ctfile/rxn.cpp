#include "exchange/ctfile/rxn.h"

#include "exchange/ctfile/molfile.h"
#include "exchange/ctfile/molfile_mending.h"
#include "exchange/ctfile/molfile_table.h"
#include "exchange/ctfile/v3000_entry.h"
#include "exchange/reactions.h"
#include "molecule/lines.h"

#include <algorithm>

namespace locant::exchange {
namespace {

/// As `sidesIn` counts them, in the order of the file.
constexpr std::array<int, 3> rxnSides{0, 2, 1};
constexpr std::array<const char*, 3> rxnBlocks{"REACTANT", "AGENT", "PRODUCT"};
constexpr std::array<const char*, 3> rxnRoles{"reactant", "agent", "product"};
constexpr std::size_t rxnHeaderLines = 4;

/// One structure of the file: a view into it.
struct RxnTable {
    int side = 0;
    std::string_view text;
};

std::string_view linesFromTo(std::string_view first, std::string_view last) {
    return {first.data(), last.data() + last.size()};
}

Result<std::vector<RxnTable>> v2000Tables(std::string_view text,
                                          const std::vector<std::string_view>& lines) {
    const auto isStart = [](std::string_view line) { return trimmed(line) == "$MOL"; };
    auto start = std::ranges::find_if(lines, isStart);
    // The counts stand last in the header, even if one of its lines was lost.
    auto countsLine = start - 1;
    while (countsLine > lines.begin() && trimmed(*countsLine).empty()) {
        --countsLine;
    }
    const std::vector<std::string_view> words = wordsOf(*countsLine);
    std::vector<RxnTable> tables;
    for (std::size_t nth = 0; nth < rxnSides.size(); ++nth) {
        const bool runTogether =
            std::ranges::any_of(words, [](auto word) { return word.size() > 3; });
        const std::string_view word =
            runTogether ? trimmed(countsLine->substr(std::min(3 * nth, countsLine->size()), 3))
            : nth < words.size() ? words[nth]
                                 : "";
        const auto count = word.empty() && nth == 2 ? 0 : integerIn(word);
        if (!count || *count < 0) {
            return Problem{"the fifth line of an RXN file should count its reactants and products",
                           spanIn(text, *countsLine)};
        }
        for (int left = *count; left > 0; --left) {
            if (start == lines.end() || start + 1 == lines.end()) {
                return Problem{"the RXN file has fewer structures than its counts line says",
                               spanIn(text, lines.back())};
            }
            // An RGfile has a $MOL of its own.
            const bool isRgFile = start[1].starts_with("$MDL") && start + 2 != lines.end();
            const auto next = std::find_if(start + (isRgFile ? 3 : 2), lines.end(), isStart);
            tables.push_back({rxnSides[nth], linesFromTo(start[1], next[-1])});
            start = next;
        }
    }
    if (start != lines.end()) {
        return Problem{"the RXN file has more structures than its counts line says",
                       spanIn(text, *start)};
    }
    return tables;
}

Result<std::vector<RxnTable>>
v3000Tables(std::string_view text, const std::vector<std::string_view>& lines, Reading& page) {
    std::vector<RxnTable> tables;
    int side = -1;
    int promised = 0;
    std::optional<std::string_view> opening;
    for (const std::string_view line : lines) {
        std::vector<std::string_view> words = wordsOf(line);
        words.resize(std::max<std::size_t>(words.size(), 6));
        if (words[1] != "V30") {
            continue;
        }
        const auto* block = std::ranges::find(rxnBlocks, words[3]);
        if (words[2] == "COUNTS" && !opening) {
            constexpr int most = 1'000'000;
            for (const std::string_view count : {words[3], words[4], words[5]}) {
                promised += std::clamp(integerIn(count).value_or(0), 0, most - promised);
            }
        } else if (block != rxnBlocks.end() && (words[2] == "BEGIN" || words[2] == "END")) {
            side = words[2] == "BEGIN" ? static_cast<int>(block - rxnBlocks.begin()) : -1;
        } else if (words[2] == "BEGIN" && words[3] == "RGROUP") {
            addNewWarnings(page.warnings, {{"not kept: the definitions of R-groups"}});
            side = -1;
        } else if (words[2] == "BEGIN" && words[3] == "CTAB") {
            opening = line;
        } else if (words[2] == "END" && words[3] == "CTAB" && opening) {
            if (side >= 0) {
                tables.push_back({side, linesFromTo(*opening, line)});
            }
            opening.reset();
        }
    }
    if (opening || std::ssize(tables) < promised) {
        return Problem{"the RXN file has fewer structures than its counts line says",
                       spanIn(text, lines.back())};
    }
    return tables;
}

/// Reads it as a molfile, and says which structure a problem is in.
Result<Molecule> readRxnTable(std::string_view text, const RxnTable& table, bool v3000, int number,
                              const ReadOptions& options, Reading& page) {
    const std::string head = v3000 ? "\n\n\n  0  0  0  0  0  0  0  0  0  0999 V3000\n" : "";
    const Span whole = spanIn(text, table.text);
    const auto placed = [&](Problem problem) {
        if (problem.place) {
            const auto moved = [&](int at) {
                return std::clamp(at - static_cast<int>(head.size()) + whole.begin, whole.begin,
                                  whole.end);
            };
            problem.place = {moved(problem.place->begin), moved(problem.place->end)};
        }
        if (!problem.cause.starts_with("not kept")) {
            problem.cause =
                rxnRoles[table.side] + (" " + std::to_string(number)) + ": " + problem.cause;
        }
        return problem;
    };
    auto reading =
        readMolfile(head + std::string(table.text) + (v3000 ? "\nM  END\n" : "\n"), options);
    if (!reading) {
        return placed(reading.problem());
    }
    for (const Problem& warning : reading->warnings) {
        addNewWarnings(page.warnings, {placed(warning)});
    }
    return std::move(reading->molecule);
}

std::string v2000Reaction(ReactionParts& reaction) {
    std::string counts;
    std::string tables;
    for (const int side : rxnSides) {
        const std::vector<Molecule>& compounds = *sidesIn(reaction)[side];
        if (side != 1 || !compounds.empty()) {
            const std::string count = std::to_string(compounds.size());
            counts += std::string(3 - count.size(), ' ') + count;
        }
        for (const Molecule& compound : compounds) {
            tables += "$MOL\n\n  Locant            2D\n\n" + v2000Table(compound) + "M  END\n";
        }
    }
    return counts + "\n" + tables;
}

std::string v3000Reaction(ReactionParts& reaction) {
    std::string counts = "COUNTS";
    std::string blocks;
    for (const int side : rxnSides) {
        const std::vector<Molecule>& compounds = *sidesIn(reaction)[side];
        if (side == 1 && compounds.empty()) {
            continue;
        }
        counts += " " + std::to_string(compounds.size());
        blocks += v30(std::string("BEGIN ") + rxnBlocks[side]);
        for (const Molecule& compound : compounds) {
            blocks += v3000Ctab(compound);
        }
        blocks += v30(std::string("END ") + rxnBlocks[side]);
    }
    return v30(counts) + blocks + "M  END\n";
}

} // namespace

Result<Reading> readRxn(std::string_view text, const ReadOptions& options) {
    if (auto problem = tooLargeAFile(text)) {
        return *problem;
    }
    const std::vector<std::string_view> lines =
        linesOf(text.substr(std::min(text.find_first_not_of(" \t\r\n"), text.size())));
    if (lines.empty() || !lines.front().starts_with("$RXN")) {
        return Problem{"this is no RXN file: its first line should be $RXN",
                       lines.empty() ? Span{} : spanIn(text, lines.front())};
    }
    if (lines.size() <= rxnHeaderLines) {
        return Problem{"the RXN file ends before its counts line", spanIn(text, lines.back())};
    }
    Reading page;
    page.name = trimmed(lines[1]);
    const bool hasWholeHeader = trimmed(lines[4]) != "$MOL" && !lines[3].starts_with("M  V30");
    page.notes = hasWholeHeader ? replaced(trimmed(lines[3]), notesLineEnd, "\n") : "";
    const bool v3000 = lines.front().find("3000") != std::string_view::npos;
    const auto tables = v3000 ? v3000Tables(text, lines, page) : v2000Tables(text, lines);
    if (!tables) {
        return tables.problem();
    }
    std::vector<ReactionParts> reactions(1);
    std::array<int, 3> numbers{};
    for (const RxnTable& table : *tables) {
        auto compound = readRxnTable(text, table, v3000, ++numbers[table.side], options, page);
        if (!compound) {
            return compound.problem();
        }
        if (!compound->empty()) {
            sidesIn(reactions.front())[table.side]->push_back(*std::move(compound));
        }
    }
    return withScheme(std::move(page), std::move(reactions));
}

Result<Writing> writeRxn(const Document& document, const WriteOptions& options) {
    constexpr std::size_t mostInV2000 = 999;
    Writing writing;
    auto reactions = reactionsToWrite(document, writing.warnings);
    if (!reactions) {
        return reactions.problem();
    }
    if (reactions->size() > 1) {
        writing.warnings.push_back(
            {"not kept: the reactions after the first, since an RXN file holds one"});
    }
    ReactionParts& reaction = reactions->front();
    bool v3000 = options.v3000;
    for (std::vector<Molecule>* side : sidesIn(reaction)) {
        for (Molecule& compound : *side) {
            std::vector<Problem> losses;
            auto drawn = drawnForFile(compound, losses);
            if (!drawn) {
                return drawn.problem();
            }
            compound = *std::move(drawn);
            addNewWarnings(writing.warnings, losses);
            v3000 = v3000 || !fitsV2000(compound) || side->size() > mostInV2000;
        }
    }
    const auto shielded = [](const std::string& line) {
        return trimmed(line) == "$MOL" || line.starts_with("M  V30") ? "\"" + line + "\"" : line;
    };
    writing.text = (v3000 ? "$RXN V3000\n" : "$RXN\n") + shielded(headerLine(document.name, " ")) +
                   "\n      Locant\n" + shielded(headerLine(document.notes, notesLineEnd)) + "\n" +
                   (v3000 ? v3000Reaction(reaction) : v2000Reaction(reaction));
    return writing;
}

} // namespace locant::exchange
