#include "vision/clutter.h"

#include "molecule/atom_label.h"
#include "vision/tuning.h"

#include <algorithm>
#include <numeric>

namespace locant::vision {
namespace {

bool isPlausible(const ink::DraftBond& bond) {
    return bond.options[0].shape != ink::BondShape::Absent ||
           bond.options[1].cost < bond.options[0].cost + tuning::plausibleBondCost;
}

/// For each atom, the lowest atom that it is connected to.
std::vector<int> pieceOfEach(const ink::Draft& draft) {
    std::vector<int> piece(draft.atoms.size());
    std::iota(piece.begin(), piece.end(), 0);
    for (const ink::DraftBond& bond : draft.bonds) {
        const int one = piece[bond.from];
        const int other = piece[bond.to];
        if (one != other && isPlausible(bond)) {
            std::ranges::replace(piece, std::max(one, other), std::min(one, other));
        }
    }
    return piece;
}

/// Most symbols of elements also serve as numerals, letters of figures or words: I, B, No, In.
bool isFormula(const ink::LabelOption& option, bool charged) {
    const std::string& text = option.text;
    const std::optional<AtomLabel> label = interpretLabel(text, {});
    if (!label || label->kind == LabelKind::Generic || label->kind == LabelKind::Text) {
        return false;
    }
    if (charged || text.ends_with('+') || text.ends_with('-')) {
        return true;
    }
    constexpr std::array<std::string_view, 8> ionsWrittenBare{"Na", "K",  "Li", "Ca",
                                                              "Mg", "Zn", "Cl", "Br"};
    return std::ranges::count(ionsWrittenBare, text) > 0 ||
           (label->fits &&
            std::ranges::count_if(text, [](char c) { return c >= 'A' && c <= 'Z'; }) > 1 &&
            text.find_first_not_of("IVX()[]") != std::string::npos && text != "NO");
}

} // namespace

ink::Draft withoutClutter(const ink::Draft& draft) {
    const std::vector<int> piece = pieceOfEach(draft);
    std::vector<int> sizes(piece.size());
    std::vector<int> labels(piece.size());
    for (std::size_t atom = 0; atom < piece.size(); ++atom) {
        const std::string& text = draft.atoms[atom].options[0].text;
        const std::optional<AtomLabel> label = interpretLabel(text, std::array{LabelBond{}});
        ++sizes[piece[atom]];
        labels[piece[atom]] += label && label->kind <= LabelKind::Group && text != "I" ? 1 : 0;
    }
    const int largest = sizes.empty() ? 0 : std::ranges::max(sizes);
    ink::Draft kept{.circles = draft.circles, .bondLength = draft.bondLength};
    std::vector<int> renumbered(piece.size(), -1);
    for (std::size_t index = 0; index < piece.size(); ++index) {
        ink::DraftAtom atom = draft.atoms[index];
        const int size = sizes[piece[index]];
        if (size == 1) {
            const double dearest = atom.options[0].cost + tuning::plausibleFormulaCost;
            std::erase_if(atom.options, [&](const ink::LabelOption& option) {
                return option.cost > dearest || !isFormula(option, atom.charge != 0);
            });
        }
        const bool isScrap = size > 1 && size <= tuning::largestScrap && 2 * size <= largest &&
                             labels[piece[index]] == 0;
        if (largest > 1 && !atom.options.empty() && !isScrap) {
            renumbered[index] = static_cast<int>(kept.atoms.size());
            kept.atoms.push_back(std::move(atom));
        }
    }
    for (const ink::DraftBond& bond : draft.bonds) {
        if (renumbered[bond.from] >= 0 && renumbered[bond.to] >= 0) {
            kept.bonds.push_back({renumbered[bond.from], renumbered[bond.to], bond.options});
        }
    }
    return kept;
}

} // namespace locant::vision
