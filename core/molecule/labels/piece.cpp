#include "molecule/labels/piece.h"

#include "molecule/kekule.h"
#include "molecule/rings.h"
#include "molecule/valence.h"

#include <algorithm>
#include <array>
#include <utility>

namespace locant::labels {
namespace {

class PieceReader {
public:
    explicit PieceReader(std::string_view smiles) : text_(smiles) { openRings_.fill(noAtom); }

    Result<Piece> read() && {
        constexpr std::size_t longest = 400;
        while (!text_.empty() && text_.size() < longest && readSign()) {
        }
        if (!text_.empty()) {
            return Problem{"the SMILES cannot be read at \"" + std::string(text_.substr(0, 8)) +
                           '"'};
        }
        if (!branches_.empty() || std::ranges::count(openRings_, noAtom) < std::ssize(openRings_)) {
            return Problem{"the SMILES leaves a branch or a ring open"};
        }
        if (!placeAromaticBonds()) {
            return Problem{"the aromatic ring has no Kekulé form"};
        }
        return finished();
    }

private:
    struct Written {
        bool aromatic = false;
        std::optional<int> hydrogens;
        /// 1 for @ and 2 for @@.
        int turns = 0;
        /// As they were written; `noAtom` is the hydrogen, and -2 - n the ring closure n.
        std::vector<AtomIndex> around;
    };

    bool take(char sign) {
        const bool there = text_.starts_with(sign);
        text_.remove_prefix(there ? 1 : 0);
        return there;
    }

    std::optional<int> takeDigits() {
        std::optional<int> number;
        while (!text_.empty() && text_[0] >= '0' && text_[0] <= '9' && number.value_or(0) < 100) {
            number = number.value_or(0) * 10 + text_[0] - '0';
            text_.remove_prefix(1);
        }
        return number;
    }

    bool readSign() {
        const char sign = text_[0];
        if (take('=') || take('#') || take('-')) {
            order_ = sign == '=' ? 2 : sign == '#' ? 3 : 1;
        } else if (take('/')) {
            trans_ = true;
        } else if (take('.')) {
            last_ = noAtom;
        } else if (last_ != noAtom && take('(')) {
            branches_.push_back(last_);
        } else if (!branches_.empty() && take(')')) {
            last_ = branches_.back();
            branches_.pop_back();
        } else if (sign >= '0' && sign <= '9') {
            return last_ != noAtom && closeRing(sign - '0') && take(sign);
        } else {
            return readAtom();
        }
        return true;
    }

    bool closeRing(int digit) {
        const AtomIndex open = std::exchange(openRings_[digit], noAtom);
        if (open == noAtom) {
            openRings_[digit] = last_;
            ringOrders_[digit] = std::exchange(order_, 0);
            written_[last_].around.push_back(-2 - digit);
            return true;
        }
        if (open == last_ || atoms_.bondBetween(open, last_) != noBond) {
            return false;
        }
        std::ranges::replace(written_[open].around, -2 - digit, last_);
        written_[last_].around.push_back(open);
        order_ = std::max(order_, ringOrders_[digit]);
        bond(open, last_);
        return true;
    }

    void bond(AtomIndex from, AtomIndex to) {
        const BondIndex index =
            atoms_.addBond(from, to, static_cast<BondOrder>(std::max(order_, 1)));
        if (std::exchange(order_, 0) == 0 && written_[from].aromatic && written_[to].aromatic) {
            aromaticBonds_.push_back(index);
        }
    }

    bool readAtom() {
        Atom atom;
        Written written;
        const bool bracketed = take('[');
        atom.isotope = bracketed ? takeDigits().value_or(0) : 0;
        std::string symbol(text_.substr(0, 2));
        if (!(bracketed ? elementWithSymbol(symbol).has_value()
                        : symbol == "Cl" || symbol == "Br")) {
            symbol.resize(std::min<std::size_t>(symbol.size(), 1));
        }
        written.aromatic = symbol == "c" || symbol == "n" || symbol == "o" || symbol == "s";
        symbol[0] = static_cast<char>(symbol[0] - (written.aromatic ? 'a' - 'A' : 0));
        const std::optional<Element> element = elementWithSymbol(symbol);
        if (!element && symbol != "*") {
            return false;
        }
        text_.remove_prefix(symbol.size());
        atom.element = element.value_or(Element::None);
        if (last_ != noAtom) {
            written.around.push_back(last_);
        }
        if (bracketed) {
            written.turns = take('@') ? 1 + take('@') : 0;
            written.hydrogens = take('H') ? takeDigits().value_or(1) : 0;
            written.around.insert(written.around.end(), std::min(*written.hydrogens, 2), noAtom);
            const int sign = take('+') ? 1 : take('-') ? -1 : 0;
            atom.charge = sign == 0 ? 0 : sign * takeDigits().value_or(1);
            if (!take(']')) {
                text_ = text_.empty() ? "[" : text_;
                return false;
            }
        }
        const AtomIndex added = atoms_.addAtom(atom);
        written_.push_back(std::move(written));
        if (last_ != noAtom) {
            written_[last_].around.push_back(added);
            bond(last_, added);
        }
        last_ = added;
        return true;
    }

