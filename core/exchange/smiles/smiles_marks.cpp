#include "exchange/smiles/smiles_marks.h"

#include "exchange/smiles/long_smiles.h"
#include "exchange/smiles/smiles_table.h"
#include "molecule/drawn_stereo.h"
#include "molecule/handedness.h"
#include "molecule/lines.h"
#include "molecule/other_stereo.h"
#include "molecule/valence.h"

#include <algorithm>
#include <tuple>

namespace locant::exchange {
namespace {

std::string markedAtom(const Molecule& molecule, AtomIndex index, const std::string& mark) {
    const Atom& atom = molecule.atom(index);
    const int hydrogens = hydrogenCount(molecule, index);
    return "[" + (atom.isotope > 0 ? std::to_string(atom.isotope) : "") +
           std::string(symbolOf(atom.element)) + mark + (hydrogens > 0 ? "H" : "") +
           (hydrogens > 1 ? std::to_string(hydrogens) : "") + chargeText(atom.charge) +
           (atom.marks->mapNumber > 0 ? ":" + std::to_string(atom.marks->mapNumber) : "") + "]";
}

/// Whether it says the same as `square` once two like ligands of one atom each change places.
bool isSameButForTwins(const Molecule& molecule, const OtherStereo& square, OtherStereo other) {
    for (AtomIndex& one : other.neighbours) {
        for (AtomIndex& twin : other.neighbours) {
            const auto factsOf = [&](AtomIndex ligand) {
                const Atom& atom = molecule.atom(ligand);
                return std::tuple(atom.element, atom.charge, atom.isotope, atom.marks->mapNumber,
                                  atom.rGroupNumber, molecule.degree(ligand),
                                  hydrogenCount(molecule, ligand),
                                  molecule.bond(molecule.bondBetween(square.centre, ligand)).order);
            };
            if (one != noAtom && twin != noAtom && molecule.degree(one) == 1 &&
                factsOf(one) == factsOf(twin)) {
                std::swap(one, twin);
                const bool same = sameConfiguration(molecule, square, other);
                std::swap(one, twin);
                if (same) {
                    return true;
                }
            }
        }
    }
    return sameConfiguration(molecule, square, other);
}

/// One text of a molecule, read back.
class SmilesProof {
public:
    SmilesProof(const Molecule& bare, bridges::OrderedSmiles smiles) : bare_(bare) {
        static_cast<bridges::OrderedSmiles&>(smiles_) = std::move(smiles);
    }

    std::optional<Problem> read() {
        const auto written = spellSmiles(smiles_.text, spanIn(smiles_.text, smiles_.text));
        if (!written) {
            return written.problem();
        }
        smiles_.spans.reserve(written->atoms.size());
        for (const WrittenAtom& atom : written->atoms) {
            smiles_.spans.push_back(atom.span);
        }
        if (!bare_.stereo.doubleBonds.empty() || !bare_.stereo.others.empty()) {
            const StatedTable table = tableOfSmiles(*written);
            compareGeometries(*written, table);
            markOthers(*written, table.molecule);
        }
        return std::nullopt;
    }

    /// The worse kind first.
    std::pair<int, std::size_t> faults() const {
        return {smiles_.lostGeometries, smiles_.undefinedBonds.size()};
    }
    FaithfulSmiles take() { return std::move(smiles_); }

private:
    AtomIndex atomAt(int place) const {
        return place == noAtom ? noAtom : smiles_.atomOrder[place];
    }

    std::map<BondIndex, DoubleBondGeometry>
    realGeometries(std::vector<DoubleBondGeometry> stated) const {
        Molecule copy = bare_;
        copy.stereo.doubleBonds = std::move(stated);
        dropIdleGeometries(copy);
        std::map<BondIndex, DoubleBondGeometry> real;
        for (const DoubleBondGeometry& geometry : copy.stereo.doubleBonds) {
            real[copy.bondBetween(geometry.chain[1], geometry.chain[2])] = geometry;
        }
        return real;
    }

    void compareGeometries(const WrittenSmiles& written, const StatedTable& table) {
        std::vector<DoubleBondGeometry> back = table.molecule.stereo.doubleBonds;
        for (DoubleBondGeometry& geometry : back) {
            std::ranges::transform(geometry.chain, geometry.chain.begin(),
                                   [&](int place) { return atomAt(place); });
        }
        const std::vector<DoubleBondGeometry>& given = bare_.stereo.doubleBonds;
        if (given.size() == 1 && back.size() == 1 && sameGeometry(given[0], back[0])) {
            return;
        }
        const auto wanted = realGeometries(given);
        const auto shown = realGeometries(std::move(back));
        for (int place = 0; place < std::ssize(written.bonds); ++place) {
            const WrittenBond& bond = written.bonds[place];
            const BondIndex index = bare_.bondBetween(atomAt(bond.from), atomAt(bond.to));
            const bool isAromatic =
                written.atoms[bond.from].aromatic && written.atoms[bond.to].aromatic;
            if (shown.contains(index) && !wanted.contains(index)) {
                smiles_.undefinedBonds.push_back(place);
            } else if (wanted.contains(index) && !isAromatic &&
                       (!shown.contains(index) ||
                        !sameGeometry(wanted.at(index), shown.at(index)))) {
                ++smiles_.lostGeometries;
            }
        }
    }

    void markOthers(const WrittenSmiles& written, const Molecule& asWritten) {
        for (const OtherStereo& other : bare_.stereo.others) {
            const bool isAllene = other.kind == OtherStereo::Kind::Allene;
            if (!isAllene && other.kind != OtherStereo::Kind::SquarePlanar) {
                continue;
            }
            const auto place = static_cast<int>(std::ranges::find(smiles_.atomOrder, other.centre) -
                                                smiles_.atomOrder.begin());
            OtherStereo trial{other.kind, other.centre,
                              markedNeighbours(written, asWritten, place)};
            std::ranges::transform(trial.neighbours, trial.neighbours.begin(),
                                   [&](int neighbour) { return atomAt(neighbour); });
            if (trial.neighbours.size() != 4) {
                continue;
            }
            if (isAllene) {
                const bool isFirst = sameConfiguration(bare_, other, trial);
                smiles_.atomTexts[other.centre] =
                    markedAtom(bare_, other.centre, isFirst ? "@" : "@@");
                continue;
            }
            while (trial.permutation < 3 && !isSameButForTwins(bare_, other, trial)) {
                ++trial.permutation;
            }
            smiles_.atomTexts[other.centre] =
                markedAtom(bare_, other.centre, "@SP" + std::to_string(trial.permutation));
        }
    }

    const Molecule& bare_;
    FaithfulSmiles smiles_;
};

} // namespace

Result<FaithfulSmiles> faithfulSmiles(const Molecule& bare) {
    const bool suitsRdkit = bridges::suitsRdkit(bare);
    auto first = suitsRdkit ? bridges::canonicalSmiles(bare) : longSmiles(bare);
    if (!first) {
        return first.problem();
    }
    SmilesProof proof(bare, *std::move(first));
    if (auto problem = proof.read()) {
        return *problem;
    }
    if (suitsRdkit && proof.faults() != std::pair<int, std::size_t>()) {
        if (auto own = longSmiles(bare)) {
            SmilesProof second(bare, *std::move(own));
            if (!second.read() && second.faults() < proof.faults()) {
                return second.take();
            }
        }
    }
    return proof.take();
}

std::string chargeText(int charge) {
    const std::string size = std::abs(charge) > 1 ? std::to_string(std::abs(charge)) : "";
    return charge == 0 ? "" : (charge > 0 ? "+" : "-") + size;
}

} // namespace locant::exchange
