#include "molecule/labels/spelling.h"

#include "molecule/labels/condensed.h"

#include <algorithm>
#include <tuple>

namespace locant::labels {
namespace {

constexpr std::string_view nitroForms[] = {"NO2", "O2N"};

/// The bracket with its inside read from the bond on the left, or else written from its other end.
std::string turnedBracket(const Token& token, const Piece* piece, bool backwards, int depth) {
    const std::string inside = token.text.substr(1, token.text.size() - 2);
    const bool link = piece && piece->ports.size() == 2;
    std::vector<LabelBond> bonds(link ? 2 : 1);
    bonds[0].order =
        static_cast<BondOrder>(piece && !piece->ports.empty() ? piece->ports[0].order : 1);
    std::optional<Condensed> read = readCondensed(inside, bonds, depth + 1);
    if (read && link && !backwards) {
        read = readCondensed(read->mirrored, bonds, depth + 1);
    }
    if (!read || inside.starts_with('=')) {
        return token.text;
    }
    return token.text.front() + (backwards ? read->mirrored : read->label) + token.text.back();
}

class Respeller {
public:
    Respeller(const Tokens& tokens, const Bonding& bonding, int depth)
        : tokens_(tokens), bonding_(bonding), depth_(depth), written_(tokens.size()) {}

    Tokens from(int root) && {
        write(root, -1, 1);
        return std::move(respelt_);
    }

private:
    /// Each with the order of its bond.
    std::vector<std::pair<int, int>> childrenOf(int unit, int parent) const {
        std::vector<std::pair<int, int>> children;
        for (const UnitBond& bond : bonding_.bonds) {
            const int other = bond.earlier == unit ? bond.later
                              : bond.later == unit ? bond.earlier
                                                   : parent;
            if (other != parent && bonding_.units[other].token >= 0) {
                children.emplace_back(other, bond.order);
            }
        }
        return children;
    }

    int sizeOf(int unit, int parent) const {
        int size = 1;
        for (const auto& [child, order] : childrenOf(unit, parent)) {
            size += sizeOf(child, unit);
        }
        return size;
    }

    void write(int unit, int parent, int order) {
        const int index = bonding_.units[unit].token;
        if (!written_[index]) {
            written_[index] = true;
            Token& token = respelt_.emplace_back(tokens_[index]);
            const bool marks = std::ranges::any_of(tokens_, &Token::markedOrder) && order > 1 &&
                               !token.isBracket() &&
                               (token.element != Element::O || tokens_.size() < 4);
            token.mark = !marks ? "" : order == 2 ? "=" : "#";
            token.text = token.text == nitroForms[1] ? nitroForms[0] : token.text;
            if (token.isBracket()) {
                token.text = turnedBracket(token, bonding_.units[unit].piece, false, depth_);
            }
        }
        // Hydrogens and oxo groups come first, and the chain goes on last.
        std::vector<std::pair<int, int>> children = childrenOf(unit, parent);
        std::ranges::sort(children, {}, [&](const std::pair<int, int>& child) {
            const Token& token = tokens_[bonding_.units[child.first].token];
            const bool endsHere =
                token.isBracket() && token.pieces.front()->ports.size() == 1 && token.count == 1;
            return std::tuple(!token.isHydrogen(), sizeOf(child.first, unit), -child.second,
                              !endsHere, std::abs(child.first - unit));
        });
        for (const auto& [child, childOrder] : children) {
            write(child, unit, childOrder);
        }
    }

    const Tokens& tokens_;
    const Bonding& bonding_;
    int depth_;
    std::vector<bool> written_;
    Tokens respelt_;
};

} // namespace

Tokens leadingWith(const Tokens& tokens, const Bonding& bonding, int root, int depth) {
    return Respeller(tokens, bonding, depth).from(root);
}

std::string spelt(const Tokens& tokens) {
    std::string text;
    for (const Token& token : tokens) {
        text += token.mark + token.text + token.suffix;
    }
    return text;
}

std::string speltBackwards(const Tokens& tokens, bool throughout, int depth) {
    std::string text;
    for (const Token& token : tokens) {
        std::string own = token.text;
        if (own == nitroForms[0] || own == nitroForms[1]) {
            own = nitroForms[own == nitroForms[0] ? 1 : 0];
        } else if (own == "BF3K") {
            own = "KF3B";
        } else if (token.isBracket() && throughout && token.pieces.front()->ports.size() == 1 &&
                   token.pieces.size() == 1) {
            own = turnedBracket(token, token.pieces.front().get(), true, depth);
        } else if (token.isBracket() && token.pieces.back()->ports.size() == 2) {
            own = turnedBracket(token, token.pieces.back().get(), true, depth);
        }
        text.insert(0, own + token.suffix + token.mark);
    }
    return text;
}

} // namespace locant::labels
