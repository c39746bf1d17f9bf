#include "edit/queries.h"

#include "edit/atoms.h"
#include "molecule/trimmed.h"

#include <algorithm>
#include <array>

namespace locant::edit {

std::optional<AtomQuery> readAtomList(std::string_view text) {
    AtomQuery query;
    for (const std::string_view negation : {"!", "NOT", "not"}) {
        if (!query.negated && text.starts_with(negation)) {
            query.negated = true;
            text = trimmed(text.substr(negation.size()));
        }
    }
    if (!text.starts_with('[') || !text.ends_with(']')) {
        return std::nullopt;
    }
    for (text.remove_prefix(1); !text.empty();) {
        const std::size_t end = std::min(text.find(','), text.size() - 1);
        const std::optional<Element> element = elementWithSymbol(trimmed(text.substr(0, end)));
        if (!element || *element == Element::None) {
            return std::nullopt;
        }
        if (std::ranges::count(query.elements, *element) == 0) {
            query.elements.push_back(*element);
        }
        text.remove_prefix(end + 1);
    }
    // [O] and [Pd] are how chemists write an oxidant and a metal with its ligands.
    return query.negated || query.elements.size() > 1 ? std::optional(query) : std::nullopt;
}

std::string queryLabel(const AtomQuery& query) {
    if (query.elements.empty()) {
        constexpr std::array letters{"*", "A", "AH", "Q", "QH", "X", "XH", "M", "MH"};
        return letters.at(static_cast<std::size_t>(query.atomClass));
    }
    std::string text = query.negated ? "![" : "[";
    for (const Element element : query.elements) {
        text += std::string(symbolOf(element)) + ',';
    }
    text.back() = ']';
    return text;
}

void setAtomQuery(Molecule& molecule, AtomIndex atom, const AtomQuery& query) {
    AtomQuery asked = *molecule.atom(atom).marks->query;
    asked.atomClass = query.atomClass;
    asked.elements = query.elements;
    asked.negated = query.negated;
    asked.smarts.clear();
    setLabel(molecule, atom,
             labelFor({.element = Element::None,
                       .placeholder = Placeholder::Query,
                       .marks = AtomMarks{.query = asked}}));
}

} // namespace locant::edit
