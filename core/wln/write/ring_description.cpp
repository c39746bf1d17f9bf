#include "wln/write/ring_description.h"

#include "molecule/valence.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace locant::wln {
namespace {

std::strong_ordering compareLetters(std::span<const Piece> first, std::span<const Piece> second) {
    // The R of a ring description is a locant, so plain character order is the order of symbols.
    return std::lexicographical_compare_three_way(
        first.begin(), first.end(), second.begin(), second.end(),
        [](const Piece& a, const Piece& b) { return a.letter <=> b.letter; });
}

void appendLocant(Pieces& pieces, Locant locant) {
    appendLetters(pieces, ' ' + spelling(locant));
}

void appendUnsaturation(Pieces& pieces, const PathShape& shape, const Saturation& saturation,
                        bool mayOmitA) {
    for (const auto& [from, to, order] : saturation.bonds) {
        if (from > 0 || !mayOmitA) {
            appendLocant(pieces, shape.locants[from]);
        }
        appendLetters(pieces, order == BondOrder::Coordinate ? "D"
                              : order == BondOrder::Double   ? "U"
                                                             : "UU");
        const Locant next{shape.locants[from].place + 1};
        if (to < shape.size() && (!shape.locants[from].onPath() || shape.locants[to] != next)) {
            appendLetters(pieces, "-");
            appendLocant(pieces, shape.locants[to]);
        }
    }
    for (const int position : saturation.hydrogens) {
        appendLocant(pieces, shape.locants[position]);
        appendLetters(pieces, "H");
    }
}

void appendMarks(Pieces& pieces, std::string_view marks, bool afterLastLocant) {
    if (marks.find('T') == std::string_view::npos) {
        return;
    }
    // The & of a locant is told from the marks by a hyphen after the last locant, and otherwise by
    // their number.
    const bool runsOn = pieces.back().letter == '&';
    if (runsOn && afterLastLocant) {
        appendLetters(pieces, "-");
    }
    const bool shrinks = marks.find('&') == std::string_view::npos && (!runsOn || afterLastLocant);
    appendLetters(pieces, shrinks ? "T" : marks);
}

} // namespace

DescribedSystem::DescribedSystem(const Molecule& molecule, const RingSystem& system,
                                 const Symbols& symbols, Explicitness explicitness,
                                 SkeletonPaths skeleton)
    : molecule_(molecule), symbols_(symbols), saturation_(molecule, system, symbols, explicitness),
      skeleton_(std::move(skeleton)) {
    tied_.left.resize(skeleton_.paths.size());
    std::iota(tied_.left.begin(), tied_.left.end(), 0);
    applyRules();
    description_.reserve(32);
    beforeMarks_ = describe(skeleton_.paths[tied_.left.front()], noAtom, description_);
}

