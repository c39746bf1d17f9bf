#include "exchange/smiles/smiles_syntax.h"

#include "molecule/element.h"

#include <algorithm>
#include <cstdint>
#include <map>
#include <unordered_set>

namespace locant::exchange {
namespace {

using Fault = std::optional<Problem>;

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool isLowerCase(char letter) {
    return letter >= 'a' && letter <= 'z';
}

class SmilesScanner {
public:
    SmilesScanner(std::string_view text, Span extent)
        : text_(text.substr(0, extent.end)), at_(extent.begin) {
        // Most characters are atoms, and growing by steps would copy a long SMILES many times.
        const std::size_t room = std::max(0, extent.end - extent.begin);
        atoms_.reserve(room);
        bonds_.reserve(room);
        parents_.reserve(room);
    }

    Result<WrittenSmiles> scan() {
        while (at_ < std::ssize(text_)) {
            start_ = at_;
            if (Fault fault = scanToken()) {
                return *fault;
            }
        }
        if (!branches_.empty()) {
            return Problem{"this branch is never closed", branches_.back().span};
        }
        if (last_ != Token::Atom) {
            return faultHere("an atom must follow this");
        }
        if (!openRings_.empty()) {
            const auto& [number, ring] = *openRings_.begin();
            return Problem{"ring " + std::to_string(number) + " is never closed", ring.span};
        }
        return WrittenSmiles{std::move(atoms_), std::move(bonds_)};
    }

private:
    /// Ring numbers and closed branches count as part of their atom.
    enum class Token { Start, Atom, BondAfterAtom, BondInBranch, BranchStart };

    struct Opening {
        int atom = 0;
        Span span;
        std::string_view bond;
    };

    char peek() const { return at_ < std::ssize(text_) ? text_[at_] : '\0'; }

    bool take(std::string_view word) {
        const bool found = text_.substr(at_).starts_with(word);
        at_ += found ? static_cast<int>(word.size()) : 0;
        return found;
    }

    bool takeOneOf(std::string_view letters) {
        const bool found = letters.find(peek()) != std::string_view::npos;
        at_ += found ? 1 : 0;
        return found;
    }

    std::optional<int> takeNumber(int mostDigits) {
        std::optional<int> number;
        for (; mostDigits > 0 && isDigit(peek()); --mostDigits) {
            number = number.value_or(0) * 10 + (text_[at_++] - '0');
        }
        return number;
    }

    Problem faultHere(std::string cause) const { return {std::move(cause), Span{start_, at_}}; }

    Problem strayCharacter(const std::string& where) {
        start_ = at_++;
        while ((peek() & 0xC0) == 0x80) {
            ++at_;
        }
        const bool visible = static_cast<unsigned char>(text_[start_]) > ' ';
        const std::string letter(text_.substr(start_, at_ - start_));
        return faultHere((visible ? "'" + letter + "'" : "this character") + " has no meaning " +
                         where);
    }

    Fault scanToken() {
        if (take("->") || take("<-") || takeOneOf("-=#$:/\\")) {
            return scanBond();
        }
        if (isDigit(peek()) || peek() == '%') {
            return scanRingNumber();
        }
        if (takeOneOf("().")) {
            return scanPunctuation(text_[start_]);
        }
        if (take("[")) {
            return scanBracketAtom();
        }
        const bool aromatic = takeOneOf("bcnops");
        if (aromatic || take("Cl") || take("Br") || takeOneOf("BCNOPSFI*")) {
            return addAtom({.aromatic = aromatic, .element = elementFrom(start_)});
        }
        if (peek() == '>') {
            start_ = at_++;
            return faultHere("'>' belongs in a reaction SMILES (rsmi), which has two of them");
        }
        const Fault slip = unbracketedElement();
        return slip ? slip : strayCharacter("in SMILES");
    }

    /// That of the symbol just taken, in either case.
    Element elementFrom(int begin) const {
        std::string symbol(text_.substr(begin, at_ - begin));
        if (!symbol.empty() && isLowerCase(symbol[0])) {
            symbol[0] = static_cast<char>(symbol[0] - 'a' + 'A');
        }
        return symbol == "C" ? Element::C : elementWithSymbol(symbol).value_or(Element::None);
    }

    /// Na and Si are common slips; their first letters have been taken for atoms already.
    Fault unbracketedElement() const {
        const int begin = isLowerCase(peek()) && at_ > 0 ? at_ - 1 : at_;
        for (const int size : {2, 1}) {
            const std::string symbol(text_.substr(begin, size));
            if (begin + std::ssize(symbol) > at_ && elementWithSymbol(symbol)) {
                return Problem{"this element must stand in brackets, as [" + symbol + "]",
                               Span{begin, begin + static_cast<int>(symbol.size())}};
            }
        }
        return std::nullopt;
    }

    Fault scanBond() {
        if (last_ != Token::Atom && last_ != Token::BranchStart) {
            return faultHere("a bond must follow an atom");
        }
        if (text_[start_] == '$') {
            return faultHere("quadruple bonds cannot be drawn");
        }
        bond_ = text_.substr(start_, at_ - start_);
        last_ = last_ == Token::Atom ? Token::BondAfterAtom : Token::BondInBranch;
        return std::nullopt;
    }

