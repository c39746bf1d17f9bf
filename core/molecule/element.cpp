#include "molecule/element.h"

#include <array>

namespace locant {
namespace {

struct ElementNames {
    std::string_view symbol;
    std::string_view name;
};

constexpr std::array<ElementNames, elementCount + 1> elementNames{
    {{"*", "placeholder"},    {"H", "hydrogen"},     {"He", "helium"},       {"Li", "lithium"},
     {"Be", "beryllium"},     {"B", "boron"},        {"C", "carbon"},        {"N", "nitrogen"},
     {"O", "oxygen"},         {"F", "fluorine"},     {"Ne", "neon"},         {"Na", "sodium"},
     {"Mg", "magnesium"},     {"Al", "aluminium"},   {"Si", "silicon"},      {"P", "phosphorus"},
     {"S", "sulfur"},         {"Cl", "chlorine"},    {"Ar", "argon"},        {"K", "potassium"},
     {"Ca", "calcium"},       {"Sc", "scandium"},    {"Ti", "titanium"},     {"V", "vanadium"},
     {"Cr", "chromium"},      {"Mn", "manganese"},   {"Fe", "iron"},         {"Co", "cobalt"},
     {"Ni", "nickel"},        {"Cu", "copper"},      {"Zn", "zinc"},         {"Ga", "gallium"},
     {"Ge", "germanium"},     {"As", "arsenic"},     {"Se", "selenium"},     {"Br", "bromine"},
     {"Kr", "krypton"},       {"Rb", "rubidium"},    {"Sr", "strontium"},    {"Y", "yttrium"},
     {"Zr", "zirconium"},     {"Nb", "niobium"},     {"Mo", "molybdenum"},   {"Tc", "technetium"},
     {"Ru", "ruthenium"},     {"Rh", "rhodium"},     {"Pd", "palladium"},    {"Ag", "silver"},
     {"Cd", "cadmium"},       {"In", "indium"},      {"Sn", "tin"},          {"Sb", "antimony"},
     {"Te", "tellurium"},     {"I", "iodine"},       {"Xe", "xenon"},        {"Cs", "caesium"},
     {"Ba", "barium"},        {"La", "lanthanum"},   {"Ce", "cerium"},       {"Pr", "praseodymium"},
     {"Nd", "neodymium"},     {"Pm", "promethium"},  {"Sm", "samarium"},     {"Eu", "europium"},
     {"Gd", "gadolinium"},    {"Tb", "terbium"},     {"Dy", "dysprosium"},   {"Ho", "holmium"},
     {"Er", "erbium"},        {"Tm", "thulium"},     {"Yb", "ytterbium"},    {"Lu", "lutetium"},
     {"Hf", "hafnium"},       {"Ta", "tantalum"},    {"W", "tungsten"},      {"Re", "rhenium"},
     {"Os", "osmium"},        {"Ir", "iridium"},     {"Pt", "platinum"},     {"Au", "gold"},
     {"Hg", "mercury"},       {"Tl", "thallium"},    {"Pb", "lead"},         {"Bi", "bismuth"},
     {"Po", "polonium"},      {"At", "astatine"},    {"Rn", "radon"},        {"Fr", "francium"},
     {"Ra", "radium"},        {"Ac", "actinium"},    {"Th", "thorium"},      {"Pa", "protactinium"},
     {"U", "uranium"},        {"Np", "neptunium"},   {"Pu", "plutonium"},    {"Am", "americium"},
     {"Cm", "curium"},        {"Bk", "berkelium"},   {"Cf", "californium"},  {"Es", "einsteinium"},
     {"Fm", "fermium"},       {"Md", "mendelevium"}, {"No", "nobelium"},     {"Lr", "lawrencium"},
     {"Rf", "rutherfordium"}, {"Db", "dubnium"},     {"Sg", "seaborgium"},   {"Bh", "bohrium"},
     {"Hs", "hassium"},       {"Mt", "meitnerium"},  {"Ds", "darmstadtium"}, {"Rg", "roentgenium"},
     {"Cn", "copernicium"},   {"Nh", "nihonium"},    {"Fl", "flerovium"},    {"Mc", "moscovium"},
     {"Lv", "livermorium"},   {"Ts", "tennessine"},  {"Og", "oganesson"}}};

constexpr std::size_t keyCount = 26 * 27;

/// A number of its own for a capital and at most one small letter; `keyCount` for any other text.
constexpr std::size_t keyOf(std::string_view symbol) {
    if (symbol.empty() || symbol.size() > 2 || symbol[0] < 'A' || symbol[0] > 'Z' ||
        (symbol.size() == 2 && (symbol[1] < 'a' || symbol[1] > 'z'))) {
        return keyCount;
    }
    return 27 * (symbol[0] - 'A') + (symbol.size() == 2 ? symbol[1] - 'a' + 1 : 0);
}

constexpr auto elementsByKey = [] {
    std::array<Element, keyCount> elements{};
    for (int number = 1; number <= elementCount; ++number) {
        elements[keyOf(elementNames[number].symbol)] = static_cast<Element>(number);
    }
    return elements;
}();

} // namespace

std::string_view symbolOf(Element element) {
    return elementNames[atomicNumber(element)].symbol;
}

std::string_view nameOf(Element element) {
    return elementNames[atomicNumber(element)].name;
}

std::optional<Element> elementWithSymbol(std::string_view symbol) {
    const std::size_t key = keyOf(symbol);
    const Element element = key < elementsByKey.size() ? elementsByKey[key] : Element::None;
    return element == Element::None ? std::nullopt : std::optional(element);
}

} // namespace locant
