#include "exchange/ctfile/v2000_properties.h"

#include "molecule/trimmed.h"

#include <algorithm>

namespace locant::exchange {
namespace {

using Words = std::vector<std::string_view>;

/// "M  SMT sss " comes before the text of an S-group.
constexpr std::size_t sgroupTextColumn = 11;

bool isOneOf(std::string_view tag, std::initializer_list<std::string_view> tags) {
    return std::ranges::find(tags, tag) != tags.end();
}

class PropertyReader {
public:
    explicit PropertyReader(Ctab& ctab) : ctab_(ctab), molecule_(ctab.table.molecule) {}

    std::optional<Problem> read(std::span<const CtabLine> lines) {
        for (std::size_t at = 0; at + 1 < lines.size(); ++at) {
            line_ = lines[at];
            const std::string_view text = line_.text;
            words_ = wordsOf(from(text.starts_with("M  ") ? 6 : 0));
            if (text.starts_with("A  ") && at + 2 < lines.size()) {
                readAlias(trimmed(lines[++at].text));
            } else if (text.starts_with("G  ")) {
                ++at;
                ctab_.table.lose("labels of groups in the oldest form (their atoms are shown)");
            } else if (text.starts_with("V  ")) {
                ctab_.table.lose("atom values");
            } else if (text.starts_with("S  SKP")) {
                at += std::max(0, integerIn(from(6)).value_or(0));
            } else if (text.starts_with("M  ") ? !readTagged(text.substr(3, 3)) : !readUntagged()) {
                return damagedMolfile(
                    text.starts_with("M  ")
                        ? "a number is unreadable, or names an atom or a bond that is missing"
                        : "there are more atoms or bonds than the counts line says",
                    line_.place);
            }
        }
        return std::nullopt;
    }

private:
    std::string_view from(std::size_t column) const {
        return line_.text.substr(std::min(column, line_.text.size()));
    }

    std::optional<int> number(std::size_t word) const {
        return word < words_.size() ? integerIn(words_[word]) : std::nullopt;
    }

    AtomIndex atomAt(std::size_t word) const {
        const int atom = number(word).value_or(0);
        return atom >= 1 && atom <= molecule_.atomCount() ? atom - 1 : noAtom;
    }

    void readAlias(std::string_view text) {
        if (atomAt(1) == noAtom) {
            ctab_.fault("an alias names an atom that is missing", line_.place);
        } else if (!text.empty()) {
            ctab_.table.aliases.push_back({std::string(text), {atomAt(1)}});
        }
    }

    /// The atom lists of the oldest form, or else text that means nothing here.
    bool readUntagged() {
        if (words_.size() < 4 || atomAt(0) == noAtom || (words_[1] != "T" && words_[1] != "F")) {
            const bool isTableLine = words_.size() >= 2 && decimalIn(words_[0]);
            if (!isTableLine) {
                ctab_.fault("a line that is no part of a molfile is left out", line_.place);
            }
            return !isTableLine;
        }
        std::vector<Element> elements;
        for (std::size_t word = 3; word < words_.size(); ++word) {
            const int element = number(word).value_or(0);
            if (element < 1 || element > elementCount) {
                return false;
            }
            elements.push_back(static_cast<Element>(element));
        }
        setAtomList(molecule_.atom(atomAt(0)), std::move(elements), words_[1] == "T");
        return true;
    }

    bool readTagged(std::string_view tag) {
        if (isOneOf(tag, {"CHG", "RAD", "ISO", "RGP", "APO", "SUB", "RBC", "UNS", "ZCH", "HYD",
                          "ZBO"})) {
            return readPairs(tag);
        }
        if (tag == "ALS") {
            return readAtomList();
        }
        if (tag == "MRV" && words_.size() >= 3 && words_[0] == "SMA" && atomAt(1) != noAtom) {
            molecule_.atom(atomAt(1)).marks.edit().query.edit().smarts = words_[2];
        } else if (tag == "LIN") {
            ctab_.table.lose("link nodes");
        } else if (tag == "LOG" || tag == "AAL") {
            ctab_.table.lose("the definitions of R-groups");
        } else if (isOneOf(tag, {"STY", "SST", "SCN", "SNC", "SBT"})) {
            readSgroupPairs(tag);
        } else if (isOneOf(tag, {"SAL", "SBL", "SPA", "SMT", "SDT", "SCD", "SED", "SBV", "SAP"})) {
            const auto found = ctab_.sgroups.find(integerIn(from(6).substr(0, 4)).value_or(0));
            if (found == ctab_.sgroups.end() || !readSgroupLine(tag, found->second)) {
                misfit(tag);
            }
        }
        return true;
    }

    void misfit(std::string_view tag) {
        ctab_.fault("an " + std::string(tag) + " line that does not fit its group is left out",
                    line_.place);
    }

