#include "exchange/ctfile/spatial_stereo.h"

#include "molecule/canonical.h"
#include "molecule/other_stereo.h"
#include "molecule/rings.h"
#include "molecule/stereogenic.h"
#include "molecule/valence.h"

#include <algorithm>
#include <tuple>

namespace locant::exchange {
namespace {

/// Of three unit vectors, which span 0.77 at a regular tetrahedron.
constexpr double clearSpan = 0.1;
/// The cosine or sine of a torsion that is too near the border to state either side.
constexpr double clearTorsion = 0.2;
/// The cosine of two ligands that lie across a metal from each other.
constexpr double transCosine = -0.9;

/// With y upwards, as in the file.
struct Vector3 {
    double x = 0;
    double y = 0;
    double z = 0;

    double dot(Vector3 other) const { return x * other.x + y * other.y + z * other.z; }
    Vector3 cross(Vector3 other) const {
        return {y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x};
    }
    Vector3 unit() const {
        const double size = std::max(std::sqrt(dot(*this)), 1e-3);
        return {x / size, y / size, z / size};
    }
};

class SpaceReader {
public:
    SpaceReader(const Molecule& molecule, const std::vector<CtabAtom>& atoms)
        : molecule_(molecule), atoms_(atoms), classes_(symmetryClasses(molecule)),
          heldPyramidal_(molecule.atomCount()) {
        findHeldAtoms();
    }

    Stereo read() {
        for (AtomIndex atom = 0; atom < molecule_.atomCount(); ++atom) {
            readSquare(atom);
            readAllene(atom);
            readCentre(atom);
        }
        for (const BondIndex bond : rigidDoubleBonds(molecule_)) {
            readDoubleBond(bond);
        }
        dropIdleStereo(molecule_, stereo_);
        return std::move(stereo_);
    }

private:
    Vector3 way(AtomIndex from, AtomIndex to) const {
        const Point flat = molecule_.atom(to).position - molecule_.atom(from).position;
        return Vector3{flat.x, -flat.y, atoms_[to].z - atoms_[from].z}.unit();
    }

    /// The cosine and the sine of the clockwise turn from a to d, seen from b to c.
    Point torsion(const std::array<AtomIndex, 4>& chain) const {
        const Vector3 axis = way(chain[1], chain[2]);
        const Vector3 near = axis.cross(way(chain[1], chain[0])).unit();
        const Vector3 far = axis.cross(way(chain[2], chain[3])).unit();
        return {near.dot(far), near.cross(far).dot(axis)};
    }

    /// An amine inverts, unless a ring of three or a bridge holds it.
    void findHeldAtoms() {
        std::vector<int> ringsOfBond(molecule_.bondCount());
        for (const Ring& ring : smallestRings(molecule_)) {
            for (int nth = 0; nth < ring.size(); ++nth) {
                heldPyramidal_[ring.atoms[nth]] =
                    heldPyramidal_[ring.atoms[nth]] || ring.size() == 3;
                ++ringsOfBond[ring.bonds[nth]];
            }
        }
        const auto isShared = [&](Neighbour next) { return ringsOfBond[next.bond] > 1; };
        for (AtomIndex atom = 0; atom < molecule_.atomCount(); ++atom) {
            for (const Neighbour next : molecule_.neighbours(atom)) {
                const bool startsBridge =
                    molecule_.degree(next.atom) - hydrogenAtomsOn(next.atom) == 2 && isShared(next);
                heldPyramidal_[atom] = heldPyramidal_[atom] || startsBridge;
            }
        }
    }

    int hydrogenAtomsOn(AtomIndex atom) const {
        return static_cast<int>(
            std::ranges::count_if(molecule_.neighbours(atom), [&](Neighbour next) {
                return molecule_.atom(next.atom).element == Element::H;
            }));
    }

    std::vector<AtomIndex> around(AtomIndex atom, AtomIndex except = noAtom) const {
        std::vector<AtomIndex> atoms;
        for (const Neighbour next : molecule_.neighbours(atom)) {
            if (next.atom != except) {
                atoms.push_back(next.atom);
            }
        }
        return atoms;
    }

