#pragma once

#include <array>

namespace locant::test {

struct NamedRingSystem {
    const char* name;
    const char* smiles;
    const char* notation;
};

/// The ring systems whose locant paths are tested and timed.
constexpr std::array<NamedRingSystem, 10> namedRingSystems{{
    {"testosterone", "CC12CCC3C(C1CCC2O)CCC4=CC(=O)CCC34C", "L E5 B666 OV MUTJ A1 E1 FQ"},
    {"morphine", "CN1CCC23C4C1CC5=C2C(=C(C=C5)O)OC3C(C=C4)O",
     "T B6566 B6/CO 4ABBC R BX HO PN DU GHT&&TTJ FQ JQ P1"},
    {"strychnine", "O=C7N2c1ccccc1C64C2C3C(OCC=C5C3CC6N(CC4)C5)C7",
     "T6 G656 B7 C6 E5 D 5ABCEF A& FX MNV QO VN SU AHT&&TTTTJ"},
    {"adamantane", "C1C2CC3CC1CC(C2)C3", "L66 B6 A B- C 1B ITJ"},
    {"cubane", "C12C3C4C1C5C2C3C45", "L444 B4 C4 4ABCD HTJ"},
    {"coronene", "c1cc2ccc3ccc4ccc5ccc6ccc1c7c2c3c4c5c67", "L666 B6 C6 D6 E6 6ABCDEF A&J"},
    {"porphine", "c1cc2cc3ccc(cc4ccc(cc5ccc(cc1n2)[nH]5)n4)[nH]3",
     "T D5 I5 N5-16-5 A D- I- N- AM D-N I-M N-NJ"},
    {"triptycene", "c1ccc2c(c1)C1c3ccccc3C2c2ccccc21", "L6 H66 O66/GT 2AF T&&T&TJ"},
    {"dodecahedrane", "C12C3C4C5C1C6C7C2C8C3C9C4C%10C5C6C%11C7C8C9C%10%11",
     "L F5 D5 B5 I55 H555 C5 E5 G5 15ABCDEFGHIJKLMNO TTJ"},
    {"C60",
     "c12c3c4c5c1c1c6c7c2c2c8c3c3c9c4c4c%10c5c5c1c1c6c6c%11c7c2c2c7c8c3c3c8c9c4c4c9c%10c5c5c1c1c6c6"
     "c%11c2c2c7c3c3c8c4c4c9c5c1c1c6c2c3c41",
     "L B&6 W5 T6 R5 F&6 P6 E&5 N6 L5 D&6 J6 C&5 H6 A&6 G5 V6 E6 U5 C6 S6 B5 Q6 O56 M656 D5 F6 I5 "
     "K6 "
     "54ABCDEFGHIJKLMNOPQRSTUVWA&B&C&D&E&F&G&H&I&J&K&L&M&N&O&P&Q&R&S&T&U&V&W&A&&B&&C&&D&&E&&F&&G&&"
     "H&& N&&J"},
}};

} // namespace locant::test
