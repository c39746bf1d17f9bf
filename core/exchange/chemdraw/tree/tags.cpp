#include "exchange/chemdraw/tree/tags.h"

#include <algorithm>
#include <iterator>
#include <unordered_map>

namespace locant::exchange::chemdraw {
namespace {

using enum ValueType;

/// From the tag 0x8000 up.
// clang-format off
constexpr std::string_view objectNames[] = {
    "CDXML", "page", "group", "fragment", "n", "b", "t", "graphic", "curve", "embeddedobject",
    "altgroup", "templategrid", "regnum", "scheme", "step", "", "spectrum", "objecttag", "",
    "sequence", "crossreference", "splitter", "table", "bracketedgroup", "bracketattachment",
    "crossingbond", "border", "geometry", "constraint", "tlcplate", "tlclane", "tlcspot",
    "chemicalproperty", "arrow", "stoichiometrygrid", "sgcomponent", "sgdatum", "bioshape",
    "plasmidmap", "plasmidmarker", "plasmidregion", "rlogic", "rlogicitem", "annotation",
    "gepplate", "gepband", "marker", "geplane", "", "", "ColoredMolecularArea"};
// clang-format on

constexpr std::string_view bondDisplays =
    "Solid Dash Hash WedgedHashBegin WedgedHashEnd Bold WedgeBegin WedgeEnd Wavy HollowWedgeBegin "
    "HollowWedgeEnd WavyWedgeBegin WavyWedgeEnd Dot DashDot";
constexpr std::string_view justifications = "-1=Right Left Center Full Above Below Auto Best";
constexpr std::string_view lineHeights = "variable auto";
constexpr std::string_view arrowheads = "Unspecified None Full HalfLeft HalfRight";

/// In rising order of tags.
constexpr PropertyTag propertyTags[] = {
    {0x0001, "CreationUserName", String},
    {0x0003, "CreationProgram", String},
    {0x0008, "Name", String},
    {0x0009, "Comment", String},
    {0x000A, "Z", Int16},
    {0x000B, "RegistryNumber", String},
    {0x000C, "RegistryAuthority", String},
    {0x000F, "IgnoreWarnings", Implied},
    {0x0010, "Warning", String},
    {0x0011, "Visible", Boolean},
    {0x0013, "SupersededBy", Reference},
    {0x0200, "p", Place},
    {0x0201, "xyz", Place3D},
    {0x0202, "extent", Vector},
    {0x0204, "BoundingBox", Rectangle},
    {0x0205, "RotationAngle", Int32},
    {0x0206, "BoundsInParent", Rectangle},
    {0x0207, "Head3D", Place3D},
    {0x0208, "Tail3D", Place3D},
    {0x0209, "TopLeft", Place},
    {0x020A, "TopRight", Place},
    {0x020B, "BottomRight", Place},
    {0x020C, "BottomLeft", Place},
    {0x020D, "Center3D", Place3D},
    {0x020E, "MajorAxisEnd3D", Place3D},
    {0x020F, "MinorAxisEnd3D", Place3D},
    {0x0301, "color", UInt16},
    {0x0302, "bgcolor", Int16},
    {0x0303, "FadePercent", Int16},
    {0x0308, "highlightColor", UInt16},
    {0x0400, "NodeType", Int16,
     "Unspecified Element ElementList ElementListNickname Nickname Fragment Formula "
     "GenericNickname AnonymousAlternativeGroup NamedAlternativeGroup MultiAttachment "
     "VariableAttachment ExternalConnectionPoint LinkNode Monomer"},
    {0x0401, "LabelDisplay", Int8, "Auto Left Center Right Above Below BestInitial"},
    {0x0402, "Element", Int16},
    {0x0403, "ElementList", Elements},
    {0x0420, "Isotope", Int16},
    {0x0421, "Charge", Int8},
    {0x0422, "Radical", Int8, "None Singlet Doublet Triplet"},
    {0x0423, "FreeSites", Int8},
    {0x0424, "ImplicitHydrogens", Implied},
    {0x0425, "RingBondCount", Int8,
     "-1=Unspecified NoRingBonds AsDrawn SimpleRing Fusion SpiroOrHigher"},
    {0x0426, "UnsaturatedBonds", Int8, "Unspecified MustBeAbsent MustBePresent"},
    {0x0427, "RxnChange", Implied},
    {0x0428, "RxnStereo", Int8, "Unspecified Inversion Retention"},
    {0x0429, "AbnormalValence", Implied},
    {0x042B, "NumHydrogens", UInt16},
    {0x042E, "HDot", Implied},
    {0x042F, "HDash", Implied},
    {0x0430, "Geometry", Int8,
     "Unknown 2=Linear Bent TrigonalPlanar TrigonalPyramidal SquarePlanar Tetrahedral "
     "TrigonalBipyramidal SquarePyramidal 11=Octahedral"},
    {0x0431, "BondOrdering", References},
    {0x0432, "Attachments", CountedReferences},
    {0x0433, "GenericNickname", String},
    {0x0434, "AltGroupID", Reference},
    {0x0435, "SubstituentsUpTo", Int8},
    {0x0436, "SubstituentsExactly", Int8},
    {0x0437, "AS", Int8, "U N R S r s u"},
    {0x0438, "Translation", Int8, "Equal Broad Narrow Any"},
    {0x0439, "AtomNumber", String},
    {0x043A, "ShowAtomQuery", Boolean},
    {0x043B, "ShowAtomStereo", Boolean},
    {0x043C, "ShowAtomNumber", Boolean},
    {0x043D, "LinkCountLow", Int16},
    {0x043E, "LinkCountHigh", Int16},
    {0x043F, "IsotopicAbundance", Int8, "Unspecified Any Natural Enriched Deficient Nonnatural"},
    {0x0440, "ExternalConnectionType", Int8,
     "Unspecified Diamond Star PolymerBead Wavy Residue Peptide DNA RNA Terminus Sulfide "
     "Nucleotide UnlinkedBranch"},
    {0x0441, "GenericList", Bytes},
    {0x0442, "ShowTerminalCarbonLabels", Boolean},
    {0x0443, "ShowNonTerminalCarbonLabels", Boolean},
    {0x0444, "HideImplicitHydrogens", Boolean},
    {0x0445, "ShowAtomEnhancedStereo", Boolean},
    {0x0446, "EnhancedStereoType", Int8, "Unspecified None Absolute Or And"},
    {0x0447, "EnhancedStereoGroupNum", UInt16},
    {0x0448, "NeedsClean", Implied},
    {0x044B, "ExternalConnectionNum", Int8},
    {0x0500, "Racemic", Boolean},
    {0x0501, "Absolute", Boolean},
    {0x0502, "Relative", Boolean},
    {0x0505, "ConnectionOrder", References},
    {0x0600, "Order", Flags,
     "65535=any 1=1 2=2 4=3 8=4 16=5 32=6 64=0.5 128=1.5 256=2.5 512=3.5 1024=4.5 2048=5.5 "
     "4096=dative 8192=ionic 16384=hydrogen 32768=threecenter"},
    {0x0601, "Display", Int16, bondDisplays},
    {0x0602, "Display2", Int16, bondDisplays},
    {0x0603, "DoublePosition", Int16, "256=Center Right Left"},
    {0x0604, "B", Reference},
    {0x0605, "E", Reference},
    {0x0606, "Topology", Int8, "Unspecified Ring Chain RingOrChain"},
    {0x0607, "RxnParticipation", Int8,
     "Unspecified ReactionCenter MakeOrBreak ChangeType MakeAndChange NotReactionCenter NoChange "
     "Unmapped"},
    {0x0608, "BeginAttach", Int8},
    {0x0609, "EndAttach", Int8},
    {0x060A, "BS", Int8, "U N E Z"},
    {0x060B, "BondCircularOrdering", References},
    {0x060C, "ShowBondQuery", Boolean},
    {0x060D, "ShowBondStereo", Boolean},
    {0x060E, "CrossingBonds", References},
    {0x060F, "ShowBondRxn", Boolean},
    {0x0701, "Justification", Int8, justifications},
    {0x0702, "LineHeight", Twentieths, lineHeights},
    {0x0703, "WordWrapWidth", Int16},
    {0x0704, "LineStarts", CountedInt16s},
    {0x0705, "LabelAlignment", Int8, "Auto Left Center Right Above Below Best"},
    {0x0706, "LabelLineHeight", Twentieths, lineHeights},
    {0x0707, "CaptionLineHeight", Twentieths, lineHeights},
    {0x0708, "InterpretChemically", Boolean},
    {0x0803, "ChainAngle", Fixed},
    {0x0804, "BondSpacing", Tenths},
    {0x0805, "BondLength", Fixed},
    {0x0806, "BoldWidth", Fixed},
    {0x0807, "LineWidth", Fixed},
    {0x0808, "MarginWidth", Fixed},
    {0x0809, "HashSpacing", Fixed},
    {0x080C, "CaptionJustification", Int8, justifications},
    {0x080D, "FractionalWidths", Boolean},
    {0x080F, "WidthPages", UInt16},
    {0x0810, "HeightPages", UInt16},
    {0x0811, "DrawingSpace", Int8, "pages poster"},
    {0x0812, "Width", Fixed},
    {0x0813, "Height", Fixed},
    {0x0815, "Header", String},
    {0x0816, "HeaderPosition", Fixed},
    {0x0817, "Footer", String},
    {0x0818, "FooterPosition", Fixed},
    {0x0819, "PrintTrimMarks", Implied},
    {0x081A, "LabelFont", Int16},
    {0x081B, "CaptionFont", Int16},
    {0x081C, "LabelSize", Twentieths},
    {0x081D, "CaptionSize", Twentieths},
    {0x081E, "LabelFace", Int16},
    {0x081F, "CaptionFace", Int16},
    {0x0820, "LabelColor", Int16},
    {0x0821, "CaptionColor", Int16},
    {0x0822, "BondSpacingAbs", Fixed},
    {0x0823, "LabelJustification", Int8, justifications},
    {0x0825, "Side", Int16, "undefined top left bottom right"},
    {0x0A00, "GraphicType", Int16, "Undefined Line Arc Rectangle Oval Orbital Bracket Symbol"},
    {0x0A01, "LineType", Flags, "Solid Dashed Bold 4=Wavy"},
    {0x0A02, "ArrowType", Flags,
     "NoHead HalfHead FullHead 4=Resonance 8=Equilibrium 16=Hollow 32=RetroSynthetic 64=NoGo "
     "128=Dipole"},
    {0x0A03, "RectangleType", Flags, "Plain RoundEdge Shadow 4=Shaded 8=Filled 16=Dashed 32=Bold"},
    {0x0A04, "OvalType", Flags, "Plain Circle Shaded 4=Filled 8=Dashed 16=Bold 32=Shadowed"},
    {0x0A05, "OrbitalType", Int16,
     "s oval lobe p hybridPlus hybridMinus dz2Plus dz2Minus dxy 256=sShaded ovalShaded lobeShaded "
     "pShaded 512=sFilled ovalFilled lobeFilled pFilled hybridPlusFilled hybridMinusFilled "
     "dz2PlusFilled dz2MinusFilled dxyFilled"},
    {0x0A06, "BracketType", Int16, "RoundPair SquarePair CurlyPair Square Curly Round"},
    {0x0A07, "SymbolType", Int16,
     "LonePair Electron RadicalCation RadicalAnion CirclePlus CircleMinus Dagger DoubleDagger Plus "
     "Minus Racemic Absolute Relative LonePair"},
    {0x0A08, "CurveType", Int16},
    {0x0A20, "HeadSize", Int16},
    {0x0A21, "AngularSize", Tenths},
    {0x0A22, "LipSize", Int16},
    {0x0A23, "CurvePoints", Curve},
    {0x0A24, "BracketUsage", Int8,
     "Unspecified 3=SRU Monomer Mer Copolymer CopolymerAlternating CopolymerRandom CopolymerBlock "
     "Crosslink Graft Modification Component MixtureUnordered MixtureOrdered MultipleGroup Generic "
     "Anypolymer"},
    {0x0A25, "PolymerRepeatPattern", Int8, "HeadToTail HeadToHead EitherUnknown"},
    {0x0A26, "PolymerFlipType", Int8, "Unspecified NoFlip Flip"},
    {0x0A27, "BracketedObjectIDs", References},
    {0x0A28, "RepeatCount", Real},
    {0x0A29, "ComponentOrder", Int16},
    {0x0A2A, "SRULabel", String},
    {0x0A2B, "GraphicID", Reference},
    {0x0A2C, "BondID", Reference},
    {0x0A2D, "InnerAtomID", Reference},
    {0x0A2E, "CurvePoints3D", Curve3D},
    {0x0A2F, "ArrowheadType", Int16, "Unspecified Solid Hollow Angle"},
    {0x0A30, "ArrowheadCenterSize", UInt16},
    {0x0A31, "ArrowheadWidth", UInt16},
    {0x0A32, "ShadowSize", UInt16},
    {0x0A33, "ArrowShaftSpacing", UInt16},
    {0x0A34, "ArrowEquilibriumRatio", UInt16},
    {0x0A35, "ArrowheadHead", Int16, arrowheads},
    {0x0A36, "ArrowheadTail", Int16, arrowheads},
    {0x0A37, "FillType", Int16, "Unspecified None Solid 4=Shaded 8=Gradient 16=Pattern"},
    {0x0A38, "CurveSpacing", UInt16},
    {0x0A39, "Closed", Implied},
    {0x0A3A, "Dipole", Implied},
    {0x0A3B, "NoGo", Int8, "Unspecified None Cross Hash"},
    {0x0A3C, "CornerRadius", Int16},
    {0x0A3D, "FrameType", Int16},
    {0x0A3E, "ArrowSource", UInt16},
    {0x0A3F, "ArrowTarget", UInt16},
    {0x0A60, "Edition", Bytes},
    {0x0A61, "EditionAlias", Bytes},
    {0x0A62, "MacPICT", Bytes},
    {0x0A63, "WindowsMetafile", Bytes},
    {0x0A64, "OLEObject", Bytes},
    {0x0A65, "EnhancedMetafile", Bytes},
    {0x0A66, "CompressedMacPICT", Base64},
    {0x0A67, "CompressedWindowsMetafile", Base64},
    {0x0A68, "CompressedOLEObject", Base64},
    {0x0A69, "CompressedEnhancedMetafile", Base64},
    {0x0A6A, "UncompressedMacPICTSize", Int32},
    {0x0A6B, "UncompressedWindowsMetafileSize", Int32},
    {0x0A6C, "UncompressedOLEObjectSize", Int32},
    {0x0A6D, "UncompressedEnhancedMetafileSize", Int32},
    {0x0A6E, "GIF", Bytes},
    {0x0A6F, "TIFF", Bytes},
    {0x0A70, "PNG", Bytes},
    {0x0A71, "JPEG", Bytes},
    {0x0A72, "BMP", Bytes},
    {0x0A73, "PDF", Bytes},
    {0x0A80, "XSpacing", Real},
    {0x0A81, "XLow", Real},
    {0x0A82, "XType", Int16, "Unknown Wavenumbers Microns Hertz MassUnits PartsPerMillion Other"},
    {0x0A83, "YType", Int16,
     "Unknown Absorbance Transmittance PercentTransmittance Other ArbitraryUnits"},
    {0x0A84, "XAxisLabel", String},
    {0x0A85, "YAxisLabel", String},
    {0x0A87, "Class", Int16,
     "Unknown Chromatogram Infrared UVVis XRayDiffraction MassSpectrum NMR Raman Fluorescence "
     "Atomic"},
    {0x0A88, "YLow", Real},
    {0x0A89, "YScale", Real},
    {0x0AA0, "OriginFraction", Real},
    {0x0AA1, "SolventFrontFraction", Real},
    {0x0AA2, "ShowOrigin", Boolean},
    {0x0AA3, "ShowSolventFront", Boolean},
    {0x0AA4, "ShowBorders", Implied},
    {0x0AA5, "ShowSideTicks", Boolean},
    {0x0AB0, "Rf", Real},
    {0x0AB1, "Tail", Fixed},
    {0x0AB2, "ShowRf", Boolean},
    {0x0AB3, "ShowScale", Implied},
    {0x0AB4, "UnitID", Int32},
    {0x0AB5, "StartRange", Int32},
    {0x0AB6, "EndRange", Int32},
    {0x0AB7, "ShowValue", Implied},
    {0x0AB8, "BandValue", Int32},
    {0x0AB9, "LabelsAngle", Int32},
    {0x0ABA, "AxisWidth", Real},
    {0x0AC0, "BioShapeType", Int16,
     "Undefined 1SubstrateEnzyme 2SubstrateEnzyme Receptor GProteinAlpha GProteinBeta "
     "GProteinGamma Immunoglobin IonChannel EndoplasmicReticulum Golgi MembraneLine MembraneArc "
     "MembraneEllipse MembraneMicelle DNA HelixProtein Mitochondrion Cloud tRNA RibosomeA "
     "RibosomeB"},
    {0x0AC1, "EnzymeReceptorSize", Fixed},
    {0x0AC2, "NeckWidth", Fixed},
    {0x0AC3, "CylinderWidth", Fixed},
    {0x0AC4, "CylinderHeight", Fixed},
    {0x0AC5, "CylinderDistance", Fixed},
    {0x0AC6, "PipeWidth", Fixed},
    {0x0AC7, "HelixProteinExtra", Fixed},
    {0x0AC8, "MembraneElementSize", Fixed},
    {0x0AC9, "MembraneStartAngle", Fixed},
    {0x0ACA, "MembraneEndAngle", Fixed},
    {0x0ACB, "DNAWaveLength", Fixed},
    {0x0ACC, "DNAWaveWidth", Fixed},
    {0x0ACD, "DNAWaveOffset", Fixed},
    {0x0ACE, "DNAWaveHeight", Fixed},
    {0x0ACF, "GproteinUpperHeight", Fixed},
    {0x0B00, "TextFrame", Rectangle},
    {0x0B01, "GroupFrame", Rectangle},
    {0x0B02, "Valence", Int16},
    {0x0B82, "BasisObjects", References},
    {0x0BB0, "ChemicalPropertyType", Int32},
    {0x0BB1, "ChemicalPropertyDisplayID", Reference},
    {0x0BB2, "ChemicalPropertyIsActive", Boolean},
    {0x0C00, "ReactionStepAtomMap", References},
    {0x0C01, "ReactionStepReactants", References},
    {0x0C02, "ReactionStepProducts", References},
    {0x0C03, "ReactionStepPlusses", References},
    {0x0C04, "ReactionStepArrows", References},
    {0x0C05, "ReactionStepObjectsAboveArrow", References},
    {0x0C06, "ReactionStepObjectsBelowArrow", References},
    {0x0C07, "ReactionStepAtomMapManual", References},
    {0x0C08, "ReactionStepAtomMapAuto", References},
    {0x0D00, "TagType", Int16, "Unknown Double Long String"},
    {0x0D03, "Tracking", Boolean},
    {0x0D04, "Persistent", Boolean},
    {0x0D05, "Value", String},
    {0x0D06, "PositioningType", Int8, "auto angle offset absolute"},
    {0x0D07, "PositioningAngle", Fixed},
    {0x0D08, "PositioningOffset", Vector},
    {0x1100, "Integral", Boolean},
    {0x1300, "NumberBasePairs", Int32},
    {0x1301, "MarkerStart", Int32},
    {0x1302, "MarkerOffset", Int32},
    {0x1303, "MarkerAngle", Int32},
    {0x1304, "RegionStart", Int32},
    {0x1305, "RegionEnd", Int32},
    {0x1306, "RegionOffset", Int32},
    {0x1307, "RingRadius", Int32},
    {0x1500, "Keyword", String},
    {0x1501, "Content", String},
};
static_assert(std::ranges::is_sorted(propertyTags, {}, &PropertyTag::tag));

} // namespace

const PropertyTag* propertyTagged(std::uint16_t tag) {
    const auto* found = std::ranges::lower_bound(propertyTags, tag, {}, &PropertyTag::tag);
    return found != std::end(propertyTags) && found->tag == tag ? found : nullptr;
}

const PropertyTag* propertyNamed(std::string_view name) {
    static const auto byName = [] {
        std::unordered_map<std::string_view, const PropertyTag*> map;
        for (const PropertyTag& property : propertyTags) {
            map[property.name] = &property;
        }
        return map;
    }();
    const auto found = byName.find(name);
    return found == byName.end() ? nullptr : found->second;
}

std::string_view objectTagged(std::uint16_t tag) {
    const int place = tag - tags::objectBit;
    return place >= 0 && place < std::ssize(objectNames) ? objectNames[place] : "";
}

std::uint16_t objectNamed(std::string_view name) {
    const auto* found = std::ranges::find(objectNames, name);
    return found == std::end(objectNames) ? 0 : tags::objectBit + (found - objectNames);
}

} // namespace locant::exchange::chemdraw
