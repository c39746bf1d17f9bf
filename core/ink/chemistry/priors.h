#pragma once

// What the interpreter believes about chemistry. Costs are negative natural logarithms of odds,
// like those of a draft; lengths are in bonds.

namespace locant::ink::prior {

// How seldom a label is written. The commonest are listed in vocabulary.cpp.
constexpr double otherGroup = 4;
constexpr double otherElement = 6.5;
constexpr double isotope = 3;
constexpr double leastMassPerProton = 1.75;
constexpr double mostMassPerProton = 2.7;
constexpr double charge = 1;
constexpr double chargedCarbon = 2;
/// For each unit past the first, on an atom that is no metal.
constexpr double highCharge = 4;
/// A group with bonds on both sides, or a double bond, over the same with one bond.
constexpr double link = 0.5;
constexpr double genericGroup = 5;
constexpr double unknownText = 13;
/// For each character taken for another of the same shape: 0 for O, I for l.
constexpr double lookAlike = 0.8;
/// A sign that was seen, but is left out.
constexpr double strayCharge = 5;
/// Hydrogens that were written, but are left to the valence.
constexpr double miscountedHydrogens = 5;

// How oddly a label fits its bonds.
constexpr double overfull = 12;
/// A group that takes other bonds than those drawn.
constexpr double misfitGroup = 9;
constexpr double eachFurtherBond = 2;
constexpr double unwrittenHydrogens = 2;
constexpr double bareCarbonLetter = 3;
constexpr double tooFewHydrogens = 6;
constexpr double expandedShell = 0.5;
/// Sulfur with three bonds, or phosphorus with four.
constexpr double oddShell = 3.5;
constexpr double hypervalentHalogen = 5;
constexpr double bondToMetal = 0.7;
/// Nitrogen or boron with four bonds and no sign.
constexpr double unwrittenCharge = 4;
/// The same in a nitro group, an N-oxide or an azide, where it is the custom.
constexpr double customaryCharge = 1;
/// A letter that stands alone in a picture, and is neither an ion nor a molecule.
constexpr double loneLetter = 8;
/// Text that stands alone in a picture, and is a caption or a compound's number.
constexpr double caption = 7;

// The shape of the skeleton.
constexpr double allene = 1.5;
/// At a triple bond or the middle of an allene, once the bend passes `straightCosine`.
constexpr double bentLinearAtom = 1.5;
constexpr double straightCosine = -0.85;
constexpr double linearAtomInRing = 5;
/// Two bonds of an atom that are less than 20 degrees apart.
constexpr double narrowAngle = 4;
constexpr double narrowCosine = 0.94;
constexpr double smallRing = 1;
/// Gained by a ring of five or six that is conjugated all round.
constexpr double aromaticGain = 2;
/// A structure in two pieces, where a bond might join them.
constexpr double separatePieces = 3;
/// The narrow end of a wedge at an atom that cannot be a stereocentre.
constexpr double pointlessWedge = 2.5;
/// A bond that costs less than this over its absence is counted when looking for rings.
constexpr double ringCandidate = 2.5;
/// Chemistry never makes up for more than this.
constexpr double hopeless = 24;

// Gaps.
/// Two loose ends this near are one atom.
constexpr double closedGap = 0.3;
/// A loose end this near to another atom may have been meant to meet it.
constexpr double doubtfulGap = 0.5;
/// The same for two loose ends whose bonds cross.
constexpr double doubtfulOvershoot = 1;

// Doubts.
/// A label that fits its bonds this badly is doubtful, whatever its rivals.
constexpr double misfit = 4.5;
/// So is a reading that chemistry chose against a shape this much clearer.
constexpr double overruled = 5;
/// Of the lead that a reading needs, where its rival differs only in stereo.
constexpr double stereoLeadShare = 0.5;
/// An alternative that costs more than this over the best is not offered.
constexpr double worthOffering = 14;
constexpr int mostAlternatives = 5;

} // namespace locant::ink::prior
