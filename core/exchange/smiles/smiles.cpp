#include "exchange/smiles/smiles.h"

#include "exchange/completion.h"
#include "exchange/smiles/long_smiles.h"
#include "exchange/smiles/smiles_syntax.h"
#include "molecule/drawn_stereo.h"
#include "molecule/hydrogens.h"
#include "molecule/limit_faults.h"
#include "molecule/lines.h"
#include "molecule/rings.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant::exchange {
namespace {

std::optional<Problem> kekuliseSmiles(StatedTable& table, const std::vector<WrittenAtom>& written) {
    Molecule& molecule = table.molecule;
    if (table.aromaticBonds.empty() && std::ranges::none_of(written, &WrittenAtom::aromatic)) {
        return std::nullopt;
    }
    // The link of a biphenyl is written like the bonds of its rings.
    const std::vector<bool> inRing = ringBonds(molecule);
    std::erase_if(table.aromaticBonds, [&](BondIndex bond) { return !inRing[bond]; });
    std::vector<bool> hasAromaticBond(molecule.atomCount());
    for (const BondIndex bond : table.aromaticBonds) {
        hasAromaticBond[molecule.bond(bond).begin] = true;
        hasAromaticBond[molecule.bond(bond).end] = true;
    }
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        const bool hasDoubleBond = bondValence(molecule, atom) > molecule.degree(atom);
        const bool isRingAtom = std::ranges::any_of(
            molecule.neighbours(atom), [&](Neighbour next) { return inRing[next.bond]; });
        const bool leftBare =
            molecule.atom(atom).element == Element::C && !hasDoubleBond && !hasAromaticBond[atom];
        if (written[atom].aromatic && (!isRingAtom || leftBare)) {
            return Problem{"an atom in lower case must lie in an aromatic ring",
                           written[atom].span};
        }
    }
    const std::vector<AtomIndex> left = kekulise(molecule, table.aromaticBonds);
    if (left.empty()) {
        return std::nullopt;
    }
    return Problem{"this aromatic ring cannot be drawn with single and double bonds; a nitrogen "
                   "that bears a hydrogen is written [nH]",
                   written[left.front()].span};
}

/// Boranes, carbides and metal complexes are written with more bonds than the octet rule allows.
bool cannotBeHypervalent(const Molecule& molecule, AtomIndex atom) {
    const auto formsClusters = [&](AtomIndex member) {
        const Element element = molecule.atom(member).element;
        return element == Element::B || isMetal(element);
    };
    return periodOf(molecule.atom(atom).element) <= 2 && !formsClusters(atom) &&
           std::ranges::none_of(molecule.neighbours(atom), formsClusters, &Neighbour::atom);
}

std::optional<Problem> checkValences(Reading& reading, const ReadOptions& options) {
    for (AtomIndex atom = 0; atom < reading.molecule.atomCount(); ++atom) {
        if (const auto fault = valenceFault(reading.molecule, atom)) {
            Problem problem{*fault, reading.atomSpans[atom]};
            if (options.strict || cannotBeHypervalent(reading.molecule, atom)) {
                return problem;
            }
            reading.warnings.push_back(problem);
        }
    }
    return std::nullopt;
}

} // namespace

Result<Reading> readSmiles(std::string_view text, const ReadOptions& options) {
    const std::string_view line = trimmed(text);
    const std::string_view smiles = line.substr(0, line.find_first_of(" \t\r\n"));
    if (smiles.empty()) {
        return Problem{"there is no SMILES here", Span{}};
    }
    if (auto problem = limits::lengthFault(smiles.size())) {
        return *problem;
    }
    if (const std::size_t end = line.find_first_of("\r\n"); end != std::string_view::npos) {
        return Problem{"a SMILES has only one line", spanIn(text, trimmed(line.substr(end)))};
    }
    const auto written = scanSmiles(text, spanIn(text, smiles));
    if (!written) {
        return written.problem();
    }
    auto table = bridges::parseSmiles(std::string(smiles));
    if (!table) {
        return Problem{table.problem().cause, spanIn(text, smiles)};
    }
    if (auto problem = limits::sizeFault(heavyAtomCount(table->molecule))) {
        return *problem;
    }
    if (auto problem = kekuliseSmiles(*table, *written)) {
        return *problem;
    }

    Reading reading;
    std::string_view name = trimmed(line.substr(smiles.size()));
    if (const std::size_t end = name.find('|', 1); name.starts_with('|') && end != name.npos) {
        table->lose("the CXSMILES extension");
        name = trimmed(name.substr(end + 1));
    }
    reading.name = name;
    reading.molecule = std::move(table->molecule);
    separateNitrogenCharges(reading.molecule);
    settleHydrogens(reading.molecule);
    const std::vector<AtomIndex> kept = foldSpareHydrogens(reading.molecule);
    for (std::size_t atom = 0; atom < kept.size(); ++atom) {
        if (kept[atom] != noAtom) {
            reading.atomSpans.push_back((*written)[atom].span);
        }
    }
    if (auto problem = checkValences(reading, options)) {
        return *problem;
    }
    reportLosses(*table, reading);
    return reading;
}

Result<Writing> writeSmiles(const Molecule& molecule) {
    if (molecule.empty()) {
        return Writing{};
    }
    if (auto problem = limits::sizeFault(heavyAtomCount(molecule))) {
        return *problem;
    }
    Molecule bare = withoutLayout(molecule);
    const std::vector<AtomIndex> kept = foldSpareHydrogens(bare);
    separateNitrogenCharges(bare);
    auto smiles = bridges::suitsRdkit(bare) ? bridges::canonicalSmiles(bare) : longSmiles(bare);
    if (!smiles) {
        return Problem{"cannot write SMILES: " + smiles.problem().cause};
    }
    Writing writing{std::move(smiles->text)};
    const auto written = scanSmiles(writing.text, spanIn(writing.text, writing.text));
    if (!written) {
        return Problem{"cannot write SMILES: " + written.problem().cause};
    }
    std::vector<Span> spans(bare.atomCount());
    for (std::size_t place = 0; place < written->size(); ++place) {
        spans[smiles->atomOrder[place]] = (*written)[place].span;
    }
    writing.atomSpans.reserve(kept.size());
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        const AtomIndex shown =
            kept[atom] != noAtom ? atom : molecule.neighbours(atom).front().atom;
        writing.atomSpans.push_back(spans[kept[shown]]);
    }
    if (std::ranges::any_of(molecule.atoms(), [](const Atom& atom) {
            return atom.placeholder == Placeholder::RGroup && atom.rGroupNumber == 0;
        })) {
        writing.warnings.push_back({"SMILES writes an R without a number as an attachment point"});
    }
    return writing;
}

} // namespace locant::exchange
