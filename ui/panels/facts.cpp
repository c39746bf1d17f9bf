#include "panels/facts.h"

#include "bridges/properties.h"
#include "edit/atoms.h"
#include "exchange/names/structure_name.h"
#include "formats/format.h"
#include "molecule/formula.h"
#include "panels/parts/wording.h"

#include <QObject>

#include <algorithm>
#include <array>

namespace locant {
namespace {

constexpr std::array listedNotations{"wln", "smiles", "inchi", "inchikey"};

Fact plainFact(const QString& text) {
    return {text, text};
}

Fact notationFact(const Format& format, const Molecule& molecule) {
    const auto writing = format.write({.molecule = molecule}, {});
    return writing ? plainFact(shown(writing->text)) : Fact{sentence(writing.problem().cause)};
}

Fact nameFact(const Molecule& molecule) {
    using Fit = names::StructureName::Fit;
    const std::optional<names::StructureName> found = names::nameOf(molecule);
    if (!found) {
        return {QObject::tr("No common name.")};
    }
    const QString name = shown(found->name);
    if (found->fit == Fit::Exact) {
        return plainFact(name);
    }
    return {found->fit == Fit::LacksStereo ? QObject::tr("%1, without its stereo").arg(name)
                                           : QObject::tr("one stereoisomer of %1").arg(name),
            name};
}

Fact numberFact(double value, int decimals, const QString& unit = {}) {
    const QString digits = QString::number(value, 'f', decimals);
    return {digits + unit, digits};
}

/// The labels that stand for no particular atoms, each once.
QStringList openLabels(const Molecule& molecule) {
    QStringList labels;
    for (AtomIndex index = 0; index < molecule.atomCount(); ++index) {
        const Placeholder placeholder = molecule.atom(index).placeholder;
        if (placeholder == Placeholder::RGroup || placeholder == Placeholder::Query) {
            labels << shown(edit::labelText(molecule, index));
        }
    }
    labels.removeDuplicates();
    return labels;
}

Fact analysisFact(const std::vector<bridges::ElementShare>& analysis) {
    QStringList shares;
    for (const auto& [element, percent] : analysis) {
        shares << shown(symbolOf(element)) + ", " + QString::number(percent, 'f', 2);
    }
    // Copied as journals print it.
    const QString copied = shares.join("; ");
    return {shares.replaceInStrings(", ", QStringLiteral("\u00a0")).join("%,  ") + u'%', copied};
}

} // namespace

QStringList factTitles() {
    QStringList titles;
    for (const char* name : listedNotations) {
        titles << shown(formatNamed(name)->title);
    }
    return titles << QObject::tr("Known as") << QObject::tr("Formula") << QObject::tr("Mol. weight")
                  << QObject::tr("Exact mass") << QObject::tr("[M+H]⁺") << QObject::tr("Analysis");
}

std::vector<Fact> factsOf(const Molecule& molecule) {
    std::vector<Fact> facts;
    facts.reserve(factTitles().size());
    for (const char* name : listedNotations) {
        facts.push_back(notationFact(*formatNamed(name), molecule));
    }
    facts.push_back(nameFact(molecule));
    const std::string formula = formulaOf(molecule);
    facts.push_back(
        {withSubscripts(formula) +
             (openLabels(molecule).isEmpty() ? QString() : QObject::tr(" (incomplete)")),
         shown(formula)});
    if (const auto properties = bridges::propertiesOf(molecule)) {
        facts.push_back(numberFact(properties->molecularWeight, 2, " g/mol"));
        facts.push_back(numberFact(properties->exactMass, 4));
        facts.push_back(properties->protonatedMass ? numberFact(*properties->protonatedMass, 4)
                                                   : Fact{QObject::tr("Already an ion.")});
        facts.push_back(analysisFact(properties->analysis));
    } else {
        facts.push_back({sentence(properties.problem().cause)});
    }
    facts.resize(factTitles().size());
    return facts;
}

QStringList formulaCaveats(const Molecule& molecule) {
    QStringList caveats;
    if (const QStringList labels = openLabels(molecule); !labels.isEmpty()) {
        caveats
            << (labels.size() == 1
                    ? QObject::tr("The formula is incomplete: %1 stands for no particular atoms.")
                    : QObject::tr("The formula is incomplete: %1 stand for no particular atoms."))
                   .arg(labels.join(", "));
    }
    if (std::ranges::any_of(molecule.groups, [](const AtomGroup& group) {
            return group.kind >= AtomGroup::Kind::RepeatUnit &&
                   group.kind <= AtomGroup::Kind::AnyPolymer;
        })) {
        caveats << QObject::tr("Each repeat unit is counted once.");
    }
    return caveats;
}

} // namespace locant
