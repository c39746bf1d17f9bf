#include "exchange/ctfile/ctab.h"
#include "exchange/ctfile/molfile_mending.h"
#include "exchange/ctfile/v3000_entry.h"
#include "molecule/lines.h"

#include <algorithm>
#include <unordered_map>

namespace locant::exchange {
namespace {

/// The elements of "[N,O,S]"; none if one is no element.
std::vector<Element> listedElements(std::string_view list) {
    const std::string spaced = replaced(list.substr(1, list.find(']') - 1), ",", " ");
    std::vector<Element> elements;
    for (const std::string_view symbol : wordsOf(spaced)) {
        const auto element = elementWithSymbol(symbol);
        if (!element) {
            return {};
        }
        elements.push_back(*element);
    }
    return elements;
}

std::string textValue(const V30Entry& entry, std::string_view name) {
    return replaced(entry.value(name), notesLineEnd, "\n");
}

class V3000Reader {
public:
    Result<Ctab> read(const std::vector<CtabLine>& lines) {
        // The innermost last.
        std::vector<std::string> blocks;
        std::span<const CtabLine> rest = lines;
        lineCount_ = static_cast<int>(lines.size());
        for (V30Entry entry; takeV30Entry(rest, entry);) {
            if (entry.word(0) == "BEGIN") {
                if (entry.word(1) == "TEMPLATE") {
                    return Problem{"a biopolymer written as a sequence of templates cannot be read",
                                   entry.place};
                }
                if (entry.word(1) == "RGROUP" || entry.word(1) == "OBJ3D") {
                    ctab_.table.lose(entry.word(1) == "RGROUP" ? "the definitions of R-groups"
                                                               : "three-dimensional features");
                }
                blocks.emplace_back(entry.word(1));
            } else if (entry.word(0) == "END" && !blocks.empty()) {
                blocks.pop_back();
            } else if (!entry.words.empty() && !blocks.empty() && blocks.front() == "CTAB") {
                if (auto problem = readEntry(blocks.back(), entry)) {
                    return *problem;
                }
            }
        }
        if (!counts_) {
            return damagedMolfile("the COUNTS line is missing", lines.front().place);
        }
        if (molecule().atomCount() < counts_->first || bondLines_ < counts_->second) {
            return Problem{"the molfile has fewer atoms or bonds than its counts line says",
                           lines.back().place};
        }
        return std::move(ctab_);
    }

private:
    Molecule& molecule() { return ctab_.table.molecule; }

    std::optional<Problem> readEntry(std::string_view block, V30Entry& entry) {
        if (block == "ATOM") {
            return readAtom(entry);
        }
        if (block == "BOND") {
            return readBond(entry);
        }
        if (block == "SGROUP") {
            readSgroup(entry);
        } else if (block == "COLLECTION") {
            return readCollection(entry);
        } else if (entry.word(0) == "COUNTS") {
            counts_ = {integerIn(entry.word(1)).value_or(0), integerIn(entry.word(2)).value_or(0)};
            ctab_.chiral = entry.word(5) == "1";
            ctab_.reserve(std::clamp(counts_->first, 0, lineCount_));
        } else if (entry.word(0) == "LINKNODE") {
            ctab_.table.lose("link nodes");
        }
        return std::nullopt;
    }

    AtomIndex atomNumbered(int number) const {
        if (number >= 1 && number <= atomsInOrder_) {
            return number - 1;
        }
        const auto found = otherAtoms_.find(number);
        return found == otherAtoms_.end() ? noAtom : found->second;
    }

    /// Nothing if one is missing.
    std::optional<std::vector<AtomIndex>> atomsOf(const V30Entry& entry, const char* name) const {
        std::vector<AtomIndex> atoms = entry.list(name);
        for (AtomIndex& atom : atoms) {
            atom = atomNumbered(atom);
        }
        return std::ranges::count(atoms, noAtom) == 0 ? std::optional(atoms) : std::nullopt;
    }

