#include "exchange/smiles/long_smiles.h"

#include "exchange/smiles/smiles_table.h"
#include "molecule/canonical.h"
#include "molecule/drawn_stereo.h"
#include "molecule/handedness.h"
#include "molecule/kekule.h"
#include "molecule/stereogenic.h"
#include "molecule/valence.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace locant::exchange {
namespace {

void chooseKekuleForm(Molecule& molecule, const std::vector<int>& ranks) {
    const std::vector<bool> resonant = resonantBonds(molecule);
    std::vector<BondIndex> bonds;
    for (BondIndex bond = 0; bond < molecule.bondCount(); ++bond) {
        if (resonant[bond]) {
            molecule.bond(bond).order = BondOrder::Single;
            bonds.push_back(bond);
        }
    }
    std::ranges::sort(bonds, {}, [&](BondIndex bond) {
        return std::minmax(ranks[molecule.bond(bond).begin], ranks[molecule.bond(bond).end]);
    });
    placeDoubleBonds(molecule, bonds);
}

class LongSmilesWriter {
public:
    LongSmilesWriter(const Molecule& molecule, const std::vector<int>& ranks)
        : molecule_(molecule), ranks_(ranks), visits_(molecule.atomCount()),
          slashes_(molecule.bondCount()), ringNumbers_(molecule.bondCount()) {}

    Result<bridges::OrderedSmiles> write() {
        std::vector<AtomIndex> starts(molecule_.atomCount());
        std::iota(starts.begin(), starts.end(), 0);
        std::ranges::sort(starts, {}, [&](AtomIndex atom) {
            return std::pair(molecule_.degree(atom), ranks_[atom]);
        });
        for (const AtomIndex start : starts) {
            visitFrom(start);
        }
        for (const TetrahedralCentre& centre : molecule_.stereo.centres) {
            visits_[centre.centre].centre = &centre;
        }
        std::vector<DoubleBondGeometry> geometries = molecule_.stereo.doubleBonds;
        findOpenEnds();
        std::ranges::sort(geometries, {}, [&](const DoubleBondGeometry& geometry) {
            return visits_[geometry.chain[1]].place;
        });
        for (const DoubleBondGeometry& geometry : geometries) {
            if (!placeSlashes(geometry)) {
                return Problem{"the double bonds of a ring ask for slashes that contradict"};
            }
        }
        AtomIndex previous = noAtom;
        for (const AtomIndex atom : smiles_.atomOrder) {
            writeAtomAfter(previous, atom);
            previous = atom;
        }
        return std::move(smiles_);
    }

private:
    struct Visit {
        int place = -1;
        Neighbour parent;
        std::vector<Neighbour> ringBonds;
        std::vector<AtomIndex> children;
        const TetrahedralCentre* centre = nullptr;
    };

    void visitFrom(AtomIndex start) {
        for (std::vector<std::pair<AtomIndex, Neighbour>> waiting{{start, {}}}; !waiting.empty();) {
            const auto [atom, parent] = waiting.back();
            waiting.pop_back();
            Visit& visit = visits_[atom];
            if (visit.place >= 0) {
                continue;
            }
            visit.place = static_cast<int>(smiles_.atomOrder.size());
            visit.parent = parent;
            smiles_.atomOrder.push_back(atom);
            if (parent.atom != noAtom) {
                visits_[parent.atom].children.push_back(atom);
            }
            const Neighbours all = molecule_.neighbours(atom);
            std::vector<Neighbour> onward(all.begin(), all.end());
            std::ranges::sort(onward, std::greater(), [&](Neighbour next) {
                return std::pair(molecule_.degree(next.atom) > 1, ranks_[next.atom]);
            });
            for (const Neighbour next : onward) {
                if (visits_[next.atom].place < 0) {
                    waiting.push_back({next.atom, {atom, next.bond}});
                } else if (next.atom != parent.atom) {
                    visit.ringBonds.push_back(next);
                    visits_[next.atom].ringBonds.push_back({atom, next.bond});
                }
            }
        }
    }

