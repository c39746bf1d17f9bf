#include "exchange/aliases.h"
#include "exchange/smiles/cx_block.h"
#include "molecule/brackets.h"
#include "molecule/lines.h"
#include "molecule/stereogenic.h"

#include <QString>

#include <algorithm>
#include <charconv>

namespace locant::exchange {
namespace {

using Pieces = std::vector<std::string_view>;

/// Cuts at each separator that does not end an escape such as `&#59;`.
Pieces piecesOf(std::string_view text, char separator) {
    Pieces pieces;
    std::size_t begin = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text.substr(at).starts_with("&#")) {
            const std::size_t end = text.find_first_not_of("0123456789", at + 2);
            at = end != std::string_view::npos && text[end] == ';' ? end : at;
        } else if (text[at] == separator) {
            pieces.push_back(text.substr(begin, at - begin));
            begin = at + 1;
        }
    }
    pieces.push_back(text.substr(begin));
    return pieces;
}

/// -1 if it is none.
int cxNumber(std::string_view text) {
    int number = -1;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    return error == std::errc() && end == text.data() + text.size() ? std::max(number, -1) : -1;
}

std::string unescaped(std::string_view text) {
    constexpr int lastCharacter = 0x10FFFF;
    std::string plain;
    while (!text.empty()) {
        const std::size_t end = text.starts_with("&#") ? text.find(';') : std::string_view::npos;
        const int code = end == std::string_view::npos ? -1 : cxNumber(text.substr(2, end - 2));
        if (code > 0 && code <= lastCharacter) {
            const auto character = static_cast<char32_t>(code);
            plain += QString::fromUcs4(&character, 1).toStdString();
            text.remove_prefix(end + 1);
        } else {
            plain += text.front();
            text.remove_prefix(1);
        }
    }
    return plain;
}

/// A comma ends a field unless a number follows, which goes on with its list.
std::size_t fieldLength(std::string_view rest) {
    if (rest.front() == '$' || rest.front() == '(') {
        const std::size_t end = rest.find(rest.front() == '$' ? '$' : ')', 1);
        return end == std::string_view::npos ? rest.size() : end + 1;
    }
    int depth = 0;
    for (std::size_t at = 0; at < rest.size(); ++at) {
        depth += rest[at] == '{' || rest[at] == '('   ? 1
                 : rest[at] == '}' || rest[at] == ')' ? -1
                                                      : 0;
        const bool goesOn = at + 1 < rest.size() && rest[at + 1] >= '0' && rest[at + 1] <= '9';
        if (rest[at] == ',' && depth <= 0 && !goesOn) {
            return at;
        }
    }
    return rest.size();
}

class CxReader {
public:
    CxReader(const WrittenSmiles& written, StatedTable& table)
        : written_(written), table_(table), molecule_(table.molecule) {}

    FragmentGroups fragments;

    /// False if it names an atom or a bond that is missing.
    bool read(std::string_view field) {
        const std::size_t colon = std::min(field.find(':'), field.size());
        const std::string_view name = field.substr(0, colon);
        const std::string_view body = field.substr(std::min(colon + 1, field.size()));
        if (field.starts_with("$_AV:")) {
            table_.lose("atom values");
        } else if (field.starts_with('$')) {
            readLabels(field.substr(1, field.size() - 2));
        } else if (field.starts_with('(')) {
            table_.lose("the coordinates of a CXSMILES");
        } else if (name == "r") {
            molecule_.chiralFlag = false;
        } else if (name == "a" || ((name.starts_with('&') || name.starts_with('o')) &&
                                   cxNumber(name.substr(1)) >= 0)) {
            readStereoGroup(name, body);
        } else if (name.starts_with('^')) {
            readRadicals(cxNumber(name.substr(1)), body);
        } else if (name == "Sg" || name == "SgD") {
            readGroup(name == "SgD", piecesOf(body, ':'));
        } else if (name == "atomProp") {
            readAtomProperties(body);
        } else if (name != "lp" && name != "LP" && name != "SgH") {
            for (const std::string_view item : piecesOf(body, ',')) {
                readItem(name, item);
            }
        }
        return sound_;
    }

private:
    /// The first atom if there is no such one, so that reading can go on to the end of the field.
    AtomIndex atomAt(std::string_view text) {
        const int atom = cxNumber(text);
        sound_ = sound_ && atom >= 0 && atom < molecule_.atomCount();
        return sound_ ? atom : 0;
    }

    std::vector<AtomIndex> atomsAt(std::string_view text, char separator) {
        std::vector<AtomIndex> atoms;
        for (const std::string_view piece : piecesOf(text, separator)) {
            if (const AtomIndex atom = atomAt(piece); std::ranges::count(atoms, atom) == 0) {
                atoms.push_back(atom);
            }
        }
        return atoms;
    }

