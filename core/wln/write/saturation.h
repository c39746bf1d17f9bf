#pragma once

#include "wln/rings/path_search.h"
#include "wln/write/atom_symbols.h"

#include <utility>
#include <vector>

namespace locant::wln {

/// Fields 8 and 9 of a ring description, for one locant path. Atoms are given by position.
struct Saturation {
    /// A multiple or coordinate bond.
    struct CitedBond {
        int from = 0;
        int to = 0;
        BondOrder order = BondOrder::Double;

        auto operator<=>(const CitedBond&) const = default;
    };

    std::vector<CitedBond> bonds;
    std::vector<int> hydrogens;
    /// For each ring, T or &.
    std::string marks;
};

/// Describes the saturation of one ring system, the same way for each of its Kekulé forms.
class SaturationRules {
public:
    SaturationRules(const Molecule& molecule, const RingSystem& system, const Symbols& symbols,
                    Explicitness explicitness);

    Saturation along(const PathShape& shape, const std::vector<AtomIndex>& atoms) const;
    /// Whether a coordinate bond closes one of its rings.
    bool isChelate() const { return chelate_; }

private:
    struct RingBond {
        int from = 0;
        int to = 0;
        int order = 1;
        /// It lies in a ring whose double bonds the reader places.
        bool implied = false;
    };

    bool isSaturatedCarbon(AtomIndex atom) const;
    std::vector<RingBond> bondsAlong(const PathShape& shape, const std::vector<AtomIndex>& atoms,
                                     const std::string& marks) const;
    void chooseKekuleForm(std::vector<RingBond>& bonds, const std::vector<AtomIndex>& atoms) const;

    const Molecule& molecule_;
    const Symbols& symbols_;
    bool citesEveryBond_ = false;
    bool chelate_ = false;
};

} // namespace locant::wln
