#include "wln/rings/analysis.h"

#include "wln/write/writer.h"

#include <algorithm>

namespace locant::wln {
namespace {

using ReportRow = std::vector<std::string>;

std::string alignedTable(const std::vector<ReportRow>& rows) {
    std::vector<std::size_t> widths(rows.front().size());
    for (const ReportRow& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], row[column].size());
        }
    }
    std::string text;
    for (const ReportRow& row : rows) {
        for (std::size_t column = 0; column + 1 < row.size(); ++column) {
            text += row[column] + std::string(widths[column] + 2 - row[column].size(), ' ');
        }
        text += row.back() + '\n';
    }
    return text;
}

void addWord(std::string& words, const std::string& word) {
    words += (words.empty() ? "" : " ") + word;
}

std::string summaryTable(const RingAnalysis& analysis) {
    std::vector<ReportRow> rows{{"ring system", analysis.description},
                                {"nonconsecutive pairs", analysis.pairs},
                                {"sum of fusion locants", std::to_string(analysis.fusionSum)}};
    const std::string equivalent =
        std::to_string(analysis.equivalentPaths) + " paths give this same skeleton";
    rows.push_back({"equivalent paths", analysis.equivalentPaths > 1 ? equivalent : "none"});
    if (!analysis.decidingRule.empty()) {
        rows.push_back({"decided by", analysis.decidingRule});
    }
    if (!analysis.runnerUp.empty()) {
        rows.push_back({"runner-up", analysis.runnerUp});
    }
    return alignedTable(rows);
}

std::string ringTable(const RingAnalysis& analysis) {
    std::vector<ReportRow> rows{{"ring", "size", "fusion locant", "pair", "atoms"}};
    for (const AnalysedRing& ring : analysis.rings) {
        rows.push_back({std::to_string(rows.size()), std::to_string(ring.size), ring.fusionLocant,
                        ring.pair, ""});
    }
    for (const AnalysedAtom& atom : analysis.atoms) {
        for (const int ring : atom.rings) {
            addWord(rows[ring].back(), atom.locant);
        }
    }
    return alignedTable(rows);
}

std::string atomTable(const RingAnalysis& analysis) {
    std::vector<ReportRow> rows{{"atom", "rings", "neighbours", "kind"}};
    for (const AnalysedAtom& atom : analysis.atoms) {
        ReportRow row{atom.locant, "", "", std::string(kindName(atom.kind))};
        for (const int ring : atom.rings) {
            addWord(row[1], std::to_string(ring));
        }
        for (const std::string& neighbour : atom.neighbours) {
            addWord(row[2], neighbour);
        }
        rows.push_back(std::move(row));
    }
    return alignedTable(rows);
}

std::string pathList(const RingAnalysis& analysis) {
    const std::size_t count = analysis.allPaths.size();
    std::string text = std::to_string(count) + (count == 1 ? " path" : " paths");
    text += analysis.morePaths ? ", of more than can be listed\n" : "\n";
    for (const std::string& pairs : analysis.allPaths) {
        text += pairs + '\n';
    }
    return text;
}

} // namespace

Result<std::string> ringReport(const Molecule& molecule, const AnalysisOptions& options) {
    const Result<Writing> writing = write(molecule);
    if (!writing) {
        return writing.problem();
    }
    const Result<std::vector<RingAnalysis>> analyses = analyseRings(molecule, options);
    if (!analyses) {
        return analyses.problem();
    }
    std::string report = writing->text + '\n';
    if (analyses->empty()) {
        report += "\nno rings\n";
    }
    for (const RingAnalysis& analysis : *analyses) {
        report += '\n' + summaryTable(analysis) + '\n' + ringTable(analysis) + '\n';
        report += atomTable(analysis);
        if (options.allPaths) {
            report += '\n' + pathList(analysis);
        }
    }
    return report;
}

} // namespace locant::wln
