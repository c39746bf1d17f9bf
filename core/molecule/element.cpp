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
    int period = 0;
    while (atomicNumber(element) > periodEnds[period]) {
        ++period;
    }
    return period;
}

int groupOf(Element element) {
    if (element == Element::None) {
        return 0;
    }
    const int period = periodOf(element);
    const int fromLeft = atomicNumber(element) - periodEnds[period - 1];
    const int fromRight = 18 - (periodEnds[period] - atomicNumber(element));
    if (fromLeft <= 2 && element != Element::He) {
        return fromLeft;
    }
    return period >= 6 && fromRight <= 3 ? 0 : fromRight;
}

bool isMetal(Element element) {
    using enum Element;
    if (element == None || element == H || element == Ge || element == Sb) {
        return false;
    }
    // The metals end on a diagonal that runs from aluminium to polonium.
    return groupOf(element) <= 10 + periodOf(element) && groupOf(element) < 17;
}

bool isHalogen(Element element) {
    return groupOf(element) == 17;
}

} // namespace locant
