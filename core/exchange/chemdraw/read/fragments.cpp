#include "exchange/chemdraw/read/fragments.h"

#include "exchange/chemdraw/objects/atoms.h"
#include "exchange/chemdraw/objects/bonds.h"
#include "exchange/chemdraw/objects/extras.h"
#include "exchange/chemdraw/read/labels.h"
#include "molecule/valence.h"

#include <algorithm>
#include <numeric>

namespace locant::exchange::chemdraw {
namespace {

/// An `n` element, at any depth.
struct Site {
    FragmentPart part;
    /// The nickname that it lies in, or -1, and the outermost one, or itself.
    int parent = -1;
    int outermost = 0;
    /// The sites up to here lie inside it.
    int last = 0;
    Atom atom;
    bool isNickname = false;
    bool isConnection = false;
    std::vector<int> links;
    std::vector<int> connections;
    /// Of a nickname, the atom at which its first bond arrives.
    AtomIndex index = noAtom;
    bool isCaption = false;
    /// Bonds that it took for want of a connection point.
    int spareBonds = 0;
};

enum class Vacancy { None, Hydrogen, SideChain, OpenValence };

/// A `b` element.
struct Link {
    FragmentPart part;
    StatedBond stated;
    std::array<int, 2> ends{};

    int otherEnd(int site) const { return ends[0] == site ? ends[1] : ends[0]; }
};

class Joiner {
public:
    explicit Joiner(Sheet& sheet) : sheet_(sheet) {}

    Result<Structures> join(const std::vector<FragmentPart>& parts) {
        for (const FragmentPart& part : parts) {
            add(part, -1);
        }
        findEnds();
        if (fault_) {
            return *fault_;
        }
        for (int site = 0; site < std::ssize(sites_) && !sheet_.own; ++site) {
            placeNickname(site);
        }
        for (const int site : inWrittenOrder(sites_)) {
            addAtom(site);
        }
        for (const int link : inWrittenOrder(links_)) {
            addBond(link);
        }
        if (fault_) {
            return *fault_;
        }
        addNicknames();
        return std::move(result_);
    }

private:
    void add(const FragmentPart& part, int parent) {
        const Node& node = *part.node;
        if (node.name == "b") {
            if (const auto stated = readBond(node, sheet_)) {
                links_.push_back({part, *stated});
            }
            return;
        }
        auto atom = readAtom(node, sheet_);
        if (!atom) {
            fault_ = atom.problem();
            return;
        }
        const int index = static_cast<int>(sites_.size());
        Site site{part, parent, parent < 0 ? index : sites_[parent].outermost, index,
                  *std::move(atom)};
        site.isConnection = parent >= 0 && node["NodeType"] == "ExternalConnectionPoint";
        if (site.isConnection) {
            sites_[parent].connections.push_back(index);
        }
        sites_.push_back(std::move(site));
        // Some programs start their ids afresh in each fragment.
        siteWithId_[{part.fragment, node.id()}] = siteWithId_[{nullptr, node.id()}] = index;
        const Node* inner = node.child("fragment");
        if (inner && (sheet_.own || !isMisreadGeneric(node, sites_[index].atom.marks->label)) &&
            std::ranges::any_of(inner->children, [](const Node& child) {
                return child.name == "n" && child["NodeType"] != "ExternalConnectionPoint";
            })) {
            sites_[index].isNickname = true;
            for (const Node& child : inner->children) {
                if (child.name == "n" || child.name == "b") {
                    add({&child, part.fragment, part.groupId}, index);
                }
            }
            sites_[index].last = static_cast<int>(sites_.size()) - 1;
        }
    }

    template <typename Items>
    static void sortAsListed(std::vector<int>& indices, const Items& items,
                             const std::vector<Id>& ids) {
        std::unordered_map<Id, std::size_t> places;
        for (const Id id : ids) {
            places.emplace(id, places.size());
        }
        std::ranges::stable_sort(indices, {}, [&](int index) {
            const auto found = places.find(items[index].part.node->id());
            return found == places.end() ? ids.size() : found->second;
        });
    }

    /// Locant's ids rise with the numbers of its atoms and bonds.
    template <typename Items>
    std::vector<int> inWrittenOrder(const Items& items) const {
        std::vector<int> order(items.size());
        std::iota(order.begin(), order.end(), 0);
        if (sheet_.own) {
            std::vector<Id> ids;
            ids.reserve(items.size());
            for (const auto& item : items) {
                ids.push_back(item.part.node->id());
            }
            std::ranges::stable_sort(order, {}, [&](int index) { return ids[index]; });
        }
        return order;
    }

