#include "wln/ring_closer.h"

#include <algorithm>
#include <array>
#include <span>

namespace locant::wln {
namespace {

constexpr int mostRingBonds = 16;
constexpr int closingSteps = 400'000;

/// How closely a skeleton must follow its fields. These are tried in order.
enum class Fit {
    /// Only X and K have four ring bonds, and a pseudo-bridge appears with the ring that it closes.
    Usual,
    /// Any atom but a bridge may have more bonds, and any ring may cross a pseudo-bridge.
    Free,
};

struct RingAtom {
    std::array<int, mostRingBonds> neighbours{};
    int degree = 0;
    int capacity = 3;
    int rings = 0;
    int timesBridge = 0;
    int timesMulticyclic = 0;
    bool onTrail = false;

    int mostRings() const { return timesBridge > 0 ? 1 + timesBridge : 2 + timesMulticyclic; }
    bool hasRoom() const { return degree < capacity; }
    bool bondedTo(int other) const {
        return std::count(neighbours.begin(), neighbours.begin() + degree, other) > 0;
    }
    bool liesInCitedRings() const {
        if (degree == 2) {
            return timesMulticyclic == 0 && rings == 1 + timesBridge;
        }
        return degree > 2 && timesBridge == 0 && rings == 2 + timesMulticyclic;
    }
};

struct PseudoBridge {
    int from = 0;
    int to = 0;
    bool used = false;
};

/// The state of one cited ring.
struct Closure {
    /// Bonds from the fusion atom to the near end of the new bond; -1 if a pseudo-bridge closes it.
    int nearArm = -1;
    bool closed = false;
    int pseudoBridge = -1;
};

/// A backtracking search. Each ring is a trail through its fusion atom whose ends get bonded.
class RingCloser {
public:
    RingCloser(Skeleton& skeleton, const SkeletonFields& fields, Fit fit)
        : skeleton_(skeleton), fields_(fields), fit_(fit), atoms_(skeleton.locants.size()),
          closures_(fields.rings.size()) {}

    bool run() {
        if (!prepare()) {
            return false;
        }
        int ring = 0;
        int offset = 0;
        const int ringCount = static_cast<int>(closures_.size());
        while (ring >= 0 && steps_ < closingSteps) {
            if (ring == ringCount && complete()) {
                addClosingBonds();
                return true;
            }
            if (ring < ringCount && closeNextWay(ring, offset)) {
                offset += fields_.rings[ring++].size;
            } else if (--ring >= 0) {
                offset -= fields_.rings[ring].size;
            }
        }
        return false;
    }

private:
    using Trail = std::span<int>;

    bool prepare() {
        for (const auto& [from, to] : fields_.pseudoBridges) {
            pseudoBridges_.push_back({skeleton_.atomAt(from), skeleton_.atomAt(to)});
        }
        const auto joined = [this](const auto& pair) { return join(pair.first, pair.second); };
        const auto bridged = [this](const PseudoBridge& pair) { return join(pair.from, pair.to); };
        if (!std::ranges::all_of(skeleton_.bonds, joined) ||
            !std::ranges::all_of(pseudoBridges_, bridged)) {
            return false;
        }
        setCapacities();
        std::size_t total = 0;
        std::size_t largest = 0;
        for (const CitedRing& ring : fields_.rings) {
            total += ring.size;
            largest = std::max<std::size_t>(largest, ring.size);
        }
        if (largest > atoms_.size() || total > closingSteps) {
            return false;
        }
        skeleton_.ringAtoms.assign(total, 0);
        scratch_.resize(4 * largest);
        return true;
    }

    void setCapacities() {
        for (const Locant locant : fields_.multicyclicPoints) {
            RingAtom& atom = atoms_[skeleton_.atomAt(locant)];
            const bool fourBonded = std::ranges::count(fields_.fourBonded, locant) > 0;
            atom.capacity = ++atom.timesMulticyclic > 1 || fourBonded ? 4 : 3;
        }
        if (fit_ == Fit::Free) {
            std::ranges::for_each(atoms_, [](RingAtom& atom) { atom.capacity = mostRingBonds; });
        }
        for (const Locant locant : fields_.bridges) {
            RingAtom& atom = atoms_[skeleton_.atomAt(locant)];
            ++atom.timesBridge;
            atom.capacity = 2;
        }
    }

    bool join(int first, int second) {
        RingAtom& from = atoms_[first];
        RingAtom& to = atoms_[second];
        if (first == second || from.bondedTo(second) ||
            std::max(from.degree, to.degree) == mostRingBonds) {
            return false;
        }
        from.neighbours[from.degree++] = second;
        to.neighbours[to.degree++] = first;
        return true;
    }

    bool complete() {
        steps_ += static_cast<int>(atoms_.size());
        return std::ranges::all_of(pseudoBridges_, &PseudoBridge::used) &&
               std::ranges::all_of(atoms_, &RingAtom::liesInCitedRings);
    }

    void addClosingBonds() {
        auto atom = skeleton_.ringAtoms.begin();
        for (std::size_t ring = 0; ring < closures_.size(); ++ring) {
            const int size = fields_.rings[ring].size;
            if (const int index = closures_[ring].pseudoBridge; index >= 0) {
                skeleton_.bonds.emplace_back(pseudoBridges_[index].from, pseudoBridges_[index].to);
            } else {
                skeleton_.bonds.emplace_back(atom[0], atom[size - 1]);
            }
            atom += size;
        }
    }

