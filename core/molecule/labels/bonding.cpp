#include "molecule/labels/bonding.h"

#include "molecule/labels/condensed.h"

#include <algorithm>

namespace locant::labels {
namespace {

// What each departure from the plainest reading costs.
/// An atom waits for a later one, as the second O of HOOC does.
constexpr int waitingCost = 1;
constexpr int distantHydrogenCost = 1;
/// The bond of a link passes over an oxygen to reach its atom: OCNH.
constexpr int passedOxygenCost = 2;
constexpr int unwrittenMultipleBondCost = 3;
constexpr int peroxideCost = 4;
constexpr int thionoSulfurCost = 5;
/// The only bond passes over hydrogens on the left, or over whole groups on the right.
constexpr int passedGroupCost = 8;

constexpr std::size_t mostUnits = 150;

struct Valence {
    int bonds = 0;
    int charge = 0;
    int cost = 0;
};

/// Sulfur and phosphorus take every oxygen that they can: SOMe is a sulfoxide.
std::vector<Valence> valencesOf(Element element) {
    using enum Element;
    switch (element) {
    case C:
        return {{4}, {3, 1, 6}, {3, -1, 6}};
    case N:
        return {{3}, {4, 1}, {2, -1, 2}};
    case O:
        return {{2}, {1, -1}, {3, 1, 3}};
    case S:
    case Se:
    case Te:
        return {{6}, {4, 0, 2}, {2, 0, 4}, {3, 1, 2}, {1, -1, 5}};
    case P:
    case As:
    case Sb:
    case Bi:
        return {{5}, {3, 0, 1}, {4, 1}, {6, -1}};
    case B:
    case Al:
    case Ga:
    case In:
        return {{3}, {4, -1}};
    case Si:
    case Ge:
    case Sn:
    case Pb:
    case Ti:
        return {{4}};
    case Mg:
    case Ca:
    case Ba:
    case Zn:
    case Cd:
    case Hg:
        return {{2}};
    case I:
        return {{1}, {3, 0, 6}, {2, 1, 1}};
    case H:
    case F:
    case Cl:
    case Br:
    case Li:
    case Na:
    case K:
    case Cs:
    case Cu:
    case Ag:
        return {{1}};
    default:
        return {};
    }
}

/// Takes the units from left to right. Each bonds to the latest of those that still lack bonds, or
/// waits for a later one, so that no two bonds cross over the text.
class BondingSearch {
public:
    BondingSearch(const Tokens& tokens, const BondingTask& task, int& budget)
        : tokens_(tokens), task_(task), budget_(budget) {
        now_.units.resize(task.left.size());
        for (int token = 0; token < std::ssize(tokens); ++token) {
            now_.units.insert(now_.units.end(), tokens[token].count, {token});
        }
        now_.units.resize(now_.units.size() + task.right.size());
        hypervalent_.resize(now_.units.size());
        while (firstHeavy_ + 1 < std::ssize(tokens) && tokens[firstHeavy_].isHydrogen()) {
            ++firstHeavy_;
        }
    }

    std::optional<Bonding> best() && {
        State start{.charge = task_.charge};
        for (int unit = 0; unit < std::ssize(task_.left); ++unit) {
            start.open.push_back({unit, task_.left[unit], unit});
        }
        if (now_.units.size() <= mostUnits) {
            place(static_cast<int>(task_.left.size()), start);
        }
        return std::move(best_);
    }

private:
    /// A unit that lacks bonds. Units that are already joined are of one `part`.
    struct Open {
        int unit = 0;
        int lacking = 0;
        int part = 0;
    };
    struct State {
        std::vector<Open> open;
        int charge = 0;
        int cost = 0;
    };

    int unitCount() const { return static_cast<int>(now_.units.size()); }
    int tokenOf(int unit) const { return now_.units[unit].token; }
    Element elementOf(int unit) const {
        return tokenOf(unit) < 0 ? Element::None : tokens_[tokenOf(unit)].element;
    }
    bool isLink(int unit) const {
        return now_.units[unit].piece && now_.units[unit].piece->ports.size() == 2;
    }
    bool isHopeless(const State& state) {
        return --budget_ < 0 || state.cost >= (best_ ? best_->cost : task_.costToBeat);
    }

