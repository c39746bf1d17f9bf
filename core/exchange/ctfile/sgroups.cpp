#include "exchange/ctfile/sgroups.h"

#include "exchange/aliases.h"
#include "molecule/brackets.h"

#include <algorithm>

namespace locant::exchange {
namespace {

using GroupKind = AtomGroup::Kind;

/// In the orders of `AtomGroup`'s enumerations.
constexpr std::array<std::string_view, 14> sgroupTypes{"GEN", "SRU", "COP", "MON", "MER",
                                                       "CRO", "GRA", "MOD", "ANY", "MUL",
                                                       "MIX", "FOR", "COM", "DAT"};
constexpr std::array<std::string_view, 3> sgroupConnections{"HT", "HH", "EU"};
constexpr std::array<std::string_view, 4> sgroupSubtypes{"", "ALT", "RAN", "BLO"};

/// The fields of data that stand for something else. The first three are other programs'.
constexpr std::string_view aliasField = "INDIGO_ALIAS";
constexpr std::string_view hydrogenField = "MRV_IMPLICIT_H";
constexpr std::string_view coordinateField = "MRV_COORDINATE_BOND_TYPE";
constexpr std::string_view chargeField = "BRACKET_CHARGE";
constexpr std::string_view ringAtomSmarts = "[R]";

template <typename Enumeration>
Enumeration namedIn(const auto& names, std::string_view name, Enumeration otherwise) {
    const auto* found = std::ranges::find(names, name.substr(0, 3));
    return found == names.end() ? otherwise : static_cast<Enumeration>(found - names.begin());
}

void dropRepeats(std::vector<AtomIndex>& atoms, std::vector<bool>& scratch) {
    std::erase_if(atoms, [&](AtomIndex atom) {
        const bool seen = scratch[atom];
        scratch[atom] = true;
        return seen;
    });
    for (const AtomIndex atom : atoms) {
        scratch[atom] = false;
    }
}

/// The shown copy and then the others, if they are listed in step.
std::optional<std::vector<AtomIndex>> copiesOf(const Molecule& molecule, const Sgroup& group,
                                               int multiplier) {
    std::vector<AtomIndex> shown = group.shownAtoms;
    std::ranges::sort(shown);
    std::vector<AtomIndex> atoms = group.atoms;
    const auto isShown = [&](AtomIndex atom) { return std::ranges::binary_search(shown, atom); };
    if (multiplier < 1 || shown.empty() || shown.size() * multiplier != atoms.size() ||
        std::ranges::count_if(atoms, isShown) != std::ssize(shown)) {
        return std::nullopt;
    }
    for (int attempt = 0; attempt < 2; ++attempt) {
        std::stable_partition(atoms.begin(), atoms.end(), isShown);
        bool inStep = true;
        for (std::size_t place = 0; place < atoms.size(); ++place) {
            inStep &= molecule.atom(atoms[place]).element ==
                      molecule.atom(atoms[place % shown.size()]).element;
        }
        if (inStep) {
            return atoms;
        }
        std::ranges::sort(atoms);
    }
    return std::nullopt;
}

/// Says whether the data stood for something else, and were taken as that.
bool adoptSpecialData(Ctab& ctab, const Sgroup& group) {
    constexpr std::string_view hydrogenLead = "IMPL_H";
    constexpr int mostHydrogens = 9;
    Molecule& molecule = ctab.table.molecule;
    if (group.fieldName == coordinateField) {
        const auto found = ctab.bonds.find(integerIn(group.data).value_or(0));
        if (found != ctab.bonds.end()) {
            molecule.bond(found->second).order = BondOrder::Coordinate;
            molecule.bond(found->second).query = {};
        }
        return true;
    }
    if (group.atoms.empty()) {
        return false;
    }
    Atom& first = molecule.atom(group.atoms.front());
    if (group.fieldName == aliasField && !group.data.empty()) {
        ctab.table.aliases.push_back({group.data, {group.atoms.front()}});
    } else if (group.fieldName == hydrogenField && group.data.starts_with(hydrogenLead)) {
        const int count = integerIn(group.data.substr(hydrogenLead.size())).value_or(0);
        first.fixedHydrogens = std::clamp(count, 0, mostHydrogens);
    } else if (group.queryType == "SMARTSQ" || group.queryType == "SQ") {
        if (group.data == ringAtomSmarts) {
            first.marks.edit().query.edit().topology = Topology::Ring;
        } else {
            first.marks.edit().query.edit().smarts = group.data;
        }
    } else if (group.fieldName == chargeField && !molecule.groups.empty() &&
               molecule.groups.back().atoms == group.atoms) {
        constexpr int largest = 999;
        molecule.groups.back().charge =
            std::clamp(integerIn(group.data).value_or(0), -largest, largest);
    } else {
        return false;
    }
    return true;
}

void adoptGroup(StatedTable& table, const Sgroup& from) {
    AtomGroup group{.kind = namedIn(sgroupTypes, from.type, GroupKind::Generic),
                    .atoms = from.atoms,
                    .label = from.type == "DAT" ? from.data : from.label,
                    .sequence = namedIn(sgroupSubtypes, from.subtype, AtomGroup::Sequence{}),
                    .outline = from.round ? AtomGroup::Outline::Round : AtomGroup::Outline::Square,
                    .componentNumber = std::max(0, from.componentNumber),
                    .fieldName = from.fieldName};
    // A repeat unit that does not say how it repeats may do so either way.
    using enum AtomGroup::Repeat;
    group.repeat = namedIn(sgroupConnections, from.connection,
                           group.kind == GroupKind::RepeatUnit ? Either : HeadToTail);
    if (group.kind == GroupKind::Multiple) {
        group.multiplier = integerIn(std::exchange(group.label, {})).value_or(0);
        const auto copies = copiesOf(table.molecule, from, group.multiplier);
        if (!copies) {
            table.lose("the brackets of a multiple group whose copies differ (all are shown)");
            return;
        }
        group.atoms = *copies;
    } else if (const std::string label = std::exchange(group.label, {});
               label != subscriptOf(group)) {
        group.label = label;
    }
    table.molecule.groups.push_back(std::move(group));
}

Sgroup sgroupOf(const AtomGroup& from) {
    Sgroup group{.type = std::string(sgroupTypes[static_cast<int>(from.kind)]),
                 .subtype = std::string(sgroupSubtypes[static_cast<int>(from.sequence)]),
                 .label = from.label,
                 .atoms = from.atoms,
                 .round = from.outline == AtomGroup::Outline::Round,
                 .componentNumber = from.componentNumber};
    if (from.kind == GroupKind::RepeatUnit || from.kind == GroupKind::Copolymer ||
        from.repeat != AtomGroup::Repeat::HeadToTail) {
        group.connection = sgroupConnections[static_cast<int>(from.repeat)];
    }
    if (from.kind == GroupKind::RepeatUnit || from.kind == GroupKind::Multiple) {
        group.label = subscriptOf(from);
    }
    if (from.kind == GroupKind::Multiple) {
        group.shownAtoms = from.atoms;
        group.shownAtoms.resize(from.atoms.size() / std::max(1, from.multiplier));
    } else if (from.kind == GroupKind::Data) {
        group.fieldName = from.fieldName;
        group.data = std::exchange(group.label, {});
    }
    return group;
}

Sgroup dataGroup(std::string_view field, std::string data, std::vector<AtomIndex> atoms) {
    return {.type = "DAT",
            .fieldName = std::string(field),
            .data = std::move(data),
            .atoms = std::move(atoms)};
}

} // namespace

void adoptSgroups(Ctab& ctab) {
    StatedTable& table = ctab.table;
    std::vector<bool> scratch(ctab.sgroups.empty() ? 0 : table.molecule.atomCount());
    for (auto& [number, group] : ctab.sgroups) {
        dropRepeats(group.atoms, scratch);
        group.data.erase(group.data.find_last_not_of('\n') + 1);
        if (group.type == "DAT" && adoptSpecialData(ctab, group)) {
            continue;
        }
        if (group.atoms.empty()) {
            table.lose(group.type == "DAT" ? "data attached to no atom" : "brackets round no atom");
        } else if (!group.type.starts_with("SUP")) {
            adoptGroup(table, group);
        } else if (group.atoms.size() == 1 && !group.label.empty() &&
                   table.molecule.atom(group.atoms.front()).element == Element::None) {
            table.aliases.push_back({group.label, group.atoms});
        } else {
            table.molecule.abbreviations.push_back({group.label, group.atoms});
        }
    }
}

std::vector<Abbreviation> aliasesOf(const Molecule& molecule) {
    std::vector<Abbreviation> labels;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (!molecule.atom(atom).marks->label.empty()) {
            labels.push_back({molecule.atom(atom).marks->label, {atom}});
        }
    }
    // Without its fellows, the name N3 would come back as an azide.
    const std::vector<bool> isName = atomNamesAmong(molecule, labels);
    std::vector<Abbreviation> aliases;
    for (std::size_t nth = 0; nth < labels.size(); ++nth) {
        if (isName[nth] || molecule.atom(labels[nth].atoms.front()).element == Element::None) {
            aliases.push_back(std::move(labels[nth]));
        }
    }
    return aliases;
}

