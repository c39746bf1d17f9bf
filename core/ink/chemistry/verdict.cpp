#include "ink/chemistry/verdict.h"

#include "ink/chemistry/priors.h"
#include "ink/structure/aromatic.h"

#include <algorithm>
#include <numeric>

namespace locant::ink {
namespace {

constexpr int mostRounds = 6;
/// Of an order that the draft does not offer.
constexpr double ruledOut = 1e6;
constexpr double leastGain = 1e-6;
/// Round an atom with more bonds than this, bonds are changed only one at a time.
constexpr std::size_t mostBondsForPairs = 10;
/// In a larger ring, a triple bond is not strained.
constexpr int largestStrainedRing = 7;

} // namespace

Verdict::Verdict(const Draft& draft, const Molecule& existing)
    : draft_(draft), existing_(existing) {
    atoms_.reserve(draft.atoms.size());
    for (const DraftAtom& atom : draft.atoms) {
        addAtom(atom);
    }
    for (int bond = 0; bond < std::ssize(draft.bonds); ++bond) {
        addBond(bond);
    }
    findRings();
    improveAll();
    joinPieces();
    findMargins();
    for (int atom = 0; atom < std::ssize(atoms_); ++atom) {
        const Setting setting = settingOf(atom);
        for (LabelCandidate& label : atoms_[atom].labels) {
            label.cost = costOf(label, atom, setting);
        }
        std::ranges::stable_sort(atoms_[atom].labels, {}, &LabelCandidate::cost);
    }
}

void Verdict::addAtom(const DraftAtom& atom) {
    AtomState& state = atoms_.emplace_back(AtomState{candidatesFor(atom, draft_.isDeliberate)});
    state.before.isDeliberate = draft_.isDeliberate;
    state.floor = state.labels.front().cost;
    if (atom.existing != noAtom) {
        for (const LabelBond& bond : labelBondsOf(existing_, atom.existing)) {
            state.before.valence += static_cast<int>(bond.order);
            ++state.before.degree;
        }
    }
    const Meaning* clearest = state.labels.front().meaning;
    const Element element =
        (clearest != nullptr ? clearest->atom : existing_.atom(atom.existing)).element;
    state.isLettered = element != Element::C;
    state.takesCharge = (element == Element::O || element == Element::N) &&
                        (clearest == nullptr ||
                         (clearest->kind == Meaning::Kind::Atom && !clearest->writtenHydrogens));
}

void Verdict::addBond(int index) {
    const DraftBond& bond = draft_.bonds[index];
    const DraftAtom& from = draft_.atoms[bond.from];
    const DraftAtom& to = draft_.atoms[bond.to];
    BondState& state = bonds_.emplace_back(BondState{.heading = unit(to.position - from.position)});
    state.costs.fill(ruledOut);
    const double clearest = std::ranges::min(bond.options, {}, &BondOption::cost).cost;
    for (const BondOption& option : bond.options) {
        double& cost = state.costs[ink::orderOf(option.shape)];
        cost = std::min(cost, option.cost - clearest);
    }
    state.order = static_cast<int>(std::ranges::min_element(state.costs) - state.costs.begin());
    const BondIndex former = from.existing != noAtom && to.existing != noAtom
                                 ? existing_.bondBetween(from.existing, to.existing)
                                 : noBond;
    for (const int atom : {bond.from, bond.to}) {
        atoms_[atom].bonds.push_back(index);
        if (former != noBond) {
            atoms_[atom].before.valence -= existing_.bond(former).valence();
            --atoms_[atom].before.degree;
        }
    }
}

template <typename Test>
Molecule Verdict::graphOf(Test isPresent, std::vector<int>& numbers) const {
    Molecule graph;
    graph.reserve(static_cast<int>(atoms_.size()));
    for (const DraftAtom& atom : draft_.atoms) {
        graph.addAtom({.position = atom.position});
    }
    for (int bond = 0; bond < std::ssize(bonds_); ++bond) {
        if (isPresent(bonds_[bond])) {
            graph.addBond(draft_.bonds[bond].from, draft_.bonds[bond].to);
            numbers.push_back(bond);
        }
    }
    return graph;
}

void Verdict::findRings() {
    const auto isLikely = [](const BondState& bond) {
        return std::min({bond.costs[1], bond.costs[2], bond.costs[3]}) < prior::ringCandidate;
    };
    std::vector<int> numbers;
    const Molecule graph = graphOf(isLikely, numbers);
    rings_ = smallestRings(graph);
    for (const Point centre : draft_.circles) {
        if (const Ring* ring = ringRound(centre, rings_, graph)) {
            for (const int atom : ring->atoms) {
                atoms_[atom].before.isCircled = true;
            }
        }
    }
    std::erase_if(rings_, [](const Ring& ring) { return ring.size() > largestStrainedRing; });
    for (int ring = 0; ring < std::ssize(rings_); ++ring) {
        for (int& bond : rings_[ring].bonds) {
            bond = numbers[bond];
            bonds_[bond].rings.push_back(ring);
        }
        for (const int atom : rings_[ring].atoms) {
            atoms_[atom].isInRing = true;
        }
    }
}

Setting Verdict::settingOf(int atom) const {
    Setting setting = atoms_[atom].before;
    const auto isPresent = [&](int bond) { return orderOf(bond) > 0; };
    for (const int bond : atoms_[atom].bonds) {
        if (isPresent(bond)) {
            setting.valence += orderOf(bond);
            ++setting.degree;
            setting.isCircled = setting.isCircled && orderOf(bond) == 1;
            const AtomState& other = atoms_[draft_.bonds[bond].from + draft_.bonds[bond].to - atom];
            setting.hasOxide =
                setting.hasOxide ||
                (other.takesCharge && std::ranges::count_if(other.bonds, isPresent) == 1);
        }
    }
    return setting;
}

double Verdict::costOf(const LabelCandidate& label, int atom, const Setting& setting) const {
    if (label.isCaption) {
        return setting.degree == 0 ? label.cost : ruledOut;
    }
    if (label.meaning != nullptr) {
        return label.cost + misfitOf(*label.meaning, setting);
    }
    Atom kept = existing_.atom(draft_.atoms[atom].existing);
    kept.charge += draft_.atoms[atom].charge;
    return label.cost + misfitOf(kept, setting);
}

double Verdict::costOfAngles(int atom) const {
    const AtomState& state = atoms_[atom];
    const auto headingOf = [&](int bond) {
        return draft_.bonds[bond].from == atom ? bonds_[bond].heading : -bonds_[bond].heading;
    };
    double cost = 0;
    const std::size_t count = std::min(state.bonds.size(), mostBondsForPairs);
    for (std::size_t i = 0; i < count; ++i) {
        const int first = orderOf(state.bonds[i]);
        for (std::size_t j = 0; j < i && first > 0; ++j) {
            const int second = orderOf(state.bonds[j]);
            if (second == 0) {
                continue;
            }
            const double cosine = dot(headingOf(state.bonds[i]), headingOf(state.bonds[j]));
            cost += cosine > prior::narrowCosine ? prior::narrowAngle : 0;
            if (first + second >= 4 && !state.isLettered) {
                cost += (first == second ? prior::allene : 0) +
                        (cosine > prior::straightCosine ? prior::bentLinearAtom : 0) +
                        (state.isInRing ? prior::linearAtomInRing : 0);
            }
        }
    }
    return cost;
}

double Verdict::costOfAtom(int atom) const {
    const Setting setting = settingOf(atom);
    double least = ruledOut;
    for (const LabelCandidate& label : atoms_[atom].labels) {
        if (label.cost >= least) {
            break;
        }
        least = std::min(least, costOf(label, atom, setting));
    }
    return least + costOfAngles(atom);
}

double Verdict::costOfRing(const Ring& ring) const {
    if (std::ranges::any_of(ring.bonds, [&](int bond) { return orderOf(bond) == 0; })) {
        return 0;
    }
    if (ring.size() < 5) {
        return prior::smallRing;
    }
    int lonePairs = 0;
    for (const int atom : ring.atoms) {
        const AtomState& state = atoms_[atom];
        const auto isDouble = [&](int bond) { return orderOf(bond) == 2; };
        if (!state.before.isCircled && std::ranges::none_of(state.bonds, isDouble)) {
            if (!state.isLettered) {
                return 0;
            }
            ++lonePairs;
        }
    }
    // Two atoms without a double bond are more often a double bond that was missed.
    return ring.size() < largestStrainedRing && lonePairs < 2 ? -prior::aromaticGain : 0;
}

/// All that depends on the orders of two bonds, which may be the same one.
double Verdict::costAround(int first, int second) const {
    const DraftBond& one = draft_.bonds[first];
    const DraftBond& other = draft_.bonds[second];
    double cost = shapeCostOf(first) + (second != first ? shapeCostOf(second) : 0);
    std::vector<int> rings;
    const std::array ends{one.from, one.to, other.from, other.to};
    for (const auto* end = ends.begin(); end != ends.end(); ++end) {
        if (std::find(ends.begin(), end, *end) != end) {
            continue;
        }
        cost += costOfAtom(*end) - atoms_[*end].floor;
        for (const int bond : atoms_[*end].bonds) {
            for (const int ring : bonds_[bond].rings) {
                if (std::ranges::count(rings, ring) == 0) {
                    rings.push_back(ring);
                    cost += costOfRing(rings_[ring]) + prior::aromaticGain;
                }
            }
        }
    }
    return cost;
}

/// No part of `costAround` is negative, so shapes that cost more than all of it need no trial.
bool Verdict::improve(int first, int second) {
    BondState& one = bonds_[first];
    BondState& other = bonds_[second];
    const std::pair start(one.order, other.order);
    std::pair best = start;
    double least = costAround(first, second) - leastGain;
    for (int a = 0; a < orders; ++a) {
        for (int b = 0; b < orders; ++b) {
            const double shapes = one.costs[a] + (first != second ? other.costs[b] : 0);
            if (shapes >= least || a == start.first || b == start.second ||
                (first == second && a != b)) {
                continue;
            }
            one.order = a;
            other.order = b;
            if (const double cost = costAround(first, second); cost < least) {
                least = cost;
                best = {a, b};
            }
        }
    }
    std::tie(one.order, other.order) = best;
    return best != start;
}

void Verdict::improveAll() {
    // The bond that is least sure of its shape gives way first.
    std::vector<std::pair<double, int>> open;
    std::vector<double> leads(bonds_.size());
    for (int bond = 0; bond < std::ssize(bonds_); ++bond) {
        std::array costs = bonds_[bond].costs;
        std::ranges::sort(costs);
        leads[bond] = costs[1];
        if (leads[bond] < prior::hopeless) {
            open.emplace_back(leads[bond], bond);
        }
    }
    std::ranges::sort(open);
    bool changed = true;
    for (int round = 0; round < mostRounds && changed; ++round) {
        changed = false;
        for (const auto& [lead, bond] : open) {
            changed = improve(bond, bond) || changed;
        }
        for (const AtomState& atom : atoms_) {
            const std::size_t count = atom.bonds.size() > mostBondsForPairs ? 0 : atom.bonds.size();
            for (std::size_t i = 0; i < count; ++i) {
                for (std::size_t j = 0; j < i; ++j) {
                    if (leads[atom.bonds[i]] + leads[atom.bonds[j]] < prior::hopeless) {
                        changed = improve(atom.bonds[i], atom.bonds[j]) || changed;
                    }
                }
            }
        }
    }
}

void Verdict::findMargins() {
    std::vector<int> numbers;
    const std::vector<bool> inRing =
        ringBonds(graphOf([](const BondState& bond) { return bond.order > 0; }, numbers));
    for (int bond = 0; bond < std::ssize(bonds_); ++bond) {
        measureMargins(bond);
    }
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        const DraftBond& bond = draft_.bonds[numbers[i]];
        if (!inRing[i] && settingOf(bond.from).degree > 1 && settingOf(bond.to).degree > 1) {
            bonds_[numbers[i]].margins[0] += prior::separatePieces;
        }
    }
}

