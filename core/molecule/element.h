#pragma once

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

/// Row of the periodic table, from 1.
int periodOf(Element element);

/// Column of the periodic table, 1 to 18; 0 for lanthanides, actinides and `None`.
int groupOf(Element element);

bool isMetal(Element element);
bool isHalogen(Element element);

} // namespace locant
