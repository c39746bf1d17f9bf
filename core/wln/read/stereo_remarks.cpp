#include "molecule/valence.h"
#include "wln/read/completion.h"
#include "wln/read/cursor.h"
#include "wln/read/notes.h"
#include "wln/read/priority.h"

#include <algorithm>
#include <array>

namespace locant::wln {
namespace {

/// What the words of a remark say, one letter for each descriptor.
struct Descriptors {
    /// R and S.
    std::string centres;
    /// D and L.
    std::string series;
    /// E and Z; trans and cis count as these.
    std::string bonds;
    /// Only cis or trans was said, which may also speak of a ring.
    bool mayMeanRing = false;
    bool hasOtherWords = false;
};

void keepOneIfAllAgree(std::string& letters) {
    if (!letters.empty() && letters.find_first_not_of(letters[0]) == std::string::npos) {
        letters.resize(1);
    }
}

/// Suffixes write cis and trans as C and T, and their R often means racemic.
Descriptors descriptorsOf(const Remark& remark) {
    Descriptors found;
    bool alternatives = false;
    bool byPriority = false;
    const std::string text = lowerCased(remark.words);
    const auto isLetter = [](char letter) { return letter >= 'a' && letter <= 'z'; };
    for (auto at = text.begin(); (at = std::find_if(at, text.end(), isLetter)) != text.end();) {
        const auto end = std::find_if_not(at, text.end(), isLetter);
        const std::string_view word(std::exchange(at, end), end);
        if (word == "e" || word == "z") {
            found.bonds += word == "e" ? 'E' : 'Z';
            byPriority = true;
        } else if (word == "trans" || word == "cis" ||
                   (remark.isSuffix && (word == "t" || word == "c"))) {
            found.bonds += word[0] == 't' ? 'E' : 'Z';
        } else if ((word == "r" || word == "s") && !remark.isSuffix) {
            found.centres += word == "r" ? 'R' : 'S';
        } else if (word == "d" || word == "l") {
            found.series += word == "d" ? 'D' : 'L';
        } else {
            alternatives |= word == "or";
            found.hasOtherWords |= word != "or" && word != "form" && word != "isomer";
        }
    }
    if (alternatives) {
        keepOneIfAllAgree(found.centres);
        keepOneIfAllAgree(found.bonds);
    }
    found.mayMeanRing = !byPriority;
    return found;
}

/// The stereo elements among the atoms that one remark speaks of.
class StereoElements {
public:
    StereoElements(Draft& draft, Priorities& priorities, const Remark& remark)
        : draft_(draft), molecule_(draft.molecule), priorities_(priorities), remark_(remark) {}

    bool applyToCentre(char descriptor) {
        const std::vector<TetrahedralCentre> found = centres();
        if (found.size() != 1 || priorities_.exhausted()) {
            return false;
        }
        TetrahedralCentre centre = found.front();
        if (isOneOf(descriptor, "DL") && !orderAsAminoAcid(centre)) {
            return false;
        }
        // From the lowest ligand the others run clockwise in an S centre, and in an L amino acid.
        if (isOneOf(descriptor, "RD")) {
            std::swap(centre.neighbours[2], centre.neighbours[3]);
        }
        const auto sameAtom = [&](const TetrahedralCentre& set) {
            return set.centre == centre.centre;
        };
        std::erase_if(molecule_.stereo.centres, sameAtom);
        molecule_.stereo.centres.push_back(centre);
        return true;
    }

    bool applyToBond(char descriptor, bool mayMeanRing) {
        std::vector<DoubleBondGeometry> found = doubleBonds();
        const auto inRing = [this](const TetrahedralCentre& centre) {
            return draft_.sites[centre.centre].inRing();
        };
        if (found.size() != 1 || (mayMeanRing && std::ranges::count_if(centres(), inRing) > 1) ||
            priorities_.exhausted()) {
            return false;
        }
        found.front().cis = descriptor == 'Z';
        const auto sameBond = [&](const DoubleBondGeometry& set) {
            return set.chain == found[0].chain;
        };
        std::erase_if(molecule_.stereo.doubleBonds, sameBond);
        molecule_.stereo.doubleBonds.push_back(found.front());
        return true;
    }

private:
    bool canBeCentre(AtomIndex atom) const {
        const Element element = draft_.elementOf(atom);
        const int degree = molecule_.degree(atom);
        if (degree < 3 || degree > 4 || isMetal(element)) {
            return false;
        }
        if (element == Element::S || element == Element::P) {
            return !carriesTwoLoneOxygens(atom);
        }
        return degree + hydrogenCount(molecule_, atom) == 4 &&
               (element != Element::N || degree == 4);
    }

    /// The oxygens of a sulfonate or a phosphate exchange their protons and charges.
    bool carriesTwoLoneOxygens(AtomIndex atom) const {
        return std::ranges::count_if(molecule_.neighbours(atom), [this](Neighbour next) {
                   return draft_.elementOf(next.atom) == Element::O &&
                          molecule_.degree(next.atom) == 1;
               }) > 1;
    }

    /// Each with its lowest ligand first, then the others from the highest down. Two are enough.
    std::vector<TetrahedralCentre> centres() {
        std::vector<TetrahedralCentre> found;
        for (AtomIndex atom = remark_.first; atom < remark_.end && found.size() < 2; ++atom) {
            if (auto ligands = canBeCentre(atom) ? priorities_.ranked(atom) : std::nullopt) {
                ligands->resize(4, noAtom);
                found.push_back(
                    {atom, {(*ligands)[3], (*ligands)[0], (*ligands)[1], (*ligands)[2]}});
            }
        }
        return found;
    }

