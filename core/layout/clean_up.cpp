#include "layout/complexes.h"
#include "layout/crossings.h"
#include "layout/drawable.h"
#include "layout/flaws.h"
#include "layout/layout.h"
#include "layout/part_layout.h"
#include "layout/side_view.h"
#include "layout/walk.h"
#include "molecule/drawn_stereo.h"
#include "molecule/other_stereo.h"
#include "molecule/parts.h"
#include "molecule/rings.h"

#include <algorithm>

namespace locant::layout {
namespace {

/// The neighbour of `atom`, other than `partner`, that lies farthest from the line of the two.
AtomIndex clearestNeighbour(const Molecule& part, const Positions& positions, AtomIndex atom,
                            AtomIndex partner) {
    return std::ranges::max(
               part.neighbours(atom), {},
               [&](Neighbour next) {
                   const Point axis = unit(positions[partner] - positions[atom]);
                   const double sine =
                       std::abs(cross(axis, unit(positions[next.atom] - positions[atom])));
                   return next.atom == partner ? -1 : sine + (part.degree(next.atom) > 1 ? 0.3 : 0);
               })
        .atom;
}

/// Turns each branch to the side on which the user drew it, unless that tangles the layout.
void imitate(const Molecule& part, const Positions& drawn, Draft& draft) {
    constexpr int mostAtoms = 1000;
    if (part.atomCount() > mostAtoms) {
        return;
    }
    Draft copy = draft;
    const std::vector<bool> inRing = ringBonds(part);
    for (BondIndex index = 0; index < part.bondCount(); ++index) {
        const AtomIndex begin = part.bond(index).begin;
        const AtomIndex end = part.bond(index).end;
        if (inRing[index] || part.degree(begin) == 1 || part.degree(end) == 1) {
            continue;
        }
        Positions& positions = copy.positions;
        const std::array chain{clearestNeighbour(part, positions, begin, end), begin, end,
                               clearestNeighbour(part, positions, end, begin)};
        if (sameSidedness(drawn, chain) * sameSidedness(positions, chain) < -0.01) {
            const Motion flip = reflectionIn(positions[begin], positions[end] - positions[begin]);
            for (const AtomIndex atom : walkFrom(part, end, begin).order) {
                positions[atom] = flip(positions[atom]);
            }
        }
    }
    const auto penalty = [&](const Draft& one) {
        return flawsOf(part, one.positions, one.inPerspective).penalty;
    };
    if (penalty(copy) >= penalty(draft) + tolerablePenalty) {
        untangle(part, copy);
    }
    if (penalty(copy) < penalty(draft) + tolerablePenalty) {
        draft = std::move(copy);
    }
}

/// Sets one connected piece of the selection in its ideal shape against the atoms that stay.
void fitPiece(const Molecule& part, const std::vector<AtomIndex>& piece, const Positions& ideal,
              const std::vector<bool>& pinned, Positions& positions) {
    std::vector<Landmark> landmarks;
    for (const AtomIndex atom : piece) {
        landmarks.push_back({ideal[atom], positions[atom]});
        for (const Neighbour anchor : part.neighbours(atom)) {
            if (!pinned[anchor.atom]) {
                continue;
            }
            const auto weight = static_cast<double>(piece.size());
            landmarks.push_back({ideal[anchor.atom], positions[anchor.atom], 1e6 * weight});
            for (const Neighbour beyond : part.neighbours(anchor.atom)) {
                if (pinned[beyond.atom]) {
                    landmarks.push_back({ideal[beyond.atom], positions[beyond.atom], 1e3 * weight});
                }
            }
        }
    }
    const Motion motion = bestFit(landmarks, landmarks.size() == piece.size() ? degrees(30) : 0);
    for (const AtomIndex atom : piece) {
        positions[atom] = motion(ideal[atom]);
    }
}

Positions cleanedWhole(const Molecule& part, const Draft& ideal) {
    const std::vector<AtomIndex> atoms = walkFrom(part, 0).order;
    const std::vector<bool> nonePinned(part.atomCount());
    Positions positions = positionsOf(part);
    // A branch that is flipped for its label changes what there is to imitate. A second round
    // settles that, so that the next clean-up finds nothing to do.
    for (int round = 0; round < 2; ++round) {
        Draft draft = ideal;
        imitate(part, positions, draft);
        Positions fitted = positions;
        fitPiece(part, atoms, draft.positions, nonePinned, fitted);
        draft.positions = fitted;
        makeRoomForLabels(part, draft, {});
        if (draft.positions == fitted) {
            return fitted;
        }
        fitPiece(part, atoms, draft.positions, nonePinned, positions);
    }
    return positions;
}

/// The drawing with each connected piece of the selection in the shape that `ideal` gives it.
Positions withPiecesFitted(const Molecule& part, const Positions& ideal,
                           const std::vector<bool>& pinned) {
    Positions positions = positionsOf(part);
    std::vector<AtomIndex> loose;
    for (AtomIndex atom = 0; atom < part.atomCount(); ++atom) {
        if (!pinned[atom]) {
            loose.push_back(atom);
        }
    }
    for (std::vector<AtomIndex> piece : connectedParts(extracted(part, loose))) {
        std::ranges::transform(piece, piece.begin(), [&](AtomIndex nth) { return loose[nth]; });
        fitPiece(part, piece, ideal, pinned, positions);
    }
    return positions;
}

Positions cleanedSelection(const Molecule& part, const Draft& plain,
                           const std::vector<bool>& pinned) {
    Draft imitation = plain;
    imitate(part, positionsOf(part), imitation);
    Draft best{.inPerspective = plain.inPerspective};
    const auto offer = [&](const Positions& positions) {
        const double penalty = flawsOf(part, positions, plain.inPerspective).penalty +
                               strainOf(part, positions, imitation.positions);
        if (best.positions.empty() || penalty < best.penalty - 0.05) {
            best.positions = positions;
            best.penalty = penalty;
        }
    };
    const auto offerEased = [&](Positions positions) {
        relax(part, positions, imitation.positions, pinned);
        offer(positions);
    };
    // A rough drawing can mislead the imitation into a shape that misses the atoms that stay.
    const Positions imitated = withPiecesFitted(part, imitation.positions, pinned);
    offer(imitated);
    offer(withPiecesFitted(part, plain.positions, pinned));
    offerEased(imitated);
    offerEased(positionsOf(part));
    makeRoomForLabels(part, best, pinned);
    return best.positions;
}

Draft cleanedPart(const Molecule& part, const std::vector<bool>& pinned) {
    const Draft ideal = layOutPart(part);
    if (std::ranges::count(pinned, true) > 0) {
        return {cleanedSelection(part, ideal, pinned)};
    }
    return {.positions = cleanedWhole(part, ideal), .nearness = ideal.nearness};
}

/// Keeps the wedges on the bonds that the user chose, if they can still say the same.
Molecule withUsersWedges(Molecule moved, const Stereo& stereo) {
    Molecule redrawn = moved;
    drawOnlyStereo(redrawn, stereo);
    const Stereo shown = stereoOf(moved);
    const std::vector<TetrahedralCentre>& now = shown.centres;
    const auto saysTheSame = [&](const OtherStereo& one, const OtherStereo& other) {
        return sameConfiguration(moved, one, other);
    };
    if (!std::ranges::equal(now, stereo.centres, {}, &TetrahedralCentre::centre,
                            &TetrahedralCentre::centre) ||
        !std::ranges::equal(shown.others, stereo.others, saysTheSame)) {
        return redrawn;
    }
    std::vector<bool> inverted(moved.atomCount());
    for (std::size_t nth = 0; nth < now.size(); ++nth) {
        inverted[now[nth].centre] = now[nth] != stereo.centres[nth];
    }
    for (BondIndex index = 0; index < moved.bondCount(); ++index) {
        Bond& bond = moved.bond(index);
        bond.geometryUnknown = redrawn.bond(index).geometryUnknown;
        if (inverted[bond.begin] && (bond.wedge == Wedge::Solid || bond.wedge == Wedge::Hashed)) {
            bond.wedge = bond.wedge == Wedge::Solid ? Wedge::Hashed : Wedge::Solid;
        }
    }
    return moved;
}

} // namespace

Result<Molecule> cleanUp(const Molecule& molecule, const std::vector<AtomIndex>& atoms) {
    if (!molecule.hasLayout) {
        return layOut(molecule);
    }
    const auto bare = drawable(molecule);
    if (!bare) {
        return bare.problem();
    }
    std::vector<bool> stays(molecule.atomCount(), !atoms.empty());
    for (const AtomIndex atom : atoms) {
        stays[atom] = false;
    }
    for (const AtomIndex atom : coordinationSpheres(molecule)) {
        stays[atom] = true;
    }
    for (const AtomIndex atom : projectedAtoms(molecule)) {
        stays[atom] = true;
    }
    // The hidden atoms of an abbreviation go where its label goes.
    for (const Abbreviation& group : molecule.abbreviations) {
        for (const AtomIndex atom : group.atoms) {
            stays[atom] = stays[group.atoms.front()];
        }
    }
    Positions positions = positionsOf(molecule);
    std::vector<double> nearness(molecule.atomCount());
    for (const auto& part : connectedParts(molecule)) {
        std::vector<bool> pinned(part.size());
        std::transform(part.begin(), part.end(), pinned.begin(),
                       [&](AtomIndex atom) -> bool { return stays[atom]; });
        if (std::ranges::count(pinned, false) > 0) {
            const Draft cleaned = cleanedPart(extracted(*bare, part), pinned);
            for (std::size_t nth = 0; nth < part.size(); ++nth) {
                positions[part[nth]] = cleaned.positions[nth];
                nearness[part[nth]] = cleaned.nearness.empty() ? 0 : cleaned.nearness[nth];
            }
        }
    }
    if (auto problem = wrongGeometry(*bare, positions)) {
        return *problem;
    }
    // Rounding noise must not make a tidy drawing count as changed.
    Molecule moved = molecule;
    for (AtomIndex atom = 0; atom < moved.atomCount(); ++atom) {
        if (Point& at = moved.atom(atom).position; distance(at, positions[atom]) > 1e-6) {
            at = positions[atom];
        }
    }
    layerCrossings(moved, nearness);
    return withUsersWedges(std::move(moved), bare->stereo);
}

} // namespace locant::layout
