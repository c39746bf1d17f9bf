#include "wln/rings/analysis.h"

#include "wln/rings/all_paths.h"
#include "wln/write/self_check.h"
#include "wln/write/subject.h"
#include "wln/write/text.h"

#include <algorithm>
#include <array>

namespace locant::wln {
namespace {

/// Bowman's Table I.
RingAtomKind kindOf(int rings, int neighbours, bool inSeveralSystems) {
    if (inSeveralSystems || neighbours > 3) {
        return RingAtomKind::Spiro;
    }
    if (rings == 1) {
        return RingAtomKind::Plain;
    }
    if (neighbours == 2) {
        return RingAtomKind::Bridge;
    }
    return rings == 2 ? RingAtomKind::Fused : RingAtomKind::Multicyclic;
}

void analyseAtoms(RingAnalysis& analysis, const CitedSystem& cited,
                  const std::vector<AtomIndex>& original, const std::vector<int>& systemCounts) {
    const PathShape& shape = cited.shape;
    std::vector<std::vector<int>> neighbours(shape.size());
    const auto bond = [&](int first, int second) {
        neighbours[first].push_back(second);
        neighbours[second].push_back(first);
    };
    for (int position = 1; position < shape.size(); ++position) {
        bond(shape.parents[position], position);
    }
    for (const ShapeRing& ring : shape.rings) {
        bond(ring.closure.first, ring.closure.second);
    }
    for (int position = 0; position < shape.size(); ++position) {
        AnalysedAtom& atom = analysis.atoms.emplace_back();
        atom.atom = original[cited.atoms[position]];
        atom.locant = spelling(shape.locants[position]);
        atom.previous = position == 0 ? noAtom : analysis.atoms[shape.parents[position]].atom;
        atom.kind = kindOf(shape.ringCounts[position], shape.degrees[position],
                           systemCounts[cited.atoms[position]] > 1);
        std::ranges::sort(neighbours[position]);
        for (const int next : neighbours[position]) {
            atom.neighbours.push_back(spelling(shape.locants[next]));
        }
        if (shape.locants[position].onPath()) {
            analysis.path.push_back(atom.atom);
        }
    }
}

void analyseCitedRings(RingAnalysis& analysis, const PathShape& shape) {
    for (const auto& [positions, closure] : shape.rings) {
        AnalysedRing& ring = analysis.rings.emplace_back();
        ring.size = static_cast<int>(positions.size());
        ring.fusionLocant = analysis.atoms[positions.front()].locant;
        ring.pair = pairText(shape.locants[closure.first], shape.locants[closure.second]);
        for (const int position : positions) {
            ring.atoms.push_back(analysis.atoms[position].atom);
            analysis.atoms[position].rings.push_back(static_cast<int>(analysis.rings.size()));
        }
        analysis.pairs += (analysis.pairs.empty() ? "" : ", ") + ring.pair;
    }
    analysis.fusionSum = shape.fusionSum;
}

} // namespace

std::string_view kindName(RingAtomKind kind) {
    constexpr std::array names{"plain", "fused", "bridge", "multicyclic", "spiro"};
    return names[static_cast<std::size_t>(kind)];
}

Result<std::vector<RingAnalysis>> analyseRings(const Molecule& molecule,
                                               const AnalysisOptions& options) {
    const Result<Subject> subject = subjectOf(molecule);
    if (!subject) {
        return subject.problem();
    }
    // The rings of a drawing can be analysed even while some other atom keeps it from being
    // written.
    Composer composer(subject->molecule, true);
    Result<CheckedComposition> checked = composeChecked(composer, subject->molecule);
    const Result<Composition> composition =
        checked ? std::move(checked->composition) : composer.compose(Explicitness::Usual);
    if (!composition) {
        return composition.problem();
    }
    std::vector<AtomIndex> original(subject->molecule.atomCount());
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (subject->newIndex[atom] != noAtom) {
            original[subject->newIndex[atom]] = atom;
        }
    }
    std::vector<int> systemCounts(original.size());
    for (const CitedSystem& cited : composition->systems) {
        for (const AtomIndex atom : cited.atoms) {
            ++systemCounts[atom];
        }
    }
    std::vector<RingAnalysis> analyses;
    for (const CitedSystem& cited : composition->systems) {
        RingAnalysis& analysis = analyses.emplace_back();
        analysis.description = textOf(cited.description);
        analyseAtoms(analysis, cited, original, systemCounts);
        analyseCitedRings(analysis, cited.shape);
        analysis.equivalentPaths = cited.equivalentPaths;
        analysis.decidingRule = cited.decidingRule;
        if (std::string runnerUp = textOf(cited.runnerUp); runnerUp != analysis.description) {
            analysis.runnerUp = std::move(runnerUp);
        }
        if (options.allPaths) {
            PathIndex index =
                indexPaths(RingGraph(subject->molecule, cited.system), cited.shape, cited.atoms);
            analysis.allPaths = std::move(index.pairSets);
            analysis.morePaths = !index.complete;
        }
    }
    return analyses;
}

} // namespace locant::wln
