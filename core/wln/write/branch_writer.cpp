#include "wln/write/branch_writer.h"

#include <algorithm>
#include <array>

namespace locant::wln {

using Kind = SymbolTree::Kind;

BranchWriter::BranchWriter(const Molecule& molecule, const std::vector<RingSystem>& systems,
                           const Symbols& symbols, const SymbolTree& tree,
                           const std::vector<std::optional<DescribedSystem>>& described,
                           StepBudget& budget)
    : molecule_(molecule), symbols_(symbols), tree_(tree), described_(described), budget_(budget),
      benzenes_(systems.size()), branches_(tree.links().size()) {
    for (std::size_t system = 0; system < systems.size(); ++system) {
        if (!described[system]) {
            benzenes_[system] = atomsRound(molecule, systems[system]);
        }
    }
    pieces_.reserve(64);
}

std::optional<PhraseId> BranchWriter::notationFrom(int node) {
    collectOnward(node, -1);
    std::vector<int> wanted = onward_;
    const auto isWritten = [&](int link) { return branches_[link].phrase >= 0; };
    std::erase_if(wanted, isWritten);
    for (std::size_t at = 0; at < wanted.size(); ++at) {
        const SymbolTree::Link& link = tree_.links()[wanted[at]];
        collectOnward(link.to, link.reverse);
        std::remove_copy_if(onward_.begin(), onward_.end(), std::back_inserter(wanted), isWritten);
    }
    for (auto link = wanted.rbegin(); link != wanted.rend() && !budget_.exhausted(); ++link) {
        branches_[*link] = write(tree_.links()[*link].to, tree_.links()[*link].reverse);
    }
    return budget_.exhausted() ? std::nullopt : std::optional(write(node, -1).phrase);
}

/// Whatever else a spiro atom carries counts as a substituent of the system cited first.
void BranchWriter::collectOnward(int index, int entry) {
    onward_.clear();
    const SymbolTree::Node& node = tree_.nodes()[index];
    for (int link = node.firstLink; link < node.firstLink + node.linkCount; ++link) {
        if (link == entry) {
            continue;
        }
        const SymbolTree::Node& next = tree_.nodes()[tree_.links()[link].to];
        if (next.kind != Kind::SpiroAtom) {
            onward_.push_back(link);
            continue;
        }
        for (int beyond = next.firstLink; beyond < next.firstLink + next.linkCount; ++beyond) {
            if (beyond != tree_.links()[link].reverse) {
                onward_.push_back(beyond);
            }
        }
    }
}

BranchWriter::Branch BranchWriter::write(int node, int entry) {
    collectOnward(node, entry);
    pieces_.assign(entry < 0 ? 0 : tree_.links()[entry].unsaturation, {.letter = 'U'});
    const Kind kind = tree_.nodes()[node].kind;
    Branch branch = kind == Kind::Rings     ? writeRings(node, entry)
                    : kind == Kind::Benzene ? writeBenzene(node, entry)
                                            : writeChainSymbol(node, entry);
    budget_.spend(16 * static_cast<long long>(pieces_.size()));
    branch.phrase = phrases_.add(pieces_);
    return branch;
}

std::strong_ordering BranchWriter::compareLinks(int first, int second) const {
    return phrases_.compare(branches_[first].phrase, branches_[second].phrase);
}

/// Miller's rule 4: the fewest branch symbols first, then the fewest symbols, then the latest.
/// Branches that lead to ring systems go last, and their symbols are not counted.
std::strong_ordering BranchWriter::compareAsBranches(int first, int second) const {
    const Reach& a = tree_.links()[first].reach;
    const Reach& b = tree_.links()[second].reach;
    const auto order = a.rings + b.rings > 0 ? a.rings <=> b.rings : a <=> b;
    return order != 0 ? order : compareLinks(second, first);
}

void BranchWriter::appendBranch(int link) {
    pieces_.push_back({.role = Role::Phrase, .value = branches_[link].phrase});
}

void BranchWriter::appendEnds(int count, bool ringFirst) {
    for (int end = 0; end < count; ++end) {
        pieces_.push_back(
            {.role = ringFirst && end == 0 ? Role::RingEnd : Role::BranchEnd, .letter = '&'});
    }
}

BranchWriter::Branch BranchWriter::writeChainSymbol(int index, int entry) {
    const SymbolTree::Node& node = tree_.nodes()[index];
    const AtomSymbol number;
    const AtomSymbol& symbol = node.kind == Kind::Atom ? symbols_.atoms[node.value] : number;
    if (node.kind == Kind::Atom) {
        appendAtom(pieces_, molecule_.atom(node.value), symbol);
    } else {
        pieces_.push_back({.role = Role::Number, .value = node.value});
        if (node.linkCount == 0) {
            appendLetters(pieces_, "H");
        }
    }
    if (onward_.empty()) {
        const int ends = symbol.terminal && !symbol.staysOpen ? 0 : 1;
        return {.endsToBranch = ends, .leavesOpen = symbol.staysOpen};
    }
    std::ranges::sort(onward_, [&](int a, int b) { return compareAsBranches(a, b) < 0; });
    const bool impliesMethyls =
        entry >= 0 && (symbol.letters == "X" || symbol.letters == "Y" || symbol.letters == "K");
    for (const int link : onward_) {
        const SymbolTree::Node& next = tree_.nodes()[tree_.links()[link].to];
        if (impliesMethyls && next.kind == Kind::Number && next.value == 1 && next.linkCount == 1 &&
            tree_.links()[link].unsaturation == 0) {
            pieces_.push_back({.role = Role::Methyl, .value = 1});
        } else {
            appendBranch(link);
        }
        if (link != onward_.back()) {
            appendEnds(branches_[link].endsToBranch, branches_[link].endsInRing);
        }
    }
    Branch branch = branches_[onward_.back()];
    if (symbol.staysOpen) {
        ++branch.endsToBranch;
        branch.leavesOpen = true;
    }
    return branch;
}

BranchWriter::Branch BranchWriter::appendSubstituents(std::span<const Substituent> substituents,
                                                      std::span<const Locant> locants) {
    Branch last;
    for (const auto& [link, position] : substituents) {
        appendEnds(last.endsToRing, last.endsInRing);
        pieces_.push_back({.role = Role::Locant, .locant = locants[position]});
        appendBranch(link);
        last = branches_[link];
    }
    // The & that closes a ring also ends its last substituent.
    const int ends = 1 + (last.leavesOpen ? last.endsToBranch : 0);
    return {.endsToBranch = ends,
            .endsToRing = ends,
            .leavesOpen = true,
            .endsInRing = !last.leavesOpen || last.endsInRing};
}

/// Substituents go in branch order, round the ring the way that gives them the lowest locants.
BranchWriter::Branch BranchWriter::writeBenzene(int node, int entry) {
    static constexpr std::array<Locant, 6> locants{{{1}, {2}, {3}, {4}, {5}, {6}}};
    const std::vector<AtomIndex>& ring = benzenes_[node];
    const auto placeOf = [&](int link) {
        return static_cast<int>(std::ranges::find(ring, tree_.links()[link].atom) - ring.begin());
    };
    const int start = entry >= 0 ? placeOf(entry) : onward_.empty() ? 0 : placeOf(onward_.front());
    const std::size_t count = onward_.size();
    std::array<std::array<Substituent, 6>, 2> ways{};
    for (const int backwards : {0, 1}) {
        const std::span way = std::span(ways[backwards]).first(count);
        std::ranges::transform(onward_, way.begin(), [&](int link) {
            return Substituent{link, (6 + (placeOf(link) - start) * (1 - 2 * backwards)) % 6};
        });
        std::ranges::stable_sort(way, [&](const Substituent& a, const Substituent& b) {
            const auto order = compareAsBranches(a.link, b.link);
            return order != 0 ? order < 0 : a.position < b.position;
        });
    }
    const int backwards = std::ranges::lexicographical_compare(
                              ways[1], ways[0], {}, &Substituent::position, &Substituent::position)
                              ? 1
                              : 0;
    pieces_.push_back(
        {.role = Role::RingStart, .letter = 'R', .value = static_cast<int>(choices_.size())});
    choices_.push_back({node, 2 * start + backwards});
    if (entry >= 0) {
        return appendSubstituents(std::span(ways[backwards]).first(count), locants);
    }
    if (onward_.empty()) {
        appendLetters(pieces_, "H");
    } else {
        appendBranch(onward_.front());
    }
    return {};
}

BranchWriter::Branch BranchWriter::writeRings(int node, int entry) {
    const DescribedSystem& system = *described_[node];
    const AtomIndex entryAtom = entry < 0 ? noAtom : tree_.links()[entry].atom;
    const PathChoice choice = choosePath(node, entryAtom);
    const LocantPath& path = system.skeleton().paths[choice.path];
    const std::vector<Locant>& locants = system.skeleton().shapes[path.shape].locants;
    const bool spiro = entry >= 0 && tree_.nodes()[tree_.links()[entry].to].kind == Kind::SpiroAtom;
    const auto position = std::ranges::find(path.atoms, entryAtom) - path.atoms.begin();
    if (entry >= 0) {
        appendLetters(pieces_, spiro ? "-&" : "-");
        pieces_.push_back({.role = Role::Locant, .locant = locants[position]});
    }
    const std::size_t start = pieces_.size();
    const Pieces& description =
        spiro ? system.descriptionAlong(path, entryAtom) : system.description();
    pieces_.insert(pieces_.end(), description.begin(), description.end());
    pieces_[start].value = static_cast<int>(choices_.size());
    choices_.push_back(choice);

    return appendSubstituents(inOrderCited(substituentsAlong(path)), locants);
}

/// Those that lead to another ring system go last.
std::vector<BranchWriter::Substituent>
BranchWriter::inOrderCited(std::vector<Substituent> substituents) const {
    std::ranges::stable_partition(substituents, [&](const Substituent& substituent) {
        return tree_.links()[substituent.link].reach.rings == 0;
    });
    return substituents;
}

/// In locant order, and on one atom the latest first. `onward_` is sorted by atom, then so.
std::vector<BranchWriter::Substituent>
BranchWriter::substituentsAlong(const LocantPath& path) const {
    std::vector<Substituent> substituents;
    substituents.reserve(onward_.size());
    const auto atomOf = [&](int link) { return tree_.links()[link].atom; };
    for (int position = 0; position < static_cast<int>(path.atoms.size()); ++position) {
        const AtomIndex atom = path.atoms[position];
        if (molecule_.degree(atom) > 2) {
            for (const int link : std::ranges::equal_range(onward_, atom, {}, atomOf)) {
                substituents.push_back({link, position});
            }
        }
    }
    return substituents;
}

PathChoice BranchWriter::choosePath(int system, AtomIndex entry) {
    std::ranges::sort(onward_, [&](int a, int b) {
        const auto order = tree_.links()[a].atom <=> tree_.links()[b].atom;
        return order != 0 ? order < 0 : compareLinks(a, b) > 0;
    });
    const std::vector<LocantPath>& paths = described_[system]->skeleton().paths;
    Narrowing tied = described_[system]->tied();
    budget_.spend(std::ssize(tied.left) * std::ssize(paths.front().atoms));
    const auto entryPosition = [&](int path) {
        return static_cast<int>(std::ranges::find(paths[path].atoms, entry) -
                                paths[path].atoms.begin());
    };
    const auto positionsOf = [](const std::vector<Substituent>& substituents) {
        std::vector<int> positions;
        positions.reserve(substituents.size() + 1);
        for (const Substituent& substituent : substituents) {
            positions.push_back(substituent.position);
        }
        return positions;
    };
    tied.keepLeast("lowest locants for substituents", [&](int path) {
        std::vector<int> positions = positionsOf(substituentsAlong(paths[path]));
        const int position = entryPosition(path);
        positions.insert(std::ranges::lower_bound(positions, position), position);
        return positions;
    });
    tied.keepLeast("lowest locant for the link to the ring system", entryPosition);
    tied.keepLeast("lowest locants in the order cited", [&](int path) {
        return positionsOf(inOrderCited(substituentsAlong(paths[path])));
    });
    tied.keepLeast(
        "latest substituent at the lowest locant",
        [&](int path) { return substituentsAlong(paths[path]); },
        [&](const std::vector<Substituent>& a, const std::vector<Substituent>& b) {
            return std::lexicographical_compare_three_way(
                b.begin(), b.end(), a.begin(), a.end(),
                [&](Substituent x, Substituent y) { return compareLinks(x.link, y.link); });
        });
    return {system, tied.left.front(), tied.decision};
}

} // namespace locant::wln
