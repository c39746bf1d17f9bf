#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace locant {

/// The value of each element is its atomic number. `None` belongs to placeholders such as R-groups.
// clang-format off
enum class Element : std::uint8_t {
    None,
    H, He, Li, Be, B, C, N, O, F, Ne, Na, Mg, Al, Si, P, S, Cl, Ar, K, Ca, Sc, Ti, V, Cr, Mn, Fe,
    Co, Ni, Cu, Zn, Ga, Ge, As, Se, Br, Kr, Rb, Sr, Y, Zr, Nb, Mo, Tc, Ru, Rh, Pd, Ag, Cd, In,
    Sn, Sb, Te, I, Xe, Cs, Ba, La, Ce, Pr, Nd, Pm, Sm, Eu, Gd, Tb, Dy, Ho, Er, Tm, Yb, Lu, Hf,
    Ta, W, Re, Os, Ir, Pt, Au, Hg, Tl, Pb, Bi, Po, At, Rn, Fr, Ra, Ac, Th, Pa, U, Np, Pu, Am, Cm,
    Bk, Cf, Es, Fm, Md, No, Lr, Rf, Db, Sg, Bh, Hs, Mt, Ds, Rg, Cn, Nh, Fl, Mc, Lv, Ts, Og
};
// clang-format on

constexpr int elementCount = 118;

constexpr int atomicNumber(Element element) {
    return static_cast<int>(element);
}

/// "Cl"; "*" for `None`.
std::string_view symbolOf(Element element);

/// "chlorine".
std::string_view nameOf(Element element);

/// The element with exactly this symbol, case included.
std::optional<Element> elementWithSymbol(std::string_view symbol);

namespace periodic_table {

/// The atomic number that ends each period.
constexpr std::array<int, 8> periodEnds{0, 2, 10, 18, 36, 54, 86, 118};

struct Place {
    int period = 0;
    int group = 0;
    bool isMetal = false;
};

constexpr Place placeOf(Element element) {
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

inline constexpr auto places = [] {
    std::array<Place, elementCount + 1> all{};
    for (int number = 1; number <= elementCount; ++number) {
        all[number] = placeOf(static_cast<Element>(number));
    }
    return all;
}();

} // namespace periodic_table

/// Row of the periodic table, from 1.
constexpr int periodOf(Element element) {
    return periodic_table::places[atomicNumber(element)].period;
}

/// Column of the periodic table, 1 to 18; 0 for lanthanides, actinides and `None`.
constexpr int groupOf(Element element) {
    return periodic_table::places[atomicNumber(element)].group;
}

constexpr bool isMetal(Element element) {
    return periodic_table::places[atomicNumber(element)].isMetal;
}

constexpr bool isHalogen(Element element) {
    return groupOf(element) == 17;
}

} // namespace locant
