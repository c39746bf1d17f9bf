#include "molecule/labels/condensed.h"

#include "molecule/labels/bonding.h"
#include "molecule/labels/spelling.h"
#include "molecule/parts.h"

#include <algorithm>
#include <numeric>

namespace locant::labels {
namespace {

constexpr std::size_t longestCondensedLabel = 80;
constexpr int mostAtomsInLabel = 400;
constexpr int stepsForOneLabel = 30'000;
constexpr int dearestReading = 100;
/// A bond that leans less than this to either side may belong to either end.
constexpr double sideways = 0.2;
// What it costs to read a label against the side of its bond, or from the right for no reason.
constexpr int wrongSideCost = 6;
constexpr int unpromptedRightCost = 2;
/// What it costs to take a name such as X for a generic group.
constexpr int genericCost = 30;

struct Parse {
    Tokens tokens;
    Bonding bonding;
    /// How many bonds come from the left.
    int left = 0;
    /// The charge at an end of the text, which is in no token.
    int charge = 0;
};

double leanOf(const LabelBond& bond) {
    const double size = length(bond.towards);
    return size > 0 ? (bond.towards.x + bond.towards.y / 10) / size : 0;
}

int costOfSides(const std::vector<LabelBond>& bonds, int left) {
    const int count = static_cast<int>(bonds.size());
    if (count == 1) {
        const double lean = leanOf(bonds[0]) * (left == 1 ? 1 : -1);
        return lean > sideways                  ? wrongSideCost
               : lean >= -sideways && left == 0 ? unpromptedRightCost
                                                : 0;
    }
    int cost = count > 0 && (left == 0 || left == count) ? 1 : 0;
    for (int bond = 0; count > 2 && bond < count; ++bond) {
        cost += leanOf(bonds[bond]) * (bond < left ? 1 : -1) > sideways ? 1 : 0;
    }
    return cost;
}

bool hasPiece(const Tokens& tokens, bool Piece::* quality) {
    return std::ranges::any_of(tokens, [&](const Token& token) {
        return !token.pieces.empty() && (*token.pieces.front()).*quality;
    });
}

/// Editors turn a label round symbol by symbol, which shows in H3C at its start or HN at its end.
bool looksTurnedRound(const Tokens& tokens) {
    if (tokens.size() < 3) {
        return false;
    }
    const bool covers = tokens[0].isHydrogen() || isHalogen(tokens[0].element);
    const Element last = tokens.back().element;
    return (covers && tokens[0].count > 1 && tokens[1].element == Element::C) ||
           (tokens[tokens.size() - 2].isHydrogen() && tokens.back().mark.empty() &&
            (last == Element::C || last == Element::N));
}

/// As `bondingOf`, but reading from the right: H3COCO is then OCOCH3, and no methyl ester.
std::optional<Bonding> bondingFromTheRight(Tokens tokens, BondingTask task, int& budget) {
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        tokens[at].mark = at + 1 < tokens.size() ? tokens[at + 1].mark : "";
    }
    std::ranges::reverse(tokens);
    std::swap(task.left, task.right);
    std::optional<Bonding> bonding = bondingOf(tokens, task, budget);
    if (bonding) {
        std::ranges::reverse(bonding->units);
        for (Unit& unit : bonding->units) {
            unit.token = unit.token < 0 ? -1 : static_cast<int>(tokens.size()) - 1 - unit.token;
        }
        const int last = static_cast<int>(bonding->units.size()) - 1;
        for (UnitBond& bond : bonding->bonds) {
            bond = {last - bond.later, last - bond.earlier, bond.order};
        }
    }
    return bonding;
}

/// `bonds` are in order from left to right.
std::optional<Parse> cheapestParse(std::string_view text, int charge,
                                   const std::vector<LabelBond>& bonds, int depth) {
    std::optional<Parse> best;
    int budget = stepsForOneLabel >> depth;
    for (const Tokens& tokens : tokenisations(text, depth)) {
        for (int left = static_cast<int>(bonds.size()); left >= 0; --left) {
            const int cost =
                costOfSides(bonds, left) + (hasPiece(tokens, &Piece::generic) ? genericCost : 0);
            BondingTask task{.charge = charge,
                             .costToBeat = (best ? best->bonding.cost : dearestReading) - cost};
            for (int bond = 0; bond < std::ssize(bonds); ++bond) {
                (bond < left ? task.left : task.right)
                    .push_back(static_cast<int>(bonds[bond].order));
            }
            std::optional<Bonding> turned;
            if (task.right.size() == 1 && left <= 1 && looksTurnedRound(tokens)) {
                turned = bondingFromTheRight(tokens, task, budget);
                task.costToBeat = turned ? turned->cost : task.costToBeat;
            }
            std::optional<Bonding> bonding = bondingOf(tokens, task, budget);
            if (!bonding) {
                bonding = std::move(turned);
            }
            if (bonding) {
                bonding->cost += cost;
                best = {tokens, *std::move(bonding), left, charge};
            }
        }
    }
    return best;
}

std::optional<Parse> parseOf(std::string_view text, const std::vector<LabelBond>& bonds,
                             int depth) {
    const auto signOf = [](char sign) { return sign == '+' ? 1 : sign == '-' ? -1 : 0; };
    const int leading = signOf(text.front());
    const int trailing = signOf(text.back());
    std::optional<Parse> parse = leading == 0 ? cheapestParse(text, 0, bonds, depth) : std::nullopt;
    if (!parse && (leading == 0) != (trailing == 0)) {
        parse = cheapestParse(text.substr(leading == 0 ? 0 : 1, text.size() - 1),
                              leading + trailing, bonds, depth);
    }
    if (!parse && !bonds.empty() && text.size() > 2 && (leading < 0 || trailing < 0)) {
        // The dashes of "-CH2-" are its bonds.
        text.remove_prefix(leading < 0 ? 1 : 0);
        text.remove_suffix(trailing < 0 ? 1 : 0);
        parse = cheapestParse(text, 0, bonds, depth);
    }
    return parse;
}

int sizeOf(const Bonding& bonding) {
    int atoms = 0;
    for (const Unit& unit : bonding.units) {
        atoms += unit.piece ? unit.piece->atoms.atomCount() : 1;
    }
    return atoms;
}

/// In a whole compound, an alkali metal is an ion beside oxygen, sulfur or a halogen.
bool isIonicPair(Element metal, Element other) {
    return isMetal(metal) && groupOf(metal) == 1 && groupOf(other) >= 16;
}

/// The atoms, with a port for each bond from outside in the order of the units.
Piece assembled(const Parse& parse) {
    const std::vector<Unit>& units = parse.bonding.units;
    Piece whole{.generic = hasPiece(parse.tokens, &Piece::generic)};
    Molecule& atoms = whole.atoms;
    std::vector<AtomIndex> firstAtom(units.size(), noAtom);
    const bool lone = std::ranges::all_of(parse.tokens, &Token::isHydrogen);
    for (std::size_t unit = 0; unit < units.size(); ++unit) {
        const Token* token = units[unit].token < 0 ? nullptr : &parse.tokens[units[unit].token];
        if (units[unit].piece) {
            firstAtom[unit] = atoms.append(units[unit].piece->atoms);
        } else if (token && (!token->isHydrogen() || token->isotope > 0 || lone)) {
            firstAtom[unit] = atoms.addAtom({token->element, units[unit].charge, token->isotope});
        }
    }
    const auto atomOf = [&](int unit, bool towardsLater) {
        const Piece* piece = units[unit].piece;
        return firstAtom[unit] +
               (!piece ? 0 : (towardsLater ? piece->ports.back() : piece->ports.front()).atom);
    };
    const BondIndex firstNewBond = atoms.bondCount();
    const bool standsAlone = units.front().token >= 0 && units.back().token >= 0;
    std::vector<std::pair<int, Port>> ports;
    for (const auto& [earlier, later, order] : parse.bonding.bonds) {
        const AtomIndex from = atomOf(earlier, true);
        const AtomIndex to = atomOf(later, false);
        if (units[earlier].token < 0 || units[later].token < 0) {
            ports.emplace_back(units[earlier].token < 0 ? earlier : later,
                               Port{std::max(from, to), order});
        } else if (from == noAtom || to == noAtom) {
            if (Atom& bearer = atoms.atom(std::max(from, to)); isMetal(bearer.element)) {
                bearer.fixedHydrogens = bearer.fixedHydrogens.value_or(0) + 1;
            }
        } else if (Atom& one = atoms.atom(from), &other = atoms.atom(to);
                   standsAlone && (isIonicPair(one.element, other.element) ||
                                   isIonicPair(other.element, one.element))) {
            one.charge += isMetal(one.element) ? 1 : -1;
            other.charge += isMetal(other.element) ? 1 : -1;
        } else {
            atoms.addBond(from, to, static_cast<BondOrder>(order));
        }
    }
    std::ranges::sort(ports, {}, &std::pair<int, Port>::first);
    // A stand-in at each port shows which double bonds have two sides.
    Molecule capped = atoms;
    for (const auto& [unit, port] : ports) {
        if (port.atom == noAtom) {
            return {};
        }
        whole.ports.push_back(port);
        capped.addBond(port.atom, capped.addAtom({Element::None}),
                       static_cast<BondOrder>(port.order));
    }
    for (BondIndex bond = firstNewBond; bond < atoms.bondCount(); ++bond) {
        atoms.bond(bond).geometryUnknown = hasOpenGeometry(capped, bond);
    }
    return whole;
}

/// Makes the atom of the first port atom 0.
void leadWithFirstPort(Piece& piece) {
    if (piece.ports.empty() || piece.ports[0].atom == 0) {
        return;
    }
    const AtomIndex root = piece.ports[0].atom;
    std::vector<AtomIndex> order(piece.atoms.atomCount());
    std::iota(order.begin(), order.end(), 0);
    std::swap(order[0], order[root]);
    piece.atoms = extracted(piece.atoms, order);
    for (Port& port : piece.ports) {
        port.atom = order[port.atom];
    }
}

void spell(Condensed& condensed, const Parse& parse, int depth) {
    const std::vector<Port>& ports = condensed.piece.ports;
    const std::vector<Unit>& units = parse.bonding.units;
    const bool atOneAtom =
        !ports.empty() && std::ranges::all_of(ports, [](Port port) { return port.atom == 0; });
    const bool keepsOrder = ports.empty() || hasPiece(parse.tokens, &Piece::residue);
    Tokens tokens = parse.tokens;
    if (atOneAtom && !keepsOrder) {
        const UnitBond& outer =
            *std::ranges::find_if(parse.bonding.bonds, [&](const UnitBond& bond) {
                return units[bond.earlier].token < 0 || units[bond.later].token < 0;
            });
        const int root = units[outer.earlier].token < 0 ? outer.later : outer.earlier;
        if (units[root].token > 0 || tokens.size() == 1) {
            tokens = leadingWith(tokens, parse.bonding, root, depth);
        }
    }
    const std::string sign = parse.charge > 0 ? "+" : parse.charge < 0 ? "-" : "";
    condensed.label = spelt(tokens) + sign;
    // A minus stays with the oxygens, and a plus with the atom at the bond.
    const auto backwards = [&](bool throughout) {
        const std::string text = speltBackwards(tokens, throughout, depth);
        return keepsOrder ? condensed.label : parse.charge < 0 ? sign + text : text + sign;
    };
    condensed.mirrored = backwards(true);
    condensed.reversed =
        std::ranges::any_of(tokens, &Token::isBracket) ? backwards(false) : condensed.mirrored;
}

/// A peptide at the end of a bond has its acid on the right, or its amine on the left.
std::optional<Parse> parseAsPeptide(std::string_view text, const std::vector<LabelBond>& bonds) {
    const bool bondOnRight = leanOf(bonds[0]) > sideways;
    std::optional<Parse> parse;
    for (const bool amine : {bondOnRight, !bondOnRight}) {
        const std::string capped = amine ? "H-" + std::string(text) : std::string(text) + "-OH";
        parse = parse ? parse : cheapestParse(capped, 0, bonds, 0);
    }
    return parse && hasPiece(parse->tokens, &Piece::residue) ? parse : std::nullopt;
}

} // namespace