    void place(int unit, const State& state) {
        if (unit == unitCount()) {
            if (state.open.empty() && state.charge == 0 && std::ssize(now_.bonds) == unit - 1) {
                best_ = now_;
                best_->cost = state.cost;
            }
            return;
        }
        if (tokenOf(unit) < 0) {
            bind({unit, task_.right[task_.right.size() - (unitCount() - unit)], unit}, state, 0);
            return;
        }
        const Token& token = tokens_[tokenOf(unit)];
        for (const SharedPiece& piece : token.pieces) {
            if (unit > 0 && tokenOf(unit - 1) == tokenOf(unit) &&
                now_.units[unit - 1].piece != piece.get()) {
                continue;
            }
            now_.units[unit].piece = piece.get();
            bind({unit, piece->ports.empty() ? 0 : piece->ports[0].order, unit}, state, 0);
        }
        for (const Valence& valence : valencesOf(token.element)) {
            const int floating = valence.charge - token.charge;
            if (floating == 0 || (token.charge == 0 && floating * state.charge > 0)) {
                now_.units[unit].charge = valence.charge;
                hypervalent_[unit] = groupOf(token.element) > 14 && valence.charge == 0 &&
                                     valence.bonds > 18 - groupOf(token.element);
                bind({unit, valence.bonds, unit},
                     {state.open, state.charge - floating, state.cost + valence.cost}, 0);
            }
        }
    }

    /// The order that is written before the unit, or before its hydrogens.
    int markedOrder(int unit) const {
        const int token = tokenOf(unit);
        if (token < 0 || tokens_[token].isHydrogen() || (unit > 0 && tokenOf(unit - 1) == token)) {
            return 0;
        }
        const bool afterHydrogens = token > 0 && tokens_[token - 1].isHydrogen();
        return std::max(tokens_[token].markedOrder(),
                        afterHydrogens ? tokens_[token - 1].markedOrder() : 0);
    }

    /// `orders` has a bit for the order of each bond that the unit has made so far.
    void bind(Open own, const State& state, unsigned orders) {
        if (isHopeless(state)) {
            return;
        }
        // The oxygens of SO3 all reach the sulfur, past each other; the links of (CH2)3 do not.
        int top = static_cast<int>(state.open.size()) - 1;
        while (top >= 0 && !isLink(own.unit) && tokenOf(own.unit) >= 0 &&
               tokenOf(state.open[top].unit) == tokenOf(own.unit)) {
            --top;
        }
        if (top >= 0 && state.open[top].part != own.part) {
            for (int order = std::min({own.lacking, state.open[top].lacking, 3}); order > 0;
                 --order) {
                tryBond(own, state, top, order, orders);
            }
        }
        const bool mustBind = tokenOf(own.unit) < 0 || isLink(own.unit);
        if (orders != 0 || !mustBind) {
            State waiting = state;
            const bool isFirstCopy = own.unit == 0 || tokenOf(own.unit - 1) != tokenOf(own.unit);
            waiting.cost += orders == 0 && top >= 0 && isFirstCopy ? waitingCost : 0;
            finish(own, std::move(waiting), orders);
        }
    }

    void tryBond(Open own, State state, int top, int order, unsigned orders) {
        const Open other = state.open[top];
        const auto isWhole = [&](const Open& end) {
            return elementOf(end.unit) != Element::None || end.lacking == order;
        };
        const int cost = isWhole(own) && isWhole(other) ? costOf(other.unit, own.unit, order) : -1;
        if (cost < 0) {
            return;
        }
        state.cost += cost;
        own.lacking -= order;
        const bool filled = (state.open[top].lacking -= order) == 0;
        if (filled) {
            state.open.erase(state.open.begin() + top);
        }
        for (Open& open : state.open) {
            open.part = open.part == other.part ? own.part : open.part;
        }
        now_.bonds.push_back({other.unit, own.unit, order});
        if (filled && own.lacking > 0) {
            bind(own, state, orders | 1U << order);
        } else {
            finish(own, std::move(state), orders | 1U << order);
        }
        now_.bonds.pop_back();
    }

