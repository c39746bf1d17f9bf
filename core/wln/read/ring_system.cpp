#include "wln/read/ring_system.h"

#include "wln/read/ring_description.h"

#include <algorithm>
#include <numeric>

namespace locant::wln {
namespace {

/// Puts the atoms and bonds of one description into the draft.
class SystemBuilder {
public:
    SystemBuilder(Draft& draft, const RingDescription& description, const Skeleton& skeleton)
        : draft_(draft), description_(description), skeleton_(skeleton) {}

    PlacedRings build(AtomIndex spiroAtom, Locant spiroLocant) {
        placed_ = {.first = draft_.molecule.atomCount(),
                   .ringCount = static_cast<int>(description_.fields.rings.size()),
                   .spiroAtom = spiroAtom,
                   .spiroLocant = spiroLocant};
        addSkeleton();
        for (const RingMark& mark : description_.marks) {
            if (mark.sense == Sense::RingPlace) {
                placed_.atomAt(draft_, mark.at, {mark.span.begin + 1, mark.span.end});
            } else if (mark.sense == Sense::RingLetter || mark.sense == Sense::Element) {
                placeSymbol(mark);
            }
        }
        for (const RingMark& mark : description_.marks) {
            applyMark(mark);
            if (draft_.tracing) {
                trace(mark);
            }
        }
        return placed_;
    }

private:
    AtomIndex atomOf(int index) const {
        if (index == spiroIndex_) {
            return placed_.spiroAtom;
        }
        return placed_.first + index - (spiroIndex_ >= 0 && index > spiroIndex_ ? 1 : 0);
    }

    AtomIndex atomAt(Locant locant, const RingMark& mark) const {
        return placed_.atomAt(draft_, locant, mark.span);
    }

    void addSkeleton() {
        if (placed_.spiroAtom != noAtom) {
            spiroIndex_ = skeleton_.atomAt(placed_.spiroLocant);
            if (spiroIndex_ < 0) {
                fail("spiro locant " + spelling(placed_.spiroLocant) +
                         " is outside this ring system",
                     description_.span);
            }
        }
        const int size = static_cast<int>(skeleton_.locants.size());
        const bool isOnePath = spiroIndex_ < 0 && skeleton_.locants.back() == Locant{size};
        if (isOnePath) {
            draft_.addLocantPath(size, description_.span);
        }
        for (int index = 0; !isOnePath && index < size; ++index) {
            if (index != spiroIndex_) {
                draft_.addAtom(Element::C, plainCarbon, description_.span);
                draft_.sites.back().locant = skeleton_.locants[index];
            }
        }
        placed_.count = draft_.molecule.atomCount() - placed_.first;
        for (const auto& [from, to] :
             std::span(skeleton_.bonds).subspan(isOnePath ? size - 1 : 0)) {
            draft_.addBond(atomOf(from), atomOf(to));
        }
        listUnsaturatedBonds();
    }

    void listUnsaturatedBonds() {
        std::vector<BondIndex>& bonds = draft_.unsaturatedBonds;
        const auto before = std::ssize(bonds);
        if (description_.saturation == "T") {
            return;
        }
        if (description_.saturation.empty()) {
            // Every bond of a skeleton lies in one of its rings.
            bonds.resize(before + skeleton_.bonds.size());
            std::iota(bonds.begin() + before, bonds.end(),
                      draft_.molecule.bondCount() - static_cast<int>(skeleton_.bonds.size()));
            return;
        }
        auto atom = skeleton_.ringAtoms.begin();
        for (int ring = 0; ring < placed_.ringCount; ++ring) {
            const int size = description_.fields.rings[ring].size;
            for (int at = 0; at < size && !description_.isSaturated(ring); ++at) {
                const int next = at + 1 == size ? 0 : at + 1;
                bonds.push_back(draft_.molecule.bondBetween(atomOf(atom[at]), atomOf(atom[next])));
            }
            atom += size;
        }
        std::sort(bonds.begin() + before, bonds.end());
        bonds.erase(std::unique(bonds.begin() + before, bonds.end()), bonds.end());
    }

