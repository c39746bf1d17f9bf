#include "diagram/tags.h"

#include "diagram/diagram.h"
#include "diagram/page_style.h"
#include "molecule/stereo_groups.h"

#include <algorithm>

namespace locant {
namespace {

QString topologyTag(Topology topology) {
    return topology == Topology::Ring ? "ring" : topology == Topology::Chain ? "chain" : "";
}

/// In the short forms that molfile editors share: H2, s*, r3, u.
QString queryTag(const AtomQuery& query) {
    QStringList parts;
    for (const auto& [letter, count] :
         {std::pair{'H', query.hydrogens}, std::pair{'s', query.substituents},
          std::pair{'r', query.ringBonds}}) {
        if (count) {
            parts << QChar(letter) +
                         (*count == AtomQuery::asDrawn ? QString("*") : QString::number(*count));
        }
    }
    parts << (query.unsaturated ? "u" : "") << topologyTag(query.topology)
          << QString::fromStdString(query.smarts);
    parts.removeAll(QString());
    return parts.isEmpty() ? QString() : '(' + parts.join(',') + ')';
}

QString queryTag(const BondQuery& query) {
    constexpr const char* classes[] = {"", "any", "arom", "S/D", "S/A", "D/A"};
    return (classes[static_cast<int>(query.bondClass)] + (' ' + topologyTag(query.topology)))
        .trimmed();
}

/// Pale enough for black ink to be read on it.
QColor paled(Colour colour) {
    constexpr double palest = 0.8;
    const QColor given = toQt(colour);
    return given.lightnessF() >= palest
               ? given
               : QColor::fromHslF(given.hslHueF(), given.hslSaturationF(), palest).toRgb();
}

/// Follows the bonds, as the atoms may be listed in any order.
QPainterPath ringPath(const Molecule& molecule, std::vector<AtomIndex> atoms) {
    for (auto next = atoms.begin() + 1; next != atoms.end(); ++next) {
        const auto bonded = std::find_if(next, atoms.end(), [&](AtomIndex atom) {
            return molecule.bondBetween(*(next - 1), atom) != noBond;
        });
        std::iter_swap(next, bonded == atoms.end() ? next : bonded);
    }
    Polyline ring{{}, true};
    for (const AtomIndex atom : atoms) {
        ring.points.push_back(toQt(molecule.atom(atom).position));
    }
    return pathOf(ring);
}

} // namespace

std::vector<Annotation> tagsOf(const Molecule& molecule) {
    std::vector<Annotation> tags;
    const auto add = [&](AtomIndex atom, BondIndex bond, const QString& text) {
        if (!text.isEmpty()) {
            tags.push_back({atom, bond, text, false, false});
        }
    };
    for (AtomIndex index = 0; index < molecule.atomCount(); ++index) {
        const Atom& atom = molecule.atom(index);
        if (atom.marks->stereoGroup) {
            add(index, noBond, QString::fromStdString(stereoGroupText(atom.marks->stereoGroup)));
        }
        if (atom.marks->mapNumber > 0) {
            add(index, noBond, QString::number(atom.marks->mapNumber));
        }
        if (atom.marks->query) {
            add(index, noBond, queryTag(*atom.marks->query));
        }
    }
    for (BondIndex bond = 0; bond < molecule.bondCount(); ++bond) {
        if (molecule.bond(bond).query) {
            add(noAtom, bond, queryTag(molecule.bond(bond).query));
        }
    }
    for (const AtomGroup& group : molecule.groups) {
        // Marvin keeps notes to itself in fields of its own.
        if (group.kind == AtomGroup::Kind::Data && !group.atoms.empty() &&
            !group.fieldName.starts_with("MRV_")) {
            constexpr int longestShown = 40;
            add(group.atoms.front(), noBond,
                QString::fromStdString(group.label).simplified().left(longestShown));
        }
    }
    return tags;
}

void markHighlights(Marks& marks, const Skeleton& skeleton, const std::vector<Label>& labels) {
    constexpr double radius = 0.24;
    const Molecule& molecule = skeleton.molecule;
    for (const AtomGroup& group : molecule.groups) {
        const auto isShown = [&](AtomIndex atom) { return skeleton.isShown(atom); };
        if (group.kind == AtomGroup::Kind::RingFill && group.colour && group.atoms.size() > 2 &&
            std::ranges::all_of(group.atoms, isShown)) {
            marks.grounds.push_back({ringPath(molecule, group.atoms), paled(*group.colour)});
        }
    }
    for (const Bond& bond : molecule.bonds()) {
        if (bond.highlight) {
            const Point from = skeleton.position(bond.begin);
            const Point along = skeleton.position(bond.end) - from;
            QPainterPath band;
            band.addRoundedRect(-radius, -radius, length(along) + 2 * radius, 2 * radius, radius,
                                radius);
            marks.grounds.push_back(
                {QTransform().translate(from.x, from.y).rotateRadians(angleOf(along)).map(band),
                 paled(*bond.highlight)});
        }
    }
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (const std::optional<Colour> colour = molecule.atom(atom).marks->highlight;
            colour && skeleton.isShown(atom)) {
            const QRectF spot = QRectF(toQt(skeleton.position(atom) - Point{radius, radius}),
                                       QSizeF(2 * radius, 2 * radius));
            const QRectF box = labels[atom].standsOnAtom()
                                   ? labels[atom].box.adjusted(-0.14, -0.14, 0.14, 0.14)
                                   : spot;
            Patch& patch = marks.grounds.emplace_back(Patch{{}, paled(*colour)});
            patch.path.addRoundedRect(box, radius, radius);
        }
    }
}

} // namespace locant