    /// Puts the ligands in the order H, N, acyl, side chain.
    bool orderAsAminoAcid(TetrahedralCentre& centre) const {
        const auto isAcyl = [this](AtomIndex atom) { return draft_.sites[atom].symbol == 'V'; };
        const auto isAmine = [this](AtomIndex atom) {
            return draft_.elementOf(atom) == Element::N;
        };
        const auto ligands = std::span(centre.neighbours).subspan(1);
        if (centre.neighbours[0] != noAtom || std::ranges::count_if(ligands, isAcyl) != 1 ||
            std::ranges::count_if(ligands, isAmine) != 1) {
            return false;
        }
        std::ranges::sort(ligands, {}, [&](AtomIndex atom) {
            return isAmine(atom) ? 0 : isAcyl(atom) ? 1 : 2;
        });
        return true;
    }

    /// A ring of fewer than eight atoms holds its double bonds cis.
    bool liesInSmallRing(BondIndex index) {
        const Bond& bond = molecule_.bond(index);
        if (!draft_.sites[bond.begin].inRing() || !draft_.sites[bond.end].inRing()) {
            return false;
        }
        constexpr int longestDetour = 6;
        std::vector<std::pair<AtomIndex, int>> reached{{bond.begin, 0}};
        for (std::size_t at = 0; at < reached.size() && reached[at].second < longestDetour; ++at) {
            for (const Neighbour next : molecule_.neighbours(reached[at].first)) {
                if (next.bond == index || !draft_.sites[next.atom].inRing()) {
                    continue;
                }
                if (next.atom == bond.end) {
                    return true;
                }
                if (std::ranges::count(reached, next.atom, &std::pair<AtomIndex, int>::first) ==
                    0) {
                    reached.emplace_back(next.atom, reached[at].second + 1);
                }
            }
        }
        return false;
    }

    bool canBeEnd(AtomIndex atom) const {
        const int degree = molecule_.degree(atom);
        return degree > 1 && draft_.sites[atom].valence == draft_.neighbourCount(atom) + 1 &&
               (draft_.elementOf(atom) == Element::C || draft_.elementOf(atom) == Element::N);
    }

    std::vector<DoubleBondGeometry> doubleBonds() {
        std::vector<DoubleBondGeometry> found;
        for (BondIndex index = 0; index < molecule_.bondCount() && found.size() < 2; ++index) {
            const Bond& bond = molecule_.bond(index);
            if (bond.order != BondOrder::Double || bond.begin < remark_.first ||
                bond.begin >= remark_.end || !canBeEnd(bond.begin) || !canBeEnd(bond.end) ||
                isInBenzene(bond) || liesInSmallRing(index)) {
                continue;
            }
            const auto before = priorities_.ranked(bond.begin, bond.end);
            const auto after = priorities_.ranked(bond.end, bond.begin);
            if (before && after) {
                found.push_back({{before->front(), bond.begin, bond.end, after->front()}});
            }
        }
        return found;
    }

    bool isInBenzene(const Bond& bond) const {
        const Site& site = draft_.sites[bond.begin];
        return site.inRing() && site.span.end == site.span.begin + 1 &&
               site.span == draft_.sites[bond.end].span;
    }

    Draft& draft_;
    Molecule& molecule_;
    Priorities& priorities_;
    const Remark& remark_;
};

/// Why the remark must be kept as text; empty if all of it went into the structure.
std::string_view applyRemark(Draft& draft, std::optional<Priorities>& priorities,
                             const Remark& remark) {
    const Descriptors found = descriptorsOf(remark);
    const std::string& centres = found.centres.empty() ? found.series : found.centres;
    if (found.hasOtherWords || (centres.empty() && found.bonds.empty())) {
        return "is kept as a note, and is not part of the structure";
    }
    constexpr std::string_view noFit =
        "does not fit exactly one bond or centre, so it is kept as a note";
    // Each remark costs a search of its component, so their number is bounded.
    constexpr std::size_t mostRemarks = 64;
    if ((centres.size() != 1 && found.bonds.size() != 1) || draft.remarks.size() > mostRemarks) {
        return noFit;
    }
    if (!priorities) {
        priorities.emplace(draft.molecule);
    }
    StereoElements elements(draft, *priorities, remark);
    const bool centreDone =
        centres.empty() || (centres.size() == 1 && elements.applyToCentre(centres[0]));
    const bool bondDone =
        found.bonds.empty() ||
        (found.bonds.size() == 1 && elements.applyToBond(found.bonds[0], found.mayMeanRing));
    return centreDone && bondDone ? std::string_view() : noFit;
}

} // namespace

std::string applyRemarks(Draft& draft, std::string_view text) {
    std::string notes;
    std::optional<Priorities> priorities;
    std::optional<Span> kept;
    for (const Remark& remark : draft.remarks) {
        const std::string_view cause = applyRemark(draft, priorities, remark);
        if (!cause.empty() && kept != remark.span) {
            kept = remark.span;
            const std::string words(
                text.substr(remark.span.begin, remark.span.end - remark.span.begin));
            draft.warn('"' + words + "\" " + std::string(cause), remark.span);
            notes += (notes.empty() ? "" : "; ") + words;
        }
    }
    return notes;
}

} // namespace locant::wln