void Verdict::measureMargins(int bond) {
    BondState& state = bonds_[bond];
    const int chosen = state.order;
    const double cost = costAround(bond, bond);
    for (state.order = 0; state.order < orders; ++state.order) {
        const double shape = state.costs[state.order];
        state.margins[state.order] = state.order == chosen     ? 0
                                     : shape > prior::hopeless ? shape
                                                               : costAround(bond, bond) - cost;
    }
    state.order = chosen;
}

void Verdict::joinPieces() {
    std::vector<int> piece(atoms_.size());
    std::iota(piece.begin(), piece.end(), 0);
    const auto pieceOf = [&](int atom) {
        while (piece[atom] != atom) {
            atom = piece[atom] = piece[piece[atom]];
        }
        return atom;
    };
    std::vector<std::pair<double, int>> links;
    const auto cheapestOrder = [&](int bond) {
        measureMargins(bond);
        const auto& margins = bonds_[bond].margins;
        return static_cast<int>(std::min_element(margins.begin() + 1, margins.end()) -
                                margins.begin());
    };
    for (int bond = 0; bond < std::ssize(bonds_); ++bond) {
        const DraftBond& ends = draft_.bonds[bond];
        if (orderOf(bond) > 0) {
            piece[pieceOf(ends.from)] = pieceOf(ends.to);
        } else if (settingOf(ends.from).degree > 0 && settingOf(ends.to).degree > 0) {
            const int order = cheapestOrder(bond);
            links.emplace_back(bonds_[bond].margins[order], bond);
        }
    }
    std::ranges::sort(links);
    for (const auto& [margin, bond] : links) {
        const int first = pieceOf(draft_.bonds[bond].from);
        const int second = pieceOf(draft_.bonds[bond].to);
        if (first == second || margin >= prior::separatePieces) {
            continue;
        }
        if (const int order = cheapestOrder(bond);
            bonds_[bond].margins[order] < prior::separatePieces) {
            bonds_[bond].order = order;
            piece[first] = second;
        }
    }
}

} // namespace locant::ink
