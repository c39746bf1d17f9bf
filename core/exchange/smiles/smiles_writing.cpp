#include "exchange/smiles/smiles_writing.h"

#include "exchange/bare.h"
#include "exchange/smiles/cx_block.h"
#include "exchange/smiles/smiles.h"
#include "exchange/smiles/smiles_marks.h"
#include "molecule/hydrogens.h"
#include "molecule/limit_faults.h"
#include "molecule/parts.h"

#include <algorithm>

#include <set>
#include <tuple>

namespace locant::exchange {
namespace {

/// What the block will tell apart must differ while the atoms are ranked, so each kind of
/// placeholder gets a mass number of its own from here on. The marks are taken out of the text.
constexpr int firstPlaceholderMark = 500;
constexpr int lastPlaceholderMark = 999;

using PlaceholderKind = std::tuple<Placeholder, int, std::string, AtomClass>;

PlaceholderKind kindOf(const Atom& atom) {
    return {atom.placeholder, atom.rGroupNumber, atom.marks->label, atom.marks->query->atomClass};
}

Molecule withMarkedPlaceholders(Molecule molecule) {
    std::set<PlaceholderKind> kinds;
    for (const Atom& atom : molecule.atoms()) {
        if (atom.element == Element::None) {
            kinds.insert(kindOf(atom));
        }
    }
    for (AtomIndex index = 0; index < molecule.atomCount(); ++index) {
        if (Atom& atom = molecule.atom(index); atom.element == Element::None) {
            const auto rank =
                static_cast<int>(std::distance(kinds.begin(), kinds.find(kindOf(atom))));
            atom.isotope = std::min(firstPlaceholderMark + rank, lastPlaceholderMark);
            atom.rGroupNumber = 0;
        }
    }
    return molecule;
}

std::string placeholderText(const Atom& atom, SmilesFlavour flavour, const std::set<int>& maps) {
    const bool numberIsFree =
        flavour == SmilesFlavour::Extended && !maps.contains(atom.rGroupNumber);
    const int map =
        atom.marks->mapNumber > 0 || !numberIsFree ? atom.marks->mapNumber : atom.rGroupNumber;
    const bool showsMass = flavour == SmilesFlavour::Reaction && atom.rGroupNumber > 0 &&
                           atom.rGroupNumber <= lastPlaceholderMark;
    const std::string inner = (showsMass ? std::to_string(atom.rGroupNumber) : "") + "*" +
                              chargeText(atom.charge) + (map > 0 ? ":" + std::to_string(map) : "");
    return inner == "*" ? inner : "[" + inner + "]";
}

void addPlaceholderTexts(const Molecule& bare, SmilesFlavour flavour, AtomTexts& texts) {
    std::set<int> maps;
    for (const Atom& atom : bare.atoms()) {
        maps.insert(atom.marks->mapNumber);
    }
    for (AtomIndex atom = 0; atom < bare.atomCount(); ++atom) {
        if (bare.atom(atom).element == Element::None) {
            texts[atom] = placeholderText(bare.atom(atom), flavour, maps);
        }
    }
}

void addLosses(const Molecule& bare, SmilesFlavour flavour, SpelledMolecule& spelled) {
    const auto warnIf = [&](bool holds, const char* cause) {
        if (holds) {
            spelled.warnings.push_back({cause});
        }
    };
    const auto hasAtom = [&](auto test) { return std::ranges::any_of(bare.atoms(), test); };
    warnIf(std::ranges::count(bare.stereo.others, OtherStereo::Kind::Atropisomer,
                              &OtherStereo::kind) > 0,
           "not kept: the stereo of an atropisomer");
    if (flavour != SmilesFlavour::Plain) {
        warnIf(std::ranges::any_of(bare.groups, [](const AtomGroup& it) { return it.charge != 0; }),
               "not kept: the charge on a bracket");
        return;
    }
    warnIf(hasAtom([](const Atom& atom) {
               return atom.placeholder == Placeholder::RGroup && atom.rGroupNumber == 0 &&
                      atom.marks->label.empty();
           }),
           "SMILES writes an R without a number as an attachment point");
    warnIf(hasAtom([](const Atom& atom) {
               return atom.marks->spin == Spin::Singlet && atom.radicalElectrons == 2;
           }),
           "not kept: that two radical electrons are a singlet");
    warnIf(!spelled.undefinedBonds.empty(),
           "SMILES cannot leave a double bond undefined between two that are defined, so it shows "
           "a geometry that the structure does not have; cxsmiles can");
}

/// The atoms that no text stands for are written where a neighbour is.
std::vector<int> placesOf(const Molecule& molecule, const std::vector<AtomIndex>& newIndex,
                          const std::vector<AtomIndex>& atomOrder) {
    std::vector<int> placeOf(atomOrder.size());
    for (std::size_t place = 0; place < atomOrder.size(); ++place) {
        placeOf[atomOrder[place]] = static_cast<int>(place);
    }
    std::vector<int> places(molecule.atomCount());
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        AtomIndex shown = newIndex[atom];
        for (const Neighbour next : molecule.neighbours(atom)) {
            shown = shown == noAtom ? newIndex[next.atom] : shown;
        }
        places[atom] = shown == noAtom ? 0 : placeOf[shown];
    }
    return places;
}

/// Folds the hydrogens and so on, and returns the new index of each atom.
std::vector<AtomIndex> prepareForSmiles(Molecule& bare, SmilesFlavour flavour) {
    std::vector<AtomIndex> newIndex;
    if (flavour == SmilesFlavour::Plain) {
        for (AtomIndex atom = 0; atom < bare.atomCount(); ++atom) {
            bare.atom(atom).marks.edit().mapNumber = 0;
        }
        newIndex = bare.groups.empty() ? newIndex : bondLigandsDirectly(bare);
    }
    const std::vector<AtomIndex> folded = foldSpareHydrogens(bare, true);
    for (AtomIndex& atom : newIndex) {
        atom = atom == noAtom ? noAtom : folded[atom];
    }
    separateNitrogenCharges(bare);
    return newIndex.empty() ? folded : newIndex;
}

Result<Writing> writeInFlavour(const Molecule& molecule, SmilesFlavour flavour) {
    if (molecule.empty()) {
        return Writing{};
    }
    auto spelled = spellMolecule(molecule, flavour);
    if (!spelled) {
        return spelled.problem();
    }
    Writing writing{.text = std::move(spelled->text), .warnings = std::move(spelled->warnings)};
    writing.atomSpans.reserve(spelled->places.size());
    for (const int place : spelled->places) {
        writing.atomSpans.push_back(spelled->spans[place]);
    }
    if (flavour == SmilesFlavour::Extended) {
        const std::string block = cxBlockOf(spelled->written, spelled->undefinedBonds, {}, true);
        writing.text += block.empty() ? "" : " " + block;
    }
    return writing;
}

} // namespace

