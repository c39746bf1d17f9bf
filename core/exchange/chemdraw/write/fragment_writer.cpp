#include "exchange/chemdraw/write/fragment_writer.h"

#include "exchange/chemdraw/objects/atoms.h"
#include "exchange/chemdraw/objects/bonds.h"
#include "exchange/chemdraw/objects/figures.h"
#include "molecule/placement.h"

#include <algorithm>
#include <numbers>
#include <numeric>

namespace locant::exchange::chemdraw {
namespace {

/// The place of each atom's fragment. No bond, nickname or attachment leads out of a fragment.
std::vector<int> fragmentPlaces(const Molecule& molecule, const Scheme& scheme) {
    std::vector<AtomIndex> leader(molecule.atomCount());
    std::iota(leader.begin(), leader.end(), 0);
    const auto leaderOf = [&](AtomIndex atom) {
        while (leader[atom] != atom) {
            atom = leader[atom] = leader[leader[atom]];
        }
        return atom;
    };
    const auto unite = [&](const std::vector<AtomIndex>& atoms) {
        for (const AtomIndex atom : atoms) {
            const AtomIndex first = leaderOf(atoms[0]);
            const AtomIndex second = leaderOf(atom);
            leader[std::max(first, second)] = std::min(first, second);
        }
    };
    for (const Bond& bond : molecule.bonds()) {
        unite({bond.begin, bond.end});
    }
    for (const Abbreviation& abbreviation : molecule.abbreviations) {
        unite(abbreviation.atoms);
    }
    for (const PageStructure& structure : scheme.structures) {
        unite(structure.atoms);
    }
    std::vector<int> places(molecule.atomCount());
    int count = 0;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        places[atom] = leaderOf(atom) == atom ? count++ : places[leaderOf(atom)];
    }
    return places;
}

Node& setIdFirst(Node& node, Id id) {
    node.attributes.insert(node.attributes.begin(), {"id", std::to_string(id)});
    return node;
}

class FragmentWriter {
public:
    FragmentWriter(const Molecule& molecule, Sheet& sheet, IdSource& ids)
        : molecule_(molecule), sheet_(sheet), ids_(ids), nicknameOf_(molecule.atomCount(), -1) {}

    WrittenFragments write(const Scheme& scheme) {
        out_.fragmentOf = fragmentPlaces(molecule_, scheme);
        assignIds();
        for (AtomIndex atom = 0; atom < molecule_.atomCount(); ++atom) {
            if (out_.fragmentOf[atom] == std::ssize(out_.fragments)) {
                out_.fragments.emplace_back(Node{.name = "fragment"}).set("id", ids_.next());
                out_.groupIds.push_back(molecule_.atom(atom).marks->groupId);
            }
        }
        for (int place = 0; place < std::ssize(molecule_.groups); ++place) {
            if (molecule_.groups[place].isAttachment()) {
                attachmentAt_[molecule_.groups[place].atoms.at(0)] = place;
            }
        }
        for (Nickname& nickname : nicknames_) {
            for (const AtomIndex atom : nickname.abbreviation->atoms) {
                nickname.inner.children.push_back(nodeOf(atom));
            }
        }
        std::vector<Node> bonds;
        bonds.reserve(molecule_.bondCount());
        for (BondIndex bond = 0; bond < molecule_.bondCount(); ++bond) {
            bonds.push_back(outerBond(bond));
        }
        for (AtomIndex atom = 0; atom < molecule_.atomCount(); ++atom) {
            addShownNode(atom);
        }
        for (BondIndex bond = 0; bond < molecule_.bondCount(); ++bond) {
            if (!bonds[bond].name.empty()) {
                fragmentAt(molecule_.bond(bond).begin).children.push_back(std::move(bonds[bond]));
            }
        }
        for (AtomIndex atom = 0; atom < molecule_.atomCount(); ++atom) {
            addLonePairs(atom);
        }
        return std::move(out_);
    }

private:
    struct Nickname {
        const Abbreviation* abbreviation = nullptr;
        Node inner;
        /// These follow the nodes.
        std::vector<Node> bonds;
        std::vector<Id> outerBonds;
        std::vector<Id> connections;
    };

    Node& fragmentAt(AtomIndex atom) { return out_.fragments[out_.fragmentOf[atom]]; }

    void assignIds() {
        std::generate_n(std::back_inserter(out_.atomIds), molecule_.atomCount(),
                        [&] { return ids_.next(); });
        std::generate_n(std::back_inserter(out_.bondIds), molecule_.bondCount(),
                        [&] { return ids_.next(); });
        out_.shownIds = out_.atomIds;
        for (const Abbreviation& abbreviation : molecule_.abbreviations) {
            if (abbreviation.atoms.empty() ||
                std::ranges::any_of(abbreviation.atoms,
                                    [&](AtomIndex atom) { return nicknameOf_[atom] >= 0; })) {
                sheet_.lose("a label inside another label");
                continue;
            }
            const Id id = ids_.next();
            for (const AtomIndex atom : abbreviation.atoms) {
                nicknameOf_[atom] = static_cast<int>(nicknames_.size());
                out_.shownIds[atom] = id;
            }
            nicknames_.push_back({&abbreviation, Node{.name = "fragment"}.set("id", ids_.next())});
        }
    }

