#include "edit/brackets.h"

#include "edit/bonds.h"
#include "edit/multiple_groups.h"
#include "edit/room.h"
#include "molecule/brackets.h"
#include "molecule/input_limits.h"
#include "molecule/limit_faults.h"
#include "molecule/placement.h"
#include "molecule/rings.h"

#include <algorithm>
#include <charconv>

namespace locant::edit {
namespace {

using GroupKind = AtomGroup::Kind;

std::optional<int> wholeNumber(std::string_view text) {
    int number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(number)
                                                                    : std::nullopt;
}

/// "+", "2-", "-2".
std::optional<int> chargeIn(std::string_view text) {
    constexpr int greatest = 99;
    if (text.empty()) {
        return 0;
    }
    const bool signLeads = text.front() == '+' || text.front() == '-';
    const char sign = signLeads ? text.front() : text.back();
    const std::string_view digits = text.substr(signLeads ? 1 : 0, text.size() - 1);
    const std::optional<int> size = digits.empty() ? 1 : wholeNumber(digits);
    if ((sign != '+' && sign != '-') || !size || *size < 0 || *size > greatest) {
        return std::nullopt;
    }
    return sign == '+' ? *size : -*size;
}

/// Brackets may nest, but not overlap.
bool straddles(const AtomGroup& group, const std::vector<bool>& inside, std::size_t count) {
    const auto shared = static_cast<std::size_t>(
        std::ranges::count_if(group.atoms, [&](AtomIndex atom) { return inside[atom]; }));
    return group.hasBrackets() && shared > 0 && shared < std::min(count, group.atoms.size());
}

/// The new atoms that hang from this group alone. An open bond stays outside: it ends a unit.
std::vector<AtomIndex> growthOf(const Molecule& molecule, const AtomGroup& group,
                                AtomIndex firstNew) {
    const std::vector<bool> inside = marked(molecule, group.atoms);
    std::vector<bool> seen = inside;
    std::vector<AtomIndex> reached = group.atoms;
    for (std::size_t next = 0; next < reached.size(); ++next) {
        for (const Neighbour& neighbour : molecule.neighbours(reached[next])) {
            const AtomIndex atom = neighbour.atom;
            if (atom < firstNew && !inside[atom] && reached[next] >= firstNew) {
                return {};
            }
            if (atom >= firstNew && !seen[atom] &&
                molecule.atom(atom).placeholder != Placeholder::AttachmentPoint) {
                seen[atom] = true;
                reached.push_back(atom);
            }
        }
    }
    return {reached.begin() + std::ssize(group.atoms), reached.end()};
}

void centreMultiCentres(const Molecule& before, Molecule& molecule) {
    for (const AtomGroup& group : molecule.groups) {
        if (group.kind != GroupKind::MultiCentre || std::ranges::count(before.groups, group) == 0) {
            continue;
        }
        const AtomIndex point = group.atoms.front();
        const std::vector<AtomIndex> members(group.atoms.begin() + 1, group.atoms.end());
        const Point shift = centreOf(molecule, members) - centreOf(before, members);
        if (molecule.atom(point).position == before.atom(point).position && length(shift) > 1e-9) {
            molecule.atom(point).position += shift;
        }
    }
}

} // namespace

std::optional<Problem> addBracket(Molecule& molecule, const std::vector<AtomIndex>& atoms,
                                  AtomGroup pattern) {
    Molecule next = molecule;
    pattern.atoms = selectionOf(next, atoms).atoms;
    if (pattern.atoms.empty()) {
        return Problem{"there are no atoms to put in brackets"};
    }
    const auto holdsTheSame = [&](const AtomGroup& group) {
        return group.hasBrackets() && selectionOf(next, group.atoms).atoms == pattern.atoms;
    };
    if (const auto old = std::ranges::find_if(next.groups, holdsTheSame);
        old != next.groups.end()) {
        const int index = static_cast<int>(old - next.groups.begin());
        pattern.atoms =
            openMultipleGroups(next, {.atoms = pattern.atoms, .brackets = {index}}).atoms;
        next.groups.erase(next.groups.begin() + index);
    }
    const std::vector<bool> inside = marked(next, pattern.atoms);
    if (std::ranges::any_of(next.groups, [&](const AtomGroup& group) {
            return straddles(group, inside, pattern.atoms.size());
        })) {
        return Problem{"brackets may lie within others, but not across them"};
    }
    const std::size_t crossing = crossingBonds(next, pattern).size();
    if (pattern.kind == GroupKind::Multiple) {
        if (crossing != 0 && crossing != 2) {
            return Problem{"a multiple group needs two bonds across its brackets, or none"};
        }
        if (auto fault = limits::sizeFault(next.atomCount() +
                                           std::ssize(pattern.atoms) * (pattern.multiplier - 1))) {
            return fault;
        }
        pattern.kind = pattern.multiplier > 1 ? GroupKind::Generic : pattern.kind;
    }
    next.groups.push_back(std::move(pattern));
    closeMultipleGroups(next);
    molecule = std::move(next);
    return std::nullopt;
}

std::vector<AtomIndex> withSideRings(const Molecule& molecule, std::vector<AtomIndex> atoms) {
    const std::vector<bool> inRing = ringBonds(molecule);
    const auto isInChain = [&](BondIndex bond) { return !inRing[bond]; };
    if (std::ranges::count_if(crossingBonds(molecule, {.atoms = atoms}), isInChain) < 2) {
        return atoms;
    }
    for (std::size_t at = 0; at < atoms.size(); ++at) {
        for (const Neighbour next : molecule.neighbours(atoms[at])) {
            if (inRing[next.bond] && std::ranges::count(atoms, next.atom) == 0) {
                atoms.push_back(next.atom);
            }
        }
    }
    std::ranges::sort(atoms);
    return atoms;
}

int bracketNear(const Molecule& molecule, Point point, double reach) {
    constexpr double textOffset = 0.3;
    int nearest = noBracket;
    for (int index = 0; index < std::ssize(molecule.groups); ++index) {
        const std::vector<BracketLine> lines = bracketsOf(molecule, molecule.groups[index]);
        for (const BracketLine& line : lines) {
            double gap = distanceToSegment(point, line.from, line.to);
            if (&line == &lines.back()) {
                const Point text = line.to - perpendicular(unit(line.to - line.from)) * textOffset;
                gap = std::min(gap, std::max(0.0, distance(point, text) - textOffset / 2));
            }
            if (gap < reach) {
                reach = gap;
                nearest = index;
            }
        }
    }
    return nearest;
}

std::string bracketText(const AtomGroup& group) {
    if (group.kind != GroupKind::Generic || group.charge == 0) {
        return subscriptOf(group);
    }
    const int size = std::abs(group.charge);
    return (size > 1 ? std::to_string(size) : "") + (group.charge > 0 ? "+" : "-");
}

std::optional<Problem> setBracketText(Molecule& molecule, int bracket, std::string_view text) {
    AtomGroup& group = molecule.groups[bracket];
    const std::optional<int> charge = chargeIn(text);
    if (group.kind == GroupKind::Multiple) {
        AtomGroup pattern = group;
        pattern.multiplier = wholeNumber(text).value_or(0);
        if (pattern.multiplier < 1 || pattern.multiplier > limits::heavyAtoms) {
            return Problem{"a multiple group needs a whole number from 1 to " +
                           std::to_string(limits::heavyAtoms)};
        }
        return addBracket(molecule, pattern.atoms, pattern);
    }
    if (group.kind == GroupKind::Generic && charge) {
        group.charge = *charge;
        group.label = text.empty() ? "" : group.label;
    } else if (const auto place = wholeNumber(text.substr(text.starts_with('c') ? 1 : 0));
               group.kind == GroupKind::Component && place.value_or(0) > 0) {
        group.componentNumber = *place;
        group.label.clear();
    } else {
        group.label.clear();
        group.label = text == subscriptOf(group) ? "" : text;
    }
    return std::nullopt;
}

AtomIndex addBondToMiddle(Molecule& molecule, const std::vector<AtomIndex>& atoms,
                          AtomGroup::Kind kind) {
    constexpr double overhang = 0.9;
    const Point middle = centreOf(molecule, atoms);
    double radius = 0;
    for (const AtomIndex atom : atoms) {
        radius = std::max(radius, distance(middle, molecule.atom(atom).position));
    }
    // Downwards, unless there is more room another way.
    Point end = middle + Point{0, radius + overhang};
    for (int angle = 120; angle < 450; angle += 30) {
        const Point place = middle + direction(degrees(angle)) * (radius + overhang);
        end = crowding(molecule, place) < crowding(molecule, end) - 1e-6 ? place : end;
    }
    const AtomIndex point = addMultiCentre(molecule, atoms, kind);
    const AtomIndex far = molecule.addAtom({.position = end});
    drawBond(molecule, point, far);
    return far;
}

bool keepGroupsInStep(const Molecule& before, Molecule& molecule) {
    if (molecule.groups.empty() || molecule.groups != before.groups || molecule == before) {
        return true;
    }
    centreMultiCentres(before, molecule);
    Selection stale;
    for (int index = 0; index < std::ssize(molecule.groups); ++index) {
        AtomGroup& group = molecule.groups[index];
        // A unit with fewer than two ways out is still being given its ends.
        const bool needsEnds = group.kind >= GroupKind::RepeatUnit &&
                               group.kind <= GroupKind::AnyPolymer &&
                               crossingBonds(before, group).size() < 2;
        if (!group.hasBrackets() || needsEnds) {
            continue;
        }
        const std::vector<AtomIndex> growth = growthOf(molecule, group, before.atomCount());
        if (group.kind != GroupKind::Multiple || group.multiplier < 2) {
            group.atoms.insert(group.atoms.end(), growth.begin(), growth.end());
        } else if (!copiesAreAlike(molecule, group) && copiesAreAlike(before, group)) {
            stale.brackets.push_back(index);
        }
    }
    if (stale.empty()) {
        return true;
    }
    // The new atoms are the last, and stay so when the hidden copies go.
    const int added = std::max(0, molecule.atomCount() - before.atomCount());
    for (const int index : openMultipleGroups(molecule, stale).brackets) {
        AtomGroup& group = molecule.groups[index];
        const auto growth = growthOf(molecule, group, molecule.atomCount() - added);
        group.atoms.insert(group.atoms.end(), growth.begin(), growth.end());
    }
    closeMultipleGroups(molecule);
    return false;
}

} // namespace locant::edit
