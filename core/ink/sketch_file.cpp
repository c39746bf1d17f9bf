#include "ink/inkml.h"
#include "ink/recogniser.h"
#include "molecule/hydrogens.h"
#include "molecule/limit_faults.h"

namespace locant::ink {
namespace {

Problem warningAbout(const DoubtfulLabel& doubt) {
    std::string cause = "the label of atom " + std::to_string(doubt.atom + 1) + " is doubtful";
    for (std::size_t i = 0; i < doubt.readings.size(); ++i) {
        cause += (i == 0 ? ": read as " : i == 1 ? ", but it may be " : " or ") + doubt.readings[i];
    }
    return {cause};
}

} // namespace

Result<Reading> readSketch(std::string_view inkml, const ReadOptions& options) {
    const Result<std::vector<Stroke>> strokes = readInkml(inkml);
    if (!strokes) {
        return strokes.problem();
    }
    Recognition found = recognise(*strokes);
    if (found.molecule.empty()) {
        return Problem{strokes->empty() ? "the sketch has no strokes"
                                        : "no bond or label could be read from the sketch"};
    }
    if (std::optional<Problem> fault = limits::sizeFault(heavyAtomCount(found.molecule))) {
        return *fault;
    }
    Reading reading{{.molecule = std::move(found.molecule), .ink = std::move(found.unread)}};
    if (!reading.ink.empty()) {
        reading.warnings.push_back({std::to_string(reading.ink.size()) + " of " +
                                    std::to_string(strokes->size()) +
                                    " strokes could not be read"});
        if (options.strict) {
            return reading.warnings.front();
        }
    }
    for (const DoubtfulLabel& doubt : found.doubtful) {
        reading.warnings.push_back(warningAbout(doubt));
    }
    for (AtomIndex atom = 0; atom < reading.molecule.atomCount(); ++atom) {
        Point& position = reading.molecule.atom(atom).position;
        position = position / found.bondLength;
    }
    for (Stroke& stroke : reading.ink) {
        for (InkPoint& point : stroke) {
            point.position = point.position / found.bondLength;
        }
    }
    return reading;
}

} // namespace locant::ink