    void findOpenEnds() {
        staysOpen_.resize(molecule_.atomCount());
        if (molecule_.stereo.doubleBonds.size() < 2) {
            return;
        }
        for (const BondIndex bond : rigidDoubleBonds(molecule_)) {
            staysOpen_[molecule_.bond(bond).begin] = staysOpen_[molecule_.bond(bond).end] = true;
        }
        for (const DoubleBondGeometry& geometry : molecule_.stereo.doubleBonds) {
            staysOpen_[geometry.chain[1]] = staysOpen_[geometry.chain[2]] = false;
        }
    }

    /// A slash of +1 rises from the earlier atom to the later one.
    bool placeSlashes(const DoubleBondGeometry& geometry) {
        const auto [a, b, c, d] = geometry.chain;
        std::vector<std::pair<BondIndex, int>> wanted;
        const auto want = [&](AtomIndex end, AtomIndex reference, int height) {
            // A slash beside a double bond that is to stay undefined could define it.
            const auto isHarmless = [&](Neighbour next) {
                return molecule_.bond(next.bond).order == BondOrder::Single &&
                       !staysOpen_[next.atom];
            };
            const bool hasChoice = std::ranges::any_of(molecule_.neighbours(end), isHarmless);
            for (const Neighbour next : molecule_.neighbours(end)) {
                if (hasChoice ? isHarmless(next)
                              : molecule_.bond(next.bond).order == BondOrder::Single) {
                    const bool later = visits_[next.atom].place > visits_[end].place;
                    wanted.emplace_back(next.bond,
                                        (next.atom == reference) == later ? height : -height);
                }
            }
        };
        want(b, a, 1);
        want(c, d, geometry.cis ? 1 : -1);
        std::ranges::sort(wanted, {}, [&](const auto& entry) {
            const Bond& bond = molecule_.bond(entry.first);
            return std::minmax(visits_[bond.begin].place, visits_[bond.end].place);
        });
        for (const int sense : {1, -1}) {
            const auto slashOf = [&](const auto& entry) {
                return entry.second * wanted.front().second * sense;
            };
            if (std::ranges::none_of(wanted, [&](const auto& entry) {
                    return slashes_[entry.first] == -slashOf(entry);
                })) {
                for (const auto& entry : wanted) {
                    slashes_[entry.first] = slashOf(entry);
                }
                return true;
            }
        }
        return false;
    }

    std::string bondSymbol(BondIndex index, AtomIndex from) const {
        const Bond& bond = molecule_.bond(index);
        if (bond.order == BondOrder::Coordinate) {
            return bond.begin == from ? "->" : "<-";
        }
        constexpr std::array symbols{"\\", "", "/", "=", "#"};
        return symbols[bond.valence() > 1 ? bond.valence() + 1 : slashes_[index] + 1];
    }

    std::string chiralityMark(const Visit& visit) const {
        if (visit.centre == nullptr) {
            return "";
        }
        std::vector<AtomIndex> order;
        if (visit.parent.atom != noAtom) {
            order.push_back(visit.parent.atom);
        }
        std::ranges::transform(visit.ringBonds, std::back_inserter(order), &Neighbour::atom);
        order.insert(order.end(), visit.children.begin(), visit.children.end());
        const auto clockwise = runsClockwise(*visit.centre, order);
        const AtomIndex atom = visit.centre->centre;
        const bool inverted = impliedNeighbourInverts(molecule_, atom, visit.parent.atom == noAtom,
                                                      static_cast<int>(visit.ringBonds.size()));
        return !clockwise ? "" : *clockwise != inverted ? "@@" : "@";
    }