    void findEnds() {
        for (int index = 0; index < std::ssize(links_) && !fault_; ++index) {
            Link& link = links_[index];
            for (const int end : {0, 1}) {
                const Id id = link.part.node->id((end == 1) != link.stated.reversed ? "E" : "B");
                auto found = siteWithId_.find({link.part.fragment, id});
                found = found == siteWithId_.end() ? siteWithId_.find({nullptr, id}) : found;
                if (found == siteWithId_.end()) {
                    fault_ = Problem{"a bond leads to the missing atom " + std::to_string(id)};
                    return;
                }
                link.ends[end] = found->second;
                sites_[found->second].links.push_back(index);
            }
        }
        for (Site& site : sites_) {
            if (const Node& node = *site.part.node; site.isNickname) {
                sortAsListed(site.links, links_, node.ids("BondOrdering"));
                sortAsListed(site.connections, sites_,
                             node.child("fragment")->ids("ConnectionOrder"));
            }
        }
    }

    /// The link inside a nickname by which its `nth` bond goes on, or -1.
    int innerLink(int nickname, std::size_t nth) const {
        const std::vector<int>& connections = sites_[nickname].connections;
        if (nth >= connections.size() || sites_[connections[nth]].links.empty()) {
            return -1;
        }
        const int link = sites_[connections[nth]].links.front();
        const Site& inside = sites_[links_[link].otherEnd(connections[nth])];
        return inside.parent == nickname && !inside.isConnection ? link : -1;
    }

    int firstInside(int nickname) const {
        int site = nickname + 1;
        while (sites_[site].isConnection || sites_[site].parent != nickname) {
            ++site;
        }
        return site;
    }

    /// The atoms of a nickname have places of their own. They are moved to where its label stands,
    /// and turned to face its bond, so that their wedges keep their meaning.
    void placeNickname(int index) {
        const Site& site = sites_[index];
        if (!site.isNickname) {
            return;
        }
        const auto at = [&](int other) { return sites_[other].atom.position; };
        const int link = innerLink(index, 0);
        const Point entry =
            at(link < 0 ? firstInside(index) : links_[link].otherEnd(site.connections[0]));
        double turn = 0;
        if (link >= 0 && site.links.size() == 1) {
            turn = angleOf(at(links_[site.links[0]].otherEnd(index)) - at(index)) -
                   angleOf(at(site.connections[0]) - entry);
        }
        for (int inner = index + 1; inner <= site.last; ++inner) {
            sites_[inner].atom.position = at(index) + rotated(at(inner) - entry, turn);
        }
    }

    void addAtom(int index) {
        Site& site = sites_[index];
        const Node& node = *site.part.node;
        const Site& outermost = sites_[site.outermost];
        if (!sheet_.own && outermost.isNickname && outermost.links.empty() &&
            isMisreadAcronym(*outermost.part.node, outermost.atom.marks->label)) {
            site.isCaption = true;
            if (site.parent < 0) {
                result_.captions.push_back(site.part);
            }
        }
        if (site.isNickname || site.isConnection || site.isCaption) {
            return;
        }
        if (!sheet_.own && site.parent < 0 && site.links.empty() &&
            isMereCaption(node, site.atom)) {
            result_.captions.push_back(site.part);
            return;
        }
        site.atom.marks.edit().groupId = site.part.groupId;
        if (sheet_.own) {
            applyExtras(node, site.atom);
        }
        site.index = result_.table.molecule.addAtom(site.atom);
        result_.sources.push_back(site.part);
        result_.atomsWithId[node.id()] = {site.index};
    }

    void warn(const std::string& cause) {
        if (warned_.insert(cause).second) {
            result_.warnings.push_back({cause});
        }
    }

    /// How well an atom of a nickname would take one more bond.
    Vacancy vacancyAt(const Site& site) const {
        if (site.index == noAtom || site.isNickname) {
            return Vacancy::None;
        }
        const Atom& atom = result_.table.molecule.atom(site.index);
        int valence = site.spareBonds;
        for (const int link : site.links) {
            valence += links_[link].stated.bond.valence();
        }
        const int usual = usualHydrogens(atom, valence);
        if (isMetal(atom.element) || atom.fixedHydrogens.value_or(usual) < usual) {
            return Vacancy::OpenValence;
        }
        const bool attached = site.spareBonds > 0 || std::ranges::any_of(site.links, [&](int link) {
                                  return sites_[links_[link].ends[0]].isConnection ||
                                         sites_[links_[link].ends[1]].isConnection;
                              });
        return usual == 0                               ? Vacancy::None
               : attached || atom.element == Element::C ? Vacancy::Hydrogen
                                                        : Vacancy::SideChain;
    }

    /// For a bond that has no connection point: the sulfur of Cys, the titanium of TiO2.
    int spareSiteIn(int nickname) {
        int best = firstInside(nickname);
        for (int site = best + 1; site <= sites_[nickname].last; ++site) {
            if (sites_[site].parent == nickname &&
                vacancyAt(sites_[site]) > vacancyAt(sites_[best])) {
                best = site;
            }
        }
        if (const Vacancy vacancy = vacancyAt(sites_[best]);
            vacancy == Vacancy::Hydrogen || vacancy == Vacancy::SideChain) {
            result_.table.molecule.atom(sites_[best].index).fixedHydrogens.reset();
        }
        ++sites_[best].spareBonds;
        return best;
    }

