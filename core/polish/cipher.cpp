#include "polish/cipher.h"

#include "molecule/kekule.h"
#include "polish/atom_symbol.h"

#include <algorithm>
#include <map>
#include <utility>

namespace locant::polish {
namespace {

using Fault = std::optional<Problem>;

struct BondSign {
    BondOrder order = BondOrder::Single;
    bool resonant = false;
    /// A coordinate bond that the argument gives to its functor.
    bool backwards = false;

    bool operator==(const BondSign&) const = default;
};

std::string bondsText(int count) {
    return count == 1 ? "1 bond" : std::to_string(count) + " bonds";
}

/// Each term goes to the latest atom that still has a bond to spare.
class Decipherer {
public:
    Decipherer(std::string_view text, Dialect dialect) : cursor_{text}, dialect_(dialect) {}

    Result<Cipher> run() {
        for (cursor_.skipBlanks(); !cursor_.atEnd(); cursor_.skipBlanks()) {
            if (Fault fault = takeNext()) {
                return *fault;
            }
        }
        if (Fault fault = endMolecule({cursor_.at, cursor_.at})) {
            return *fault;
        }
        if (const auto unpaired = placeDoubleBonds(cipher_.molecule, resonantBonds_);
            !unpaired.empty()) {
            return Problem{"the resonant bonds leave this atom without a double bond",
                           cipher_.atomSpans[unpaired.front()]};
        }
        for (AtomIndex atom = 0; atom < cipher_.molecule.atomCount(); ++atom) {
            settleHydrogens(cipher_.molecule, atom, 0);
        }
        return std::move(cipher_);
    }

private:
    struct Node {
        int spare = 0;
        int depth = 0;
        bool resonates = false;
    };

    struct OpenBreak {
        int term = 0;
        BondSign sign;
    };

    Fault takeNext() {
        const Span here = cursor_.character();
        if (cursor_.take('.')) {
            return endMolecule(here);
        }
        if (cursor_.take(',')) {
            return std::nullopt;
        }
        if (cursor_.take('(')) {
            return openParenthesis(here);
        }
        if (cursor_.take(')')) {
            return closeParenthesis(here);
        }
        return takeTerm();
    }

    Fault takeTerm() {
        Term term{.span = cursor_.character(), .functor = functor()};
        const BondSign sign = takeBondSign();
        term.resonant = sign.resonant;
        if (started_ && term.functor == noAtom) {
            return Problem{"the structure is complete before this, but the string runs on",
                           Span{term.span.begin, static_cast<int>(cursor_.text.size())}};
        }
        if (!parentheses_.empty() && term.functor < parentheses_.back()) {
            return Problem{nameAt(parentheses_.back()) + " has all its bonds, so a ) belongs here",
                           term.span};
        }
        if (!started_ && (sign != BondSign{} || atReference())) {
            return Problem{"a string begins with an atom", term.span};
        }
        started_ = true;
        term.depth = term.functor == noAtom ? 0 : nodes_[term.functor].depth + 1;
        Fault fault = !atReference()               ? takeAtom(term, sign)
                      : dialect_ == Dialect::Welch ? takeBreak(term, sign)
                                                   : takeRingClosure(term, sign);
        cipher_.terms.push_back(term);
        return fault;
    }

    BondSign takeBondSign() {
        const std::string_view signs = dialect_ == Dialect::Hiz ? "23Z" : "dtr";
        BondSign sign;
        if (startsAtomSymbol(cursor_, dialect_)) {
            return sign;
        }
        if (cursor_.take(signs[0])) {
            sign.order = BondOrder::Double;
        } else if (cursor_.take(signs[1])) {
            sign.order = BondOrder::Triple;
        } else if (cursor_.take(signs[2])) {
            sign.resonant = true;
        } else if (const char arrow = cursor_.peek(); cursor_.take('>') || cursor_.take('<')) {
            sign = {.order = BondOrder::Coordinate, .backwards = arrow == '<'};
        }
        cursor_.skipBlanks();
        return sign;
    }

