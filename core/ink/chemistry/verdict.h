#pragma once

#include "ink/chemistry/meaning.h"
#include "ink/draft.h"
#include "molecule/rings.h"

#include <array>

namespace locant::ink {

struct LabelCandidate {
    /// Null for an existing atom that stays as it is.
    const Meaning* meaning = nullptr;
    /// Over the cheapest option of the draft.
    double shapeCost = 0;
    double cost = 0;
    /// The label is a caption, and no atom.
    bool isCaption = false;
};

/// The cheapest reading of a draft: an order for each bond, and with those a label for each atom.
/// It starts from the clearest shapes, and changes one bond, or two that meet, while that pays.
class Verdict {
public:
    /// The draft has no two bonds between the same atoms. Both must outlive the verdict.
    Verdict(const Draft& draft, const Molecule& existing);

    static constexpr int orders = 4;

    const Draft& draft() const { return draft_; }
    /// 0 for no bond.
    int orderOf(int bond) const { return bonds_[bond].order; }
    /// By shape alone, over the clearest order.
    double shapeCostOf(int bond) const { return bonds_[bond].costs[orderOf(bond)]; }
    /// How much more the whole would cost with each order of the bond.
    const std::array<double, orders>& marginsOf(int bond) const { return bonds_[bond].margins; }
    Setting settingOf(int atom) const;
    /// Cheapest first, with their fit to the chosen bonds in their costs.
    const std::vector<LabelCandidate>& labelsOf(int atom) const { return atoms_[atom].labels; }

private:
    struct AtomState {
        std::vector<LabelCandidate> labels;
        std::vector<int> bonds;
        /// The bonds that it had before, and that the draft does not speak of.
        Setting before;
        bool isInRing = false;
        /// By its clearest reading.
        bool isLettered = false;
        bool takesCharge = false;
        /// The least that it can cost.
        double floor = 0;
    };
    struct BondState {
        std::array<double, orders> costs{};
        std::array<double, orders> margins{};
        int order = 0;
        Point heading;
        std::vector<int> rings;
    };

    void addAtom(const DraftAtom& atom);
    void addBond(int index);
    void findRings();
    double costOf(const LabelCandidate& label, int atom, const Setting& setting) const;
    double costOfAngles(int atom) const;
    double costOfAtom(int atom) const;
    double costOfRing(const Ring& ring) const;
    double costAround(int first, int second) const;
    bool improve(int first, int second);
    void improveAll();
    void joinPieces();
    void measureMargins(int bond);
    void findMargins();
    /// Atom for atom the draft, with the bonds that `isPresent`; `numbers` gets their indices.
    template <typename Test>
    Molecule graphOf(Test isPresent, std::vector<int>& numbers) const;

    const Draft& draft_;
    const Molecule& existing_;
    std::vector<AtomState> atoms_;
    std::vector<BondState> bonds_;
    /// Numbered as in the draft.
    std::vector<Ring> rings_;
};

/// 0 for `Absent`.
int orderOf(BondShape shape);

/// All that the options of the atom may mean, with the signs that stand by it.
std::vector<LabelCandidate> candidatesFor(const DraftAtom& atom, bool isDeliberate);

} // namespace locant::ink