    std::string atomSymbol(AtomIndex index) const {
        using enum Element;
        constexpr std::array organic{None, B, C, N, O, F, P, S, Cl, Br, I};
        const auto counted = [](const char* mark, int count) -> std::string {
            return count <= 0 ? "" : count == 1 ? mark : mark + std::to_string(count);
        };
        const Atom& atom = molecule_.atom(index);
        const std::string symbol(symbolOf(atom.element));
        const std::string front = (atom.isotope > 0 ? std::to_string(atom.isotope) : "") + symbol +
                                  chiralityMark(visits_[index]);
        const int number = atom.marks->mapNumber > 0 ? atom.marks->mapNumber : atom.rGroupNumber;
        const std::string back = counted("+", atom.charge) + counted("-", -atom.charge) +
                                 (number > 0 ? ":" + std::to_string(number) : "");
        const bool plain = front + back == symbol &&
                           std::ranges::count(organic, atom.element) > 0 && !atom.fixedHydrogens &&
                           atom.radicalElectrons == 0 &&
                           filledValence(molecule_, index) == bondValence(molecule_, index);
        return plain ? symbol
                     : "[" + front + counted("H", hydrogenCount(molecule_, index)) + back + "]";
    }

    bool opensBranch(AtomIndex atom) const {
        const AtomIndex parent = visits_[atom].parent.atom;
        return parent != noAtom && visits_[parent].children.back() != atom;
    }

    void writeAtomAfter(AtomIndex previous, AtomIndex atom) {
        std::string& text = smiles_.text;
        const Visit& visit = visits_[atom];
        if (visit.parent.atom == noAtom) {
            text += previous == noAtom ? "" : ".";
        } else {
            text += visit.parent.atom == previous ? "" : ")";
            text +=
                (opensBranch(atom) ? "(" : "") + bondSymbol(visit.parent.bond, visit.parent.atom);
        }
        text += atomSymbol(atom);
        for (const Neighbour ring : visit.ringBonds) {
            int& number = ringNumbers_[ring.bond];
            if (number == 0) {
                number = freeNumbers_.empty() ? ++highestNumber_
                                              : freeNumbers_.extract(freeNumbers_.begin()).value();
                text += bondSymbol(ring.bond, atom);
            }
            const std::string digits = std::to_string(number);
            text += number < 10 ? digits : number < 100 ? "%" + digits : "%(" + digits + ")";
        }
        for (const Neighbour ring : visit.ringBonds) {
            if (visits_[ring.atom].place < visit.place) {
                freeNumbers_.insert(ringNumbers_[ring.bond]);
            }
        }
    }

    const Molecule& molecule_;
    const std::vector<int>& ranks_;
    std::vector<Visit> visits_;
    std::vector<bool> staysOpen_;
    std::vector<int> slashes_;
    std::vector<int> ringNumbers_;
    std::set<int> freeNumbers_;
    int highestNumber_ = 0;
    bridges::OrderedSmiles smiles_;
};

Result<bridges::OrderedSmiles> inOrderOf(Molecule molecule, const std::vector<int>& ranks) {
    chooseKekuleForm(molecule, ranks);
    return LongSmilesWriter(molecule, ranks).write();
}

} // namespace

Result<bridges::OrderedSmiles> longSmiles(Molecule molecule) {
    dropIdleGeometries(molecule);
    if (!bridges::suitsRdkit(molecule)) {
        const std::vector<int> ranks = canonicalRanks(molecule);
        return inOrderOf(std::move(molecule), ranks);
    }
    // Ranks are blind to stereo, so of two branches that differ only in that, each gets to go
    // first.
    dropIdleStereo(molecule, molecule.stereo);
    std::vector<int> ranks = canonicalRanks(molecule);
    auto best = inOrderOf(molecule, ranks);
    const auto exchanges = twinExchanges(molecule, molecule.stereo);
    for (bool bettered = true; bettered && best;) {
        bettered = false;
        for (const std::vector<AtomIndex>& image : exchanges) {
            std::vector<int> exchanged(ranks.size());
            std::ranges::transform(image, exchanged.begin(),
                                   [&](AtomIndex at) { return ranks[at]; });
            if (auto trial = inOrderOf(molecule, exchanged); trial && trial->text < best->text) {
                best = std::move(trial);
                ranks = std::move(exchanged);
                bettered = true;
            }
        }
    }
    return best;
}

} // namespace locant::exchange
