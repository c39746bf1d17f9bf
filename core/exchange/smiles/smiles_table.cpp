#include "exchange/smiles/smiles_table.h"

#include "molecule/lines.h"
#include "molecule/other_stereo.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant::exchange {
namespace {

int riseOf(std::string_view symbol) {
    return symbol == "/" ? 1 : symbol == "\\" ? -1 : 0;
}

/// The written bonds in the order of the table: the chain's, and then by ring number.
std::vector<const WrittenBond*> bondsInOrder(const WrittenSmiles& written) {
    std::vector<const WrittenBond*> bonds;
    bonds.reserve(written.bonds.size());
    for (const WrittenBond& bond : written.bonds) {
        bonds.push_back(&bond);
    }
    const auto closures = std::ranges::stable_partition(
        bonds, [](const WrittenBond* bond) { return bond->ringNumber < 0; });
    std::ranges::stable_sort(closures, {}, &WrittenBond::ringNumber);
    return bonds;
}

void addWrittenBond(const WrittenSmiles& written, const WrittenBond& from, StatedTable& table) {
    const bool closingCounts =
        from.ringNumber >= 0 && (from.symbol.empty() || riseOf(from.symbol) != 0);
    const std::string_view symbol = closingCounts ? from.closingSymbol : from.symbol;
    Bond bond{from.from, from.to};
    if (closingCounts != (symbol == "<-")) {
        std::swap(bond.begin, bond.end);
    }
    if (symbol == "=" || symbol == "#") {
        bond.order = symbol == "=" ? BondOrder::Double : BondOrder::Triple;
    } else if (symbol == "->" || symbol == "<-") {
        bond.order = BondOrder::Coordinate;
    } else if (symbol == ":" || (symbol != "-" && written.atoms[from.from].aromatic &&
                                 written.atoms[from.to].aromatic)) {
        table.aromaticBonds.push_back(table.molecule.bondCount());
    }
    table.molecule.addBond(bond);
}

/// Reads the marks of a SMILES whose atoms and bonds are in `molecule`.
class MarkReader {
public:
    MarkReader(const WrittenSmiles& written, const std::vector<const WrittenBond*>& bonds,
               const Molecule& molecule)
        : written_(written), bonds_(bonds), molecule_(molecule) {}

    /// As written, with `noAtom` for what is implied if there are fewer than `count`.
    std::vector<AtomIndex> inOrder(AtomIndex atom, int count) const {
        const Neighbours all = molecule_.neighbours(atom);
        std::vector<Neighbour> around(all.begin(), all.end());
        std::ranges::sort(around, {}, [&](Neighbour next) {
            const WrittenBond& bond = *bonds_[next.bond];
            if (bond.ringNumber >= 0) {
                return std::pair(1, bond.from == atom ? bond.openedAt : bond.closedAt);
            }
            return std::pair(bond.to == atom ? 0 : 2, next.atom);
        });
        std::vector<AtomIndex> order(around.size());
        std::ranges::transform(around, order.begin(), &Neighbour::atom);
        if (std::ssize(order) < count) {
            order.insert(order.begin() + (startsPart(atom) ? 0 : 1), noAtom);
        }
        return order;
    }

    std::vector<AtomIndex> marked(AtomIndex centre) const {
        const auto ends = alleneEnds(molecule_, centre);
        if (!ends) {
            return inOrder(centre, 4);
        }
        std::vector<AtomIndex> order;
        for (const AtomIndex end : *ends) {
            std::ranges::remove_copy(inOrder(end, 3), std::back_inserter(order), centre);
        }
        return order;
    }

    void readCentre(AtomIndex atom, StatedTable& table) const {
        const int number = written_.atoms[atom].chirality;
        const std::string_view kind = written_.atoms[atom].chiralClass;
        const int degree = molecule_.degree(atom);
        Stereo& stereo = table.molecule.stereo;
        if ((kind.empty() || kind == "AL") && number <= 2 && alleneEnds(molecule_, atom)) {
            stereo.others.push_back({OtherStereo::Kind::Allene, atom, marked(atom), number});
        } else if (kind == "SP" && number <= 3 && degree == 4) {
            stereo.others.push_back({OtherStereo::Kind::SquarePlanar, atom, marked(atom), number});
        } else if ((kind.empty() || kind == "TH") && number <= 2 && degree >= 3 && degree <= 4) {
            TetrahedralCentre centre{atom, {noAtom, noAtom, noAtom, noAtom}};
            std::ranges::copy(inOrder(atom, 0), centre.neighbours.begin());
            const auto ringNumbers =
                std::ranges::count_if(molecule_.neighbours(atom), [&](Neighbour next) {
                    return bonds_[next.bond]->ringNumber >= 0;
                });
            if ((number == 1) != impliedNeighbourInverts(molecule_, atom, startsPart(atom),
                                                         static_cast<int>(ringNumbers))) {
                std::swap(centre.neighbours[0], centre.neighbours[1]);
            }
            stereo.centres.push_back(centre);
        } else {
            table.lose("stereo other than that of centres, double bonds, allenes and squares");
        }
    }