    BondIndex bondAt(std::string_view text) {
        const int place = cxNumber(text);
        sound_ = sound_ && place >= 0 && place < std::ssize(written_.bonds);
        return sound_ ? molecule_.bondBetween(written_.bonds[place].from, written_.bonds[place].to)
                      : noBond;
    }

    void readLabels(std::string_view labels) {
        for (AtomIndex atom = 0; const std::string_view label : piecesOf(labels, ';')) {
            sound_ = sound_ && (label.empty() || atom < molecule_.atomCount());
            if (sound_ && !label.empty()) {
                setLabel(atom, unescaped(label));
            }
            ++atom;
        }
    }

    void setLabel(AtomIndex index, std::string label) {
        Atom& atom = molecule_.atom(index);
        const auto* atomClass = std::ranges::find(cxClassLabels, label);
        if (atom.element != Element::None) {
            atom.marks.edit().label = std::move(label);
        } else if (atomClass != cxClassLabels.end()) {
            atom.placeholder = Placeholder::Query;
            atom.marks.edit().query.edit().atomClass =
                static_cast<AtomClass>(atomClass - cxClassLabels.begin());
        } else if (label != "star_e" && !label.starts_with("_AP")) {
            label.erase(0, label.starts_with("_R") ? 1 : 0);
            label.resize(label.size() - (label.size() > 2 && label.ends_with("_p") ? 2 : 0));
            setGenericLabel(atom, label);
            if (!atom.marks->label.empty()) {
                table_.aliases.push_back({label, {index}});
            }
        }
    }

    void readAtomProperties(std::string_view body) {
        for (const std::string_view property : piecesOf(body, ':')) {
            const Pieces parts = piecesOf(property, '.');
            if (parts.size() == 3 && parts[1] == "atomLabel" && !parts[2].empty()) {
                setLabel(atomAt(parts[0]), unescaped(parts[2]));
            } else if (parts.size() < 2 ||
                       (parts[1] != "dummyLabel" && parts[1] != "molAtomMapNumber")) {
                table_.lose("properties of atoms");
            }
        }
    }

    void readStereoGroup(std::string_view name, std::string_view body) {
        constexpr int highest = 99'999;
        StereoGroup group{StereoGroup::Kind::Absolute};
        if (name != "a") {
            const int number = std::min(cxNumber(name.substr(1)), highest - 1);
            // Groups count from 1 here, so a group 0 must not join group 1.
            group = {name.front() == '&' ? StereoGroup::Kind::And : StereoGroup::Kind::Or,
                     number == 0 ? highest : number};
        }
        for (const AtomIndex atom : atomsAt(body, ',')) {
            molecule_.atom(atom).marks.edit().stereoGroup = group;
        }
    }

    /// 1 is one electron; 2 to 4 are two, unstated, singlet and triplet; 5 to 7 are three.
    void readRadicals(int code, std::string_view body) {
        for (const AtomIndex index : atomsAt(body, ',')) {
            Atom& atom = molecule_.atom(index);
            if (code >= 1 && code <= 4 && !isMetal(atom.element)) {
                atom.radicalElectrons = code == 1 ? 1 : 2;
                atom.marks.edit().spin = code == 3   ? Spin::Singlet
                                         : code == 4 ? Spin::Triplet
                                                     : Spin::Unstated;
            }
        }
    }

    void readGroup(bool isData, Pieces parts) {
        parts.resize(4);
        if (parts[isData ? 0 : 1].empty()) {
            table_.lose("brackets and data on no atom");
            return;
        }
        if (isData) {
            molecule_.groups.push_back({.kind = AtomGroup::Kind::Data,
                                        .atoms = atomsAt(parts[0], ','),
                                        .label = unescaped(parts[2]),
                                        .fieldName = unescaped(parts[1])});
            return;
        }
        AtomGroup group{.atoms = atomsAt(parts[1], ',')};
        if (const auto* sequence = std::ranges::find(cxSequenceNames, parts[0]);
            sequence != cxSequenceNames.end()) {
            group.kind = AtomGroup::Kind::Copolymer;
            group.sequence = static_cast<AtomGroup::Sequence>(sequence - cxSequenceNames.begin());
        } else if (const auto* kind = std::ranges::find(cxGroupNames, parts[0]);
                   kind != cxGroupNames.end() && !kind->empty()) {
            group.kind = static_cast<AtomGroup::Kind>(kind - cxGroupNames.begin());
        }
        if (const auto* repeat = std::ranges::find(cxRepeatNames, parts[3].substr(0, 2));
            repeat != cxRepeatNames.end()) {
            group.repeat = static_cast<AtomGroup::Repeat>(repeat - cxRepeatNames.begin());
        }
        if (const std::string label = unescaped(parts[2]); label != subscriptOf(group)) {
            group.label = label;
        }
        molecule_.groups.push_back(std::move(group));
    }