    bool readPairs(std::string_view tag) {
        // One such line overrules every charge and radical of the atom block.
        if ((tag == "CHG" || tag == "RAD") && !std::exchange(overruled_, true)) {
            for (AtomIndex atom = 0; atom < molecule_.atomCount(); ++atom) {
                molecule_.atom(atom).charge = molecule_.atom(atom).radicalElectrons = 0;
            }
        }
        const int count = number(0).value_or(-1);
        if (count < 0 || count > std::ssize(words_) / 2) {
            return false;
        }
        for (std::size_t word = 1; word < 2U * count; word += 2) {
            const auto value = number(word + 1);
            if (!value || !(tag == "ZBO" ? setZeroOrder(number(word).value_or(0), *value)
                                         : setOnAtom(tag, atomAt(word), *value))) {
                return false;
            }
        }
        return true;
    }

    bool setZeroOrder(int bond, int order) {
        const auto found = ctab_.bonds.find(bond);
        if (found != ctab_.bonds.end() && order == 0) {
            molecule_.bond(found->second).order = BondOrder::Coordinate;
        }
        return found != ctab_.bonds.end();
    }

    bool setOnAtom(std::string_view tag, AtomIndex index, int value) {
        constexpr int largest = 999;
        if (index == noAtom || value > largest || value < -largest) {
            return false;
        }
        Atom& atom = molecule_.atom(index);
        if (tag == "CHG" || tag == "ZCH") {
            atom.charge = value;
        } else if (tag == "RAD") {
            setRadical(atom, value);
        } else if (tag == "ISO") {
            atom.isotope = std::max(0, value);
        } else if (tag == "RGP") {
            setRGroup(atom, value);
        } else if (tag == "APO") {
            addOpenBonds(ctab_.table, index, value);
        } else if (tag == "SUB") {
            setSubstituents(atom, value);
        } else if (tag == "RBC") {
            setRingBonds(atom, value);
        } else if (tag == "UNS" && value == 1) {
            atom.marks.edit().query.edit().unsaturated = true;
        } else if (tag == "HYD" && value >= 0) {
            atom.fixedHydrogens = value;
        }
        return true;
    }

    bool readAtomList() {
        if (words_.size() < 4 || atomAt(0) == noAtom) {
            return false;
        }
        std::vector<Element> elements;
        for (const std::string_view symbol : std::span(words_).subspan(3)) {
            const auto element = elementWithSymbol(symbol);
            if (!element) {
                ctab_.table.lose("members of atom lists that are not elements");
                continue;
            }
            elements.push_back(*element);
        }
        if (!elements.empty()) {
            setAtomList(molecule_.atom(atomAt(0)), std::move(elements), words_[2] == "T");
        }
        return true;
    }

    void readSgroupPairs(std::string_view tag) {
        for (std::size_t word = 1; word + 1 < words_.size(); word += 2) {
            const auto id = number(word);
            if (!id || (tag != "STY" && !ctab_.sgroups.contains(*id))) {
                misfit(tag);
                continue;
            }
            Sgroup& group = ctab_.sgroups[*id];
            if (tag == "SNC") {
                group.componentNumber = number(word + 1).value_or(0);
            } else if (tag == "SBT") {
                group.round = number(word + 1) == 1;
            } else {
                (tag == "STY"   ? group.type
                 : tag == "SST" ? group.subtype
                                : group.connection) = words_[word + 1];
            }
        }
    }

    bool readSgroupLine(std::string_view tag, Sgroup& group) {
        constexpr std::size_t nameWidth = 30;
        constexpr std::size_t queryTypeColumn = 63;
        constexpr std::size_t dataWidth = 69;
        const std::string_view text = from(sgroupTextColumn);
        if (tag == "SMT") {
            group.label = trimmed(text);
            if (group.label.size() > 2 && group.label.front() == '"' && group.label.back() == '"') {
                group.label = group.label.substr(1, group.label.size() - 2);
            }
        } else if (tag == "SDT") {
            group.fieldName = trimmed(text.substr(0, nameWidth));
            group.queryType = trimmed(from(queryTypeColumn).substr(0, 2));
        } else if (tag == "SCD") {
            group.data += text.substr(0, dataWidth);
        } else if (tag == "SED") {
            group.data.append(text.substr(0, text.find_last_not_of(' ') + 1)).push_back('\n');
        } else if (tag == "SBV") {
            return words_.size() == 4 && std::ranges::count(group.bonds, number(1).value_or(0)) > 0;
        } else if (tag == "SAP") {
            return words_.size() >= 4 && std::ranges::count(group.atoms, atomAt(2)) > 0;
        } else {
            return readMembers(tag, group);
        }
        return true;
    }

    bool readMembers(std::string_view tag, Sgroup& group) {
        bool sound = true;
        for (std::size_t word = 2; word < words_.size(); ++word) {
            if (tag == "SBL" && ctab_.bonds.contains(number(word).value_or(0))) {
                group.bonds.push_back(*number(word));
            } else if (tag != "SBL" && atomAt(word) != noAtom) {
                (tag == "SAL" ? group.atoms : group.shownAtoms).push_back(atomAt(word));
            } else {
                sound = false;
            }
        }
        return sound;
    }

    Ctab& ctab_;
    Molecule& molecule_;
    CtabLine line_;
    Words words_;
    bool overruled_ = false;
};

} // namespace

std::optional<Problem> readV2000Properties(std::span<const CtabLine> lines, Ctab& ctab) {
    return PropertyReader(ctab).read(lines);
}

} // namespace locant::exchange