void DescribedSystem::applyRules() {
    // Lists, in locant order, what `valuesOf` adds for each atom that has a symbol.
    const auto heteroKey = [&](auto valuesOf) {
        return [&, valuesOf](int path) {
            std::u32string key;
            int position = 0;
            for (const AtomIndex atom : skeleton_.paths[path].atoms) {
                if (!symbols_.atoms[atom].letters.empty()) {
                    valuesOf(key, atom, position);
                }
                ++position;
            }
            return key;
        };
    };
    tied_.keepLeast("lowest locants for heteroatoms",
                    heteroKey([](auto& key, AtomIndex, int position) { key += position; }));
    tied_.keepLeast("earliest heteroatoms at the lowest locants",
                    heteroKey([&](auto& key, AtomIndex atom, int) {
                        const AtomSymbol& symbol = symbols_.atoms[atom];
                        key.append(symbol.letters.begin(), symbol.letters.end());
                        key.append(symbol.hydrogens, 'H') += ' ';
                    }));
    std::vector<Saturation> saturations(tied_.left.size() > 1 ? skeleton_.paths.size() : 0);
    for (std::size_t at = 0; at < tied_.left.size() && !saturations.empty(); ++at) {
        const LocantPath& path = skeleton_.paths[tied_.left[at]];
        saturations[tied_.left[at]] = saturation_.along(skeleton_.shapes[path.shape], path.atoms);
    }
    tied_.keepLeast("lowest locants for U", [&](int path) { return saturations[path].bonds; });
    tied_.keepLeast("lowest locants for H", [&](int path) { return saturations[path].hydrogens; });
    tied_.keepLeast("unsaturated rings first", [&](int path) { return saturations[path].marks; });
    tied_.keepLeast("charges at the lowest locants", heteroKey([&](auto& key, AtomIndex atom, int) {
                        const Atom& facts = molecule_.atom(atom);
                        const bool cited = !symbols_.atoms[atom].chargeImplied;
                        key += cited ? static_cast<char32_t>(facts.charge - 1) : ~char32_t{0};
                        key += ~static_cast<char32_t>(facts.radicalElectrons);
                    }));
    // The two forms of a cyclooctatetraene are isomers, and the reader doubles the bond from A.
    tied_.keepLeast("a double bond from A to B", [&](int path) {
        const std::vector<AtomIndex>& atoms = skeleton_.paths[path].atoms;
        const auto isConjugated = [&](AtomIndex atom) {
            return symbols_.atoms[atom].letters != "V" && symbols_.atoms[atom].letters != "Y" &&
                   bondValence(molecule_, atom) > molecule_.degree(atom);
        };
        return skeleton_.shapes.front().rings.size() == 1 && atoms.size() % 4 == 0 &&
               std::ranges::all_of(atoms, isConjugated) &&
               molecule_.bond(molecule_.bondBetween(atoms[0], atoms[1])).order != BondOrder::Double;
    });
}

Pieces DescribedSystem::descriptionAlong(const LocantPath& path, AtomIndex citedBefore) const {
    Pieces pieces;
    describe(path, citedBefore, pieces);
    return pieces;
}

std::size_t DescribedSystem::describe(const LocantPath& path, AtomIndex citedBefore,
                                      Pieces& pieces) const {
    const PathShape& shape = skeleton_.shapes[path.shape];
    const bool carbocyclic = std::ranges::all_of(path.atoms, [&](AtomIndex atom) {
        return molecule_.atom(atom).element == Element::C && !symbols_.atoms[atom].odd;
    });
    const char opener = saturation_.isChelate() ? 'D' : carbocyclic ? 'L' : 'T';
    pieces.push_back({.role = Role::RingStart, .letter = opener});
    appendLetters(pieces, skeletonAlong(path));
    const std::size_t afterSkeleton = pieces.size();
    appendHeteroatoms(path, citedBefore, pieces);
    const Saturation saturation = saturation_.along(shape, path.atoms);
    appendUnsaturation(pieces, shape, saturation,
                       shape.rings.size() == 1 && pieces.size() == afterSkeleton);
    const std::size_t beforeMarks = pieces.size();
    appendMarks(pieces, saturation.marks, shape.fields.last && beforeMarks == afterSkeleton);
    appendLetters(pieces, "J");
    return beforeMarks;
}

/// A reader knows of a fourth ring bond only from X and K, so it may need more pseudo-bridges.
std::string DescribedSystem::skeletonAlong(const LocantPath& path) const {
    const PathShape& shape = skeleton_.shapes[path.shape];
    if (isPlainlyFused(shape)) {
        return skeletonText(shape.fields);
    }
    PathShape cited = shape;
    cited.fields.fourBonded.clear();
    for (int position = 0; position < shape.size(); ++position) {
        const std::string& letters = symbols_.atoms[path.atoms[position]].letters;
        if (letters == "X" || letters == "K") {
            cited.fields.fourBonded.push_back(shape.locants[position]);
        }
    }
    makeCitable(cited);
    return skeletonText(cited.fields);
}