    bool placeAromaticBonds() {
        const auto wantsBond = [&](AtomIndex atom) {
            const int used = bondValence(atoms_, atom) + written_[atom].hydrogens.value_or(0);
            return written_[atom].aromatic && usualHydrogens(atoms_.atom(atom), used) > 0;
        };
        const std::vector<bool> inRing = ringBonds(atoms_);
        std::erase_if(aromaticBonds_, [&](BondIndex index) {
            const Bond& bond = atoms_.bond(index);
            return !inRing[index] || !wantsBond(bond.begin) || !wantsBond(bond.end);
        });
        for (BondIndex index = 0; index < atoms_.bondCount(); ++index) {
            atoms_.bond(index).geometryUnknown =
                !trans_ && !inRing[index] && hasOpenGeometry(atoms_, index);
        }
        return aromaticBonds_.empty() || placeDoubleBonds(atoms_, aromaticBonds_).empty();
    }

    Result<Piece> finished() {
        std::vector<AtomIndex> stars;
        Piece piece;
        const auto isStar = [&](AtomIndex atom) {
            return atom != noAtom && atoms_.atom(atom).element == Element::None;
        };
        for (AtomIndex atom = 0; atom < atoms_.atomCount(); ++atom) {
            const Written& written = written_[atom];
            if (written.hydrogens) {
                setHydrogenCount(atoms_, atom, *written.hydrogens);
            }
            if (const std::optional<std::string> fault = valenceFault(atoms_, atom)) {
                return Problem{*fault};
            }
            if (written.turns > 0) {
                const std::vector<AtomIndex>& n = written.around;
                if (n.size() != 4 || std::ranges::any_of(n, isStar)) {
                    return Problem{"a stereocentre needs four neighbours, none of them *"};
                }
                const int swap = written.turns == 1 ? 1 : 0;
                atoms_.stereo.centres.push_back({atom, {n[0], n[1], n[2 + swap], n[3 - swap]}});
            }
            if (isStar(atom)) {
                if (atoms_.degree(atom) != 1 || isStar(atoms_.neighbours(atom).front().atom)) {
                    return Problem{"each * needs one bond, to an atom"};
                }
                const Neighbour bearer = atoms_.neighbours(atom).front();
                piece.ports.push_back({bearer.atom, atoms_.bond(bearer.bond).valence()});
                stars.push_back(atom);
            }
        }
        if (atoms_.empty() || stars.size() > 2) {
            return Problem{"a group needs atoms, and at most two *"};
        }
        const std::vector<AtomIndex> newIndex = atoms_.removeAtoms(stars);
        for (Port& port : piece.ports) {
            port.atom = newIndex[port.atom];
        }
        piece.atoms = std::move(atoms_);
        return piece;
    }

    std::string_view text_;
    Molecule atoms_;
    std::vector<Written> written_;
    std::vector<BondIndex> aromaticBonds_;
    std::vector<AtomIndex> branches_;
    std::array<AtomIndex, 10> openRings_{};
    std::array<int, 10> ringOrders_{};
    AtomIndex last_ = noAtom;
    /// Of the next bond; 0 if none was written.
    int order_ = 0;
    bool trans_ = false;
};

} // namespace

bool hasOpenGeometry(const Molecule& molecule, BondIndex index) {
    const Bond& bond = molecule.bond(index);
    const auto hasTwoSides = [&](AtomIndex atom) {
        const Element element = molecule.atom(atom).element;
        std::vector<Element> ends;
        for (const Neighbour& neighbour : molecule.neighbours(atom)) {
            if (neighbour.bond != index && molecule.bond(neighbour.bond).valence() > 1) {
                return false;
            }
            if (neighbour.bond != index && molecule.degree(neighbour.atom) == 1) {
                ends.push_back(molecule.atom(neighbour.atom).element);
            }
        }
        return (element == Element::C || element == Element::N) && molecule.degree(atom) > 1 &&
               (ends.size() < 2 || ends[0] != ends[1]);
    };
    return bond.order == BondOrder::Double && hasTwoSides(bond.begin) && hasTwoSides(bond.end);
}

Result<Piece> readPiece(std::string_view smiles) {
    return PieceReader(smiles).read();
}

} // namespace locant::labels