std::optional<Condensed> readCondensed(std::string_view text, std::span<const LabelBond> bonds,
                                       int depth) {
    constexpr std::size_t mostBonds = 6;
    if (text.empty() || text.size() > longestCondensedLabel || bonds.size() > mostBonds) {
        return std::nullopt;
    }
    std::vector<int> order(bonds.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int bond) { return leanOf(bonds[bond]); });
    std::vector<LabelBond> sorted;
    sorted.reserve(order.size());
    for (const int bond : order) {
        sorted.push_back(bonds[bond]);
    }
    std::optional<Parse> parse = parseOf(text, sorted, depth);
    const auto isSmall = [](char sign) { return sign >= 'a' && sign <= 'z'; };
    const bool capped =
        !parse && depth == 0 && bonds.size() == 1 && std::ranges::count_if(text, isSmall) > 1;
    parse = capped ? parseAsPeptide(text, sorted) : std::move(parse);
    if (!parse || sizeOf(parse->bonding) > mostAtomsInLabel) {
        return std::nullopt;
    }
    Condensed condensed{assembled(*parse)};
    if (condensed.piece.atoms.empty()) {
        return std::nullopt;
    }
    leadWithFirstPort(condensed.piece);
    spell(condensed, *parse, depth);
    if (capped) {
        condensed.label = condensed.mirrored = condensed.reversed = text;
    }
    const std::vector<Port> ports = condensed.piece.ports;
    for (std::size_t place = 0; place < ports.size(); ++place) {
        condensed.piece.ports[order[place]] = ports[place];
    }
    return condensed;
}

std::vector<SharedPiece> bracketPieces(std::string_view inside, int depth) {
    inside.remove_suffix(inside.ends_with('=') ? 1 : 0);
    const std::vector<LabelBond> choices[] = {std::vector<LabelBond>(1),
                                              std::vector(1, LabelBond{BondOrder::Double}),
                                              std::vector<LabelBond>(2)};
    std::vector<SharedPiece> pieces;
    for (const std::vector<LabelBond>& bonds : choices) {
        // (O) is always an oxo group, and never an ether.
        if (bonds.size() == 2 && (inside == "O" || inside == "S")) {
            continue;
        }
        if (std::optional<Condensed> read = readCondensed(inside, bonds, depth)) {
            pieces.push_back(std::make_shared<Piece>(std::move(read->piece)));
        }
    }
    return pieces;
}

} // namespace locant::labels
