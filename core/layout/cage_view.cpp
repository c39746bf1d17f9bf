#include "layout/cage_view.h"

#include "layout/near_pairs.h"
#include "molecule/parts.h"
#include "molecule/rings.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace locant::layout {
namespace {

constexpr int fewestCageAtoms = 12;
constexpr int mostCageAtoms = 250;
/// In bonds: how far apart a front and a rear atom are kept on the page.
constexpr double cageClearance = 0.56;

/// The x, y and z of every atom.
using Solid = std::array<std::vector<double>, 3>;

/// What is left once atoms with fewer than three bonds have been taken away, again and again.
std::vector<AtomIndex> cageAtoms(const Molecule& system) {
    std::vector<int> degree(system.atomCount());
    std::vector<AtomIndex> removed;
    for (AtomIndex atom = 0; atom < system.atomCount(); ++atom) {
        if (degree[atom] = system.degree(atom); degree[atom] < 3) {
            removed.push_back(atom);
        }
    }
    for (std::size_t nth = 0; nth < removed.size(); ++nth) {
        for (const Neighbour next : system.neighbours(removed[nth])) {
            if (--degree[next.atom] == 2) {
                removed.push_back(next.atom);
            }
        }
    }
    std::vector<AtomIndex> atoms;
    for (AtomIndex atom = 0; atom < system.atomCount(); ++atom) {
        if (degree[atom] >= 3) {
            atoms.push_back(atom);
        }
    }
    return atoms;
}

void removeShareOf(const std::vector<double>& unitAxis, std::vector<double>& values) {
    const double share = std::inner_product(values.begin(), values.end(), unitAxis.begin(), 0.0);
    std::ranges::transform(values, unitAxis, values.begin(),
                           [&](double value, double along) { return value - share * along; });
}

/// The three smoothest ways in which a value can vary over a cage are its coordinates in space.
/// Averaging each atom with its neighbours, over and over, leaves just those.
Solid smoothestModes(const Molecule& cage) {
    const int count = cage.atomCount();
    const std::vector<double> constant(count, 1 / std::sqrt(count));
    Solid solid;
    for (int axis = 0; axis < 3; ++axis) {
        std::vector<double>& values = solid[axis];
        for (AtomIndex atom = 0; atom < count; ++atom) {
            values.push_back(std::sin((axis + 1.3) * atom * atom + atom));
        }
        for (int round = 0; round < 5 * count; ++round) {
            const std::vector<double> before = values;
            for (const Bond& bond : cage.bonds()) {
                const double flow = (before[bond.end] - before[bond.begin]) /
                                    (cage.degree(bond.begin) + cage.degree(bond.end));
                values[bond.begin] += flow;
                values[bond.end] -= flow;
            }
            removeShareOf(constant, values);
            for (int earlier = 0; earlier < axis; ++earlier) {
                removeShareOf(solid[earlier], values);
            }
            const double size =
                std::sqrt(std::inner_product(values.begin(), values.end(), values.begin(), 1e-30));
            std::ranges::for_each(values, [&](double& value) { value /= size; });
        }
    }
    return solid;
}

/// Each axis is stretched so that the bonds have as much of their length along it as along the
/// others, which makes C70 longer than it is wide.
Solid solidOf(const Molecule& cage) {
    // On the page a bond is foreshortened to about this share of its length.
    constexpr double foreshortening = 0.85;
    Solid solid = smoothestModes(cage);
    for (std::vector<double>& values : solid) {
        double squares = 1e-30;
        for (const Bond& bond : cage.bonds()) {
            squares += std::pow(values[bond.begin] - values[bond.end], 2);
        }
        const double scale = std::sqrt(cage.bondCount() / (3 * squares)) / foreshortening;
        std::ranges::for_each(values, [&](double& value) { value *= scale; });
    }
    return solid;
}

View seenFrom(const Solid& solid, double longitude, double latitude) {
    View view{.inPerspective = true};
    for (std::size_t atom = 0; atom < solid[0].size(); ++atom) {
        const Point turned = rotated({solid[0][atom], solid[1][atom]}, longitude);
        const Point tipped = rotated({turned.y, solid[2][atom]}, latitude);
        view.positions.push_back({turned.x, tipped.y});
        view.nearness.push_back(tipped.x);
    }
    return view;
}

double overlapOf(const Positions& positions) {
    double overlap = 0;
    forEachNearPair(positions, cageClearance, [&](int, int, double gap) {
        overlap += (cageClearance - gap) * (cageClearance - gap);
    });
    return overlap;
}

View clearestView(const Solid& solid) {
    constexpr int directions = 200;
    constexpr double goldenAngle = degrees(137.50776);
    View best;
    double least = HUGE_VAL;
    for (int nth = 0; nth < directions; ++nth) {
        View view = seenFrom(solid, nth * goldenAngle, std::asin((nth + 0.5) / directions));
        if (const double overlap = overlapOf(view.positions); overlap < least - 1e-9) {
            least = overlap;
            best = std::move(view);
        }
    }
    return best;
}

/// The rear atom gives way more, so that the front keeps its shape.
void nudgeApart(View& view) {
    constexpr int rounds = 60;
    constexpr double rearShare = 0.8;
    for (int round = 0; round < rounds; ++round) {
        Positions& at = view.positions;
        forEachNearPair(Positions(at), cageClearance, [&](int one, int other, double gap) {
            const Point push = unit(at[other] - at[one]) * ((cageClearance - gap) / 2);
            const double share =
                view.nearness[one] < view.nearness[other] ? rearShare : 1 - rearShare;
            at[one] -= push * share;
            at[other] += push * (1 - share);
        });
    }
}

} // namespace

View cageView(const Molecule& ringSystem) {
    const std::vector<AtomIndex> atoms = cageAtoms(ringSystem);
    if (std::ssize(atoms) < fewestCageAtoms || std::ssize(atoms) > mostCageAtoms) {
        return {};
    }
    const Molecule cage = extracted(ringSystem, atoms);
    if (connectedParts(cage).size() > 1 || ringSystems(cage).front().atoms.size() < atoms.size()) {
        return {};
    }
    View view = clearestView(solidOf(cage));
    nudgeApart(view);
    view.atoms = atoms;
    return view;
}

} // namespace locant::layout
