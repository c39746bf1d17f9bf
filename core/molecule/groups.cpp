#include "molecule/groups.h"

#include "molecule/atom_label.h"
#include "molecule/labels/condensed.h"
#include "molecule/labels/spelling.h"
#include "molecule/synonymy.h"

#include <algorithm>

namespace locant {
namespace {

Molecule withOpenBonds(labels::Piece piece) {
    for (const labels::Port& port : piece.ports) {
        piece.atoms.addBond(port.atom, piece.atoms.addAtom({Element::None}),
                            static_cast<BondOrder>(port.order));
    }
    return std::move(piece.atoms);
}

/// OCOMe turned round would read as an ester, MeOCO, so its oxo group gets brackets: Me(O)CO.
std::string unambiguouslyMirrored(const labels::Condensed& group) {
    if (group.piece.ports.size() != 1 || group.mirrored == group.label) {
        return group.mirrored;
    }
    const auto order = static_cast<BondOrder>(group.piece.ports[0].order);
    const Molecule meant = withOpenBonds(group.piece);
    const auto readsRightly = [&](const std::string& text) {
        const auto read = labels::readCondensed(text, std::vector{LabelBond{order, {1, 0}}});
        return read && sameConstitution(withOpenBonds(read->piece), meant);
    };
    if (readsRightly(group.mirrored)) {
        return group.mirrored;
    }
    for (const auto& [plain, bracketed] :
         {std::pair{"CO", "C(O)"}, std::pair{"SO2", "S(O)2"}, std::pair{"SO", "S(O)"}}) {
        if (const std::size_t at = group.label.find(plain); at != std::string::npos) {
            const std::string text =
                std::string(group.label).replace(at, std::string_view(plain).size(), bracketed);
            const auto read = labels::readCondensed(text, std::vector{LabelBond{order}});
            if (read && readsRightly(read->mirrored)) {
                return read->mirrored;
            }
        }
    }
    return group.label;
}

} // namespace

std::optional<Group> readGroup(std::string_view text) {
    const LabelBond bond;
    std::optional<labels::Condensed> read =
        labels::readCondensed(labels::plainLabel(text), {&bond, 1});
    if (!read || read->piece.generic || text == "H") {
        return std::nullopt;
    }
    return Group{std::move(read->label), std::move(read->piece.atoms)};
}

std::string mirroredLabel(std::string_view abbreviation) {
    const LabelBond bond;
    if (const auto read = labels::readCondensed(abbreviation, {&bond, 1});
        read && read->label == abbreviation) {
        return read->reversed;
    }
    const std::string sign(abbreviation.ends_with('+') || abbreviation.ends_with('-')
                               ? abbreviation.substr(abbreviation.size() - 1)
                               : "");
    const std::vector<labels::Tokens> cuts = labels::tokenisations(
        abbreviation.substr(0, std::min<std::size_t>(abbreviation.size() - sign.size(), 200)), 0);
    if (cuts.empty() || abbreviation.size() > 200) {
        return std::string(abbreviation);
    }
    const std::string text = labels::speltBackwards(cuts.front(), false, 0);
    return sign == "-" ? sign + text : text + sign;
}

std::string orientedLabel(std::string_view label, bool bondOnRight,
                          std::span<const BondOrder> orders) {
    std::vector<LabelBond> bonds;
    for (const BondOrder order : orders) {
        bonds.push_back({order});
    }
    const std::string plain = labels::plainLabel(label);
    std::optional<labels::Condensed> read = labels::readCondensed(plain, bonds);
    if (!read) {
        read = labels::readCondensed(plain, std::vector<LabelBond>(1));
    }
    // Text that is already written from the right stays as its author spelt it.
    if (!read || (read->label != plain) == bondOnRight) {
        return std::string(label);
    }
    return bondOnRight ? unambiguouslyMirrored(*read) : read->label;
}

std::optional<std::string> linkLabel(const Molecule& molecule, const Abbreviation& group) {
    std::vector<std::pair<double, AtomIndex>> ends;
    for (const AtomIndex atom : group.atoms) {
        for (const Neighbour& neighbour : molecule.neighbours(atom)) {
            if (std::ranges::count(group.atoms, neighbour.atom) == 0) {
                const Point way = unit(molecule.atom(neighbour.atom).position -
                                       molecule.atom(group.atoms[0]).position);
                ends.emplace_back(way.x + way.y / 10, atom);
            }
        }
    }
    if (std::ranges::all_of(ends, [&](const auto& end) { return end.second == group.atoms[0]; })) {
        return std::nullopt;
    }
    const auto read =
        labels::readCondensed(labels::plainLabel(group.label), std::vector<LabelBond>(2));
    if (ends.size() != 2 || !read) {
        return group.label;
    }
    std::ranges::sort(ends);
    const auto isAtPort = [&](AtomIndex atom, labels::Port port) {
        const Molecule& own = read->piece.atoms;
        return molecule.atom(atom).element == own.atom(port.atom).element &&
               molecule.degree(atom) == own.degree(port.atom) + 1;
    };
    const std::vector<labels::Port>& ports = read->piece.ports;
    if (isAtPort(ends[0].second, ports[0]) || !isAtPort(ends[0].second, ports[1])) {
        return group.label;
    }
    return read->mirrored != read->label ? read->mirrored : "";
}

std::vector<std::string> knownGroups() {
    std::vector<std::string> labels{
        "OMe",   "OCH3",  "OEt",   "OAc",   "OPh",  "OBn",  "OBz",   "OTs",   "OMs",   "OTf",
        "OTBS",  "OCF3",  "SMe",   "SCH3",  "COOH", "CO2H", "CO2Me", "COOMe", "CO2Et", "COOEt",
        "COCH3", "COCl",  "CONH2", "CH2OH", "NHMe", "NHAc", "NHBoc", "SO3H",  "SO2Me", "SO2NH2",
        "SO2Cl", "Me",    "Et",    "C2H5",  "Pr",   "nPr",  "iPr",   "Bu",    "nBu",   "iBu",
        "sBu",   "tBu",   "Cy",    "Ph",    "C6H5", "Bn",   "Bz",    "Ac",    "Piv",   "Boc",
        "Cbz",   "Fmoc",  "Ms",    "Tf",    "Ts",   "TMS",  "SiMe3", "TBS",   "THP",   "MOM",
        "PMB",   "CHO",   "CN",    "CF3",   "CHF2", "CCl3", "CHCl2", "CBr3",  "NMe2",  "NEt2",
        "NMe3+", "NO2",   "NO",    "N3",    "NCO",  "NCS",  "CO2-",  "COO-",  "SO3-",  "PO3H2",
        "PPh2",  "B(OH)2"};
    std::ranges::sort(labels);
    return labels;
}

} // namespace locant
