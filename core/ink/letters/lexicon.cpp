#include "ink/letters/lexicon.h"

#include "ink/chemistry/priors.h"
#include "ink/chemistry/vocabulary.h"
#include "ink/letters/character_model.h"
#include "ink/tuning.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant::ink {
namespace {

void insertAs(const std::string& written, Prefix& root, const Spelling& spelling) {
    Prefix* node = &root;
    for (const char character : written) {
        const auto found = std::ranges::find(node->next, character, &Prefix::character);
        node = found != node->next.end()
                   ? &*found
                   : &node->next.emplace_back(Prefix{character, std::nullopt, spelling.rarity});
        node->leastRarity = std::min(node->leastRarity, spelling.rarity);
    }
    if (!node->spelling) {
        node->spelling = spelling;
    }
}

void insert(Prefix& root, const std::string& text, double rarity, bool mirrored) {
    const std::optional<AtomLabel> label = readAtomLabel(text);
    if (!label) {
        return;
    }
    const std::string_view symbol = symbolOf(label->fragment.atom(0).element);
    const std::size_t place = mirrored ? text.rfind(symbol) : text.find(symbol);
    const std::uint32_t anchor =
        place == std::string::npos ? ~0U : ((1U << symbol.size()) - 1) << place;
    insertAs(text, root, {text, *label, rarity, anchor});
    if (text == "Cl") {
        insertAs({joinedCl}, root, {text, *label, rarity + tuning::lexicon::joinedCost, anchor});
    }
}

Prefix buildLexicon() {
    Prefix root;
    const auto add = [&](const std::string& text, double rarity) {
        insert(root, text, rarity, false);
        insert(root, mirroredLabel(text), rarity, true);
    };
    for (const CommonLabel& label : commonLabels()) {
        add(label.text, label.rarity);
    }
    for (int number = 1; number <= tuning::lexicon::heaviestMetal; ++number) {
        if (const auto element = static_cast<Element>(number); isMetal(element)) {
            add(std::string(symbolOf(element)), prior::otherElement);
        }
    }
    insert(root, "CH3O", tuning::lexicon::methoxyRarity, true);
    for (const std::string anion : {"CO2", "COO", "SO3"}) {
        const std::string mirrored = mirroredLabel(anion);
        insertAs(anion, root,
                 {anion, *readAtomLabel(anion + '-'), tuning::lexicon::anionRarity, 1, -1});
        insertAs(mirrored, root,
                 {mirrored, *readAtomLabel(anion + '-'), tuning::lexicon::anionRarity, 4, -1});
    }
    for (const std::string& group : knownGroups()) {
        if (group.find_first_of("()+-") == std::string::npos) {
            add(group, prior::otherGroup);
        }
    }
    return root;
}

} // namespace

/// Nothing up to the atom's first valence. Only heavier atoms go beyond it, and halogens seldom.
double valenceCost(const Atom& atom, int valence) {
    const int excess = valence - usualHydrogens(atom, 0);
    if (excess <= 0 || atom.element == Element::None) {
        return 0;
    }
    if (isMetal(atom.element)) {
        return std::max(0, valence - 2);
    }
    const int group = groupOf(atom.element);
    const bool expands = periodOf(atom.element) > 2 && valence <= group - 10 && group != 17;
    return expands
               ? tuning::lexicon::expandedShellCost
               : tuning::lexicon::overfullCost + tuning::lexicon::furtherBondCost * (excess - 1);
}

double valenceCost(const Spelling& spelling, int valence, int charge) {
    Atom atom = spelling.label.fragment.atom(0);
    if (!spelling.label.abbreviation.empty() || atom.element == Element::None) {
        const double bondCost = valence == 1   ? 0
                                : valence == 0 ? tuning::lexicon::loneGroupCost
                                               : tuning::lexicon::overfullCost;
        return bondCost + (charge == spelling.charge ? 0 : tuning::lexicon::overfullCost);
    }
    atom.charge = charge;
    const int used = valence + spelling.label.writtenHydrogens.value_or(0);
    const bool lacksHydrogens = usualHydrogens(atom, used) > 0;
    const bool isCarbon = atom.element == Element::C;
    const double lackCost = spelling.label.writtenHydrogens || isCarbon
                                ? tuning::lexicon::tooFewHydrogensCost
                                : tuning::lexicon::unwrittenHydrogensCost;
    return valenceCost(atom, used) + (lacksHydrogens ? lackCost : 0);
}

const Prefix& lexicon() {
    static const Prefix root = buildLexicon();
    return root;
}

} // namespace locant::ink
