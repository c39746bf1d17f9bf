#include "layout/layout.h"

#include "layout/complexes.h"
#include "layout/crossings.h"
#include "layout/drawable.h"
#include "layout/fusion_hydrogens.h"
#include "layout/part_layout.h"
#include "layout/side_view.h"
#include "molecule/box.h"
#include "molecule/drawn_stereo.h"
#include "molecule/parts.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant::layout {
namespace {

/// With half the gap to the next part all round, and room for labels.
Box boxOf(const Molecule& molecule, const std::vector<AtomIndex>& atoms,
          const Positions& positions) {
    Box box;
    for (const AtomIndex atom : atoms) {
        const bool labelled =
            molecule.atom(atom).element != Element::C || molecule.degree(atom) == 0;
        const double label = !labelled ? 0 : hydrogenCount(molecule, atom) > 0 ? 0.9 : 0.45;
        const Point margin{0.5 + label, 0.8};
        box.include(positions[atom] - margin);
        box.include(positions[atom] + margin);
    }
    return box;
}

/// In a row; a long list of parts goes on in further rows.
void setSideBySide(const Molecule& molecule, const std::vector<std::vector<AtomIndex>>& parts,
                   Positions& positions) {
    std::vector<Box> boxes;
    double area = 0;
    for (const auto& part : parts) {
        area += boxes.emplace_back(boxOf(molecule, part, positions)).area();
    }
    const double rowWidth = parts.size() <= 4 ? HUGE_VAL : std::max(30.0, 1.5 * std::sqrt(area));
    double top = 0;
    for (std::size_t first = 0, end = 0; first < parts.size(); first = end) {
        Point row;
        for (; end < parts.size() && row.x < rowWidth; ++end) {
            row = {row.x + boxes[end].width(), std::max(row.y, boxes[end].height())};
        }
        Point at{0, top + row.y / 2};
        for (std::size_t part = first; part < end; ++part) {
            for (const AtomIndex atom : parts[part]) {
                positions[atom] += at - Point{boxes[part].left, boxes[part].centre().y};
            }
            at.x += boxes[part].width();
        }
        top += row.y;
    }
    Box whole;
    for (const Point at : positions) {
        whole.include(at);
    }
    for (Point& at : positions) {
        at -= whole.centre();
    }
}

Draft labelledLayout(const Molecule& part) {
    Draft draft = layOutPart(part);
    makeRoomForLabels(part, draft, {});
    return draft;
}

} // namespace

Result<Molecule> layOut(const Molecule& molecule) {
    auto bare = drawable(molecule);
    if (!bare) {
        return bare;
    }
    addFusionHydrogens(*bare);
    auto parts = connectedParts(*bare);
    std::ranges::stable_sort(parts, std::greater(), &std::vector<AtomIndex>::size);
    Positions positions(bare->atomCount());
    std::vector<double> nearness(bare->atomCount());
    for (const auto& part : parts) {
        const Draft draft =
            parts.size() == 1 ? labelledLayout(*bare) : labelledLayout(extracted(*bare, part));
        for (std::size_t nth = 0; nth < part.size(); ++nth) {
            positions[part[nth]] = draft.positions[nth];
            nearness[part[nth]] = draft.nearness.empty() ? 0 : draft.nearness[nth];
        }
    }
    if (auto problem = wrongGeometry(*bare, positions)) {
        return *problem;
    }
    if (auto problem = orderSquareLigands(*bare, positions)) {
        return *problem;
    }
    seatLigandsOnMiddles(*bare, positions);
    setSideBySide(*bare, joinedByMiddles(*bare, std::move(parts)), positions);
    setPositions(*bare, positions);
    layerCrossings(*bare, nearness);
    settleFusionHydrogens(*bare, molecule.atomCount());
    drawOnlyStereo(*bare, Stereo(bare->stereo));
    return bare;
}

} // namespace locant::layout
