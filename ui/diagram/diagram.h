#pragma once

#include "diagram/annotation.h"
#include "diagram/page_style.h"
#include "diagram/style.h"
#include "page/document.h"

#include <QRectF>

#include <memory>
#include <vector>

class QPainter;

namespace locant {

struct Marks;

inline QPointF toQt(Point point) {
    return {point.x, point.y};
}

inline Point fromQt(QPointF point) {
    return {point.x(), point.y()};
}

/// A molecule or a page as lines and letters, for the canvas and every picture alike. Its
/// coordinates are the molecule's, in which a standard bond is 1 long: scale the painter to taste.
///
/// It needs a QGuiApplication for its fonts (the "offscreen" platform will do). Any thread may
/// build one, and should then be the one to paint it.
class Diagram {
public:
    Diagram();
    explicit Diagram(const Molecule& molecule, const Style& style = {},
                     const ViewOptions& view = {}, const std::vector<Annotation>& annotations = {});
    /// The structures and the objects, in the page's own style if it has one. Ink is left out.
    explicit Diagram(const Document& document, const Style& style = {},
                     const ViewOptions& view = {}, const std::vector<Annotation>& annotations = {});

    /// All of the ink, with no margin.
    QRectF bounds() const;
    /// The ink of the atom's label, hydrogens included; null at a bare vertex or a hidden atom.
    QRectF labelBox(AtomIndex atom) const;
    /// The ink of one of the page's objects.
    QRectF objectBox(ObjectIndex object) const;
    /// False for the atoms behind an abbreviation, other than its first.
    bool isShown(AtomIndex atom) const;

    void paint(QPainter& painter, Theme theme = Theme::Light) const;
    /// A band over these atoms and bonds, evenly tinted if `colour` is translucent. Paint it first.
    void paintHighlight(QPainter& painter, const std::vector<AtomIndex>& atoms,
                        const std::vector<BondIndex>& bonds, const QColor& colour) const;
    /// As above, with the bonds that join the atoms.
    void paintHighlight(QPainter& painter, const std::vector<AtomIndex>& atoms,
                        const QColor& colour) const;
    /// Moves and scales the painter so that the diagram is centred in `frame`, as large as fits
    /// with bonds no longer than `longestBond`. For icons, thumbnails and pages.
    void fit(QPainter& painter, const QRectF& frame, double longestBond) const;

    const Marks& marks() const;

private:
    struct Contents;

    static std::shared_ptr<Contents> contentsOf(const Molecule& molecule, const Style& style,
                                                double pointsPerBond, const ViewOptions& view,
                                                const std::vector<Annotation>& annotations);

    std::shared_ptr<const Contents> contents_;
};

} // namespace locant
