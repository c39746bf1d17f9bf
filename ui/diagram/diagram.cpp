#include "diagram/diagram.h"

#include "diagram/annotation_marks.h"
#include "diagram/bond_marks.h"
#include "diagram/highlight.h"
#include "diagram/object_marks.h"
#include "diagram/tags.h"

#include <QPainter>

#include <algorithm>
#include <utility>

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
    std::vector<QRectF> objectBoxes;
    std::vector<AtomIndex> shownAt;
    std::vector<Point> positions;
    std::vector<Bond> bonds;
};

Diagram::Diagram() : contents_(std::make_shared<Contents>()) {}

Diagram::Diagram(const Molecule& molecule, const Style& style, const ViewOptions& view,
                 const std::vector<Annotation>& annotations)
    : contents_(contentsOf(molecule, style, PageStyle().bondLength, view, annotations)) {}

Diagram::Diagram(const Document& document, const Style& style, const ViewOptions& view,
                 const std::vector<Annotation>& annotations) {
    const Style own = styleOf(document, style);
    const PageStyle page = pageStyleOf(document, style);
    std::shared_ptr<Contents> contents =
        contentsOf(document.molecule, own, page.bondLength, view, annotations);
    // The fills of figures lie under the highlights of the structures in them.
    std::vector<Patch> highlights = std::exchange(contents->marks.grounds, {});
    for (const PageObject& object : document.objects) {
        Marks marks = marksOf(object, own, page);
        contents->bounds |= contents->objectBoxes.emplace_back(boundsOf(marks));
        addMarks(contents->marks, std::move(marks), toQt(object.colour));
    }
    std::ranges::move(highlights, std::back_inserter(contents->marks.grounds));
    contents_ = std::move(contents);
}

std::shared_ptr<Diagram::Contents> Diagram::contentsOf(const Molecule& molecule, const Style& style,
                                                       double pointsPerBond,
                                                       const ViewOptions& view,
                                                       const std::vector<Annotation>& annotations) {
    const Skeleton skeleton(molecule, view);
    const Typeface typeface(style.fontFamily, style.inBondLengths(style.fontSize));
    const std::vector<Label> labels = labelsOf(skeleton, typeface, view.atomColours, pointsPerBond);

    auto contents = std::make_shared<Contents>();
    Marks& marks = contents->marks;
    marks.lineWidth = style.inBondLengths(style.lineWidth);
    markHighlights(marks, skeleton, labels);
    markBrackets(marks, molecule, typeface);
    markBonds(marks, skeleton, labels, style, view);
    for (AtomIndex atom = 0; atom < skeleton.molecule.atomCount(); ++atom) {
        marks.letters.insert(marks.letters.end(), labels[atom].letters.begin(),
                             labels[atom].letters.end());
        marks.patches.insert(marks.patches.end(), labels[atom].dots.begin(),
                             labels[atom].dots.end());
        contents->labelBoxes.push_back(labels[atom].box);
        contents->positions.push_back(skeleton.position(atom));
    }
    std::vector<Annotation> remarks = tagsOf(molecule);
    std::ranges::copy(annotations, std::back_inserter(remarks));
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
    return contents;
}

QRectF Diagram::bounds() const {
    return contents_->bounds;
}

QRectF Diagram::labelBox(AtomIndex atom) const {
    return contents_->labelBoxes[atom];
}

QRectF Diagram::objectBox(ObjectIndex object) const {
    return contents_->objectBoxes[object];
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
    std::vector<Blot> blots;
    for (const AtomIndex atom : atoms) {
        const QRectF label = labelBox(contents_->shownAt[atom]);
        const Point centre = label.isNull() ? placeOf(atom) : fromQt(label.center());
        const double inset = atomRadius - labelMargin;
        blots.push_back({centre,
                         centre,
                         atomRadius,
                         {std::max(label.width() / 2 - inset, 0.0),
                          std::max(label.height() / 2 - inset, 0.0)}});
    }
    for (const BondIndex index : bonds) {
        const Bond& bond = contents_->bonds[index];
        blots.push_back({placeOf(bond.begin), placeOf(bond.end), bandHalfWidth});
    }
    paintBlots(painter, blots, colour);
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