    /// Locant draws every bond of a label to one of its ends.
    void checkAttachments(const Link& link) {
        for (const int end : {0, 1}) {
            const Site& site = sites_[link.ends[end]];
            const int character = link.part.node->integer(
                (end == 1) != link.stated.reversed ? "EndAttach" : "BeginAttach");
            if (site.parent < 0 && site.links.size() > 2 && character > 1 &&
                character + 2 < std::ssize(site.atom.marks->label)) {
                sheet_.lose("the places where bonds meet the middle of a label");
            }
        }
    }

    /// `passed` gets the links inside the nicknames on the way.
    AtomIndex atomReached(int site, int link, std::vector<int>& passed) {
        if (!sites_[site].isNickname) {
            return sites_[site].index;
        }
        const std::vector<int>& links = sites_[site].links;
        const auto nth = static_cast<std::size_t>(std::ranges::find(links, link) - links.begin());
        const int inner = innerLink(site, nth);
        AtomIndex atom = noAtom;
        if (inner >= 0) {
            passed.push_back(inner);
            atom =
                atomReached(links_[inner].otherEnd(sites_[site].connections[nth]), inner, passed);
        } else {
            atom = atomReached(spareSiteIn(site), -1, passed);
            warn("the nickname '" + labelAt(*sites_[site].part.node, sheet_) +
                 "' has no connection point for a bond, which was put on its likeliest atom");
        }
        if (nth == 0 || sites_[site].index == noAtom) {
            sites_[site].index = atom;
        }
        return atom;
    }

    void addBond(int index) {
        const Link& link = links_[index];
        Molecule& molecule = result_.table.molecule;
        if (std::ranges::any_of(link.ends, [&](int end) {
                return sites_[end].isConnection || sites_[end].isCaption;
            })) {
            return;
        }
        checkAttachments(link);
        Bond bond = link.stated.bond;
        std::vector<int> passed{index};
        bond.begin = atomReached(link.ends[0], index, passed);
        bond.end = atomReached(link.ends[1], index, passed);
        const std::string name = "bond " + std::to_string(link.part.node->id());
        if (bond.begin == noAtom || bond.end == noAtom || bond.begin == bond.end) {
            fault_ = Problem{name + " does not join two atoms of its own"};
            return;
        }
        if (molecule.bondBetween(bond.begin, bond.end) != noBond) {
            result_.warnings.push_back({name + " repeats another, and was left out"});
            return;
        }
        for (const int each : passed) {
            result_.bondWithId[links_[each].part.node->id()] = {bond.begin, bond.end};
            // A centre inside a nickname may have its wedge on the bond that leads out.
            const AtomIndex narrow = sites_[links_[each].ends[0]].index;
            const Wedge wedge = links_[each].stated.bond.wedge;
            if (bond.wedge == Wedge::None && wedge != Wedge::None &&
                (narrow == bond.begin || narrow == bond.end)) {
                bond.end = bond.otherEnd(narrow);
                bond.begin = narrow;
                bond.wedge = wedge;
            }
        }
        const BondIndex added = molecule.addBond(bond);
        if (link.stated.aromatic) {
            result_.table.aromaticBonds.push_back(added);
        }
    }

    void addNicknames() {
        for (const int index : inWrittenOrder(sites_)) {
            const Site& site = sites_[index];
            if (!site.isNickname || site.parent >= 0) {
                continue;
            }
            Abbreviation nickname{labelAt(*site.part.node, sheet_), {}};
            for (int inner = index + 1; inner <= site.last; ++inner) {
                if (!sites_[inner].isNickname && sites_[inner].index != noAtom) {
                    nickname.atoms.push_back(sites_[inner].index);
                }
            }
            result_.atomsWithId[site.part.node->id()] = nickname.atoms;
            if (nickname.label.empty() || nickname.atoms.empty()) {
                continue;
            }
            if (!sheet_.own) {
                std::ranges::stable_partition(nickname.atoms,
                                              [&](AtomIndex atom) { return atom == site.index; });
                readLook(*site.part.node, sheet_, result_.table.molecule.atom(nickname.atoms[0]));
            }
            result_.abbreviations.push_back(std::move(nickname));
        }
    }

    Sheet& sheet_;
    /// A nickname comes before the sites in it.
    std::vector<Site> sites_;
    std::vector<Link> links_;
    std::map<std::pair<const Node*, Id>, int> siteWithId_;
    Structures result_;
    std::set<std::string> warned_;
    std::optional<Problem> fault_;
};

} // namespace

std::vector<AtomIndex> Structures::atomsOf(const std::vector<Id>& ids) const {
    std::vector<AtomIndex> atoms;
    std::set<AtomIndex> seen;
    for (const Id id : ids) {
        if (const auto found = atomsWithId.find(id); found != atomsWithId.end()) {
            std::ranges::copy_if(found->second, std::back_inserter(atoms),
                                 [&](AtomIndex atom) { return seen.insert(atom).second; });
        }
    }
    return atoms;
}

Result<Structures> joinFragments(const std::vector<FragmentPart>& parts, Sheet& sheet) {
    return Joiner(sheet).join(parts);
}

} // namespace locant::exchange::chemdraw
