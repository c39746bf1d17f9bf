#include "polish/polish.h"

#include "molecule/hydrogens.h"
#include "molecule/limit_faults.h"
#include "molecule/valence.h"
#include "polish/cipher.h"

#include <array>

namespace locant::polish {
namespace {

Result<Cipher> checkedCipher(std::string_view text, Dialect dialect) {
    if (std::optional<Problem> problem = limits::lengthFault(text.size())) {
        return *problem;
    }
    Result<Cipher> cipher =
        dialect == Dialect::HizMatrix ? decipherMatrix(text) : decipher(text, dialect);
    if (!cipher) {
        return cipher;
    }
    if (std::optional<Problem> problem = limits::sizeFault(heavyAtomCount(cipher->molecule))) {
        return *problem;
    }
    return cipher;
}

std::string atomWords(const Atom& atom) {
    if (atom.element == Element::None) {
        return atom.placeholder == Placeholder::RGroup ? "an R-group" : "an open end";
    }
    std::string words(nameOf(atom.element));
    words += atom.isotope > 0 ? "-" + std::to_string(atom.isotope) : "";
    if (atom.charge != 0) {
        words +=
            (atom.charge > 0 ? " with charge +" : " with charge ") + std::to_string(atom.charge);
    }
    return words;
}

std::string bondWords(const Cipher& cipher, const Term& term) {
    constexpr std::array names{"coordinate", "single", "double", "triple"};
    const int order = cipher.molecule.bond(term.argument.bond).valence();
    return std::string(term.resonant ? "resonant" : names[order]) + " bond";
}

/// The number by which the dialect refers to each atom; 0 for Hiz's dashes, which have none.
std::vector<int> atomNumbers(const Cipher& cipher, std::string_view text) {
    std::vector<int> numbers;
    numbers.reserve(cipher.atomSpans.size());
    int count = 0;
    for (const Span span : cipher.atomSpans) {
        numbers.push_back(text[span.begin] == '-' ? 0 : ++count);
    }
    return numbers;
}

std::string meaningOf(const Cipher& cipher, const Term& term, const std::vector<int>& numbers,
                      Dialect dialect) {
    const auto named = [&](AtomIndex atom) {
        return numbers[atom] == 0 ? "the open end" : "atom " + std::to_string(numbers[atom]);
    };
    if (term.closesRing) {
        const char* role = dialect == Dialect::HizMatrix ? ""
                           : dialect == Dialect::Welch   ? "one end of a broken ring bond: "
                                                         : "closes a ring: ";
        return role + bondWords(cipher, term) + " from " + named(term.functor) + " to " +
               named(term.argument.atom);
    }
    const AtomIndex atom = term.argument.atom;
    std::string meaning = numbers[atom] == 0 ? "" : named(atom) + ": ";
    meaning += atomWords(cipher.molecule.atom(atom));
    if (term.functor != noAtom) {
        return meaning + ", on " + named(term.functor) + " by a " + bondWords(cipher, term);
    }
    if (const int hydrogens = hydrogenCount(cipher.molecule, atom); hydrogens > 0) {
        return meaning + ", bearing " + std::to_string(hydrogens) + " H";
    }
    return meaning;
}

} // namespace

Result<Reading> read(std::string_view text, Dialect dialect) {
    Result<Cipher> cipher = checkedCipher(text, dialect);
    if (!cipher) {
        return cipher.problem();
    }
    Reading reading;
    // Only brackets can state such a valence, so it is meant.
    for (AtomIndex atom = 0; atom < cipher->molecule.atomCount(); ++atom) {
        if (std::optional<std::string> fault = valenceFault(cipher->molecule, atom)) {
            reading.warnings.push_back({std::move(*fault), cipher->atomSpans[atom]});
        }
    }
    reading.molecule = std::move(cipher->molecule);
    const std::vector<AtomIndex> newIndex = foldHydrogens(reading.molecule);
    for (std::size_t atom = 0; atom < newIndex.size(); ++atom) {
        if (newIndex[atom] != noAtom) {
            reading.atomSpans.push_back(cipher->atomSpans[atom]);
        }
    }
    return reading;
}

Result<Explanation> explain(std::string_view text, Dialect dialect) {
    const Result<Cipher> cipher = checkedCipher(text, dialect);
    if (!cipher) {
        return cipher.problem();
    }
    Molecule folded = cipher->molecule;
    const std::vector<AtomIndex> newIndex = foldHydrogens(folded);
    const auto shown = [&](AtomIndex atom) {
        const bool hidden = newIndex[atom] == noAtom;
        return newIndex[hidden ? cipher->molecule.neighbours(atom).front().atom : atom];
    };
    const std::vector<int> numbers = atomNumbers(*cipher, text);
    Explanation explanation;
    for (const Term& term : cipher->terms) {
        explanation.push_back({term.span,
                               meaningOf(*cipher, term, numbers, dialect),
                               {shown(term.argument.atom)},
                               term.depth});
        if (term.closesRing) {
            explanation.back().atoms.push_back(shown(term.functor));
        }
    }
    return explanation;
}

} // namespace locant::polish
