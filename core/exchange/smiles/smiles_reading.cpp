#include "exchange/smiles/smiles_reading.h"

#include "exchange/aliases.h"
#include "exchange/smiles/cx_block.h"
#include "exchange/smiles/smiles.h"
#include "molecule/hidden_atoms.h"
#include "molecule/hydrogens.h"
#include "molecule/limit_faults.h"
#include "molecule/lines.h"
#include "molecule/rings.h"
#include "molecule/stereogenic.h"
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

/// Slashes may well clash beside a double bond that has only one form; that is no fault.
void reportContradictedSlashes(Reading& reading) {
    Molecule& molecule = reading.molecule;
    if (std::ranges::none_of(molecule.bonds(), &Bond::stereoContradicted)) {
        return;
    }
    Stereo doubtful = molecule.stereo;
    for (const BondIndex index : rigidDoubleBonds(molecule)) {
        if (const Bond& bond = molecule.bond(index); bond.stereoContradicted) {
            doubtful.doubleBonds.push_back(
                {{substituentsAt(molecule, index, bond.begin)[0], bond.begin, bond.end,
                  substituentsAt(molecule, index, bond.end)[0]}});
        }
    }
    dropIdleDoubleBonds(molecule, doubtful);
    std::vector<bool> matters(molecule.bondCount());
    for (const DoubleBondGeometry& geometry : doubtful.doubleBonds) {
        matters[molecule.bondBetween(geometry.chain[1], geometry.chain[2])] = true;
    }
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        Bond& bond = molecule.bond(index);
        bond.stereoContradicted = bond.stereoContradicted && matters[index];
        if (bond.stereoContradicted) {
            const auto [first, last] = std::minmax(bond.begin, bond.end);
            reading.warnings.push_back(
                {"the slashes at this double bond contradict each other, so it is left undefined",
                 Span{reading.atomSpans[first].begin, reading.atomSpans[last].end}});
        }
    }
}

/// Those with two hydrogens at one end.
void dropIdleAllenes(Molecule& molecule) {
    std::erase_if(molecule.stereo.others, [](const OtherStereo& other) {
        return other.kind == OtherStereo::Kind::Allene &&
               (other.neighbours[0] == other.neighbours[1] ||
                other.neighbours[2] == other.neighbours[3]);
    });
}

constexpr std::string_view smilesBlanks = " \t\r\n";

/// Whether the text is meant as a block, be it closed or not.
bool startsCxBlock(std::string_view text) {
    const std::size_t colon = text.find(':');
    const auto startsIt = [&](std::string_view start) { return text.starts_with(start); };
    return text.starts_with('|') &&
           (std::ranges::any_of(std::array{"||", "|$", "|(", "|r|", "|r,"}, startsIt) ||
            (colon != std::string_view::npos && colon < text.find_first_of(" \t|", 1)));
}

} // namespace

std::size_t smilesLength(std::string_view line) {
    const std::size_t word = std::min(line.find_first_of(smilesBlanks), line.size());
    const std::size_t next = std::min(line.find_first_not_of(" \t", word), line.size());
    if (!startsCxBlock(line.substr(next))) {
        return word;
    }
    const std::size_t bar = line.find('|', next + 1);
    return bar != std::string_view::npos ? bar + 1 : std::min(line.find('\t', next), line.size());
}

Result<SmilesLine> splitSmilesLine(std::string_view text, std::string_view line) {
    const std::string_view notation = line.substr(0, smilesLength(line));
    const std::string_view smiles = notation.substr(0, notation.find_first_of(smilesBlanks));
    const std::string_view block = trimmed(notation.substr(smiles.size()));
    if (smiles.empty()) {
        return Problem{"there is no SMILES here", Span{}};
    }
    if (auto problem = limits::lengthFault(notation.size())) {
        return *problem;
    }
    if (const std::size_t end = line.find_first_of("\r\n"); end != std::string_view::npos) {
        return Problem{"a SMILES has only one line", spanIn(text, trimmed(line.substr(end)))};
    }
    if (!block.empty() && (block.size() < 2 || !block.ends_with('|'))) {
        return Problem{"this CXSMILES block is never closed by '|'", spanIn(text, block)};
    }
    return SmilesLine{smiles, block, trimmed(line.substr(notation.size()))};
}

Result<Reading> completeSmiles(StatedTable table, const WrittenSmiles& written,
                               const ReadOptions& options) {
    Molecule& molecule = table.molecule;
    if (auto problem = limits::sizeFault(heavyAtomCount(molecule))) {
        return *problem;
    }
    if (auto problem = kekuliseSmiles(table, written.atoms)) {
        return *problem;
    }
    Reading reading;
    separateNitrogenCharges(molecule);
    settleHydrogens(molecule);
    applyAliases(table, reading);
    // The atoms that a label stands for are written where it is.
    const std::vector<AtomIndex> writtenAt = shownAtoms(molecule);
    const std::vector<AtomIndex> kept = foldSpareHydrogens(molecule, true);
    reading.atomSpans.reserve(molecule.atoms().size());
    for (std::size_t atom = 0; atom < kept.size(); ++atom) {
        if (kept[atom] != noAtom) {
            const std::size_t last = written.atoms.size() - 1;
            reading.atomSpans.push_back(
                written.atoms[std::min<std::size_t>(writtenAt[atom], last)].span);
        }
    }
    dropIdleAllenes(molecule);
    reading.molecule = std::move(molecule);
    if (auto problem = checkValences(reading, options)) {
        return *problem;
    }
    reportContradictedSlashes(reading);
    reportLosses(table, reading);
    return reading;
}

Result<Reading> readSmiles(std::string_view text, const ReadOptions& options) {
    const auto line = splitSmilesLine(text, trimmed(text));
    if (!line) {
        return line.problem();
    }
    const auto written = spellSmiles(text, spanIn(text, line->smiles));
    if (!written) {
        return written.problem();
    }
    StatedTable table = tableOfSmiles(*written);
    if (!line->block.empty()) {
        if (const auto read = readCxBlock(text, spanIn(text, line->block), *written, table);
            !read) {
            return read.problem();
        }
    }
    numberRGroupsByMaps(table.molecule);
    auto reading = completeSmiles(std::move(table), *written, options);
    if (reading) {
        reading->name = line->name;
    }
    return reading;
}

} // namespace locant::exchange
