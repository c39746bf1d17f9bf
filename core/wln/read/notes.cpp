#include "wln/read/notes.h"

#include "wln/read/component_reader.h"

#include <algorithm>
#include <array>
#include <tuple>
#include <unordered_map>

namespace locant::wln {
namespace {

struct Addend {
    /// Its usual names and formulas in lower case, with spaces between.
    std::string_view names;
    std::string_view notation;
};

/// As WLN has it, amine salts are the neutral base and acid.
constexpr auto addends = std::to_array<Addend>({
    {"hcl hydrochloride", "GH"},
    {"h2o hydrate", "QH"},
    {"hbr hydrobromide", "EH"},
    {"hi hydroiodide hydriodide", "IH"},
    {"hf hydrofluoride", "FH"},
    {"cl- chloride", "G"},
    {"br- bromide", "E"},
    {"i- iodide", "I"},
    {"f- fluoride", "F"},
    {"oh- hydroxide", "Q"},
    {"h2so4 sulfate sulphate", "WSQQ"},
    {"hso4- hso4 bisulfate", "WSQO"},
    {"so4= so4-- so4", "WSO&O"},
    {"hno3 nitrate", "WNQ"},
    {"no3- no3", "WNO"},
    {"h3po4 phosphate", "QPQQO"},
    {"h2co3 carbonate", "QVQ"},
    {"hco3- bicarbonate", "QVO"},
    {"hclo4 perchlorate", "W-G-QO"},
    {"clo4- clo4", "WGW"},
    {"io4- periodate", "WIW"},
    {"bh3 borane", "BHHH"},
    {"bf3", "FBFF"},
    {"bf4- bf4 tetrafluoroborate", "FBFFF"},
    {"pf6- pf6 hexafluorophosphate", "FPFFFFF"},
    {"sbf6- sbf6", "F-SB-FFFFF"},
    {"p-tosoh tosoh tsoh p-tsoh tosylate", "WSQR D1"},
    {"meso3h ch3so3h ch3so2oh msoh mesylate methanesulfonate", "WSQ1"},
    {"meso3- ch3so3-", "WS1&O"},
    {"besylate benzenesulfonate", "WSQR"},
    {"triflate", "WSQXFFF"},
    {"acetate acoh hoac", "QV1"},
    {"formate", "VHQ"},
    {"tfa trifluoroacetate", "QVXFFF"},
    {"oxalate", "QVVQ"},
    {"succinate", "QV2VQ"},
    {"tartrate", "QVYQYQVQ"},
    {"citrate", "QV1XQVQ1VQ"},
    {"lactate", "QY1&VQ"},
    {"benzoate", "QVR"},
    {"mandelate", "QYR&VQ"},
    {"fumarate maleate", "QV1U1VQ"},
    {"nh4+ nh4 nh3 ammonium", "ZH"},
    {"methylamine ch3nh2", "Z1"},
    {"dimethylamine dma", "1M1"},
    {"triethylamine et3n", "2N2&2"},
    {"isopropylamine iprnh2 ipa", "ZY1&1"},
    {"ethanolamine olamine", "Z2Q"},
    {"dicyclohexylamine dcha", "L6TJ AM- AL6TJ"},
    {"piperazine", "T6M DMTJ"},
    {"sodium", "-NA-"},
    {"potassium", "-KA-"},
    {"lithium", "-LI-"},
    {"calcium", "-CA-"},
    {"magnesium", "-MG-"},
    {"zinc", "-ZN-"},
});

/// From one to six.
constexpr std::array<std::string_view, 6> countingPrefixes{"mono",  "di",    "tri",
                                                           "tetra", "penta", "hexa"};

std::string_view notationNamed(std::string_view lowerCase) {
    static const auto notations = [] {
        std::unordered_map<std::string_view, std::string_view> byName;
        for (auto [names, notation] : addends) {
            while (!names.empty()) {
                const std::string_view name = names.substr(0, names.find(' '));
                byName.emplace(name, notation);
                names.remove_prefix(std::min(names.size(), name.size() + 1));
            }
        }
        return byName;
    }();
    const auto found = notations.find(lowerCase);
    return found == notations.end() ? std::string_view() : found->second;
}

struct Ingredient {
    Span span;
    std::string_view notation;
    Element metal = Element::None;
    int count = 1;
    std::string lowerCase;
};

/// "2HCl", "dihydrate", "Fe(III)".
std::optional<Ingredient> ingredientOf(std::string_view word, Span span, bool inSalt) {
    Cursor cursor{word};
    Ingredient ingredient{span};
    ingredient.count = isDigit(cursor.peek()) ? cursor.takeNumber() : 1;
    const std::string_view name = cursor.rest();
    if (name.empty() || ingredient.count == 0 || name[0] == '(') {
        return std::nullopt;
    }
    const Element element =
        elementWithSymbol(name.substr(0, name.find_first_of("(+"))).value_or(Element::None);
    if (isMetal(element) && (inSalt || groupOf(element) == 1)) {
        ingredient.metal = element;
        return ingredient;
    }
    if (name.size() < 2) {
        return std::nullopt;
    }
    ingredient.lowerCase = lowerCased(name);
    ingredient.notation = notationNamed(ingredient.lowerCase);
    for (int count = 1; ingredient.notation.empty() && count <= std::ssize(countingPrefixes);
         ++count) {
        if (const std::string_view prefix = countingPrefixes[count - 1];
            ingredient.lowerCase.starts_with(prefix)) {
            ingredient.notation = notationNamed(ingredient.lowerCase.substr(prefix.size()));
            ingredient.count = count;
        }
    }
    return ingredient.notation.empty() ? std::nullopt : std::optional(ingredient);
}

/// "2:1" or "(2:1)": so many of the main structure to so many of the salt.
std::optional<std::pair<int, int>> ratioOf(std::string_view word) {
    Cursor cursor{word};
    cursor.take('(');
    const int first = cursor.takeNumber();
    const int second = cursor.take(':') ? cursor.takeNumber() : 0;
    cursor.take(')');
    return first > 0 && second > 0 && cursor.atEnd() ? std::optional(std::pair(first, second))
                                                     : std::nullopt;
}

/// The two acids that WLN writes alike differ by the geometry of their one double bond.
void remarkOnGeometry(Draft& draft, const Ingredient& ingredient, AtomIndex first) {
    const bool trans = ingredient.lowerCase.ends_with("fumarate");
    if (trans || ingredient.lowerCase.ends_with("maleate")) {
        draft.remarks.push_back(
            {ingredient.span, trans ? "E" : "Z", false, first, draft.molecule.atomCount()});
    }
}

void addIngredient(Draft& draft, const Ingredient& ingredient) {
    const AtomIndex first = draft.molecule.atomCount();
    if (ingredient.metal != Element::None) {
        draft.addAtom(ingredient.metal, hyphenated, ingredient.span);
        return;
    }
    Cursor cursor{ingredient.notation};
    const bool tracing = std::exchange(draft.tracing, false);
    try {
        ComponentReader(cursor, draft).read();
    } catch (const Fault& fault) {
        fail(fault.problem.cause, ingredient.span);
    }
    draft.tracing = tracing;
    for (Site& site : std::span(draft.sites).subspan(first)) {
        site.span = ingredient.span;
    }
    remarkOnGeometry(draft, ingredient, first);
}

bool namesKindOfCompound(std::string_view lowerCase) {
    return lowerCase.starts_with("salt") || lowerCase == "complex" || lowerCase == "adduct";
}

/// A note runs to the end, or to the next component.
int endOfNote(Cursor cursor) {
    while (!cursor.atEnd() && (!cursor.rest().starts_with(" &") || cursor.peek(2) == ' ')) {
        ++cursor.at;
    }
    return cursor.at;
}

} // namespace

std::string lowerCased(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower) {
        letter = isCapital(letter) ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
    return lower;
}

void readNote(Cursor& cursor, Draft& draft, AtomIndex subject) {
    const int begin = cursor.at;
    cursor.at += 1 + cursor.ahead(1).runOf('&');
    const Span text{cursor.at, endOfNote(cursor)};
    const bool inSalt = lowerCased(cursor.rest().substr(0, text.end - text.begin)).find("salt") !=
                        std::string::npos;
    const Mark before = draft.mark();
    Remark remark{text, {}, false, subject, before.atom};
    std::vector<Ingredient> ingredients;
    std::optional<std::pair<int, int>> ratio;
    while (cursor.at < text.end) {
        const std::string_view word = cursor.rest().substr(0, cursor.rest().find(' '));
        const Span span = cursor.next(static_cast<int>(word.size()));
        cursor.at = std::min(text.end, span.end + 1);
        if (std::optional<Ingredient> ingredient = ingredientOf(word, span, inSalt)) {
            ingredients.push_back(std::move(*ingredient));
        } else if (!ratio && ingredients.size() == 1 && ratioOf(word)) {
            ratio = ratioOf(word);
            ingredients.front().count = ratio->second;
        } else if (const std::string lower = lowerCased(word);
                   !word.empty() && (ingredients.empty() || !namesKindOfCompound(lower)) &&
                   lower != "mono") {
            remark.words += (remark.words.empty() ? "" : " ") + std::string(word);
        }
    }
    std::vector<std::pair<AtomIndex, AtomIndex>> subjects{{subject, before.atom}};
    for (int copies = 1; ratio && copies < ratio->first; ++copies) {
        const int shift = draft.copy({}, before, noAtom, text);
        subjects.emplace_back(subject + shift, before.atom + shift);
    }
    for (const Ingredient& ingredient : ingredients) {
        for (int count = 0; count < ingredient.count; ++count) {
            addIngredient(draft, ingredient);
        }
    }
    for (std::size_t copy = 0; copy < subjects.size() && !remark.words.empty(); ++copy) {
        std::tie(remark.first, remark.end) = subjects[copy];
        draft.remarks.push_back(remark);
    }
    draft.traceFrom(Sense::Note, cursor.since(begin), before.atom);
}

} // namespace locant::wln
