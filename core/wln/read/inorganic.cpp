#include "wln/read/inorganic.h"

#include "wln/element_symbols.h"
#include "wln/read/component_reader.h"

#include <algorithm>
#include <array>

namespace locant::wln {
namespace {

/// Ions and ligands of several atoms, which a formula writes as they are written in a chain.
constexpr std::array<std::string_view, 9> compoundTerms{"CN",  "NC", "NCN", "NNN", "OCN",
                                                        "SCN", "ZH", "QH",  "NCS"};

/// Letters and their count: "NA2", "O4", "CN2".
struct Term {
    Span span;
    /// `None` for a term of several atoms.
    Element element = Element::None;
    char symbol = hyphenated;
    int count = 1;
    /// Z&.
    bool ammonium = false;
};

/// A centre and its ligands between hyphens, perhaps repeated: "S-O4*3".
struct Group {
    Span span;
    std::vector<Term> terms;
    int count = 1;
};

std::optional<Term> takeTerm(Cursor& cursor) {
    const int begin = cursor.at;
    while (isCapital(cursor.peek())) {
        ++cursor.at;
    }
    const std::string_view letters = cursor.text.substr(begin, cursor.at - begin);
    const bool ammonium = letters == "Z" && cursor.take('&');
    Term term{.span = cursor.since(begin), .ammonium = ammonium};
    term.count = isDigit(cursor.peek()) ? cursor.takeNumber() : 1;
    if (letters.size() == 1 && isOneOf(letters[0], "BEFGIOPQSZ")) {
        term.symbol = letters[0];
        term.element = elementOfLetter(term.symbol);
    } else if (std::ranges::count(compoundTerms, letters) == 0) {
        const std::optional<Element> element =
            letters.size() == 1 ? elementWithSymbol(letters) : hyphenatedElement(letters);
        term.element = element.value_or(Element::None);
        if (letters.empty() || term.element == Element::None) {
            return std::nullopt;
        }
        term.symbol = isHalogen(term.element) && term.element != Element::At
                          ? hyphenatedLetters(term.element)[0]
                          : hyphenated;
    }
    return term.count > 0 ? std::optional(term) : std::nullopt;
}

std::optional<Group> takeGroup(Cursor& cursor) {
    Group group{cursor.next(0)};
    do {
        const std::optional<Term> term = takeTerm(cursor);
        if (!term) {
            return std::nullopt;
        }
        group.terms.push_back(*term);
    } while (cursor.take('-'));
    if (cursor.take('*')) {
        group.count = cursor.takeNumber();
    }
    group.span.end = cursor.at;
    return group.count > 0 ? std::optional(group) : std::nullopt;
}

/// A quick test, since nearly every component is organic. "ER F2" is bromoethylbenzene.
bool beginsLikeFormula(const Cursor& cursor) {
    if (cursor.peek() == '.') {
        return true;
    }
    if (!isCapital(cursor.peek())) {
        return false;
    }
    const int letters = isCapital(cursor.peek(1)) || cursor.rest().starts_with("Z&") ? 2 : 1;
    const Cursor after = cursor.ahead(letters + cursor.ahead(letters).digitCount());
    if (after.peek() == '-') {
        return isOneOf(after.peek(1), "EFGIO") && !after.element();
    }
    const bool halideOrOxoanion =
        after.peek(2) == '-' || (isOneOf(after.peek(1), "EF") && isDigit(after.peek(2)));
    const bool benzene = cursor.peek(1) == 'R' && after.at == cursor.at + 2 &&
                         isOneOf(after.peek(1), "BCDEF") &&
                         !(isOneOf(cursor.peek(), "CPS") && halideOrOxoanion);
    return (letters == 2 || cursor.peek() == 'H') && isOneOf(after.peek(), " .") && !benzene;
}

std::optional<std::vector<Group>> takeGroups(Cursor& cursor) {
    std::vector<Group> groups;
    const auto atMultiplier = [&] { return cursor.peek() == ' ' && isDigit(cursor.peek(1)); };
    while (!cursor.atComponentEnd() && !atMultiplier()) {
        if (cursor.take('.') || (!groups.empty() && cursor.take(' '))) {
            continue;
        }
        std::optional<Group> group = takeGroup(cursor);
        if (!group || !(cursor.atEnd() || isOneOf(cursor.peek(), " ."))) {
            return std::nullopt;
        }
        groups.push_back(std::move(*group));
    }
    const bool formula = groups.size() > 1 || (groups.size() == 1 && groups[0].terms.size() > 1);
    if (!formula || groups.front().terms.front().element == Element::None) {
        return std::nullopt;
    }
    if (atMultiplier()) {
        ++cursor.at;
        const int count = std::clamp(cursor.takeNumber(), 1, 1000);
        std::ranges::for_each(groups, [count](Group& group) { group.count *= count; });
    }
    return cursor.atComponentEnd() ? std::optional(groups) : std::nullopt;
}

class FormulaBuilder {
public:
    FormulaBuilder(Draft& draft, std::string_view text) : draft_(draft), text_(text) {}