    void readItem(std::string_view name, std::string_view item) {
        const Pieces parts = piecesOf(item, name == "m" ? ':' : '.');
        if (name == "f") {
            std::ranges::transform(parts, std::back_inserter(fragments.emplace_back()), cxNumber);
        } else if (name == "m" && parts.size() == 2) {
            readAttachment(atomAt(parts[0]), atomsAt(parts[1], '.'));
        } else if (name == "c" || name == "t" || name == "ctu") {
            readGeometry(name, bondAt(item));
        } else if ((name == "C" || name == "H" || name == "w") && parts.size() == 2) {
            markBond(name, atomAt(parts[0]), bondAt(parts[1]));
        } else if (name == "wU" || name == "wD" || name == "w") {
            table_.lose("the wedges of a CXSMILES");
        } else {
            table_.lose("the CXSMILES field '" + std::string(name) + "'");
        }
    }

    void readAttachment(AtomIndex point, std::vector<AtomIndex> members) {
        Atom& atom = molecule_.atom(point);
        sound_ = sound_ && atom.element == Element::None && std::ranges::count(members, point) == 0;
        if (sound_ && atom.placeholder != Placeholder::MultiCentre) {
            atom.placeholder = Placeholder::MultiCentre;
            const bool toMetal =
                std::ranges::any_of(molecule_.neighbours(point), [&](Neighbour next) {
                    return isMetal(molecule_.atom(next.atom).element);
                });
            members.insert(members.begin(), point);
            molecule_.groups.push_back({.kind = toMetal ? AtomGroup::Kind::MultiCentre
                                                        : AtomGroup::Kind::VariableAttachment,
                                        .atoms = std::move(members)});
        }
    }

    void dropGeometriesAt(AtomIndex atom) {
        std::erase_if(molecule_.stereo.doubleBonds, [&](const DoubleBondGeometry& geometry) {
            return geometry.chain[1] == atom || geometry.chain[2] == atom;
        });
    }

    /// Cis and trans refer to the earliest substituent at each end.
    void readGeometry(std::string_view name, BondIndex index) {
        if (!sound_ || molecule_.bond(index).order != BondOrder::Double) {
            return;
        }
        const Bond& bond = molecule_.bond(index);
        const auto near = substituentsAt(molecule_, index, bond.begin);
        const auto far = substituentsAt(molecule_, index, bond.end);
        const bool hasSlashes =
            std::ranges::any_of(molecule_.stereo.doubleBonds, [&](const DoubleBondGeometry& each) {
                return each.chain[1] == bond.begin && each.chain[2] == bond.end;
            });
        if (name == "ctu") {
            dropGeometriesAt(bond.begin);
        } else if (!hasSlashes && !near.empty() && !far.empty()) {
            molecule_.stereo.doubleBonds.push_back(
                {{std::ranges::min(near), bond.begin, bond.end, std::ranges::min(far)},
                 name == "c"});
        }
    }

    void markBond(std::string_view name, AtomIndex from, BondIndex index) {
        sound_ =
            sound_ && (molecule_.bond(index).begin == from || molecule_.bond(index).end == from);
        if (!sound_) {
            return;
        }
        Bond& bond = molecule_.bond(index);
        bond.end = bond.otherEnd(from);
        bond.begin = from;
        if (name != "w") {
            bond.order = BondOrder::Coordinate;
            bond.style = name == "H" ? BondStyle::Hydrogen : BondStyle::Plain;
            std::erase(table_.aromaticBonds, index);
            return;
        }
        bond.wedge = bond.order == BondOrder::Single ? Wedge::Wavy : Wedge::None;
        dropGeometriesAt(from);
        std::erase_if(molecule_.stereo.centres,
                      [&](const TetrahedralCentre& centre) { return centre.centre == from; });
    }

    const WrittenSmiles& written_;
    StatedTable& table_;
    Molecule& molecule_;
    bool sound_ = true;
};

} // namespace

Result<FragmentGroups> readCxBlock(std::string_view text, Span extent, const WrittenSmiles& written,
                                   StatedTable& table) {
    CxReader reader(written, table);
    std::string_view rest = text.substr(extent.begin + 1, extent.end - extent.begin - 2);
    while (!rest.empty()) {
        const std::string_view field = rest.substr(0, fieldLength(rest));
        if (field.starts_with('$') && (field.size() < 2 || !field.ends_with('$'))) {
            return Problem{"these labels are never closed by '$'", spanIn(text, field)};
        }
        if (!field.empty() && !reader.read(field)) {
            return Problem{"this CXSMILES field names an atom or a bond that is missing or does "
                           "not fit; both count from 0",
                           spanIn(text, field)};
        }
        rest.remove_prefix(field.size());
        rest.remove_prefix(rest.starts_with(',') ? 1 : 0);
    }
    return std::move(reader.fragments);
}

} // namespace locant::exchange
