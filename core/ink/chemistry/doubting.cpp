#include "ink/chemistry/doubting.h"

#include "ink/chemistry/gaps.h"
#include "ink/chemistry/priors.h"
#include "ink/chemistry/wedging.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant::ink {
namespace {

/// The readings of a label that are worth offering, each text once.
std::vector<std::string> textsOf(const std::vector<LabelCandidate>& labels) {
    std::vector<std::string> texts;
    for (const LabelCandidate& label : labels) {
        if (label.meaning != nullptr && !label.isCaption &&
            std::ssize(texts) < prior::mostAlternatives &&
            label.cost < labels.front().cost + prior::worthOffering &&
            std::ranges::count(texts, label.meaning->text) == 0) {
            texts.push_back(label.meaning->text);
        }
    }
    return texts;
}

bool isInDoubt(const Verdict& verdict, int atom) {
    const std::vector<LabelCandidate>& labels = verdict.labelsOf(atom);
    const LabelCandidate& best = labels.front();
    if (best.meaning == nullptr) {
        return false;
    }
    const auto rival = std::ranges::find_if(labels, [&](const LabelCandidate& label) {
        return label.meaning == nullptr || label.isCaption || !label.meaning->sameAs(*best.meaning);
    });
    return verdict.draft().atoms[atom].isUnclear || best.shapeCost >= prior::overruled ||
           misfitOf(*best.meaning, verdict.settingOf(atom)) >= prior::misfit ||
           best.meaning->rarity >= prior::otherElement ||
           (rival != labels.end() && rival->cost - best.cost < verdict.draft().safeLead);
}

bool isInDoubt(const Verdict& verdict, int bond, const std::vector<BondCandidate>& readings) {
    const DraftBond& ends = verdict.draft().bonds[bond];
    const bool hasStereo =
        mayBeStereocentre(verdict, ends.from) || mayBeStereocentre(verdict, ends.to);
    const bool isCircled =
        verdict.settingOf(ends.from).isCircled && verdict.settingOf(ends.to).isCircled;
    const BondReading& best = readings.front().reading;
    const auto isClose = [&](const BondCandidate& rival) {
        const double lead = verdict.draft().safeLead;
        if (rival.reading.order == best.order) {
            return hasStereo && rival.margin < prior::stereoLeadShare * lead;
        }
        return rival.margin < lead && !(isCircled && best.order && rival.reading.order);
    };
    return verdict.shapeCostOf(bond) >= prior::overruled ||
           std::any_of(readings.begin() + 1, readings.end(), isClose);
}

} // namespace

std::vector<Doubt> doubtsAbout(const Verdict& verdict, const Molecule& molecule,
                               const std::vector<AtomIndex>& atoms,
                               std::vector<std::string> faults) {
    const Draft& draft = verdict.draft();
    std::vector<Doubt> doubts;
    for (int bond = 0; bond < std::ssize(draft.bonds); ++bond) {
        const int from = draft.bonds[bond].from;
        const int to = draft.bonds[bond].to;
        const std::vector<BondCandidate> readings = readingsOfBond(verdict, bond);
        if (!isInDoubt(verdict, bond, readings) || atoms[from] == atoms[to]) {
            continue;
        }
        if (atoms[from] == noAtom || atoms[to] == noAtom) {
            std::string& fault = faults[atoms[from] == noAtom ? to : from];
            fault = fault.empty() ? "a further bond may start here" : fault;
            continue;
        }
        Doubt& doubt = doubts.emplace_back(Doubt{Doubt::Kind::Bond, atoms[from], atoms[to]});
        for (const BondCandidate& candidate : readings) {
            if (std::ssize(doubt.bonds) < prior::mostAlternatives &&
                candidate.margin < prior::worthOffering) {
                doubt.bonds.push_back(candidate.reading);
            }
        }
    }
    std::vector<AtomIndex> corners;
    for (int atom = 0; atom < std::ssize(atoms); ++atom) {
        if (atoms[atom] == noAtom) {
            continue;
        }
        const Meaning* meaning = verdict.labelsOf(atom).front().meaning;
        std::string fault = valenceFault(molecule, atoms[atom]).value_or(faults[atom]);
        if (meaning != nullptr && (!fault.empty() || isInDoubt(verdict, atom))) {
            doubts.push_back({.atom = atoms[atom],
                              .labels = textsOf(verdict.labelsOf(atom)),
                              .fault = std::move(fault)});
        }
        if (meaning != nullptr && meaning->kind == Meaning::Kind::Corner) {
            corners.push_back(atoms[atom]);
        }
    }
    std::ranges::move(doubtfulGaps(molecule, corners, draft.bondLength),
                      std::back_inserter(doubts));
    return doubts;
}

} // namespace locant::ink
