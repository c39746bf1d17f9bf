// RDKit 2022.09 can read CDXML too, but it drops labels, and passes over what it cannot read
// without a word.

#include "exchange/chemdraw/cdxml.h"

#include "exchange/chemdraw/cdxml_elements.h"
#include "exchange/completion.h"
#include "molecule/lines.h"

#include <algorithm>
#include <map>

namespace locant::exchange {
namespace {

/// Joins the nodes into one molecule. A bond to a group goes on, through one of the group's
/// connection points, to an atom inside it.
class CdxmlJoiner {
public:
    CdxmlJoiner(const CdxmlElements& elements, StatedTable& table)
        : nodes_(elements.nodes), bonds_(elements.bonds), table_(table), bondsAt_(nodes_.size()),
          pointsOf_(nodes_.size()), outermost_(nodes_.size()), atomOf_(nodes_.size(), noAtom) {}

    std::optional<Problem> join() {
        for (int node = 0; node < std::ssize(nodes_); ++node) {
            addNode(node);
        }
        for (int bond = 0; bond < std::ssize(bonds_); ++bond) {
            for (const int id : {bonds_[bond].bond.begin, bonds_[bond].bond.end}) {
                if (!nodeWithId_.contains(id)) {
                    return Problem{"damaged CDXML: a bond leads to the missing atom " +
                                   std::to_string(id)};
                }
                bondsAt_[nodeWithId_[id]].push_back(bond);
            }
        }
        for (int node = 0; node < std::ssize(nodes_); ++node) {
            sortAsListed(bondsAt_[node], bonds_, nodes_[node].bondOrdering);
            sortAsListed(pointsOf_[node], nodes_, nodes_[node].connectionOrder);
        }
        for (int bond = 0; bond < std::ssize(bonds_); ++bond) {
            if (!addBond(bond)) {
                return Problem{"damaged CDXML: bond " + std::to_string(bonds_[bond].id) +
                               " does not join two atoms of its own"};
            }
        }
        addAbbreviations();
        return std::nullopt;
    }

private:
    template <typename Items>
    static void sortAsListed(std::vector<int>& indices, const Items& items,
                             const std::vector<int>& ids) {
        std::ranges::stable_sort(
            indices, {}, [&](int index) { return std::ranges::find(ids, items[index].id); });
    }

    bool isConnectionPoint(int node) const {
        return nodes_[node].parent >= 0 &&
               nodes_[node].atom.placeholder == Placeholder::AttachmentPoint;
    }

    void addNode(int index) {
        const CdxmlNode& node = nodes_[index];
        nodeWithId_[node.id] = index;
        outermost_[index] = node.parent < 0 ? index : outermost_[node.parent];
        if (isConnectionPoint(index)) {
            pointsOf_[node.parent].push_back(index);
        } else if (!node.isGroup) {
            atomOf_[index] = table_.molecule.addAtom(node.atom);
            if (node.isLabelOnly) {
                table_.aliases.push_back({node.label, {atomOf_[index]}});
            }
        }
    }

    AtomIndex atomReached(int node, int bond) {
        while (nodes_[node].isGroup) {
            const auto nth = std::ranges::find(bondsAt_[node], bond) - bondsAt_[node].begin();
            if (nth >= std::ssize(pointsOf_[node]) || bondsAt_[pointsOf_[node][nth]].empty()) {
                return noAtom;
            }
            const int point = pointsOf_[node][nth];
            bond = bondsAt_[point].front();
            const int inside = nodeWithId_[bonds_[bond].bond.otherEnd(nodes_[point].id)];
            if (nodes_[inside].parent != node) {
                return noAtom;
            }
            node = inside;
        }
        return atomOf_[node];
    }

    bool addBond(int index) {
        Bond bond = bonds_[index].bond;
        const int from = nodeWithId_[bond.begin];
        const int to = nodeWithId_[bond.end];
        if (isConnectionPoint(from) || isConnectionPoint(to)) {
            return true;
        }
        bond.begin = atomReached(from, index);
        bond.end = atomReached(to, index);
        if (bond.begin == noAtom || bond.end == noAtom || bond.begin == bond.end ||
            table_.molecule.bondBetween(bond.begin, bond.end) != noBond) {
            return false;
        }
        entryOf_[from] = bond.begin;
        entryOf_[to] = bond.end;
        const BondIndex added = table_.molecule.addBond(bond);
        if (bonds_[index].aromatic) {
            table_.aromaticBonds.push_back(added);
        }
        return true;
    }

    /// The atoms of a group have places of their own, so they are moved to where its label stands.
    void addAbbreviations() {
        std::map<int, std::vector<AtomIndex>> members;
        for (int node = 0; node < std::ssize(nodes_); ++node) {
            if (atomOf_[node] != noAtom && outermost_[node] != node) {
                members[outermost_[node]].push_back(atomOf_[node]);
            }
        }
        for (const auto& [group, atoms] : members) {
            const AtomIndex entry = entryOf_.contains(group) ? entryOf_[group] : atoms.front();
            const Point shift = nodes_[group].atom.position - table_.molecule.atom(entry).position;
            for (const AtomIndex atom : atoms) {
                table_.molecule.atom(atom).position += shift;
            }
            table_.molecule.abbreviations.push_back({nodes_[group].label, atoms});
        }
    }

    const std::vector<CdxmlNode>& nodes_;
    const std::vector<CdxmlBond>& bonds_;
    StatedTable& table_;
    std::map<int, int> nodeWithId_;
    std::vector<std::vector<int>> bondsAt_;
    std::vector<std::vector<int>> pointsOf_;
    std::vector<int> outermost_;
    std::vector<AtomIndex> atomOf_;
    std::map<int, AtomIndex> entryOf_;
};

} // namespace

Result<Reading> readCdxml(std::string_view text, const ReadOptions& options) {
    if (auto problem = tooLargeAFile(text)) {
        return *problem;
    }
    StatedTable table;
    const auto elements = readCdxmlElements(text, table);
    if (!elements) {
        return elements.problem();
    }
    if (auto problem = CdxmlJoiner(*elements, table).join()) {
        return *problem;
    }
    if (table.molecule.empty()) {
        return Problem{"this CDXML document holds no structure"};
    }
    table.molecule.hasLayout = true;
    auto reading = completeDrawing(std::move(table), options);
    if (reading) {
        reading->notes = elements->captions;
    }
    return reading;
}

} // namespace locant::exchange
