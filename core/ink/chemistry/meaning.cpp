#include "ink/chemistry/meaning.h"

#include "ink/chemistry/priors.h"
#include "ink/chemistry/vocabulary.h"

#include <algorithm>
#include <array>
#include <unordered_map>

namespace locant::ink {
namespace {

constexpr std::size_t mostMeanings = 5'000;
/// No formula is longer, so longer text needs no respelling.
constexpr std::size_t longestFormula = 40;

std::unordered_map<std::string, std::vector<Meaning>>& knownMeanings() {
    thread_local std::unordered_map<std::string, std::vector<Meaning>> meanings;
    return meanings;
}

/// Without a mass number or a charge.
std::string plainSpelling(Element element, int hydrogens) {
    return std::string(symbolOf(element)) + (hydrogens > 0 ? "H" : "") +
           (hydrogens > 1 ? std::to_string(hydrogens) : "");
}

std::string signsOf(int charge) {
    return std::string(std::abs(charge), charge > 0 ? '+' : '-');
}

double rarityOfAtom(const Atom& atom, int hydrogens) {
    const CommonLabel* common = commonLabel(plainSpelling(atom.element, hydrogens));
    const CommonLabel* bare = commonLabel(plainSpelling(atom.element, 0));
    double rarity = common != nullptr ? common->rarity
                    : bare != nullptr ? std::max(bare->rarity, prior::otherGroup)
                                      : prior::otherElement;
    rarity += atom.isotope != 0 ? prior::isotope : 0;
    if (atom.isotope != 0 && !isLikelyIsotope(atom.element, atom.isotope)) {
        rarity += prior::unknownText;
    }
    if (atom.charge != 0 && isMetal(atom.element)) {
        return rarity + (atom.charge < 0 ? prior::highCharge : 0);
    }
    if (atom.charge != 0) {
        const bool isOdd =
            atom.element == Element::C || (isHalogen(atom.element) && atom.charge > 0);
        rarity += (isOdd ? prior::chargedCarbon : prior::charge) +
                  prior::highCharge * (std::abs(atom.charge) - 1);
    }
    return rarity;
}

void addMeanings(const std::string& text, double cost, std::vector<Meaning>& meanings) {
    const std::array<LabelBond, 1> oneBond{};
    const std::optional<AtomLabel> label = interpretLabel(text, oneBond);
    if (!label || label->kind != LabelKind::Element || !label->abbreviation.empty()) {
        const CommonLabel* common = commonLabel(text);
        meanings.push_back(
            {.kind = Meaning::Kind::Formula,
             .text = text,
             .atom = label ? label->fragment.atom(0) : Atom{Element::None},
             .rarity = cost + (common != nullptr ? common->rarity : prior::otherGroup)});
        return;
    }
    const Atom& atom = label->fragment.atom(0);
    // D and T are listed under their own symbols.
    const CommonLabel* isotope = atom.isotope != 0 ? commonLabel(text) : nullptr;
    const double rarity = isotope != nullptr
                              ? isotope->rarity
                              : rarityOfAtom(atom, label->writtenHydrogens.value_or(0));
    meanings.push_back({Meaning::Kind::Atom, text, atom, label->writtenHydrogens, cost + rarity});
    if (label->writtenHydrogens) {
        const std::string mass = atom.isotope != 0 ? std::to_string(atom.isotope) : "";
        meanings.push_back({.kind = Meaning::Kind::Atom,
                            .text = mass + plainSpelling(atom.element, 0) + signsOf(atom.charge),
                            .atom = atom,
                            .rarity = meanings.back().rarity + prior::miscountedHydrogens,
                            .fault = "the hydrogens of " + text + " do not agree with its bonds"});
    }
}

void addSpellings(const std::string& text, std::vector<Meaning>& meanings) {
    addMeanings(text, 0, meanings);
    if (text.size() <= longestFormula) {
        for (const Respelling& other : respellingsOf(text)) {
            addMeanings(other.text, other.cost, meanings);
        }
    }
}

/// The part of a salt or a solvate that is written after the structure: ".HCl", "·2H2O", "2Na+".
void addSaltParts(std::string text, std::vector<Meaning>& meanings) {
    const std::size_t written = text.size();
    for (const std::string_view dot : {".", "·", "•", "*", "x"}) {
        text.erase(0, text.starts_with(dot) ? dot.size() : 0);
    }
    const bool isCounted =
        text.size() > 2 && text[0] >= '1' && text[0] <= '9' && text[1] >= 'A' && text[1] <= 'Z';
    const int copies = isCounted ? text[0] - '0' : 1;
    text.erase(0, isCounted ? 1 : 0);
    if (text.empty() || text.size() == written) {
        return;
    }
    const std::size_t first = meanings.size();
    addSpellings(text, meanings);
    for (Meaning& meaning : std::span(meanings).subspan(first)) {
        meaning.copies = copies;
        meaning.standsAlone = true;
    }
}

std::vector<Meaning> findMeanings(const std::string& text) {
    if (text.empty()) {
        return {Meaning{}};
    }
    if (text == "+" || text == "-") {
        const Atom ion{.charge = text == "+" ? 1 : -1};
        return {{.text = "C" + text, .atom = ion, .rarity = prior::chargedCarbon}};
    }
    std::vector<Meaning> meanings;
    addSpellings(text, meanings);
    addSaltParts(text, meanings);
    return meanings;
}

} // namespace

bool Meaning::sameAs(const Meaning& other) const {
    if (kind == Kind::Formula || other.kind == Kind::Formula) {
        const auto isMethyl = [](const Meaning& m) {
            return m.text.empty() || m.text == "Me" || m.text == "CH3" || m.text == "H3C";
        };
        return text == other.text || (isMethyl(*this) && isMethyl(other));
    }
    // Whatever is written, the bonds settle the hydrogens.
    return atom == other.atom && copies == other.copies;
}

const std::vector<Meaning>& meaningsOf(const std::string& text) {
    const auto [known, isNew] = knownMeanings().try_emplace(text);
    if (isNew) {
        known->second = findMeanings(text);
    }
    return known->second;
}

void forgetMeaningsIfFull() {
    if (knownMeanings().size() > mostMeanings) {
        knownMeanings().clear();
    }
}

} // namespace locant::ink
