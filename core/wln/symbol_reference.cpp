#include "wln/symbols.h"

namespace locant::wln {

std::vector<ReferenceRow> symbolReference() {
    constexpr std::string_view carbon = "Carbon";
    constexpr std::string_view atoms = "Other atoms";
    constexpr std::string_view bonds = "Bonds and branches";
    constexpr std::string_view rings = "Ring systems";
    constexpr std::string_view salts = "Salts and repeats";
    return {
        {carbon, "1 2 3 …", "an unbranched chain of that many carbons", "Q2", "ethanol"},
        {carbon, "Y", "a carbon with three neighbours", "QY1&1", "propan-2-ol"},
        {carbon, "X", "a carbon with four neighbours", "GXGGG", "carbon tetrachloride"},
        {carbon, "C", "a carbon without hydrogen, multiply bonded to a heteroatom", "NC1",
         "acetonitrile"},
        {carbon, "V", "a carbonyl group, C=O", "1V1", "acetone"},
        {carbon, "R", "a benzene ring", "QR", "phenol"},
        {atoms, "Q", "a hydroxyl group, OH", "QV1", "acetic acid"},
        {atoms, "O", "an oxygen without hydrogen", "2O2", "diethyl ether"},
        {atoms, "W", "two oxygens on one atom: nitro, sulfonyl", "WNR", "nitrobenzene"},
        {atoms, "Z", "an amino group, NH2", "ZVZ", "urea"},
        {atoms, "M", "an NH group", "1M1", "dimethylamine"},
        {atoms, "N", "a nitrogen without hydrogen", "2N2&2", "triethylamine"},
        {atoms, "K", "a nitrogen with four bonds, positive", "1K1&1&1 &G",
         "tetramethylammonium chloride"},
        {atoms, "E F G I", "bromine, fluorine, chlorine, iodine", "GYGG", "chloroform"},
        {atoms, "B P S", "boron, phosphorus, sulfur", "OS1&1", "dimethyl sulfoxide"},
        {atoms, "H", "a hydrogen on the symbol before it", "VHR", "benzaldehyde"},
        {atoms, "-SI-", "any other element; -KA- is potassium", "1-SI-1&1&1", "tetramethylsilane"},
        {bonds, "U", "a double bond", "1U1", "ethene"},
        {bonds, "UU", "a triple bond", "1UU1", "ethyne"},
        {bonds, "&", "ends a branch or a ring; alone after X, Y or K, a methyl", "QVY&R",
         "2-phenylpropanoic acid"},
        {bonds, "space A…W", "a locant: the ring atom that the next symbols belong to", "QVR BOV1",
         "aspirin"},
        {rings, "L…J", "a ring system of carbon only", "L66J", "naphthalene"},
        {rings, "T…J", "a ring system with heteroatoms", "T6NJ", "pyridine"},
        {rings, "3 … 9, -12-", "ring sizes, each after its fusion locant unless that is A",
         "L C666J", "anthracene"},
        {rings, "T before J", "saturated; or for each ring, T saturated and & not", "L66&TJ",
         "tetralin"},
        {rings, "H, U in a ring", "the one saturated atom; a double bond", "L5 AHJ",
         "cyclopentadiene"},
        {rings, "locant alone", "a bridge atom", "L55 ATJ", "norbornane"},
        {rings, "count, locants", "atoms in three or more rings, then the last locant",
         "L566 1A LJ", "acenaphthylene"},
        {rings, "- locant", "a bond to another ring system, entered at that locant",
         "T6NJ B- BT6NJ", "2,2'-bipyridine"},
        {rings, "-& locant", "a spiro atom shared with another ring system", "L6XTJ A-& AL5XTJ",
         "spiro[4.5]decane"},
        {salts, "space &", "a separate ion or molecule", "OV1 &-NA-", "sodium acetate"},
        {salts, "space &3/9", "the positions of a positive and a negative charge", "1S1&1 &I &2/8",
         "trimethylsulfonium iodide"},
        {salts, "space digit", "a multiplier", "Z2Z &GH 2", "ethylenediamine dihydrochloride"},
        {salts, "/…/ and *", "a polymer unit and its open bonds", "/*O2*/", "poly(ethylene oxide)"},
        {salts, "space -T", "a stereo suffix: -T trans, -C cis, -L, -D", "QV1U1VQ -T",
         "fumaric acid"},
    };
}

} // namespace locant::wln