    std::optional<Problem> readAtom(V30Entry& entry) {
        if (entry.word(1) == "NOT" && entry.words.size() > 2) {
            entry.words[1] += entry.words[2];
            entry.words.erase(entry.words.begin() + 2);
        }
        const auto number = integerIn(entry.word(0));
        const auto x = decimalIn(entry.word(2));
        const auto y = decimalIn(entry.word(3));
        const auto z = decimalIn(entry.word(4));
        if (!x || !y || !z) {
            return damagedMolfile("an atom must have three coordinates", entry.place);
        }
        const AtomIndex index = molecule().atomCount();
        if (!number || atomNumbered(*number) != noAtom) {
            return damagedMolfile("the number of an atom is unreadable or repeated", entry.place);
        }
        if (index == atomsInOrder_ && *number == index + 1) {
            ++atomsInOrder_;
        } else {
            otherAtoms_[*number] = index;
        }
        const std::string_view symbol = entry.word(1);
        const std::size_t bracket = symbol.find('[');
        const bool negated = symbol.starts_with("NOT");
        const std::vector<Element> list = bracket == 0 || (negated && bracket <= 4)
                                              ? listedElements(symbol.substr(bracket))
                                              : std::vector<Element>();
        if (auto problem =
                ctab_.addAtom(list.empty() ? symbol : "L", {*x, -*y}, {.z = *z}, entry.place)) {
            return problem;
        }
        if (!list.empty()) {
            setAtomList(molecule().atom(index), list, negated);
        }
        if (const int map = integerIn(entry.word(5)).value_or(0); map > 0) {
            molecule().atom(index).marks.edit().mapNumber = map;
        }
        constexpr std::size_t plainWords = 6;
        if (entry.words.size() > plainWords && !readAtomOptions(entry, index)) {
            return damagedMolfile("a number in the line of an atom is unreadable", entry.place);
        }
        return std::nullopt;
    }

    bool readAtomOptions(const V30Entry& entry, AtomIndex index) {
        constexpr int largest = 99'999;
        bool sound = true;
        const auto option = [&](const char* name) {
            const auto number = entry.number(name);
            sound = sound && number && *number <= largest && *number >= -largest;
            return sound ? *number : 0;
        };
        Atom& atom = molecule().atom(index);
        CtabAtom& facts = ctab_.atoms[index];
        atom.charge = option("CHG");
        setRadical(atom, option("RAD"));
        if (const std::string_view mass = entry.value("MASS"); !mass.empty()) {
            const double number = decimalIn(mass).value_or(-1);
            sound = sound && number >= 0 && number <= largest;
            atom.isotope = sound ? static_cast<int>(std::lround(number)) : 0;
        }
        facts.parity = option("CFG");
        if (const int valence = option("VAL"); valence != 0) {
            facts.valence = std::max(0, valence);
        }
        if (const int hydrogens = option("HCOUNT"); hydrogens != 0) {
            facts.hydrogens = std::max(0, hydrogens);
        }
        if (const std::vector<int> groups = entry.list("RGROUPS"); !groups.empty()) {
            setRGroup(atom, groups.front());
        }
        setSubstituents(atom, option("SUBST"));
        setRingBonds(atom, option("RBCNT"));
        if (option("UNSAT") == 1) {
            atom.marks.edit().query.edit().unsaturated = true;
        }
        addOpenBonds(ctab_.table, index, option("ATTCHPT"));
        if (option("INVRET") != 0 || option("EXACHG") != 0) {
            ctab_.table.lose("marks of inversion, retention and exact change");
        }
        return sound;
    }

    std::optional<Problem> readBond(const V30Entry& entry) {
        const auto number = integerIn(entry.word(0));
        const auto type = integerIn(entry.word(1));
        const AtomIndex begin = atomNumbered(integerIn(entry.word(2)).value_or(-1));
        const AtomIndex end = atomNumbered(integerIn(entry.word(3)).value_or(-1));
        constexpr std::size_t plainWords = 4;
        const bool hasOptions = entry.words.size() > plainWords;
        const auto farEnds = hasOptions ? atomsOf(entry, "ENDPTS") : std::vector<AtomIndex>();
        if (!number || !type) {
            return damagedMolfile("a number in the line of a bond is unreadable", entry.place);
        }
        if (begin == noAtom || end == noAtom || !farEnds) {
            return damagedMolfile("a bond names an atom that is missing", entry.place);
        }
        ++bondLines_;
        Bond* bond = ctab_.addBond(*number, begin, end, *type, entry.place);
        if (bond == nullptr || !hasOptions) {
            return std::nullopt;
        }
        constexpr std::array wedges{Wedge::None, Wedge::Solid, Wedge::Wavy, Wedge::Hashed};
        const int stereo = entry.number("CFG").value_or(0);
        if (bond->order == BondOrder::Double) {
            bond->geometryUnknown = stereo == 2;
        } else if (stereo > 0 && stereo < std::ssize(wedges)) {
            bond->wedge = wedges[stereo];
        }
        if (bond->order == BondOrder::Coordinate && entry.value("DISP") == "DATIVE") {
            bond->style = BondStyle::Dative;
        }
        setTopology(*bond, entry.number("TOPO").value_or(0));
        bond->reactingCentre =
            static_cast<std::int8_t>(std::clamp(entry.number("RXCTR").value_or(0), -1, 15));
        if (!farEnds->empty()) {
            attach(begin, end, *farEnds, entry);
        }
        return std::nullopt;
    }