    bool atReference() const {
        return dialect_ == Dialect::Eisman ? cursor_.atDigit()
               : dialect_ == Dialect::Hiz  ? cursor_.peek() == 'X' && cursor_.peek(1) != 'e'
                                           : cursor_.peek() == 'b';
    }

    Fault takeAtom(Term& term, BondSign sign) {
        const int begin = cursor_.at;
        const bool open =
            !startsAtomSymbol(cursor_, dialect_) && cursor_.take(openBondSign(dialect_));
        const Result<AtomSymbol> symbol =
            open ? AtomSymbol{{.element = Element::None,
                               .placeholder = Placeholder::AttachmentPoint},
                              std::max(1, static_cast<int>(sign.order))}
                 : takeAtomSymbol(cursor_, dialect_);
        if (!symbol) {
            return symbol.problem();
        }
        term.span.end = cursor_.at;
        const AtomIndex atom = term.argument.atom = cipher_.molecule.addAtom(symbol->atom);
        cipher_.atomSpans.push_back({begin, cursor_.at});
        nodes_.push_back({symbol->valence, term.depth});
        unsatisfied_.push_back(atom);
        // Hiz counts his dash as a reference, and Eisman his R as an atom.
        if (!open || dialect_ != Dialect::Hiz) {
            numbered_.push_back(atom);
        }
        return term.functor == noAtom ? std::nullopt : bondTo(atom, term, sign);
    }

    bool awaitsRing(int number) const {
        return number >= 1 && number <= std::ssize(numbered_) &&
               nodes_[numbered_[number - 1]].spare > 0;
    }

    Fault takeRingClosure(Term& term, BondSign sign) {
        cursor_.take('X');
        cursor_.skipBlanks();
        int number = cursor_.takeNumber();
        // Without spaces, X42C can be X4 and 2C.
        if (const bool joined = cursor_.peek() == '[' || cursor_.peek() == '-' ||
                                (cursor_.peek() >= 'A' && cursor_.peek() <= 'Z');
            dialect_ == Dialect::Hiz && joined && (number % 10 == 2 || number % 10 == 3) &&
            awaitsRing(number / 10)) {
            if (awaitsRing(number)) {
                return Problem{"this can be read in two ways: put a space after the atom's number",
                               Span{term.span.begin, cursor_.at}};
            }
            number /= 10;
            --cursor_.at;
        }
        term.span.end = cursor_.at;
        term.closesRing = true;
        if (number < 1 || number > std::ssize(numbered_)) {
            return Problem{"this refers to an atom that is not there: the string has only " +
                               std::to_string(numbered_.size()) + " so far",
                           term.span};
        }
        return bondTo(numbered_[number - 1], term, sign);
    }

    Fault takeBreak(Term& term, BondSign sign) {
        cursor_.take('b');
        const int label = cursor_.takeNumber();
        term.span.end = cursor_.at;
        term.closesRing = true;
        const auto open = openBreaks_.extract(label);
        if (!open) {
            openBreaks_[label] = {static_cast<int>(cipher_.terms.size()), sign};
            return spend(term.functor, sign, term.span);
        }
        BondSign mirrored = open.mapped().sign;
        mirrored.backwards = mirrored.order == BondOrder::Coordinate && !mirrored.backwards;
        if (mirrored != sign) {
            return Problem{"the two ends of this broken bond differ in kind", term.span};
        }
        Term& otherEnd = cipher_.terms[open.mapped().term];
        if (Fault fault = join(otherEnd.functor, term, sign)) {
            return fault;
        }
        otherEnd.argument = {term.functor, term.argument.bond};
        return spend(term.functor, sign, term.span);
    }

