#include "diagram/plate.h"

#include "diagram/diagram.h"
#include "diagram/page_style.h"
#include "layout/layout.h"
#include "molecule/input_limits.h"
#include "page/geometry.h"

#include <QPainter>

#include <algorithm>

namespace locant {
namespace {

/// Breaks after a blank, a hyphen or a comma if it can, as names are broken in print.
QStringList wrapped(QString text, qsizetype columns) {
    QStringList lines;
    while (text.size() > columns) {
        const qsizetype mark =
            std::max({text.lastIndexOf(' ', columns - 1), text.lastIndexOf('-', columns - 1),
                      text.lastIndexOf(',', columns - 1)});
        qsizetype cut = mark > columns / 3 ? mark + 1 : columns;
        cut += text[cut].isLowSurrogate() ? 1 : 0;
        lines.push_back(text.left(cut).trimmed());
        text = text.mid(cut);
    }
    return lines << text;
}

void addCaption(Marks& marks, const QRectF& structure, const PictureOptions& options) {
    const Style& style = options.style;
    const Typeface typeface(options.captionIsNotation ? "Courier New" : style.fontFamily,
                            style.inBondLengths(style.fontSize) * 0.9);
    const double columns = std::clamp(2 * structure.width() / typeface.size(), 40.0, 200.0);
    const QStringList lines = options.captionIsNotation ? QStringList{options.caption}
                                                        : wrapped(options.caption.simplified(),
                                                                  static_cast<qsizetype>(columns));
    double baseline = structure.bottom() + 0.6 + typeface.capitalHeight();
    for (const QString& line : lines) {
        Lettering lettering = typeface.set(line);
        lettering.origin = {structure.center().x() - lettering.advance() / 2, baseline};
        marks.letters.push_back(std::move(lettering));
        baseline += typeface.size() * 1.2;
    }
}

bool isWithinReach(const Atom& atom) {
    return length(atom.position) < 1e6;
}

} // namespace

void Plate::paint(QPainter& painter, const QRectF& page, double unitsPerPoint) const {
    painter.save();
    painter.translate(page.center());
    painter.scale(pointsPerBond * unitsPerPoint, pointsPerBond * unitsPerPoint);
    painter.translate(-frame.center());
    paintMarks(painter, marks, Theme::Light);
    painter.restore();
}

Result<Plate> plateOf(const Document& document, const PictureOptions& options) {
    if (document.molecule.empty() && document.objects.empty()) {
        return Problem{"there is no structure to draw"};
    }
    if (!(options.scale > 0) || !std::isfinite(options.scale)) {
        return Problem{"the scale must be a positive number"};
    }
    Plate plate{.pointsPerBond = styleOf(document, options.style).bondLength * options.scale,
                .document = document};
    Molecule& molecule = plate.document.molecule;
    if (!molecule.hasLayout && !molecule.empty()) {
        Result<Molecule> drawn = layout::layOut(molecule);
        if (!drawn) {
            return drawn.problem();
        }
        molecule = *std::move(drawn);
    }
    if (!std::ranges::all_of(molecule.atoms(), isWithinReach)) {
        return Problem{"an atom's position is not a number, or is over a million bonds away"};
    }
    if (const Box page = pageBounds(plate.document); !(page.size() < 4e6)) {
        return Problem{"something on the page is over a million bonds away"};
    }
    plate.marks = Diagram(plate.document, options.style, options.view).marks();
    for (const Stroke& stroke : document.ink) {
        QPolygonF& line = plate.marks.lines.emplace_back().points;
        for (const InkPoint& point : stroke) {
            line.push_back(toQt(point.position));
        }
    }
    if (!options.caption.trimmed().isEmpty()) {
        addCaption(plate.marks, boundsOf(plate.marks), options);
    }
    constexpr double margin = 0.14;
    plate.frame = boundsOf(plate.marks).adjusted(-margin, -margin, margin, margin);
    return plate;
}

Result<QSize> pixelSizeOf(const Plate& plate, double dotsPerInch) {
    if (!(dotsPerInch >= 1)) {
        return Problem{"the resolution must be at least 1 dot per inch"};
    }
    const double width = std::ceil(plate.size().width() * dotsPerInch / 72);
    const double height = std::ceil(plate.size().height() * dotsPerInch / 72);
    if (width * height > limits::picturePixels) {
        return Problem{"the picture would pass the limit of " +
                       std::to_string(limits::picturePixels / 1'000'000) +
                       " megapixels; lower the resolution, or use SVG or PDF"};
    }
    // libpng writes no more.
    if (std::max(width, height) > 1e6) {
        return Problem{"the picture would pass the limit of a million pixels on a side"};
    }
    return QSize(static_cast<int>(width), static_cast<int>(height));
}

} // namespace locant