    void placeSymbol(const RingMark& mark) {
        const AtomIndex atom = atomAt(mark.at, mark);
        Site& site = draft_.sites[atom];
        const Element element =
            mark.sense == Sense::Element ? mark.element : elementOfLetter(mark.symbol);
        if (site.symbol != plainCarbon) {
            if (atom != placed_.spiroAtom) {
                fail("ring atom " + spelling(mark.at) + " already has a symbol", mark.span);
            }
            if (element != draft_.elementOf(atom)) {
                fail("the two systems give their spiro atom different elements", mark.span);
            }
        } else if (mark.sense == Sense::Element) {
            site.symbol = hyphenated;
            site.span = mark.span;
            draft_.molecule.atom(atom).element = element;
        } else {
            site.saturated = isOneOf(mark.symbol, "XY");
            draft_.applyLetter(atom, mark.symbol, mark.span);
        }
    }

    /// Unless its other end is named, a bond runs to the next locant; from the last, back to A.
    BondIndex bondOf(const RingMark& mark) const {
        const AtomIndex from = atomAt(mark.at, mark);
        Locant to = mark.to.value_or(Locant{mark.at.place + 1});
        if (!mark.to && skeleton_.atomAt(to) < 0) {
            to = {};
        }
        const BondIndex bond = draft_.molecule.bondBetween(from, atomAt(to, mark));
        if (bond == noBond) {
            fail("ring atoms " + spelling(mark.at) + " and " + spelling(to) + " are not neighbours",
                 mark.span);
        }
        return bond;
    }

    void makeCoordinate(BondIndex index) {
        draft_.setOrder(index, BondOrder::Coordinate);
        draft_.hasCoordinateBonds = true;
        Bond& bond = draft_.molecule.bond(index);
        if (isMetal(draft_.elementOf(bond.begin)) || draft_.elementOf(bond.begin) == Element::B) {
            std::swap(bond.begin, bond.end);
        }
    }

    void applyMark(const RingMark& mark) {
        switch (mark.sense) {
        case Sense::Letter:
            draft_.addOxo(atomAt(mark.at, mark), mark.span);
            draft_.addOxo(atomAt(mark.at, mark), mark.span);
            break;
        case Sense::Hydrogen:
            draft_.addHydrogens(atomAt(mark.at, mark), 1);
            break;
        case Sense::IndicatedHydrogen:
            draft_.sites[atomAt(mark.at, mark)].saturated = true;
            draft_.sites[atomAt(mark.at, mark)].markAt = mark.span.begin;
            break;
        case Sense::RingUnsaturation:
            draft_.setOrder(bondOf(mark), static_cast<BondOrder>(mark.number));
            break;
        case Sense::CoordinateBond:
            makeCoordinate(bondOf(mark));
            break;
        case Sense::PiBonded:
            for (AtomIndex atom = placed_.first; atom < placed_.first + placed_.count; ++atom) {
                draft_.sites[atom].piBonded = true;
            }
            break;
        default:
            break;
        }
    }

    std::vector<AtomIndex> atomsOfRing(int ring) const {
        auto index = skeleton_.ringAtoms.begin();
        for (int before = 0; before < ring; ++before) {
            index += description_.fields.rings[before].size;
        }
        std::vector<AtomIndex> atoms(description_.fields.rings[ring].size);
        std::ranges::generate(atoms, [&] { return atomOf(*index++); });
        return atoms;
    }