Result<SpelledMolecule> spellMolecule(const Molecule& molecule, SmilesFlavour flavour) {
    if (auto problem = limits::sizeFault(heavyAtomCount(molecule))) {
        return *problem;
    }
    const bool plain = flavour == SmilesFlavour::Plain;
    Molecule bare = constitutionWithStereo(molecule);
    const std::vector<AtomIndex> newIndex = prepareForSmiles(bare, flavour);
    auto smiles = plain ? faithfulSmiles(bare) : faithfulSmiles(withMarkedPlaceholders(bare));
    if (!smiles) {
        return Problem{"cannot write SMILES: " + smiles.problem().cause};
    }
    if (!plain) {
        addPlaceholderTexts(bare, flavour, smiles->atomTexts);
    }
    SpelledMolecule spelled{.places = placesOf(molecule, newIndex, smiles->atomOrder),
                            .undefinedBonds = std::move(smiles->undefinedBonds)};
    int copied = 0;
    spelled.spans.reserve(smiles->spans.size());
    for (std::size_t place = 0; place < smiles->spans.size(); ++place) {
        const Span span = smiles->spans[place];
        spelled.text.append(smiles->text, copied, span.begin - copied);
        const auto begin = static_cast<int>(spelled.text.size());
        const auto other = smiles->atomTexts.find(smiles->atomOrder[place]);
        spelled.text +=
            other != smiles->atomTexts.end()
                ? std::string_view(other->second)
                : std::string_view(smiles->text).substr(span.begin, span.end - span.begin);
        spelled.spans.push_back({begin, static_cast<int>(spelled.text.size())});
        copied = span.end;
    }
    spelled.text.append(smiles->text, copied);
    addLosses(bare, flavour, spelled);
    if (smiles->lostGeometries > 0) {
        spelled.warnings.push_back({"not kept: a cis or trans that slashes cannot show"});
    }
    if (!plain) {
        Molecule& written = spelled.written = extracted(bare, smiles->atomOrder);
        const auto lacksMark = [&](AtomIndex atom) {
            return spelled.text.find('@', spelled.spans[atom].begin) >=
                   static_cast<std::size_t>(spelled.spans[atom].end);
        };
        std::erase_if(written.stereo.centres,
                      [&](const TetrahedralCentre& centre) { return lacksMark(centre.centre); });
        for (AtomIndex atom = 0; atom < written.atomCount(); ++atom) {
            if (written.atom(atom).marks->stereoGroup && lacksMark(atom)) {
                written.atom(atom).marks.edit().stereoGroup = {};
            }
        }
    }
    return spelled;
}

Result<Writing> writeSmiles(const Molecule& molecule) {
    return writeInFlavour(molecule, SmilesFlavour::Plain);
}

Result<Writing> writeCxSmiles(const Molecule& molecule) {
    return writeInFlavour(molecule, SmilesFlavour::Extended);
}

} // namespace locant::exchange