std::vector<Sgroup> sgroupsOf(const Molecule& molecule, bool labelsToo) {
    std::vector<Sgroup> groups;
    std::vector<bool> abbreviated(molecule.atomCount());
    for (const auto& [label, atoms] : molecule.abbreviations) {
        groups.push_back({.type = "SUP", .label = label, .atoms = atoms});
        for (const AtomIndex atom : atoms) {
            abbreviated[atom] = true;
        }
    }
    for (const AtomGroup& group : molecule.groups) {
        if (group.kind <= GroupKind::Data && !group.atoms.empty()) {
            groups.push_back(sgroupOf(group));
            if (group.charge != 0) {
                groups.push_back(dataGroup(chargeField, std::to_string(group.charge), group.atoms));
            }
        }
    }
    for (const auto& [label, atoms] :
         labelsToo ? aliasesOf(molecule) : std::vector<Abbreviation>()) {
        const bool isShown =
            molecule.atom(atoms.front()).element == Element::None && !abbreviated[atoms.front()];
        groups.push_back(isShown ? Sgroup{.type = "SUP", .label = label, .atoms = atoms}
                                 : dataGroup(aliasField, label, atoms));
    }
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        const AtomQuery& query = *molecule.atom(atom).marks->query;
        for (const std::string_view smarts :
             {query.topology == Topology::Ring ? ringAtomSmarts : "",
              std::string_view(query.smarts)}) {
            if (!smarts.empty()) {
                groups.emplace_back(dataGroup("", std::string(smarts), {atom})).queryType =
                    "SMARTSQ";
            }
        }
    }
    return groups;
}

std::vector<BondIndex> bondsOutOf(const Molecule& molecule, const Sgroup& group) {
    return group.type == "DAT" ? std::vector<BondIndex>()
                               : crossingBonds(molecule, {.atoms = group.atoms});
}

std::vector<std::array<Point, 2>> bracketEndsOf(const Molecule& molecule, const Sgroup& group) {
    std::vector<std::array<Point, 2>> ends;
    if (group.type != "SUP" && group.type != "DAT") {
        for (const BracketLine& line : bracketsOf(molecule, {.atoms = group.atoms})) {
            ends.push_back({line.from, line.to});
        }
    }
    return ends;
}

} // namespace locant::exchange
