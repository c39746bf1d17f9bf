#include "wln/read/wording.h"

#include "molecule/formula.h"
#include "molecule/parts.h"
#include "molecule/valence.h"
#include "wln/read/cursor.h"

#include <algorithm>
#include <array>

namespace locant::wln {
namespace {

struct LetterWording {
    char letter;
    std::string_view inChain;
    std::string_view inRing;
};

constexpr auto letterWordings = std::to_array<LetterWording>({
    {'B', "boron", "boron"},
    {'C', "a carbon without hydrogen, with multiple bonds", "a carbon without hydrogen"},
    {'E', "bromine", ""},
    {'F', "fluorine", ""},
    {'G', "chlorine", ""},
    {'I', "iodine", ""},
    {'K', "a nitrogen with four bonds", "a nitrogen with four bonds"},
    {'M', "an NH group", "NH"},
    {'N', "a nitrogen without hydrogen", "nitrogen"},
    {'O', "an oxygen without hydrogen", "oxygen"},
    {'P', "phosphorus", "phosphorus"},
    {'Q', "a hydroxyl group, OH", "OH"},
    {'S', "sulfur", "sulfur"},
    {'V', "a carbonyl group, C=O", "a carbonyl group, C=O,"},
    {'W', "two oxygens on one atom, as in nitro and sulfonyl groups", ""},
    {'X', "a carbon with four neighbours", "a carbon with four ring bonds"},
    {'Y', "a carbon with three neighbours", "a carbon with a double bond out of the ring"},
    {'Z', "an amino group, NH2", "NH2"},
});

/// The senses whose wording needs nothing from the text.
constexpr auto fixedWordings = std::to_array<std::pair<Sense, std::string_view>>({
    {Sense::OpenBond, "an open bond, where the polymer goes on"},
    {Sense::Benzene, "a benzene ring; the atom by which it is entered is A"},
    {Sense::RingClosed, "the end of this ring and its substituents"},
    {Sense::ContractedMethyl, "a methyl group, contracted to the & that ends it"},
    {Sense::PiSubstituent, "the ring as a whole is bonded to the metal that follows"},
    {Sense::Link, "a bond to another ring system"},
    {Sense::SpiroLink, "this atom is shared with another ring system: a spiro atom"},
    {Sense::CoordinateBond, "a coordinate bond to the metal"},
    {Sense::PiBonded, "the ring is pi-bonded to a metal"},
    {Sense::RingEnd, "the end of the ring description"},
    {Sense::MacrocycleStart, "a ring of rings: a chain of ring systems that returns to its start"},
    {Sense::UnitStart, "the start of a unit that is multiplied"},
    {Sense::UnitEnd, "the end of a unit that is repeated head to tail"},
    {Sense::Component, "a separate ion or molecule follows"},
    {Sense::IndexCode, "an index code that marks one part of a substance; it is not structure"},
    {Sense::StereoSuffix, "a stereo suffix"},
});

std::string counted(int count, std::string_view noun) {
    return std::to_string(count) + ' ' + std::string(noun) + (count == 1 ? "" : "s");
}

std::string withArticle(int size) {
    const std::string digits = std::to_string(size);
    return (digits[0] == '8' || size == 11 || size == 18 ? "an " : "a ") + digits;
}

class Wording {
public:
    Wording(const TracedPiece& piece, std::string_view symbols, const Draft& draft)
        : piece_(piece), symbols_(symbols), draft_(draft) {}

    std::string words() const {
        const auto fixed = std::ranges::find(fixedWordings, piece_.sense,
                                             &std::pair<Sense, std::string_view>::first);
        if (fixed != fixedWordings.end()) {
            return std::string(fixed->second);
        }
        std::string found = ofChain();
        found = found.empty() ? ofRing() : found;
        return found.empty() ? ofWhole() : found;
    }

private:
    std::string ofChain() const {
        switch (piece_.sense) {
        case Sense::Chain:
            return carbonChain();
        case Sense::Letter:
            return symbols_ == "W" ? std::string(letter().inChain)
                                   : std::string(letter().inChain) + remarksOnAtom();
        case Sense::Element:
            return elementName() + (site().inRing() ? " at " + locant() : "") + remarksOnAtom();
        case Sense::Hydrogen:
            return draft_.elementOf(atom()) == Element::H ? "hydrogen"
                                                          : "a hydrogen on that " + elementName();
        case Sense::Unsaturation:
            return bondName();
        case Sense::BranchEnd:
            return "the end of a branch" +
                   (piece_.atoms.empty() ? "" : "; back to the " + branchSymbol());
        case Sense::BranchSymbolEnd:
            return "the " + branchSymbol() + " has no more branches";
        case Sense::Substituent:
            return "on ring atom " + writtenLocant() + ':';
        case Sense::MethylSubstituent:
            return "a methyl group on ring atom " + writtenLocant() +
                   ", since no symbol follows the locant";
        case Sense::Entry:
            return piece_.atoms.empty() ? "it is pi-bonded as a whole"
                                        : "joined at its atom " + writtenLocant();
        default:
            return {};
        }
    }