    Fault bondTo(AtomIndex atom, Term& term, BondSign sign) {
        Fault fault = join(atom, term, sign);
        fault = fault ? fault : spend(term.functor, sign, term.span);
        return fault ? fault : spend(atom, sign, term.span);
    }

    Fault join(AtomIndex atom, Term& term, BondSign sign) {
        Molecule& molecule = cipher_.molecule;
        if (atom == term.functor || molecule.bondBetween(atom, term.functor) != noBond) {
            return Problem{"a ring needs at least three atoms", term.span};
        }
        term.argument = {atom, sign.backwards ? molecule.addBond(atom, term.functor, sign.order)
                                              : molecule.addBond(term.functor, atom, sign.order)};
        if (sign.resonant) {
            resonantBonds_.push_back(term.argument.bond);
        }
        return std::nullopt;
    }

    /// An atom's resonant bonds hold one double bond among them, so the first costs two.
    Fault spend(AtomIndex atom, BondSign sign, Span place) {
        Node& node = nodes_[atom];
        const int cost =
            sign.resonant && !node.resonates ? 2 : std::max(1, static_cast<int>(sign.order));
        if (cost > node.spare) {
            return Problem{nameAt(atom) + " has " +
                               (node.spare == 0 ? "no bond" : "only " + bondsText(node.spare)) +
                               " to spare",
                           place};
        }
        node.spare -= cost;
        node.resonates = node.resonates || sign.resonant;
        return std::nullopt;
    }

    AtomIndex functor() {
        while (!unsatisfied_.empty() && nodes_[unsatisfied_.back()].spare == 0) {
            unsatisfied_.pop_back();
        }
        return unsatisfied_.empty() ? noAtom : unsatisfied_.back();
    }

    Fault openParenthesis(Span place) {
        if (!started_ || cipher_.terms.back().closesRing ||
            functor() != cipher_.terms.back().argument.atom) {
            return Problem{"a ( belongs right after an atom with bonds to spare", place};
        }
        parentheses_.push_back(functor());
        return std::nullopt;
    }

    Fault closeParenthesis(Span place) {
        if (parentheses_.empty()) {
            return Problem{"this ) closes nothing", place};
        }
        if (functor() >= parentheses_.back()) {
            return lacking("the parentheses close", place);
        }
        parentheses_.pop_back();
        return std::nullopt;
    }

    Fault endMolecule(Span place) {
        if (!std::exchange(started_, false)) {
            return Problem{"an atom is missing", place};
        }
        if (functor() != noAtom) {
            return lacking("the string ends", place);
        }
        if (!openBreaks_.empty()) {
            return Problem{"this broken bond has no other end",
                           cipher_.terms[openBreaks_.begin()->second.term].span};
        }
        return parentheses_.empty() ? Fault() : Problem{"a ) is missing", place};
    }

    Problem lacking(const std::string& event, Span place) {
        return {event + " while " + nameAt(functor()) + " still lacks " +
                    bondsText(nodes_[functor()].spare),
                place};
    }

    /// "atom 3 (C)".
    std::string nameAt(AtomIndex atom) const {
        const Span span = cipher_.atomSpans[atom];
        const auto number = std::ranges::upper_bound(numbered_, atom) - numbered_.begin();
        return "atom " + std::to_string(number) + " (" +
               std::string(cursor_.text.substr(span.begin, span.end - span.begin)) + ")";
    }

    Cursor cursor_;
    Dialect dialect_;
    Cipher cipher_;
    std::vector<Node> nodes_;
    std::vector<AtomIndex> unsatisfied_;
    std::vector<AtomIndex> numbered_;
    std::vector<AtomIndex> parentheses_;
    std::vector<BondIndex> resonantBonds_;
    std::map<int, OpenBreak> openBreaks_;
    bool started_ = false;
};

} // namespace

Result<Cipher> decipher(std::string_view text, Dialect dialect) {
    return Decipherer(text, dialect).run();
}

} // namespace locant::polish
