// How well a label agrees with its bonds.

#include "ink/chemistry/meaning.h"
#include "ink/chemistry/priors.h"
#include "ink/chemistry/vocabulary.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant::ink {
namespace {

constexpr int halogens = 17;

double overfullBy(int excess) {
    return prior::overfull + prior::eachFurtherBond * (excess - 1);
}

/// Whether it may be an ion whose sign was left out or missed.
bool passesForIon(const Atom& atom) {
    return atom.charge != 0 || isMetal(atom.element) ||
           (isHalogen(atom.element) && atom.element != Element::F);
}

double misfitOfLetters(const Meaning& meaning, const Setting& setting) {
    const Atom& atom = meaning.atom;
    const std::optional<int> written = meaning.writtenHydrogens;
    Setting filled = setting;
    filled.valence += written.value_or(0);
    filled.hasOxide = setting.hasOxide && !written;
    const double cost = misfitOf(atom, filled);
    const int lacking = usualHydrogens(atom, filled.valence) - (setting.isCircled ? 1 : 0);
    if (lacking <= 0) {
        return cost;
    }
    if (setting.degree == 0 && !setting.isDeliberate && !passesForIon(atom)) {
        return cost + prior::loneLetter;
    }
    return cost + (written                      ? prior::tooFewHydrogens
                   : atom.element == Element::C ? prior::bareCarbonLetter
                                                : prior::unwrittenHydrogens);
}

/// What the formula costs beyond its rarity, with bonds that come from the left and the right.
double misfitOfFormula(const Meaning& meaning, int valence, int degree) {
    std::vector<LabelBond> bonds(degree);
    for (int i = 0; i < degree; ++i) {
        const int order = std::clamp((valence + i) / degree, 1, 3);
        bonds[i] = {static_cast<BondOrder>(order), i == 0 ? Point{-1, 0} : direction(i - 1)};
    }
    const std::optional<AtomLabel> label = interpretLabel(meaning.text, bonds);
    const double furtherBonds = prior::link * std::max(0, valence - 1);
    const auto over = [&](double cost) {
        return std::max(0.0, cost - meaning.rarity) + furtherBonds;
    };
    if (!label || label->kind == LabelKind::Text) {
        return (isGenericGroup(meaning.text)
                    ? over(prior::genericGroup)
                    : std::max(over(prior::unknownText), prior::misfitGroup)) +
               (degree == 0 ? prior::loneLetter : 0);
    }
    if (!label->fits) {
        return degree == 0 ? prior::loneLetter : prior::misfitGroup;
    }
    if (label->kind == LabelKind::Generic) {
        return (commonLabel(meaning.text) != nullptr ? furtherBonds : over(prior::genericGroup)) +
               (degree == 0 ? prior::loneLetter : 0);
    }
    return label->kind == LabelKind::Element && label->abbreviation.empty()
               ? over(prior::otherElement)
               : furtherBonds;
}

} // namespace

double misfitOf(const Atom& atom, const Setting& setting) {
    const int excess = setting.valence - usualHydrogens(atom, 0);
    if (excess <= 0 || atom.element == Element::None) {
        return 0;
    }
    if (isMetal(atom.element)) {
        return prior::bondToMetal * std::max(0, setting.valence - 2);
    }
    if (atom.charge == 0 && atom.element == Element::N && excess <= 2 && setting.hasOxide) {
        return prior::customaryCharge;
    }
    if (atom.charge == 0 && excess == 1 &&
        (atom.element == Element::N || atom.element == Element::B)) {
        return prior::unwrittenCharge;
    }
    const int group = groupOf(atom.element);
    const int electrons = group - 10 - atom.charge;
    if (periodOf(atom.element) <= 2 || setting.valence > electrons) {
        return overfullBy(excess);
    }
    if (group == halogens) {
        return excess % 2 == 0
                   ? prior::hypervalentHalogen +
                         (atom.element == Element::I || setting.hasOxide ? 0 : prior::oddShell)
                   : overfullBy(1);
    }
    return excess % 2 == 0 ? prior::expandedShell : prior::oddShell;
}

double misfitOf(const Meaning& meaning, const Setting& setting) {
    if (meaning.standsAlone && setting.degree > 0) {
        return prior::hopeless;
    }
    if (meaning.kind != Meaning::Kind::Formula) {
        return meaning.kind == Meaning::Kind::Corner ? misfitOf(meaning.atom, setting)
                                                     : misfitOfLetters(meaning, setting);
    }
    const auto misfitAt = [&](int valence) {
        const auto [known, isNew] = meaning.misfits.try_emplace({valence, setting.degree});
        if (isNew) {
            known->second = misfitOfFormula(meaning, valence, setting.degree);
        }
        return known->second;
    };
    const double cost = misfitAt(setting.valence);
    if (setting.degree == 0 && setting.isDeliberate) {
        return std::min(cost, prior::bareCarbonLetter);
    }
    return setting.isCircled ? std::min(cost, misfitAt(setting.valence + 1)) : cost;
}

} // namespace locant::ink
