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

/// The atomic number that ends each period.
constexpr std::array<int, 8> periodEnds{0, 2, 10, 18, 36, 54, 86, 118};

struct TablePlace {
    int period = 0;
    int group = 0;
    bool isMetal = false;
};

constexpr TablePlace placeOf(Element element) {
    using enum Element;
    const int number = atomicNumber(element);
    int period = 1;
    while (number > periodEnds[period]) {
        ++period;
    }
    const int fromLeft = number - periodEnds[period - 1];
    const int fromRight = 18 - (periodEnds[period] - number);
    const int group = fromLeft <= 2 && element != He  ? fromLeft
                      : period >= 6 && fromRight <= 3 ? 0
                                                      : fromRight;
    // The metals end on a diagonal that runs from aluminium to polonium.
    return {period, group,
            group <= 10 + period && group < 17 && element != H && element != Ge && element != Sb};
}

constexpr auto places = [] {
    std::array<TablePlace, elementCount + 1> all{};
    for (int number = 1; number <= elementCount; ++number) {
        all[number] = placeOf(static_cast<Element>(number));
    }
    return all;
}();

} // namespace

std::string_view symbolOf(Element element) {
    return elementNames[atomicNumber(element)].symbol;
}

std::string_view nameOf(Element element) {
    return elementNames[atomicNumber(element)].name;
}

std::optional<Element> elementWithSymbol(std::string_view symbol) {
    for (int number = 1; number <= elementCount; ++number) {
        if (elementNames[number].symbol == symbol) {
            return static_cast<Element>(number);
        }
    }
    return std::nullopt;
}

int periodOf(Element element) {
    return places[atomicNumber(element)].period;
}

int groupOf(Element element) {
    return places[atomicNumber(element)].group;
}

bool isMetal(Element element) {
    return places[atomicNumber(element)].isMetal;
}

bool isHalogen(Element element) {
    return groupOf(element) == 17;
}

} // namespace locant