    /// Opens the ring if it is closed, and closes it in the next way in order of preference.
    bool closeNextWay(int ring, int offset) {
        const CitedRing& cited = fields_.rings[ring];
        const Trail trail(&skeleton_.ringAtoms[offset], cited.size);
        Closure& closure = closures_[ring];
        bool resume = closure.closed;
        if (resume) {
            reopen(closure, trail);
        } else {
            closure.nearArm = pseudoBridges_.empty() ? 0 : -1;
        }
        const int fusion = skeleton_.atomAt(cited.fusion);
        for (; 2 * closure.nearArm < cited.size && steps_ < closingSteps; ++closure.nearArm) {
            if (findTrail(fusion, closure.nearArm, trail, resume)) {
                close(closure, trail);
                return true;
            }
            resume = false;
        }
        return false;
    }

    void close(Closure& closure, Trail trail) {
        closure.closed = true;
        closure.pseudoBridge = closure.nearArm < 0 ? unusedPseudoBridgeIn(trail) : -1;
        if (closure.pseudoBridge >= 0) {
            pseudoBridges_[closure.pseudoBridge].used = true;
        } else {
            join(trail.front(), trail.back());
        }
        std::ranges::for_each(trail, [this](int atom) { ++atoms_[atom].rings; });
    }

    void reopen(Closure& closure, Trail trail) {
        closure.closed = false;
        if (closure.pseudoBridge >= 0) {
            pseudoBridges_[closure.pseudoBridge].used = false;
        } else {
            --atoms_[trail.front()].degree;
            --atoms_[trail.back()].degree;
        }
        std::ranges::for_each(trail, [this](int atom) { --atoms_[atom].rings; });
    }

    int unusedPseudoBridgeIn(Trail trail) {
        for (std::size_t index = 0; index < pseudoBridges_.size(); ++index) {
            const PseudoBridge& pair = pseudoBridges_[index];
            ++steps_;
            for (std::size_t at = 0; at < trail.size() && !pair.used; ++at) {
                const int next = trail[(at + 1) % trail.size()];
                if (std::minmax(trail[at], next) == std::minmax(pair.from, pair.to)) {
                    return static_cast<int>(index);
                }
            }
        }
        return -1;
    }

    bool canClose(Trail trail, int nearArm) {
        const RingAtom& near = atoms_[trail.front()];
        if (near.bondedTo(trail.back())) {
            return nearArm < 0 && unusedPseudoBridgeIn(trail) >= 0;
        }
        return nearArm >= 0 && near.hasRoom() && atoms_[trail.back()].hasRoom() &&
               (fit_ == Fit::Free || unusedPseudoBridgeIn(trail) < 0);
    }

    /// The highest far end first, then the lowest atoms from the near end on.
    static bool preferred(Trail first, Trail second) {
        return first.back() != second.back() ? first.back() > second.back()
                                             : std::ranges::lexicographical_compare(first, second);
    }

    bool canEnter(int atom, int fusion) const {
        const RingAtom& facts = atoms_[atom];
        return atom >= fusion && !facts.onTrail && facts.rings < facts.mostRings();
    }

    /// Puts the most preferred trail into `chosen`; to resume, the one next after that in `chosen`.
    bool findTrail(int fusion, int nearArm, Trail chosen, bool resume) {
        const int size = static_cast<int>(chosen.size());
        const Trail trail(scratch_.data(), size);
        const Trail best(scratch_.data() + size, size);
        const Trail tried(scratch_.data() + 2 * size, size + 1);
        const int arm = std::max(nearArm, 0);
        // The trail grows from the fusion atom, first back to the near end and then on to the far.
        const auto slotOf = [arm](int step) { return step <= arm ? arm - step : step; };
        if (!canEnter(fusion, fusion) || (nearArm == 0 && !atoms_[fusion].hasRoom())) {
            return false;
        }
        bool found = false;
        trail[arm] = fusion;
        atoms_[fusion].onTrail = true;
        tried[1] = 0;
        for (int step = 1; step > 0;) {
            if (step == size && canClose(trail, nearArm) && (!resume || preferred(chosen, trail)) &&
                (!found || preferred(trail, best))) {
                std::ranges::copy(trail, best.begin());
                found = true;
            }
            const RingAtom& from = atoms_[step == arm + 1 ? fusion : trail[slotOf(step - 1)]];
            if (step == size || tried[step] == from.degree || ++steps_ >= closingSteps) {
                atoms_[trail[slotOf(--step)]].onTrail = false;
            } else if (const int next = from.neighbours[tried[step]++]; canEnter(next, fusion)) {
                trail[slotOf(step)] = next;
                atoms_[next].onTrail = true;
                tried[++step] = 0;
            }
        }
        if (found) {
            std::ranges::copy(best, chosen.begin());
        }
        return found;
    }

    Skeleton& skeleton_;
    const SkeletonFields& fields_;
    Fit fit_;
    std::vector<RingAtom> atoms_;
    std::vector<Closure> closures_;
    std::vector<PseudoBridge> pseudoBridges_;
    std::vector<int> scratch_;
    int steps_ = 0;
};

} // namespace

bool closeRings(Skeleton& skeleton, const SkeletonFields& fields) {
    return std::ranges::any_of(std::array{Fit::Usual, Fit::Free},
                               [&](Fit fit) { return RingCloser(skeleton, fields, fit).run(); });
}

} // namespace locant::wln