    Fault scanPunctuation(char mark) {
        if (mark == ')' && branches_.empty()) {
            return faultHere("no branch is open here");
        }
        if (last_ != Token::Atom) {
            return faultHere(std::string("an atom must come before '") + mark + "'");
        }
        if (mark == '(') {
            branches_.push_back({current_, {start_, at_}});
            last_ = Token::BranchStart;
        } else if (mark == ')') {
            current_ = branches_.back().atom;
            branches_.pop_back();
        } else {
            last_ = Token::Start;
        }
        return std::nullopt;
    }

    Fault scanRingNumber() {
        const bool bracketed = take("%(");
        const int digits = bracketed ? 5 : take("%") ? 2 : 1;
        const auto number = takeNumber(digits);
        if (!number || (bracketed && !take(")")) || (digits == 2 && *number < 10)) {
            return faultHere("a ring number of two digits must follow '%'");
        }
        if (last_ != Token::Atom && last_ != Token::BondAfterAtom) {
            return faultHere("a ring number must follow an atom");
        }
        const Opening here{current_, {start_, at_}, last_ == Token::Atom ? "" : bond_};
        last_ = Token::Atom;
        const auto [open, isNew] = openRings_.emplace(*number, here);
        if (isNew) {
            return std::nullopt;
        }
        const Opening there = open->second;
        openRings_.erase(open);
        const auto [first, second] = std::minmax(there.atom, here.atom);
        if (first == second || parents_[second] == first ||
            !ringBonds_.insert(std::int64_t{first} << 32 | second).second) {
            return faultHere("a ring needs at least three atoms");
        }
        const auto isOrder = [](std::string_view bond) {
            return bond == "-" || bond == "=" || bond == "#";
        };
        if (isOrder(here.bond) && isOrder(there.bond) && here.bond != there.bond) {
            return faultHere("the two ends of this ring bond differ in order");
        }
        bonds_.push_back({there.atom, here.atom, there.bond, here.bond, *number, there.span.begin,
                          here.span.begin});
        return std::nullopt;
    }

    Fault scanBracketAtom() {
        if (text_.find(']', at_) == std::string_view::npos) {
            return faultHere("this bracket is never closed");
        }
        WrittenAtom atom{.isotope = takeNumber(3).value_or(0)};
        const int symbolStart = at_;
        const bool aromatic =
            take("se") || take("as") || take("te") || take("si") || takeOneOf("bcnops");
        if (!aromatic && !take("*")) {
            takeOneOf("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
            at_ += isLowerCase(peek()) ? 1 : 0;
            const std::string symbol(text_.substr(symbolStart, at_ - symbolStart));
            if (!elementWithSymbol(symbol)) {
                return Problem{symbol.empty() ? "an element must stand here"
                                              : "there is no element " + symbol,
                               Span{symbolStart, at_}};
            }
        }
        atom.aromatic = aromatic;
        atom.element = elementFrom(symbolStart);
        scanChirality(atom);
        atom.hydrogens = take("H") ? takeNumber(1).value_or(1) : 0;
        const int sign = peek() == '-' ? -1 : 1;
        atom.charge = take("++") || take("--") ? 2
                      : takeOneOf("+-")        ? takeNumber(2).value_or(1)
                                               : 0;
        if (atom.charge > 15) {
            return faultHere("a charge must lie between -15 and +15");
        }
        atom.charge *= sign;
        atom.mapNumber = take(":") ? takeNumber(6).value_or(0) : 0;
        return take("]") ? addAtom(atom) : strayCharacter("at this place in a bracket atom");
    }

    void scanChirality(WrittenAtom& atom) {
        if (!take("@")) {
            return;
        }
        const int begin = at_;
        if (take("TH") || take("AL") || take("SP") || take("TB") || take("OH")) {
            atom.chiralClass = text_.substr(begin, 2);
            atom.chirality = takeNumber(2).value_or(0);
        } else {
            atom.chirality = take("@") ? 2 : 1;
        }
    }

    Fault addAtom(WrittenAtom atom) {
        const auto index = static_cast<int>(atoms_.size());
        if (last_ != Token::Start) {
            const bool bonded = last_ == Token::BondAfterAtom || last_ == Token::BondInBranch;
            bonds_.push_back({current_, index, bonded ? bond_ : ""});
        }
        parents_.push_back(last_ == Token::Start ? -1 : current_);
        current_ = index;
        atom.span = {start_, at_};
        atoms_.push_back(atom);
        last_ = Token::Atom;
        return std::nullopt;
    }

    std::string_view text_;
    int at_;
    int start_ = at_;
    Token last_ = Token::Start;
    std::string_view bond_;
    int current_ = -1;
    std::vector<WrittenAtom> atoms_;
    std::vector<WrittenBond> bonds_;
    std::vector<int> parents_;
    std::vector<Opening> branches_;
    std::map<int, Opening> openRings_;
    std::unordered_set<std::int64_t> ringBonds_;
};

} // namespace

Result<WrittenSmiles> spellSmiles(std::string_view text, Span extent) {
    return SmilesScanner(text, extent).scan();
}

Result<std::vector<WrittenAtom>> scanSmiles(std::string_view text, Span extent) {
    auto written = spellSmiles(text, extent);
    if (!written) {
        return written.problem();
    }
    return std::move(written->atoms);
}

} // namespace locant::exchange