    void readCentre(AtomIndex atom) {
        const Element element = molecule_.atom(atom).element;
        if (!isTetrahedral(molecule_, atom) || element == Element::None) {
            return;
        }
        const bool hasLonePair = molecule_.degree(atom) + hydrogenCount(molecule_, atom) == 3;
        const bool holdsItsShape = element == Element::N
                                       ? heldPyramidal_[atom]
                                       : periodOf(element) > 2 && groupOf(element) >= 15;
        std::vector<AtomIndex> next = around(atom);
        // As at the bridgeheads of adamantane.
        const bool hasTriplets = std::ranges::any_of(next, [&](AtomIndex one) {
            return std::ranges::count(next, classes_[one],
                                      [&](AtomIndex other) { return classes_[other]; }) >= 3;
        });
        const double span = way(atom, next[0]).dot(way(atom, next[1]).cross(way(atom, next[2])));
        const bool isSquare = !stereo_.others.empty() && stereo_.others.back().centre == atom;
        if ((hasLonePair && !holdsItsShape) || hasTriplets || isSquare ||
            !(std::abs(span) >= clearSpan)) {
            return;
        }
        next.resize(4, noAtom);
        if (span > 0) {
            std::swap(next[0], next[1]);
        }
        stereo_.centres.push_back({atom, {next[0], next[1], next[2], next[3]}});
    }

    void readDoubleBond(BondIndex index) {
        const Bond& bond = molecule_.bond(index);
        const std::array chain{substituentsAt(molecule_, index, bond.begin).front(), bond.begin,
                               bond.end, substituentsAt(molecule_, index, bond.end).front()};
        const double cosine = torsion(chain).x;
        if (!bond.geometryUnknown && std::abs(cosine) >= clearTorsion) {
            stereo_.doubleBonds.push_back({chain, cosine > 0});
        }
    }

    void readAllene(AtomIndex middle) {
        const auto ends = alleneEnds(molecule_, middle);
        if (!ends) {
            return;
        }
        OtherStereo allene{OtherStereo::Kind::Allene, middle};
        for (const AtomIndex end : *ends) {
            std::vector<AtomIndex> pair = around(end, middle);
            if (pair.size() == 2 && classes_[pair[0]] == classes_[pair[1]]) {
                return;
            }
            pair.resize(2, noAtom);
            allene.neighbours.insert(allene.neighbours.end(), pair.begin(), pair.end());
        }
        const double sine =
            torsion({allene.neighbours[0], (*ends)[0], (*ends)[1], allene.neighbours[2]}).y;
        if (std::abs(sine) >= clearTorsion) {
            allene.permutation = sine > 0 ? 1 : 2;
            stereo_.others.push_back(std::move(allene));
        }
    }

    void readSquare(AtomIndex atom) {
        if (molecule_.degree(atom) != 4 || !isMetal(molecule_.atom(atom).element)) {
            return;
        }
        const OtherStereo square{OtherStereo::Kind::SquarePlanar, atom, around(atom)};
        for (OtherStereo trial = square; trial.permutation <= 3; ++trial.permutation) {
            if (std::ranges::all_of(trial.neighbours, [&](AtomIndex ligand) {
                    return way(atom, ligand).dot(way(atom, transLigand(trial, ligand))) <
                           transCosine;
                })) {
                stereo_.others.push_back(trial);
            }
        }
    }

    const Molecule& molecule_;
    const std::vector<CtabAtom>& atoms_;
    std::vector<int> classes_;
    std::vector<bool> heldPyramidal_;
    Stereo stereo_;
};

} // namespace

Stereo stereoInSpace(const Molecule& molecule, const std::vector<CtabAtom>& atoms) {
    return SpaceReader(molecule, atoms).read();
}

Stereo stereoOfParities(const Molecule& molecule, const std::vector<CtabAtom>& atoms) {
    Stereo stereo;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        const int parity = atoms[atom].parity;
        if ((parity != 1 && parity != 2) || !isTetrahedral(molecule, atom)) {
            continue;
        }
        // Parity 1: with the last pointing away, the others run clockwise. A hydrogen is last.
        TetrahedralCentre centre{atom, {noAtom, noAtom, noAtom, noAtom}};
        std::ranges::transform(molecule.neighbours(atom), centre.neighbours.begin(),
                               &Neighbour::atom);
        std::ranges::sort(centre.neighbours, {}, [&](AtomIndex next) {
            const bool isHydrogen = next != noAtom && molecule.atom(next).element == Element::H &&
                                    molecule.atom(next).isotope == 0;
            return std::tuple(next == noAtom, isHydrogen, next);
        });
        if (parity == 2) {
            std::swap(centre.neighbours[0], centre.neighbours[1]);
        }
        stereo.centres.push_back(centre);
    }
    return stereo;
}

} // namespace locant::exchange
