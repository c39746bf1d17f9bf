// From what was recognised to what a reader returns.

#include "ink/interpreter.h"
#include "molecule/atom_label.h"
#include "molecule/hydrogens.h"
#include "molecule/limit_faults.h"
#include "page/geometry.h"

#include <array>

namespace locant::ink {

std::string describe(const BondReading& reading) {
    constexpr std::array orders{"dative", "single", "double", "triple"};
    constexpr std::array wedges{"", "a wedge", "hashed", "wavy"};
    if (!reading.order) {
        return "no bond";
    }
    return reading.wedge != Wedge::None ? wedges[static_cast<int>(reading.wedge)]
                                        : orders[static_cast<int>(*reading.order)];
}

std::string describe(const Doubt& doubt) {
    const std::string first = std::to_string(doubt.atom + 1);
    const std::string both = "atoms " + first + " and " + std::to_string(doubt.other + 1);
    if (doubt.kind == Doubt::Kind::Gap) {
        return both + " nearly meet, and may be one atom";
    }
    std::vector<std::string> readings;
    readings.reserve(doubt.labels.size());
    for (const std::string& label : doubt.labels) {
        readings.push_back(label.empty() ? "a bare corner" : label);
    }
    for (const BondReading& bond : doubt.bonds) {
        const bool isTurned = bond.wedge != Wedge::None &&
                              bond.wedge == doubt.bonds.front().wedge && !readings.empty();
        readings.push_back(describe(bond) + (isTurned ? " the other way" : ""));
    }
    std::string text = doubt.kind == Doubt::Kind::Label ? "the label of atom " + first
                                                        : "the bond between " + both;
    text += " is doubtful";
    for (std::size_t i = 0; i < readings.size(); ++i) {
        text += (i == 0 ? ": read as " : i == 1 ? ", but it may be " : " or ") + readings[i];
    }
    return doubt.fault.empty() ? text : text + "; " + doubt.fault;
}

void listDoubtfulLabels(Recognition& found) {
    found.doubtful.clear();
    for (const Doubt& doubt : found.doubts) {
        if (doubt.kind == Doubt::Kind::Label && !doubt.labels.empty() &&
            !doubt.labels.front().empty()) {
            DoubtfulLabel& label =
                found.doubtful.emplace_back(DoubtfulLabel{doubt.atom, doubt.labels});
            std::erase_if(label.readings,
                          [](const std::string& text) { return !readAtomLabel(text); });
        }
    }
}

Result<Reading> readingOf(Recognition found) {
    if (found.molecule.empty()) {
        return Problem{"no bond or label could be read"};
    }
    if (std::optional<Problem> fault = limits::sizeFault(heavyAtomCount(found.molecule))) {
        return *fault;
    }
    Reading reading{{.molecule = std::move(found.molecule),
                     .ink = std::move(found.unread),
                     .objects = std::move(found.objects)}};
    const auto scaled = [&](Point point) { return point / found.bondLength; };
    for (AtomIndex atom = 0; atom < reading.molecule.atomCount(); ++atom) {
        Point& position = reading.molecule.atom(atom).position;
        position = scaled(position);
    }
    for (Stroke& stroke : reading.ink) {
        for (InkPoint& point : stroke) {
            point.position = scaled(point.position);
        }
    }
    for (PageObject& object : reading.objects) {
        transformObject(object, scaled);
    }
    for (const Doubt& doubt : found.doubts) {
        reading.warnings.push_back({describe(doubt)});
    }
    reading.doubts = std::move(found.doubts);
    reading.placement = PicturePlacement{.pixelsPerBond = found.bondLength};
    return reading;
}

} // namespace locant::ink
