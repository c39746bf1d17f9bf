#include "ink/inkml.h"
#include "ink/interpreter.h"

namespace locant::ink {

Result<Reading> readSketch(std::string_view inkml, const ReadOptions& options) {
    std::vector<Problem> warnings;
    const Result<std::vector<Stroke>> strokes = readInkml(inkml, warnings);
    if (!strokes) {
        return strokes.problem();
    }
    if (!warnings.empty() && (options.strict || strokes->empty())) {
        return warnings.front();
    }
    Recognition found = recognise(*strokes);
    if (found.molecule.empty()) {
        return Problem{strokes->empty() ? "the sketch has no strokes"
                                        : "no bond or label could be read from the sketch"};
    }
    Result<Reading> reading = readingOf(std::move(found));
    if (!reading) {
        return reading;
    }
    reading->placement.reset();
    reading->warnings.insert(reading->warnings.begin(), warnings.begin(), warnings.end());
    if (!reading->ink.empty()) {
        const Problem unread{std::to_string(reading->ink.size()) + " of " +
                             std::to_string(strokes->size()) + " strokes could not be read"};
        if (options.strict) {
            return unread;
        }
        reading->warnings.insert(reading->warnings.begin(), unread);
    }
    return reading;
}

} // namespace locant::ink