    void readDoubleBond(BondIndex index, StatedTable& table) const {
        Bond& bond = table.molecule.bond(index);
        const SlashedEnd near = slashesAt(bond.begin);
        const SlashedEnd far = slashesAt(bond.end);
        if (near.first != noAtom && far.first != noAtom) {
            bond.stereoContradicted = near.contradicts || far.contradicts;
            if (!bond.stereoContradicted) {
                table.molecule.stereo.doubleBonds.push_back(
                    {{near.first, bond.begin, bond.end, far.first}, near.height == far.height});
            }
        } else if (near.first != noAtom && endsSlashedCumulene(bond.begin, bond.end)) {
            table.lose("cis and trans across a cumulene");
        }
    }

private:
    struct SlashedEnd {
        AtomIndex first = noAtom;
        /// 1 if it lies above the double bond, -1 if below.
        int height = 0;
        bool contradicts = false;
    };

    bool startsPart(AtomIndex atom) const {
        return std::ranges::none_of(molecule_.neighbours(atom), [&](Neighbour next) {
            return bonds_[next.bond]->ringNumber < 0 && bonds_[next.bond]->to == atom;
        });
    }

    SlashedEnd slashesAt(AtomIndex atom) const {
        SlashedEnd end;
        for (const Neighbour next : molecule_.neighbours(atom)) {
            const WrittenBond& bond = *bonds_[next.bond];
            for (const int rise : {riseOf(bond.symbol), -riseOf(bond.closingSymbol)}) {
                const int height = bond.from == atom ? rise : -rise;
                if (height != 0 && end.first == noAtom) {
                    end = {next.atom, height};
                } else if (height != 0) {
                    end.contradicts |= (height == end.height) != (next.atom == end.first);
                }
            }
        }
        return end;
    }

    bool endsSlashedCumulene(AtomIndex previous, AtomIndex atom) const {
        int doubleBonds = 1;
        while (molecule_.degree(atom) == 2 && bondValence(molecule_, atom) == 4 &&
               doubleBonds < molecule_.bondCount()) {
            const std::vector<AtomIndex> both = inOrder(atom, 0);
            previous = std::exchange(atom, both[both[0] == previous ? 1 : 0]);
            ++doubleBonds;
        }
        return doubleBonds > 1 && doubleBonds % 2 == 1 && slashesAt(atom).first != noAtom;
    }

    const WrittenSmiles& written_;
    const std::vector<const WrittenBond*>& bonds_;
    const Molecule& molecule_;
};

} // namespace

StatedTable tableOfSmiles(const WrittenSmiles& written) {
    StatedTable table;
    Molecule& molecule = table.molecule;
    molecule.reserve(static_cast<int>(written.atoms.size()));
    for (const WrittenAtom& from : written.atoms) {
        Atom atom{.element = from.element,
                  .charge = from.charge,
                  .isotope = from.isotope,
                  .fixedHydrogens = from.hydrogens};
        if (from.mapNumber != 0) {
            atom.marks.edit().mapNumber = from.mapNumber;
        }
        if (atom.element == Element::None) {
            atom.placeholder =
                from.isotope > 0 ? Placeholder::RGroup : Placeholder::AttachmentPoint;
            atom.rGroupNumber = std::exchange(atom.isotope, 0);
        }
        molecule.addAtom(atom);
    }
    const std::vector<const WrittenBond*> bonds = bondsInOrder(written);
    for (const WrittenBond* bond : bonds) {
        addWrittenBond(written, *bond, table);
    }
    const MarkReader marks(written, bonds, molecule);
    for (BondIndex bond = 0; bond < molecule.bondCount(); ++bond) {
        if (molecule.bond(bond).order == BondOrder::Double) {
            marks.readDoubleBond(bond, table);
        }
    }
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (written.atoms[atom].chirality > 0) {
            marks.readCentre(atom, table);
        }
    }
    return table;
}

Result<StatedTable> parseSmiles(const std::string& smiles) {
    const auto written = spellSmiles(smiles, spanIn(smiles, smiles));
    if (!written) {
        return written.problem();
    }
    StatedTable table = tableOfSmiles(*written);
    numberRGroupsByMaps(table.molecule);
    return table;
}

void numberRGroupsByMaps(Molecule& molecule) {
    for (AtomIndex index = 0; index < molecule.atomCount(); ++index) {
        Atom& atom = molecule.atom(index);
        if (atom.marks->mapNumber > 0 && (atom.placeholder == Placeholder::AttachmentPoint ||
                                          atom.rGroupNumber == atom.marks->mapNumber)) {
            atom.placeholder = Placeholder::RGroup;
            atom.rGroupNumber = std::exchange(atom.marks.edit().mapNumber, 0);
        }
    }
}

std::vector<AtomIndex> markedNeighbours(const WrittenSmiles& written, const Molecule& molecule,
                                        AtomIndex centre) {
    const std::vector<const WrittenBond*> bonds = bondsInOrder(written);
    return MarkReader(written, bonds, molecule).marked(centre);
}

bool impliedNeighbourInverts(const Molecule& molecule, AtomIndex centre, bool startsPart,
                             int ringNumbers) {
    if (molecule.degree(centre) != 3) {
        return false;
    }
    if (hydrogenCount(molecule, centre) == 1) {
        return startsPart;
    }
    return ringNumbers == 1 &&
           std::ranges::none_of(molecule.neighbours(centre), [&](Neighbour next) {
               return molecule.bond(next.bond).valence() > 1;
           });
}

} // namespace locant::exchange
