#include "molecule/formula_scripts.h"
#include "page/text.h"

namespace locant {
namespace {

/// Splits the runs of the script `which` by the levels that `levelsOf` finds in the whole text.
std::vector<TextRun> splitByLevel(const std::vector<TextRun>& runs, TextScript which,
                                  std::vector<Level> (*levelsOf)(std::string_view)) {
    const std::vector<Level> levels = levelsOf(plainText({.runs = runs}));
    std::vector<TextRun> pieces;
    std::size_t start = 0;
    for (const TextRun& run : runs) {
        for (std::size_t at = 0; run.script == which && at < run.text.size();) {
            const Level level = levels[start + at];
            std::size_t end = at;
            while (end < run.text.size() && levels[start + end] == level) {
                ++end;
            }
            pieces.push_back({run.text.substr(at, end - at), run.font,
                              level == Level::Lowered  ? TextScript::Subscript
                              : level == Level::Raised ? TextScript::Superscript
                                                       : TextScript::Normal,
                              run.colour});
            at = end;
        }
        if (run.script != which) {
            pieces.push_back(run);
        }
        start += run.text.size();
    }
    return mergedRuns(pieces);
}

} // namespace

std::vector<TextRun> withFormulaSubscripts(const std::vector<TextRun>& runs) {
    return splitByLevel(runs, TextScript::Normal, levelsInProse);
}

std::vector<TextRun> resolvedRuns(const std::vector<TextRun>& runs) {
    for (const TextRun& run : runs) {
        if (run.script == TextScript::Formula) {
            return splitByLevel(runs, TextScript::Formula, levelsInFormula);
        }
    }
    return runs;
}

} // namespace locant