void DescribedSystem::appendHeteroatoms(const LocantPath& path, AtomIndex citedBefore,
                                        Pieces& pieces) const {
    const PathShape& shape = skeleton_.shapes[path.shape];
    // A symbol without a locant takes the next place on the path.
    Locant next{shape.rings.size() == 1 ? 1 : 0};
    for (int position = 0; position < shape.size(); ++position) {
        const AtomIndex atom = path.atoms[position];
        const Locant locant = shape.locants[position];
        if (symbols_.atoms[atom].letters.empty()) {
            continue;
        }
        if (locant != next) {
            appendLocant(pieces, locant);
        }
        if (atom == citedBefore) {
            appendLetters(pieces, symbols_.atoms[atom].letters);
        } else {
            appendAtom(pieces, molecule_.atom(atom), symbols_.atoms[atom]);
        }
        // Run together, "A-C-S-" could as well begin with the branch locant A-.
        const std::string& letters = symbols_.atoms[atom].letters;
        const bool escaped = letters.size() > 2 && letters[0] == '-' && letters[2] == '-';
        next = {locant.onPath() && !escaped ? locant.place + 1 : 0};
    }
}

std::strong_ordering DescribedSystem::compareSeniority(const DescribedSystem& other) const {
    const auto ringCount = [](const DescribedSystem& system) {
        return system.skeleton_.shapes.front().rings.size();
    };
    const auto unmarked = [](const DescribedSystem& system) {
        return std::span(system.description_).first(system.beforeMarks_);
    };
    if (const auto order = ringCount(*this) <=> ringCount(other); order != 0) {
        return order;
    }
    if (const auto order = compareLetters(unmarked(*this), unmarked(other)); order != 0) {
        return order;
    }
    return compareLetters(description_, other.description_);
}

std::vector<AtomIndex> atomsRound(const Molecule& molecule, const RingSystem& ring) {
    std::vector<AtomIndex> members = ring.atoms;
    std::ranges::sort(members);
    std::vector<AtomIndex> round;
    round.reserve(members.size());
    round.push_back(members.front());
    for (AtomIndex before = noAtom; round.size() < members.size();) {
        const AtomIndex at = round.back();
        const Neighbours around = molecule.neighbours(at);
        round.push_back(std::ranges::find_if(around, [&](Neighbour next) {
                            return next.atom != before &&
                                   std::ranges::binary_search(members, next.atom);
                        })->atom);
        before = at;
    }
    return round;
}

std::vector<AtomIndex> pathRound(const std::vector<AtomIndex>& ring, int start, bool backwards) {
    std::vector<AtomIndex> path = ring;
    std::ranges::rotate(path, path.begin() + start);
    if (backwards) {
        std::reverse(path.begin() + 1, path.end());
    }
    return path;
}

bool isBenzene(const Molecule& molecule, const RingSystem& system, const Symbols& symbols) {
    const auto isAromaticCarbon = [&](AtomIndex atom) {
        return symbols.atoms[atom].letters.empty() &&
               bondValence(molecule, atom) == molecule.degree(atom) + 1;
    };
    return system.bonds.size() == 6 && system.atoms.size() == 6 &&
           std::ranges::all_of(system.atoms, isAromaticCarbon);
}

Result<SkeletonPaths> singleRingPaths(const Molecule& molecule, const RingSystem& ring,
                                      const Symbols& symbols, bool everyStart, StepBudget& budget) {
    const std::vector<AtomIndex> round = atomsRound(molecule, ring);
    const int size = static_cast<int>(round.size());
    const auto isUnsaturated = [&](AtomIndex atom) {
        return bondValence(molecule, atom) > molecule.degree(atom);
    };
    const bool oneSaturated = std::ranges::count_if(round, isUnsaturated) == size - 1;
    // A goes to the first of these kinds of atom that the ring has.
    const auto claimToA = [&](AtomIndex atom) {
        const std::array claims{!symbols.atoms[atom].letters.empty(),
                                isUnsaturated(atom) || oneSaturated, molecule.degree(atom) > 2,
                                atom == round.front()};
        return std::ranges::find(claims, true) - claims.begin();
    };
    const auto strongest = claimToA(*std::ranges::min_element(round, {}, claimToA));
    SkeletonPaths skeleton;
    skeleton.shapes.push_back(singleRingShape(size));
    for (int start = 0; start < size; ++start) {
        if (!everyStart && claimToA(round[start]) != strongest) {
            continue;
        }
        if (!budget.spend(2LL * size)) {
            return budgetProblem();
        }
        for (const bool backwards : {false, true}) {
            skeleton.paths.push_back({0, pathRound(round, start, backwards)});
        }
    }
    return skeleton;
}

} // namespace locant::wln
