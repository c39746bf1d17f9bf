#include "wln/rings/analysis.h"

#include "molecule/input_limits.h"
#include "molecule/limit_faults.h"
#include "molecule/rings.h"
#include "wln/locant.h"

#include <algorithm>
#include <map>

namespace locant::wln {
namespace {

struct LocantPair {
    Locant first;
    Locant second;
    Span span;
};

class PairScanner {
public:
    explicit PairScanner(std::string_view text) : text_(text) {}

    Result<std::vector<LocantPair>> run() {
        std::vector<LocantPair> pairs;
        while (skipSeparators()) {
            const int begin = at_;
            const std::optional<Locant> first = locant();
            const std::optional<Locant> second = first ? locant() : std::nullopt;
            if (!second) {
                return Problem{"expected a locant: a letter from A to W", here()};
            }
            if (at_ < size() && !isSeparator(text_[at_])) {
                return Problem{"expected a comma after the two locants of a pair", here()};
            }
            pairs.push_back({std::min(*first, *second), std::max(*first, *second), {begin, at_}});
        }
        if (pairs.empty()) {
            return Problem{"expected locant pairs, such as AF, AG, DH", here()};
        }
        return pairs;
    }

private:
    static bool isSeparator(char symbol) {
        return std::string_view(",; \t\r\n").find(symbol) != std::string_view::npos;
    }

    int size() const { return static_cast<int>(text_.size()); }
    Span here() const { return {at_, std::min(at_ + 1, size())}; }

    bool skipSeparators() {
        while (at_ < size() && isSeparator(text_[at_])) {
            ++at_;
        }
        return at_ < size();
    }

    int countOf(char symbol) {
        const int begin = at_;
        while (at_ < size() && text_[at_] == symbol) {
            ++at_;
        }
        return at_ - begin;
    }

    std::optional<Locant> locant() {
        const char letter = at_ < size() ? text_[at_] : ' ';
        const int index = letter - (letter >= 'a' ? 'a' : 'A');
        if (index < 0 || index >= locantLetters) {
            return std::nullopt;
        }
        ++at_;
        return Locant{index + 1 + locantLetters * countOf('&'), countOf('-'), countOf('&')};
    }

    std::string_view text_;
    int at_ = 0;
};

Result<std::vector<LocantPair>> scanPairs(std::string_view text) {
    if (std::optional<Problem> fault = limits::lengthFault(text.size())) {
        return *std::move(fault);
    }
    return PairScanner(text).run();
}

/// Adds the path and the branches up to this locant. False past the limit of atoms.
bool extendTo(Locant locant, std::map<Locant, AtomIndex>& atoms) {
    for (; locant.place > 0 && atoms.emplace(locant, noAtom).second;
         locant = locant.onPath() ? Locant{locant.place - 1} : locant.parent()) {
        if (atoms.size() > limits::heavyAtoms) {
            return false;
        }
    }
    return true;
}

} // namespace

bool looksLikeLocantPairs(std::string_view text) {
    const Result<std::vector<LocantPair>> pairs = scanPairs(text);
    if (!pairs) {
        // No notation has a comma before its suffixes, so this is a list of pairs with a slip.
        const std::size_t comma = text.find(',');
        return comma != std::string_view::npos && scanPairs(text.substr(0, comma));
    }
    // A path starts in a ring, so some pair names A or a branch from it.
    const bool namesStart =
        std::ranges::any_of(*pairs, [](const LocantPair& pair) { return pair.first.place == 1; });
    return namesStart || text.find(',') != std::string_view::npos;
}

Result<Molecule> readLocantPairs(std::string_view text) {
    const Result<std::vector<LocantPair>> pairs = scanPairs(text);
    if (!pairs) {
        return pairs.problem();
    }
    std::map<Locant, AtomIndex> atoms;
    for (const LocantPair& pair : *pairs) {
        if (!extendTo(pair.first, atoms) || !extendTo(pair.second, atoms)) {
            return Problem{limits::sizeFault(std::ssize(atoms))->cause, pair.span};
        }
    }
    Molecule skeleton;
    for (auto& [locant, atom] : atoms) {
        atom = skeleton.addAtom({});
        if (atom > 0) {
            skeleton.addBond(atoms[locant.onPath() ? Locant{locant.place - 1} : locant.parent()],
                             atom);
        }
    }
    for (const auto& [first, second, span] : *pairs) {
        if (first == second) {
            return Problem{"a pair needs two different locants", span};
        }
        if (skeleton.bondBetween(atoms[first], atoms[second]) != noBond) {
            return Problem{spelling(first) + " and " + spelling(second) + " are bonded already",
                           span};
        }
        skeleton.addBond(atoms[first], atoms[second]);
        for (const Locant end : {first, second}) {
            if (skeleton.degree(atoms[end]) > 4) {
                return Problem{"locant " + spelling(end) + " has more than four bonds", span};
            }
        }
    }
    const std::vector<bool> inRing = ringBonds(skeleton);
    for (const auto& [locant, atom] : atoms) {
        if (std::ranges::none_of(skeleton.neighbours(atom),
                                 [&](Neighbour next) { return inRing[next.bond]; })) {
            return Problem{"locant " + spelling(locant) + " lies in no ring"};
        }
    }
    return skeleton;
}

} // namespace locant::wln
