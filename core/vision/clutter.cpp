#include "vision/clutter.h"

#include "molecule/atom_label.h"
#include "vision/tuning.h"

#include <algorithm>
#include <cctype>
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

/// A gross formula or a weight under a structure is a caption, and slow to rule out as a label.
bool isBrief(const std::string& text) {
    const auto areDigits = [](unsigned char a, unsigned char b) {
        return std::isdigit(a) != 0 && std::isdigit(b) != 0;
    };
    return text.size() <= tuning::longestLoneFormula &&
           std::ranges::adjacent_find(text, areDigits) == text.end();
}

/// Two bare capitals, as in NO or FI, are more often a word or a number.
bool isMolecule(const std::string& text) {
    const auto capitals = std::ranges::count_if(text, [](char c) { return c >= 'A' && c <= 'Z'; });
    return capitals > 1 && text.find_first_not_of("IVX()[]") != std::string::npos &&
           (text.size() > 2 || text.find('H') != std::string::npos || text[0] == 'K');
}

/// Most symbols of elements also serve as numerals, letters of figures or words: I, B, No, In.
bool isFormula(const ink::LabelOption& option, bool charged) {
    const std::string& text = option.text;
    if (!isBrief(text)) {
        return false;
    }
    const std::optional<AtomLabel> label = interpretLabel(text, {});
    if (!label || label->kind == LabelKind::Generic || label->kind == LabelKind::Text) {
        return false;
    }
    if (charged || text.ends_with('+') || text.ends_with('-')) {
        return true;
    }
    constexpr std::array<std::string_view, 8> ionsWrittenBare{"Na", "K",  "Li", "Ca",
                                                              "Mg", "Zn", "Cl", "Br"};
    return std::ranges::count(ionsWrittenBare, text) > 0 || (label->fits && isMolecule(text));
}

bool isSubstituent(const ink::DraftAtom& atom) {
    const std::string& text = atom.options[0].text;
    const std::optional<AtomLabel> label =
        isBrief(text) ? interpretLabel(text, std::array{LabelBond{}}) : std::nullopt;
    return label && label->kind <= LabelKind::Group && text != "I";
}

/// A substituent that stands by a structure without a bond has more likely lost that bond.
void markNeighbour(ink::Draft& draft, Point place) {
    const auto away = [&](const ink::DraftAtom& atom) { return distance(atom.position, place); };
    const auto nearest = std::ranges::min_element(draft.atoms, {}, away);
    if (nearest != draft.atoms.end() && away(*nearest) < tuning::lostBondReach * draft.bondLength) {
        nearest->isUnclear = true;
    }
}

/// Leaves a lone word only its readings as a formula, which may be none.
void keepFormulas(ink::DraftAtom& atom) {
    const double dearest = atom.options[0].cost + tuning::plausibleFormulaCost;
    std::erase_if(atom.options, [&](const ink::LabelOption& option) {
        return option.cost > dearest || !isFormula(option, atom.charge != 0);
    });
}

/// A compound's number or a count may stand beside a true formula, but hardly more than these.
bool isInParagraph(const ink::DraftAtom& atom, const std::vector<Point>& captions, double bond) {
    return atom.charge == 0 &&
           std::ranges::count_if(captions, [&](Point place) {
               return distance(place, atom.position) < tuning::paragraphReach * bond;
           }) > 2;
}

} // namespace

ink::Draft withoutClutter(const ink::Draft& draft) {
    const std::vector<int> piece = pieceOfEach(draft);
    std::vector<int> sizes(piece.size());
    std::vector<int> labels(piece.size());
    for (std::size_t atom = 0; atom < piece.size(); ++atom) {
        ++sizes[piece[atom]];
        labels[piece[atom]] += isSubstituent(draft.atoms[atom]) ? 1 : 0;
    }
    const int largest = sizes.empty() ? 0 : std::ranges::max(sizes);
    std::vector<ink::DraftAtom> atoms = draft.atoms;
    std::vector<Point> captions;
    for (std::size_t index = 0; index < piece.size(); ++index) {
        if (sizes[piece[index]] == 1) {
            const bool isText = !atoms[index].options[0].text.empty();
            keepFormulas(atoms[index]);
            if (isText && atoms[index].options.empty()) {
                captions.push_back(atoms[index].position);
            }
        }
    }
    for (std::size_t index = 0; index < piece.size(); ++index) {
        const auto isNear = [&](Point place) {
            return distance(place, atoms[index].position) < tuning::captionReach * draft.bondLength;
        };
        labels[piece[index]] = std::ranges::any_of(captions, isNear) ? 0 : labels[piece[index]];
        if (sizes[piece[index]] == 1 && isInParagraph(atoms[index], captions, draft.bondLength)) {
            atoms[index].options.clear();
        }
    }
    ink::Draft kept{.circles = draft.circles, .bondLength = draft.bondLength};
    std::vector<int> renumbered(piece.size(), -1);
    for (std::size_t index = 0; index < piece.size(); ++index) {
        const int size = sizes[piece[index]];
        const bool isScrap = size > 1 && size <= tuning::largestScrap && 2 * size <= largest &&
                             labels[piece[index]] == 0;
        if (largest > 1 && !atoms[index].options.empty() && !isScrap) {
            renumbered[index] = static_cast<int>(kept.atoms.size());
            kept.atoms.push_back(std::move(atoms[index]));
        }
    }
    for (const ink::DraftBond& bond : draft.bonds) {
        if (renumbered[bond.from] >= 0 && renumbered[bond.to] >= 0) {
            kept.bonds.push_back({renumbered[bond.from], renumbered[bond.to], bond.options});
        }
    }
    for (std::size_t index = 0; index < piece.size(); ++index) {
        if (renumbered[index] < 0 && isSubstituent(draft.atoms[index])) {
            markNeighbour(kept, draft.atoms[index].position);
        }
    }
    return kept;
}

} // namespace locant::vision