    void finish(Open own, State state, unsigned orders) {
        if (const int marked = markedOrder(own.unit); marked > 0 && (orders & 1U << marked) == 0) {
            return;
        }
        own.lacking = isLink(own.unit) ? now_.units[own.unit].piece->ports[1].order : own.lacking;
        if (own.lacking > 0) {
            state.open.push_back(own);
        }
        const bool cutOff = std::ranges::count(state.open, own.part, &Open::part) == 0;
        if ((!cutOff || own.unit + 1 == unitCount()) && !isHopeless(state)) {
            place(own.unit + 1, state);
        }
    }

    /// The copies of H3 or Me2 all bond to one token.
    bool partsCopies(int end, int partner) const {
        const int token = tokenOf(end);
        const bool single = elementOf(end) == Element::H || isHalogen(elementOf(end)) ||
                            (now_.units[end].piece && !isLink(end));
        return single && tokens_[token].count > 1 &&
               std::ranges::any_of(now_.bonds, [&](const UnitBond& bond) {
                   return (tokenOf(bond.earlier) == token &&
                           tokenOf(bond.later) != tokenOf(partner)) ||
                          (tokenOf(bond.later) == token &&
                           tokenOf(bond.earlier) != tokenOf(partner));
               });
    }

    int costOfLeftBond(int unit) const {
        const bool isLinkLabel = !task_.right.empty();
        if (tokenOf(unit) == firstHeavy_) {
            return firstHeavy_ == 0 || isLinkLabel ? 0 : passedGroupCost;
        }
        const bool passesOxygen = tokenOf(unit) == 1 && tokens_[0].element == Element::O;
        return isLinkLabel && passesOxygen ? passedOxygenCost : tokenOf(unit) == 0 ? 0 : -1;
    }

    int costOfRightBond(int unit) const {
        const bool plain =
            std::all_of(tokens_.begin() + tokenOf(unit) + 1, tokens_.end(), [](const Token& it) {
                return it.isHydrogen() || it.element == Element::O || isHalogen(it.element) ||
                       it.isBracket();
            });
        return plain || !task_.left.empty() ? 0 : passedGroupCost;
    }

    /// Negative for a bond that cannot be meant.
    int costOf(int earlier, int later, int order) const {
        if (tokenOf(earlier) < 0 || tokenOf(later) < 0) {
            return tokenOf(earlier) == tokenOf(later) ? -1
                   : tokenOf(earlier) < 0             ? costOfLeftBond(later)
                                                      : costOfRightBond(earlier);
        }
        if (partsCopies(earlier, later) || partsCopies(later, earlier)) {
            return -1;
        }
        int cost = 0;
        for (const auto& [one, other] : {std::pair{earlier, later}, std::pair{later, earlier}}) {
            const Element element = elementOf(one);
            const Element partner = elementOf(other);
            const bool distant = tokenOf(later) - tokenOf(earlier) > 1;
            if (element == Element::H && hypervalent_[other] &&
                (partner != Element::P || tokens_[tokenOf(one)].count > 1)) {
                return -1;
            }
            if (order > 1 && order != markedOrder(later) &&
                (isMetal(element) || (hypervalent_[one] && (partner == Element::C || order > 2)))) {
                return -1;
            }
            cost += element == Element::H && distant ? distantHydrogenCost : 0;
        }
        const Element one = std::min(elementOf(earlier), elementOf(later));
        const Element other = std::max(elementOf(earlier), elementOf(later));
        const auto isOxoLike = [](Element element) {
            return element == Element::None || groupOf(element) == 16;
        };
        if (one == Element::O && other == Element::O) {
            cost += peroxideCost;
        } else if (order > 1 && one == Element::S && other == Element::S) {
            cost += thionoSulfurCost;
        } else if (order > 1 && order != markedOrder(later) &&
                   (!(isOxoLike(one) || isOxoLike(other)) ||
                    (one == Element::N && other == Element::S))) {
            cost += unwrittenMultipleBondCost;
        }
        return cost;
    }

    const Tokens& tokens_;
    const BondingTask& task_;
    int& budget_;
    int firstHeavy_ = 0;
    Bonding now_;
    std::vector<bool> hypervalent_;
    std::optional<Bonding> best_;
};

} // namespace

bool isUsualInLabels(Element element) {
    return !valencesOf(element).empty();
}

std::optional<Bonding> bondingOf(const Tokens& tokens, const BondingTask& task, int& budget) {
    return BondingSearch(tokens, task, budget).best();
}

} // namespace locant::labels
