#include "molecule/groups.h"

#include "molecule/atom_label.h"

#include <algorithm>
#include <array>
#include <initializer_list>
#include <utility>

namespace locant {
namespace {

/// `atoms` is written like SMILES, with a charge right after its atom, and `*` after the atom of a
/// link that carries the next piece.
struct GroupPiece {
    std::string_view label;
    std::string_view atoms;
};

// clang-format off
const std::initializer_list<GroupPiece> groupLinks{
    {"CO2", "C(=O)O*"}, {"COO", "C(=O)O*"}, {"SO3", "S(=O)(=O)O*"}, {"SO2", "S*(=O)=O"},
    {"CH2", "C*"}, {"CF2", "C*(F)F"}, {"CO", "C*=O"}, {"NH", "N*"}, {"O", "O*"}, {"S", "S*"},
    {"Mg", "Mg*"}, {"Zn", "Zn*"}};

const std::initializer_list<GroupPiece> groupEnds{
    {"H", ""}, {"Me", "C"}, {"CH3", "C"}, {"Et", "CC"}, {"C2H5", "CC"}, {"Pr", "CCC"},
    {"nPr", "CCC"}, {"iPr", "C(C)C"}, {"Bu", "CCCC"}, {"nBu", "CCCC"}, {"iBu", "CC(C)C"},
    {"sBu", "C(C)CC"}, {"tBu", "C(C)(C)C"}, {"Cy", "C1CCCCC1"}, {"Ph", "C1=CC=CC=C1"},
    {"C6H5", "C1=CC=CC=C1"}, {"Bn", "CC1=CC=CC=C1"}, {"Bz", "C(=O)C1=CC=CC=C1"},
    {"Ac", "C(=O)C"}, {"Piv", "C(=O)C(C)(C)C"}, {"Boc", "C(=O)OC(C)(C)C"},
    {"Cbz", "C(=O)OCC1=CC=CC=C1"}, {"Fmoc", "C(=O)OCC1C2=CC=CC=C2C2=CC=CC=C21"},
    {"Ms", "S(=O)(=O)C"}, {"Tf", "S(=O)(=O)C(F)(F)F"}, {"Ts", "S(=O)(=O)C1=CC=C(C)C=C1"},
    {"TMS", "Si(C)(C)C"}, {"SiMe3", "Si(C)(C)C"}, {"TBS", "Si(C)(C)C(C)(C)C"},
    {"THP", "C1CCCCO1"}, {"MOM", "COC"}, {"PMB", "CC1=CC=C(OC)C=C1"},
    {"CHO", "C=O"}, {"CN", "C#N"}, {"CF3", "C(F)(F)F"}, {"CHF2", "C(F)F"},
    {"CCl3", "C(Cl)(Cl)Cl"}, {"CHCl2", "C(Cl)Cl"}, {"CBr3", "C(Br)(Br)Br"},
    {"NH2", "N"}, {"NMe2", "N(C)C"}, {"NEt2", "N(CC)CC"}, {"NMe3+", "N+(C)(C)C"},
    {"NO2", "N+(=O)O-"}, {"NO", "N=O"}, {"N3", "N=N+=N-"}, {"NCO", "N=C=O"}, {"NCS", "N=C=S"},
    {"CO2-", "C(=O)O-"}, {"COO-", "C(=O)O-"}, {"SO3-", "S(=O)(=O)O-"},
    {"PO3H2", "P(=O)(O)O"}, {"PPh2", "P(C1=CC=CC=C1)C1=CC=CC=C1"}, {"B(OH)2", "B(O)O"},
    {"F", "F"}, {"Cl", "Cl"}, {"Br", "Br"}, {"I", "I"}, {"Li", "Li"}, {"Na", "Na"}, {"K", "K"}};
// clang-format on

/// Hangs the piece on `bearer`, and returns the atom that carries the next piece.
AtomIndex addPiece(Molecule& group, std::string_view atoms, AtomIndex bearer) {
    AtomIndex last = bearer;
    BondOrder order = BondOrder::Single;
    std::vector<AtomIndex> branches;
    std::array<AtomIndex, 2> openRings{noAtom, noAtom};
    for (std::size_t at = 0; at < atoms.size(); ++at) {
        const char sign = atoms[at];
        if (sign >= 'A' && sign <= 'Z') {
            const std::size_t size = at + 1 < atoms.size() && atoms[at + 1] >= 'a' ? 2 : 1;
            const AtomIndex atom = group.addAtom({*elementWithSymbol(atoms.substr(at, size))});
            if (last != noAtom) {
                group.addBond(last, atom, std::exchange(order, BondOrder::Single));
            }
            last = atom;
        } else if (sign == '=' || sign == '#') {
            order = sign == '=' ? BondOrder::Double : BondOrder::Triple;
        } else if (sign == '+' || sign == '-') {
            group.atom(last).charge = sign == '+' ? 1 : -1;
        } else if (sign == '(') {
            branches.push_back(last);
        } else if (sign == ')') {
            last = branches.back();
            branches.pop_back();
        } else if (sign == '*') {
            bearer = last;
        } else if (sign == '1' || sign == '2') {
            AtomIndex& open = openRings[sign - '1'];
            if (open != noAtom) {
                group.addBond(last, open);
            }
            open = open == noAtom ? last : noAtom;
        }
    }
    return bearer;
}

enum class BondSide { Left, Right };

/// What is left of `text` once the piece is taken from the bond's side of it.
std::optional<std::string_view> without(const GroupPiece& piece, std::string_view text,
                                        BondSide side) {
    if (side == BondSide::Left) {
        return text.starts_with(piece.label) ? std::optional(text.substr(piece.label.size()))
                                             : std::nullopt;
    }
    if (text.ends_with(piece.label) || text.ends_with(mirroredLabel(piece.label))) {
        return text.substr(0, text.size() - piece.label.size());
    }
    return std::nullopt;
}

bool splitIntoPieces(std::string_view text, BondSide side, std::vector<GroupPiece>& pieces) {
    for (const GroupPiece& end : groupEnds) {
        if (end.label.size() == text.size() && without(end, text, side)) {
            pieces.push_back(end);
            return true;
        }
    }
    for (const GroupPiece& link : groupLinks) {
        if (const std::optional<std::string_view> rest = without(link, text, side)) {
            pieces.push_back(link);
            if (splitIntoPieces(*rest, side, pieces)) {
                return true;
            }
            pieces.pop_back();
        }
    }
    return false;
}

bool startsUnit(std::string_view label, std::size_t at) {
    const auto isPrefix = [&](std::size_t place) {
        const std::string_view name = label.substr(place, 3);
        return name == "nPr" || name == "iPr" ||
               (name.substr(1) == "Bu" &&
                std::string_view("nist").find(name[0]) != std::string_view::npos);
    };
    if (isPrefix(at)) {
        return true;
    }
    return label[at] == '(' || (label[at] >= 'A' && label[at] <= 'Z' && !isPrefix(at - 1));
}

/// The length of what stays together when a label is mirrored: "O2", "tBu", "TMS", "(OH)2".
std::size_t firstUnitLength(std::string_view label) {
    for (const std::string_view whole : {"TMS", "TBS", "THP", "MOM", "PMB", "C2H5", "C6H5"}) {
        if (label.starts_with(whole)) {
            return whole.size();
        }
    }
    std::size_t size = label[0] == '(' ? std::min(label.find(')'), label.size()) : 1;
    while (size < label.size() && !startsUnit(label, size)) {
        ++size;
    }
    return size;
}

} // namespace

std::optional<Group> readGroup(std::string_view text) {
    constexpr std::size_t longestLabel = 24;
    std::vector<GroupPiece> pieces;
    if (text.size() > longestLabel || text == "H" ||
        !(splitIntoPieces(text, BondSide::Left, pieces) ||
          splitIntoPieces(text, BondSide::Right, pieces))) {
        return std::nullopt;
    }
    Group group;
    AtomIndex bearer = noAtom;
    for (const GroupPiece& piece : pieces) {
        group.label += piece.label;
        bearer = addPiece(group.atoms, piece.atoms, bearer);
    }
    return group;
}

std::string mirroredLabel(std::string_view abbreviation) {
    std::string charge;
    if (abbreviation.ends_with('+') || abbreviation.ends_with('-')) {
        charge = abbreviation.back();
        abbreviation.remove_suffix(1);
    }
    std::string mirrored;
    while (!abbreviation.empty()) {
        const std::size_t size = firstUnitLength(abbreviation);
        mirrored.insert(0, abbreviation.substr(0, size));
        abbreviation.remove_prefix(size);
    }
    // A minus stays with the oxygens, and a plus with the atom at the bond.
    return charge == "-" ? charge + mirrored : mirrored + charge;
}

std::vector<std::string> knownGroups() {
    std::vector<std::string> labels{"OMe",   "OCH3",   "OEt",   "OAc",   "OPh",   "OBn",   "OBz",
                                    "OTs",   "OMs",    "OTf",   "OTBS",  "OCF3",  "SMe",   "SCH3",
                                    "COOH",  "CO2H",   "CO2Me", "COOMe", "CO2Et", "COOEt", "COCH3",
                                    "COCl",  "CONH2",  "CH2OH", "NHMe",  "NHAc",  "NHBoc", "SO3H",
                                    "SO2Me", "SO2NH2", "SO2Cl"};
    for (const GroupPiece& end : groupEnds) {
        if (!readAtomLabel(end.label)->abbreviation.empty()) {
            labels.emplace_back(end.label);
        }
    }
    std::ranges::sort(labels);
    return labels;
}

} // namespace locant