    Node nodeOf(AtomIndex atom) {
        Node node = writeAtom(molecule_, atom, nicknameOf_[atom] >= 0, sheet_);
        setIdFirst(node, out_.atomIds[atom]);
        // The reader takes an atom's group from where its fragment lies.
        std::erase_if(node.attributes,
                      [](const auto& entry) { return entry.first == "LocantGroup"; });
        if (molecule_.atom(atom).marks->groupId != out_.groupIds[out_.fragmentOf[atom]]) {
            node.set("LocantGroup", molecule_.atom(atom).marks->groupId);
        }
        if (const auto found = attachmentAt_.find(atom); found != attachmentAt_.end()) {
            const AtomGroup& group = molecule_.groups[found->second];
            std::vector<Id> attached;
            for (std::size_t place = 1; place < group.atoms.size(); ++place) {
                attached.push_back(out_.atomIds[group.atoms[place]]);
            }
            const bool toAll = group.kind == AtomGroup::Kind::MultiCentre;
            node.set("NodeType", toAll ? "MultiAttachment" : "VariableAttachment");
            node.setIds("Attachments", attached).set("LocantPlace", found->second);
        }
        return node;
    }

    Node bondNode(const Bond& bond, Id id, Id from, Id to) {
        Node node = writeBond(bond, sheet_);
        node.attributes.insert(node.attributes.begin(),
                               {{"B", std::to_string(from)}, {"E", std::to_string(to)}});
        return std::move(setIdFirst(node, id));
    }

    /// Nameless if the bond lies wholly inside a nickname.
    Node outerBond(BondIndex index) {
        const Bond& bond = molecule_.bond(index);
        const Id id = out_.bondIds[index];
        if (const int around = nicknameOf_[bond.begin];
            around >= 0 && around == nicknameOf_[bond.end]) {
            nicknames_[around].bonds.push_back(
                bondNode(bond, id, out_.atomIds[bond.begin], out_.atomIds[bond.end]));
            return {};
        }
        for (const AtomIndex end : {bond.begin, bond.end}) {
            if (nicknameOf_[end] < 0) {
                continue;
            }
            Nickname& nickname = nicknames_[nicknameOf_[end]];
            Node& point = ids_.add(nickname.inner, "n");
            sheet_.setPlaces(point, "p", {molecule_.atom(bond.otherEnd(end)).position});
            point.set("NodeType", "ExternalConnectionPoint");
            nickname.connections.push_back(point.id());
            nickname.outerBonds.push_back(id);
            const Wedge wedge = end == bond.begin ? bond.wedge : Wedge::None;
            nickname.bonds.push_back(bondNode({.order = bond.order, .wedge = wedge}, ids_.next(),
                                              out_.atomIds[end], point.id()));
        }
        return bondNode(bond, id, out_.shownIds[bond.begin], out_.shownIds[bond.end]);
    }

    void addShownNode(AtomIndex atom) {
        Node& fragment = fragmentAt(atom);
        if (molecule_.chiralFlag == false && !fragment.has("Racemic") &&
            std::ranges::any_of(molecule_.neighbours(atom), [&](Neighbour next) {
                const Wedge wedge = molecule_.bond(next.bond).wedge;
                return wedge == Wedge::Solid || wedge == Wedge::Hashed;
            })) {
            fragment.set("Racemic", "yes");
        }
        if (nicknameOf_[atom] < 0) {
            fragment.children.push_back(nodeOf(atom));
            return;
        }
        Nickname& nickname = nicknames_[nicknameOf_[atom]];
        if (nickname.abbreviation->atoms[0] != atom) {
            return;
        }
        Node node = writeNickname(molecule_, *nickname.abbreviation, sheet_);
        if (nickname.connections.size() > 1) {
            node.setIds("BondOrdering", nickname.outerBonds);
            nickname.inner.setIds("ConnectionOrder", nickname.connections);
        }
        std::ranges::move(nickname.bonds, std::back_inserter(nickname.inner.children));
        node.children.insert(node.children.begin(), std::move(nickname.inner));
        fragment.children.push_back(std::move(setIdFirst(node, out_.shownIds[atom])));
    }

    void addLonePairs(AtomIndex index) {
        constexpr double reach = 0.45;
        const Atom& atom = molecule_.atom(index);
        const Gap gap = atom.marks->lonePairs > 0 ? widestGap(molecule_, index) : Gap{};
        for (int pair = 1; pair <= atom.marks->lonePairs; ++pair) {
            const double angle = gap.from + gap.width * pair / (atom.marks->lonePairs + 1);
            Node node = writeElectrons({.position = atom.position + direction(angle) * reach,
                                        .angle = angle + std::numbers::pi / 2},
                                       sheet_);
            setIdFirst(node, ids_.next()).set("LocantKind", kinds::derived);
            fragmentAt(index).children.push_back(std::move(node));
        }
    }

    const Molecule& molecule_;
    Sheet& sheet_;
    IdSource& ids_;
    std::vector<int> nicknameOf_;
    std::vector<Nickname> nicknames_;
    std::map<AtomIndex, int> attachmentAt_;
    WrittenFragments out_;
};

} // namespace

WrittenFragments writeFragments(const Molecule& molecule, const Scheme& scheme, Sheet& sheet,
                                IdSource& ids) {
    return FragmentWriter(molecule, sheet, ids).write(scheme);
}

} // namespace locant::exchange::chemdraw