    std::vector<AtomIndex> atomsOf(const RingMark& mark) const {
        std::vector<AtomIndex> atoms;
        switch (mark.sense) {
        case Sense::RingStart:
        case Sense::RingEnd:
        case Sense::Saturation:
        case Sense::PiBonded:
            for (int index = 0; index < std::ssize(skeleton_.locants); ++index) {
                atoms.push_back(atomOf(index));
            }
            return atoms;
        case Sense::RingSize:
            return atomsOfRing(mark.number);
        case Sense::MulticyclicPoints:
            for (const Locant point : description_.fields.multicyclicPoints) {
                atoms.push_back(atomAt(point, mark));
            }
            return atoms;
        case Sense::PseudoBridge:
        case Sense::RingUnsaturation:
        case Sense::CoordinateBond:
            return {draft_.molecule.bond(bondOf(mark)).begin,
                    draft_.molecule.bond(bondOf(mark)).end};
        default:
            break;
        }
        if (mark.sense != Sense::Letter) {
            atoms.push_back(atomAt(mark.at, mark));
        }
        for (const Neighbour& neighbour : draft_.molecule.neighbours(atomAt(mark.at, mark))) {
            if (draft_.sites[neighbour.atom].span == mark.span) {
                atoms.push_back(neighbour.atom);
            }
        }
        return atoms;
    }

    void trace(const RingMark& mark) {
        const std::vector<AtomIndex> atoms = atomsOf(mark);
        const int number =
            mark.sense == Sense::RingSize ? static_cast<int>(atoms.size()) : mark.number;
        draft_.trace(mark.sense, mark.span, atoms, number);
        draft_.pieces.back().depth += mark.sense == Sense::RingStart ? 0 : 1;
    }

    Draft& draft_;
    const RingDescription& description_;
    const Skeleton& skeleton_;
    PlacedRings placed_;
    int spiroIndex_ = -1;
};

/// A few skeletons make up most of any collection, so each thread keeps those that it built last.
/// The answer is valid until the next call.
const Result<Skeleton>& skeletonOf(const SkeletonFields& fields) {
    struct Built {
        SkeletonFields fields;
        Result<Skeleton> skeleton;
    };
    constexpr std::size_t places = 251;
    thread_local std::vector<std::optional<Built>> recent(places);
    std::size_t hash = fields.bridges.size() + 3 * fields.fourBonded.size();
    for (const CitedRing& ring : fields.rings) {
        hash = (hash * 31 + ring.fusion.place) * 31 + ring.size;
    }
    std::optional<Built>& built = recent[hash % places];
    if (!built || built->fields != fields) {
        built = {fields, buildSkeleton(fields)};
    }
    return built->skeleton;
}

} // namespace

AtomIndex PlacedRings::find(const Draft& draft, Locant locant) const {
    if (spiroAtom != noAtom && locant == spiroLocant) {
        return spiroAtom;
    }
    const std::span<const Site> sites(&draft.sites[first], count);
    if (locant.place <= count && sites[locant.place - 1].locant == locant) {
        return first + locant.place - 1;
    }
    const auto found = std::ranges::lower_bound(sites, locant, {}, &Site::locant);
    return found != sites.end() && found->locant == locant
               ? first + static_cast<int>(found - sites.begin())
               : noAtom;
}

AtomIndex PlacedRings::atomAt(const Draft& draft, Locant locant, Span place) const {
    const AtomIndex atom = find(draft, locant);
    if (atom == noAtom) {
        const std::string size = std::to_string(count + (spiroAtom == noAtom ? 0 : 1));
        fail("locant " + spelling(locant) + " is outside this " +
                 (ringCount == 1 ? size + "-membered ring" : "ring system of " + size + " atoms"),
             place);
    }
    return atom;
}

PlacedRings addBenzene(Draft& draft, Span span) {
    constexpr int size = 6;
    const BondIndex firstBond = draft.molecule.bondCount();
    const AtomIndex first = draft.addLocantPath(size, span);
    draft.addBond(first + size - 1, first);
    for (int at = 0; at < size; at += 2) {
        draft.raiseOrder(firstBond + at, 1);
    }
    return {.first = first, .count = size};
}

PlacedRings readRingSystem(Cursor& cursor, Draft& draft, AtomIndex spiroAtom, Locant spiroLocant) {
    const RingDescription description = readRingDescription(cursor, draft.halfTyped);
    const Result<Skeleton>& skeleton = skeletonOf(description.fields);
    if (!skeleton) {
        fail(skeleton.problem().cause, description.span);
    }
    return SystemBuilder(draft, description, *skeleton).build(spiroAtom, spiroLocant);
}

} // namespace locant::wln
