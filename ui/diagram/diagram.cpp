#include "diagram/diagram.h"

#include "diagram/annotation_marks.h"
#include "diagram/bond_marks.h"

#include <QPainter>

namespace locant {
namespace {

/// Nothing if the atom or bond is hidden in an abbreviation.
std::optional<Point> anchorOf(const Annotation& annotation, const Molecule& molecule,
                              const Skeleton& skeleton) {
    const bool onAtom = annotation.atom != noAtom;
    const AtomIndex first = onAtom ? annotation.atom : molecule.bond(annotation.bond).begin;
    const AtomIndex last = onAtom ? annotation.atom : molecule.bond(annotation.bond).end;
    if (!skeleton.isShown(first) || !skeleton.isShown(last)) {
        return std::nullopt;
    }
    return (skeleton.position(first) + skeleton.position(last)) / 2;
}

} // namespace

struct Diagram::Contents {
    Marks marks;
    QRectF bounds;
    std::vector<QRectF> labelBoxes;
    std::vector<AtomIndex> shownAt;
    std::vector<Point> positions;
    std::vector<Bond> bonds;
};

Diagram::Diagram() : contents_(std::make_shared<Contents>()) {}

Diagram::Diagram(const Molecule& molecule, const Style& style, const ViewOptions& view,
                 const std::vector<Annotation>& annotations) {
    const Skeleton skeleton(molecule, view);
    const Typeface typeface(style.fontFamily, style.inBondLengths(style.fontSize));
    const std::vector<Label> labels = labelsOf(skeleton, typeface, view.atomColours);

    auto contents = std::make_shared<Contents>();
    Marks& marks = contents->marks;
    marks.lineWidth = style.inBondLengths(style.lineWidth);
    markBonds(marks, skeleton, labels, style, view);
    for (AtomIndex atom = 0; atom < skeleton.molecule.atomCount(); ++atom) {
        marks.letters.insert(marks.letters.end(), labels[atom].letters.begin(),
                             labels[atom].letters.end());
        contents->labelBoxes.push_back(labels[atom].box);
        contents->positions.push_back(skeleton.position(atom));
    }
    std::vector<Annotation> remarks = annotations;
    if (view.stereoLabels) {
        std::ranges::move(stereoAnnotations(molecule), std::back_inserter(remarks));
    }
    for (const Annotation& remark : remarks) {
        if (const std::optional<Point> anchor = anchorOf(remark, molecule, skeleton)) {
            markAnnotation(marks, remark, *anchor, typeface);
        }
    }
    contents->bounds = boundsOf(marks);
    contents->shownAt = skeleton.shownAt;
    contents->bonds = molecule.bonds();
    contents_ = std::move(contents);
}

QRectF Diagram::bounds() const {
    return contents_->bounds;
}

QRectF Diagram::labelBox(AtomIndex atom) const {
    return contents_->labelBoxes[atom];
}

bool Diagram::isShown(AtomIndex atom) const {
    return contents_->shownAt[atom] == atom;
}

const Marks& Diagram::marks() const {
    return contents_->marks;
}

void Diagram::paint(QPainter& painter, Theme theme) const {
    paintMarks(painter, contents_->marks, theme);
}

void Diagram::paintHighlight(QPainter& painter, const std::vector<AtomIndex>& atoms,
                             const std::vector<BondIndex>& bonds, const QColor& colour) const {
    constexpr double atomRadius = 0.26;
    constexpr double bandHalfWidth = 0.2;
    constexpr double labelMargin = 0.13;
    const auto placeOf = [this](AtomIndex atom) {
        return contents_->positions[contents_->shownAt[atom]];
    };
    // Every shape winds clockwise, so that overlaps are filled once and leave no holes.
    QPainterPath band;
    band.setFillRule(Qt::WindingFill);
    for (const AtomIndex atom : atoms) {
        const QRectF label = labelBox(contents_->shownAt[atom]);
        if (label.isNull()) {
            band.addEllipse(toQt(placeOf(atom)), atomRadius, atomRadius);
        } else {
            band.addRoundedRect(
                label.adjusted(-labelMargin, -labelMargin, labelMargin, labelMargin), atomRadius,
                atomRadius);
        }
    }
    for (const BondIndex bond : bonds) {
        const Point from = placeOf(contents_->bonds[bond].begin);
        const Point to = placeOf(contents_->bonds[bond].end);
        const Point half = perpendicular(unit(to - from)) * bandHalfWidth;
        const Point cap = unit(to - from) * bandHalfWidth * 4 / 3;
        band.moveTo(toQt(from - half));
        band.lineTo(toQt(to - half));
        band.cubicTo(toQt(to - half + cap), toQt(to + half + cap), toQt(to + half));
        band.lineTo(toQt(from + half));
        band.cubicTo(toQt(from + half - cap), toQt(from - half - cap), toQt(from - half));
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillPath(band, colour);
    painter.restore();
}

void Diagram::paintHighlight(QPainter& painter, const std::vector<AtomIndex>& atoms,
                             const QColor& colour) const {
    std::vector<bool> lit(contents_->positions.size());
    for (const AtomIndex atom : atoms) {
        lit[atom] = true;
    }
    std::vector<BondIndex> bonds;
    for (BondIndex bond = 0; bond < std::ssize(contents_->bonds); ++bond) {
        if (lit[contents_->bonds[bond].begin] && lit[contents_->bonds[bond].end]) {
            bonds.push_back(bond);
        }
    }
    paintHighlight(painter, atoms, bonds, colour);
}

void Diagram::fit(QPainter& painter, const QRectF& frame, double longestBond) const {
    const QRectF ink = bounds();
    const double scale =
        ink.isEmpty()
            ? longestBond
            : std::min({longestBond, frame.width() / ink.width(), frame.height() / ink.height()});
    painter.translate(frame.center());
    painter.scale(scale, scale);
    painter.translate(-ink.center());
}

} // namespace locant