    void build(std::vector<Group> groups) {
        Group& first = groups.front();
        const Element leader = first.terms.front().element;
        const bool covalent = !isMetal(leader) && leader != Element::H &&
                              !first.terms.front().ammonium && groups.size() > 1;
        if (covalent) {
            for (const Group& group : std::span(groups).subspan(1)) {
                first.terms.insert(first.terms.end(), group.terms.begin(), group.terms.end());
            }
            first.span.end = groups.back().span.end;
            groups.resize(1);
        }
        const bool hasCation = std::ranges::any_of(groups, [](const Group& group) {
            return group.terms.size() == 1 &&
                   (group.terms[0].symbol == hyphenated || group.terms[0].ammonium);
        });
        for (const Group& group : groups) {
            const Mark start = draft_.mark();
            // Beside plain anions, a group with a metal centre is the cation.
            const bool cation = &group == &groups.front() && groups.size() > 1 && !hasCation;
            neutral_ = covalent || cation;
            addGroup(group);
            const Mark end = draft_.mark();
            for (int copies = 1; copies < group.count && end.atom > start.atom; ++copies) {
                draft_.copy(start, end, noAtom, group.span);
            }
            draft_.traceFrom(Sense::Formula, group.span, start.atom, group.count);
        }
        protonate(leader == Element::H ? groups.front() : Group{});
    }

private:
    AtomIndex addTerm(const Term& term) {
        const AtomIndex first = draft_.molecule.atomCount();
        if (term.element == Element::None) {
            Cursor cursor{text_.substr(0, term.span.end), term.span.begin};
            const bool tracing = std::exchange(draft_.tracing, false);
            ComponentReader(cursor, draft_).read();
            draft_.tracing = tracing;
        } else if (term.symbol == hyphenated) {
            draft_.addAtom(term.element, hyphenated, term.span);
        } else {
            draft_.addAtom(term.element, term.symbol, term.span);
            draft_.addHydrogens(first, term.ammonium        ? 4
                                       : term.symbol == 'Z' ? 2
                                       : term.symbol == 'Q' ? 1
                                                            : 0);
        }
        return first;
    }

    void addGroup(const Group& group) {
        const Term& centre = group.terms.front();
        // Several halogens cannot be one centre: ZR G2-O is zirconyl chloride.
        if (group.terms.size() > 1 && (!isHalogen(centre.element) || centre.count == 1)) {
            addComplex(group);
            return;
        }
        for (const Term& term : group.terms) {
            for (int count = 0; count < term.count && term.element != Element::H; ++count) {
                const AtomIndex atom = addTerm(term);
                draft_.molecule.atom(atom).charge =
                    groupOf(term.element) == 16 && term.symbol != 'Q' ? -2 : 0;
            }
        }
    }

    /// Two centres share one oxygen, as in pyrophosphate; other ligands are dealt out in turn.
    void addComplex(const Group& group) {
        const Term& centre = group.terms.front();
        const Term& firstLigand = group.terms[1];
        constexpr int bridgedOxygens = 7;
        if (centre.element == Element::None ||
            (centre.count > 1 &&
             (centre.count > 2 || group.terms.size() > 2 || firstLigand.symbol != 'O' ||
              firstLigand.count != bridgedOxygens))) {
            fail("this formula does not say how its atoms are joined", group.span);
        }
        const std::array centres{addTerm(centre), centre.count == 2 ? addTerm(centre) : noAtom};
        for (const Term& ligand : std::span(group.terms).subspan(1)) {
            for (int count = 0; count < ligand.count; ++count) {
                const AtomIndex atom = addTerm(ligand);
                const bool donor =
                    ligand.element == Element::None && draft_.sites[atom].hydrogens > 0;
                draft_.addBond(atom, centres[count % centre.count],
                               donor ? BondOrder::Coordinate : BondOrder::Single);
                draft_.hasCoordinateBonds |= donor;
                if (centre.count == 2 && count == ligand.count - 1) {
                    draft_.addBond(atom, centres[1]);
                }
            }
        }
        std::ranges::for_each(std::span(centres).first(centre.count),
                              [this](AtomIndex atom) { doubleOxygens(atom); });
    }

    /// The centre takes its highest valence that leaves an anion: sulfite, not sulfur trioxide.
    void doubleOxygens(AtomIndex centre) {
        const auto isLone = [this](Neighbour next) { return draft_.isLone(next.atom, 'O'); };
        const auto lone = std::ranges::count_if(draft_.molecule.neighbours(centre), isLone);
        const int group = groupOf(draft_.elementOf(centre));
        int valence = group > 10 ? group - 10 : group == 0 ? 6 : group;
        while (valence > draft_.sites[centre].valence + lone - (neutral_ ? 0 : 1)) {
            valence -= group > 12 ? 2 : 1;
        }
        for (const Neighbour next : draft_.molecule.neighbours(centre)) {
            if (isLone(next)) {
                const bool doubled = draft_.sites[centre].valence < valence;
                draft_.sites[next.atom].symbol = oxo;
                draft_.raiseOrder(next.bond, doubled ? 1 : 0);
                draft_.molecule.atom(next.atom).charge = doubled ? 0 : -1;
            }
        }
    }

    /// The hydrogens that begin the formula of an acid go to its anions.
    void protonate(const Group& hydrogens) {
        int left = hydrogens.terms.empty() ? 0 : hydrogens.terms[0].count;
        for (AtomIndex atom = start_; left > 0 && atom < draft_.molecule.atomCount(); ++atom) {
            int& charge = draft_.molecule.atom(atom).charge;
            if (charge == -1 ||
                (draft_.sites[atom].valence == 0 && isHalogen(draft_.elementOf(atom)))) {
                charge = 0;
                draft_.addHydrogens(atom, 1);
                --left;
            }
        }
        if (left > 0) {
            fail("this formula does not say where its hydrogens are", hydrogens.span);
        }
    }

    Draft& draft_;
    std::string_view text_;
    AtomIndex start_ = draft_.molecule.atomCount();
    bool neutral_ = false;
};

} // namespace

bool readInorganicFormula(Cursor& cursor, Draft& draft) {
    if (!beginsLikeFormula(cursor)) {
        return false;
    }
    Cursor after = cursor;
    std::optional<std::vector<Group>> groups = takeGroups(after);
    if (groups) {
        FormulaBuilder(draft, cursor.text).build(std::move(*groups));
        cursor = after;
    }
    return groups.has_value();
}

} // namespace locant::wln