    std::string ofRing() const {
        switch (piece_.sense) {
        case Sense::RingStart:
            return symbols_ == "L"   ? "a ring system of carbon atoms only"
                   : symbols_ == "T" ? "a ring system with heteroatoms"
                                     : "a chelate ring system";
        case Sense::FusionLocant:
            return "the next ring is fused on at " + writtenLocant() + ", its lowest locant";
        case Sense::RingSize:
            return withArticle(piece_.number) + "-membered ring";
        case Sense::PseudoBridge:
            return "a pseudo-bridge: a bond joins " + bothLocants();
        case Sense::Bridge:
            return writtenLocant() +
                   " is a bridge atom, with two ring neighbours but in several rings";
        case Sense::MulticyclicPoints:
            return counted(static_cast<int>(piece_.atoms.size()), "multicyclic point") +
                   ", in three or more rings";
        case Sense::LastLocant:
            return "the locant path ends at " + writtenLocant();
        case Sense::RingPlace:
            return "at ring atom " + writtenLocant() + ':';
        case Sense::RingLetter:
            return std::string(letter().inRing) + " at " + locant() + remarksOnAtom();
        case Sense::RingUnsaturation:
            return bondName() + " between " + bothLocants();
        case Sense::IndicatedHydrogen:
            return "ring atom " + locant() + " is saturated";
        case Sense::Saturation:
            return saturation();
        case Sense::MacrocycleEnd:
            return "back to the first ring system, which closes " + withArticle(piece_.number) +
                   "-membered ring";
        default:
            return {};
        }
    }

    std::string ofWhole() const {
        const std::string count = std::to_string(piece_.number);
        switch (piece_.sense) {
        case Sense::MultipliedPlace:
            return piece_.number > 0 ? "on every free place of the ring:"
                                     : "a place for the multiplied unit";
        case Sense::Multiplier:
            return "a multiplier: the unit before it is taken " + count + " times";
        case Sense::PolymerSlash:
            return piece_.number > 0 ? "the start of a polymer unit"
                                     : "the end of the polymer unit";
        case Sense::Formula:
            return "a group of an inorganic formula" + formula();
        case Sense::ChargeCitation:
            return citation();
        default:
            return piece_.atoms.empty() ? "a note in free text"
                                        : "a note that adds a salt or solvent";
        }
    }

    AtomIndex atom() const { return piece_.atoms.front(); }
    const Site& site() const { return draft_.sites[atom()]; }
    std::string elementName() const { return std::string(nameOf(draft_.elementOf(atom()))); }
    std::string locant() const { return spelling(site().locant); }
    std::string writtenLocant() const { return std::string(symbols_.substr(1)); }
    std::string bondName() const { return piece_.number == 3 ? "a triple bond" : "a double bond"; }

    std::string bothLocants() const {
        const auto [first, second] =
            std::minmax(site().locant, draft_.sites[piece_.atoms.back()].locant);
        return spelling(first) + " and " + spelling(second);
    }

    const LetterWording& letter() const {
        return *std::ranges::find(letterWordings, symbols_[0], &LetterWording::letter);
    }

    std::string branchSymbol() const {
        return site().symbol == hyphenated ? elementName() : std::string(1, site().symbol);
    }

    std::string formula() const {
        return piece_.atoms.empty() ? ""
                                    : ": " + formulaOf(extracted(draft_.molecule, piece_.atoms));
    }

    std::string carbonChain() const {
        if (piece_.number > 1) {
            return "an unbranched chain of " + counted(piece_.number, "carbon");
        }
        const int hydrogens = hydrogenCount(draft_.molecule, atom());
        return hydrogens == 3 && draft_.molecule.degree(atom()) == 1
                   ? "a methyl group, CH3"
                   : "one carbon" + std::string(hydrogens == 0 ? "" : ", CH") +
                         (hydrogens > 1 ? std::to_string(hydrogens) : "");
    }

    /// What the reader worked out for the atom, though no symbol says it.
    std::string remarksOnAtom() const {
        std::string remarks;
        const Atom& facts = draft_.molecule.atom(atom());
        const auto methyls =
            std::ranges::count_if(draft_.molecule.neighbours(atom()), [&](Neighbour next) {
                return draft_.sites[next.atom].symbol == plainCarbon &&
                       draft_.sites[next.atom].span == site().span;
            });
        if (methyls > 0) {
            remarks += ", filled up with " + counted(static_cast<int>(methyls), "methyl group");
        }
        if (draft_.molecule.degree(atom()) == 1 && site().valence > site().hydrogens + 1 &&
            site().symbol != 'V') {
            remarks +=
                site().valence - site().hydrogens == 2 ? ", doubly bonded" : ", triply bonded";
        }
        if (facts.charge != 0) {
            remarks += std::string(" (charge ") + (facts.charge > 0 ? "+" : "") +
                       std::to_string(facts.charge) + ')';
        }
        return remarks + (facts.radicalElectrons > 0 ? " (a radical)" : "");
    }

    std::string saturation() const {
        if (symbols_ == "T") {
            return "saturated, but for the double bonds cited with U";
        }
        std::string marks = "ring by ring: ";
        for (std::size_t ring = 0; ring < symbols_.size(); ++ring) {
            marks += ring == 0 ? "" : ", ";
            marks += symbols_[ring] == 'T' ? "saturated" : "unsaturated";
        }
        return marks;
    }

    std::string citation() const {
        Cursor cursor{symbols_, 2};
        const int positive = cursor.takeNumber();
        cursor.take('/');
        const int negative = cursor.takeNumber();
        const auto at = [](int position) {
            return " on the symbol at position " + std::to_string(position);
        };
        if (positive == negative) {
            return positive == 0 ? "no charges but those that the symbols show"
                                 : "an unpaired electron" + at(positive);
        }
        return (positive > 0 ? "a positive charge" + at(positive) : "") +
               (positive > 0 && negative > 0 ? ", and " : "") +
               (negative > 0 ? "a negative charge" + at(negative) : "");
    }

    const TracedPiece& piece_;
    std::string_view symbols_;
    const Draft& draft_;
};

} // namespace

std::string wordingOf(const TracedPiece& piece, std::string_view symbols, const Draft& draft) {
    return Wording(piece, symbols, draft).words();
}

} // namespace locant::wln
