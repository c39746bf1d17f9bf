#pragma once

// Bowman's analysis of a ring system: the locant path that the rules choose, and why.

#include "molecule/molecule.h"
#include "molecule/result.h"

#include <string>
#include <string_view>
#include <vector>

namespace locant::wln {

enum class RingAtomKind { Plain, Fused, Bridge, Multicyclic, Spiro };

/// "plain", "fused", "bridge", "multicyclic" or "spiro".
std::string_view kindName(RingAtomKind kind);

struct AnalysedAtom {
    AtomIndex atom = noAtom;
    std::string locant;
    /// The atom before it on the path, or the one that a branch atom hangs from; `noAtom` for A.
    AtomIndex previous = noAtom;
    /// The cited rings that hold it, numbered from 1.
    std::vector<int> rings;
    /// The locants of its neighbours in the system.
    std::vector<std::string> neighbours;
    RingAtomKind kind = RingAtomKind::Plain;
};

struct AnalysedRing {
    int size = 0;
    std::string fusionLocant;
    /// The nonconsecutive locants whose bond closes it: "AF".
    std::string pair;
    /// In locant order.
    std::vector<AtomIndex> atoms;
};

struct RingAnalysis {
    /// The system as the notation cites it: "T56 BMJ"; "R" for benzene.
    std::string description;
    /// In locant order, branch atoms included.
    std::vector<AnalysedAtom> atoms;
    /// The atoms of the path itself, from A.
    std::vector<AtomIndex> path;
    /// In the order cited.
    std::vector<AnalysedRing> rings;
    /// "AE, AF, CH".
    std::string pairs;
    int fusionSum = 0;
    /// How many paths, this one included, the rules for the bare skeleton cannot tell apart.
    int equivalentPaths = 1;
    /// The rule that set the runner-up aside, as "lowest sum of fusion locants"; empty if every
    /// other path gives the same notation.
    std::string decidingRule;
    /// The system as the runner-up would cite it, if that differs from `description`.
    std::string runnerUp;
    /// On request, the pair set of every longest path that crosses no fused ring junction.
    std::vector<std::string> allPaths;
    /// Whether there are more such paths than `allPaths` lists.
    bool morePaths = false;
};

struct AnalysisOptions {
    bool allPaths = false;
};

/// Each ring system, lone benzene rings included, in the order in which the notation cites them.
Result<std::vector<RingAnalysis>> analyseRings(const Molecule& molecule,
                                               const AnalysisOptions& options = {});

/// The canonical notation on the first line, then Bowman's report on each system.
Result<std::string> ringReport(const Molecule& molecule, const AnalysisOptions& options = {});

/// Whether the text is meant as locant pairs: "AF" is, but a notation such as "QH" is not.
bool looksLikeLocantPairs(std::string_view text);

/// The saturated carbon skeleton with these nonconsecutive locant pairs: "AF, AG, DH", "an g--j".
Result<Molecule> readLocantPairs(std::string_view text);

} // namespace locant::wln