    /// One end of the bond is a point that stands for all of `members`, or for any of them.
    void attach(AtomIndex begin, AtomIndex end, std::vector<AtomIndex> members,
                const V30Entry& entry) {
        const auto isPoint = [&](AtomIndex atom) {
            return molecule().atom(atom).placeholder == Placeholder::AttachmentPoint ||
                   molecule().atom(atom).placeholder == Placeholder::MultiCentre;
        };
        const AtomIndex point = isPoint(begin) ? begin : end;
        if (molecule().atom(point).element != Element::None ||
            std::ranges::count(members, point) > 0) {
            ctab_.fault("the ENDPTS of a bond that ends on no * are left out", entry.place);
            return;
        }
        Atom& atom = molecule().atom(point);
        if (std::exchange(atom.placeholder, Placeholder::MultiCentre) != Placeholder::MultiCentre) {
            atom.marks.edit().query.reset();
            members.insert(members.begin(), point);
            molecule().groups.push_back({.kind = entry.value("ATTACH") == "ANY"
                                                     ? AtomGroup::Kind::VariableAttachment
                                                     : AtomGroup::Kind::MultiCentre,
                                         .atoms = std::move(members)});
        }
    }

    void readSgroup(const V30Entry& entry) {
        const auto atoms = atomsOf(entry, "ATOMS");
        const auto shown = atomsOf(entry, "PATOMS");
        if (entry.word(0) == "DEFAULT") {
            return;
        }
        if (!atoms || !shown) {
            ctab_.fault("a group that names a missing atom is left out", entry.place);
            return;
        }
        const std::string label = textValue(entry, "LABEL");
        ctab_.sgroups[static_cast<int>(ctab_.sgroups.size())] = {
            .type = std::string(entry.word(1)),
            .subtype = textValue(entry, "SUBTYPE"),
            .connection = textValue(entry, "CONNECT"),
            .label = entry.value("MULT").empty() ? label : textValue(entry, "MULT"),
            .fieldName = textValue(entry, "FIELDNAME"),
            .queryType = textValue(entry, "QUERYTYPE"),
            .data = textValue(entry, "FIELDDATA"),
            .atoms = *atoms,
            .shownAtoms = *shown,
            .round = entry.value("BRKTYP") == "PAREN",
            .componentNumber = entry.number("COMPNO").value_or(0)};
    }

    std::optional<Problem> readCollection(const V30Entry& entry) {
        constexpr std::string_view lead = "MDLV30/STE";
        const std::string_view name = entry.word(0);
        if (!name.starts_with(lead)) {
            ctab_.table.lose("highlights and other collections");
            return std::nullopt;
        }
        const std::string_view kind = name.substr(lead.size(), 3);
        if (kind != "ABS" && kind != "RAC" && kind != "REL") {
            ctab_.table.lose("stereo groups of bonds");
            return std::nullopt;
        }
        StereoGroup group{StereoGroup::Kind::Absolute};
        if (kind != "ABS") {
            constexpr int highest = 99'999;
            group = {kind == "RAC" ? StereoGroup::Kind::And : StereoGroup::Kind::Or,
                     std::clamp(integerIn(name.substr(lead.size() + 3)).value_or(1), 1, highest)};
        }
        const auto atoms = atomsOf(entry, "ATOMS");
        if (!atoms) {
            return damagedMolfile("a stereo group names an atom that is missing", entry.place);
        }
        for (const AtomIndex atom : *atoms) {
            molecule().atom(atom).marks.edit().stereoGroup = group;
        }
        return std::nullopt;
    }

    Ctab ctab_;
    /// So many of the first atoms are numbered 1, 2, 3, as nearly all are.
    int atomsInOrder_ = 0;
    std::unordered_map<int, AtomIndex> otherAtoms_;
    int lineCount_ = 0;
    std::optional<std::pair<int, int>> counts_;
    int bondLines_ = 0;
};

} // namespace

Result<Ctab> readV3000(const std::vector<CtabLine>& lines) {
    return V3000Reader().read(lines);
}

} // namespace locant::exchange
