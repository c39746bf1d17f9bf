#include "diagram/labels.h"

#include "diagram/label_text.h"
#include "diagram/object_marks.h"
#include "diagram/page_style.h"
#include "molecule/valence.h"
#include "page/text.h"

#include <algorithm>
#include <span>

namespace locant {
namespace {

constexpr double diagonal = 0.7071;
constexpr Point rightwards{1, 0};
constexpr Point leftwards{-1, 0};
constexpr Point upwards{0, -1};
constexpr Point downwards{0, 1};
constexpr Point upperRight{diagonal, -diagonal};
constexpr Point upperLeft{-diagonal, -diagonal};
constexpr Point lowerRight{diagonal, diagonal};
constexpr Point lowerLeft{-diagonal, diagonal};

/// A direction, and how many radians of room it is worth to have it.
struct Preference {
    Point side;
    double bonus = 0;
};

constexpr std::array<Preference, 4> hydrogenSides{
    {{rightwards, 0.5}, {leftwards, 0.45}, {upwards, 0.01}, {downwards, 0}}};
constexpr std::array<Preference, 8> signSides{{{upperRight, 0.4},
                                               {upperLeft, 0.2},
                                               {upwards, 0.15},
                                               {rightwards, 0},
                                               {leftwards, 0},
                                               {lowerRight, 0},
                                               {lowerLeft, 0},
                                               {downwards, 0}}};

/// Sets the label of one atom.
class LabelSetter {
public:
    LabelSetter(const Skeleton& skeleton, const Typeface& typeface, AtomIndex atom)
        : skeleton_(skeleton), molecule_(skeleton.molecule), typeface_(typeface), atom_(atom),
          centre_(skeleton.position(atom)), baseline_(centre_.y) {
        for (const Neighbour neighbour : molecule_.neighbours(atom)) {
            taken_.push_back(skeleton.towards(atom, neighbour.atom));
        }
    }

    /// An abbreviation, or else the text of a placeholder.
    Label group(const std::string& label, bool isText) {
        const Atom& atom = molecule_.atom(atom_);
        baseline_ += typeface_.capitalHeight() / 2;
        const bool link = skeleton_.isLink[atom_];
        const Point growth = groupGrowth();
        std::vector<BondOrder> orders;
        for (const Neighbour neighbour : molecule_.neighbours(atom_)) {
            orders.push_back(molecule_.bond(neighbour.bond).order);
        }
        const bool turns = !link && !orders.empty() && growth != Point{};
        const std::string spelling = turns ? spellingOf(label, growth == leftwards, orders) : label;
        const LabelText text =
            isText ? freeText(spelling, static_cast<int>(orders.size())) : groupText(spelling);
        double end = 0;
        if (growth == Point{}) {
            end = setRow(text, {centre_.x - widthOf(text) / 2, baseline_});
            symbol_ = letters_.front().box();
        } else {
            end = setAnchored(text, growth).right();
            taken_.push_back(growth);
        }
        if (isText && atom.charge != 0) {
            setRow({{chargeText(atom.charge), Script::Superscript}}, {end, baseline_});
        }
        return finished(true);
    }

    Label element() {
        const Atom& atom = molecule_.atom(atom_);
        const bool written = isWritten();
        QString charge = chargeText(atom.charge);
        if (written) {
            baseline_ += typeface_.capitalHeight() / 2;
            const QRectF symbol = setAnchored(symbolText(atom), symbolGrowth());
            if (atom.isotope > 0) {
                taken_.push_back(upperLeft);
            }
            const int hydrogens = hydrogenCount(molecule_, atom_);
            const Point side = hydrogens > 0 ? hydrogenSide() : Point{};
            const double end = setHydrogens(hydrogens, side, symbol);
            if (!charge.isEmpty() && (side == rightwards || roomAt(upperRight) > 0.9)) {
                setRow({{std::exchange(charge, {}), Script::Superscript}}, {end, baseline_});
                taken_.push_back(upperRight);
            }
        }
        if (!charge.isEmpty()) {
            setBeside(charge, scriptScale);
        }
        if (atom.radicalElectrons > 0) {
            setBeside(QString(std::min(atom.radicalElectrons, 4), QChar(0x2022)), scriptScale);
        }
        return finished(written);
    }

private:
    /// The way in which a label runs from its atom; none for one that is centred on it.
    Point groupGrowth() const {
        const LabelAlignment alignment = molecule_.atom(atom_).marks->alignment;
        if (alignment == LabelAlignment::Left || alignment == LabelAlignment::Right) {
            return alignment == LabelAlignment::Left ? rightwards : leftwards;
        }
        if (skeleton_.isLink[atom_]) {
            // Towards the longer bond, which was drawn to leave it room.
            double pull = 0;
            for (const Neighbour neighbour : molecule_.neighbours(atom_)) {
                pull += skeleton_.position(neighbour.atom).x - centre_.x;
            }
            return pull > typeface_.size()    ? rightwards
                   : pull < -typeface_.size() ? leftwards
                                              : Point{};
        }
        if (alignment == LabelAlignment::Centre ||
            (roomAt(leftwards) < 0.3 && roomAt(rightwards) < 0.3)) {
            return {};
        }
        return !taken_.empty() && readsLeftwards() ? leftwards : rightwards;
    }

    /// Carbon goes without saying, unless a bare vertex would hide something.
    bool isWritten() const {
        const Atom& atom = molecule_.atom(atom_);
        if (atom.element != Element::C || atom.isotope > 0 || taken_.empty() ||
            atom.marks->showsCarbon ||
            (atom.fixedHydrogens &&
             *atom.fixedHydrogens != usualHydrogens(atom, bondValence(molecule_, atom_)))) {
            return true;
        }
        const Neighbour first = molecule_.neighbours(atom_).front();
        if (taken_.size() == 1) {
            const bool diatomic =
                molecule_.atomCount() == 2 && molecule_.atom(first.atom).element != Element::C;
            return diatomic || atom.charge != 0 || atom.radicalElectrons > 0;
        }
        return taken_.size() == 2 &&
               std::ranges::all_of(molecule_.neighbours(atom_), [this](Neighbour neighbour) {
                   return molecule_.bond(neighbour.bond).order == BondOrder::Double;
               });
    }

    /// The angle to the nearest thing that is already at the atom.
    double roomAt(Point side) const {
        double nearest = -1;
        for (const Point used : taken_) {
            nearest = std::max(nearest, dot(used, side));
        }
        return std::acos(std::min(nearest, 1.0));
    }

    /// How far other atoms intrude on the place of the hydrogens, from 0.
    double crowdingAt(Point side) const {
        const Point place = centre_ + side * typeface_.size() * 0.85;
        const double wanted = typeface_.size() * 1.1;
        double crowding = 0;
        for (AtomIndex other = 0; other < molecule_.atomCount(); ++other) {
            const Point apart = skeleton_.position(other) - place;
            if (dot(apart, apart) < wanted * wanted && other != atom_ && skeleton_.isShown(other)) {
                crowding += 1 - length(apart) / wanted;
            }
        }
        return crowding;
    }

    bool readsLeftwards() const {
        const double lean = roomAt(leftwards) - roomAt(rightwards);
        if (std::abs(lean) > 0.4) {
            return lean > 0;
        }
        return crowdingAt(rightwards) > crowdingAt(leftwards) + 0.1;
    }

    template <typename Score>
    static Point bestSide(std::span<const Preference> sides, Score score) {
        Preference best{{}, -1e9};
        for (const auto& [side, bonus] : sides) {
            if (const double worth = score(side) + bonus; worth > best.bonus) {
                best = {side, worth};
            }
        }
        return best.side;
    }

    Point hydrogenSide() const {
        constexpr std::array<Point, 6> aligned{{{}, rightwards, leftwards, {}, upwards, downwards}};
        if (const Point side = aligned[static_cast<int>(molecule_.atom(atom_).marks->alignment)];
            side != Point{}) {
            return side;
        }
        if (taken_.empty()) {
            // Convention has H2O and HCl, but NH3 and OH-.
            const Atom& atom = molecule_.atom(atom_);
            const int column = groupOf(atom.element);
            return (column == 16 || column == 17) && atom.charge >= 0 ? leftwards : rightwards;
        }
        if (molecule_.degree(atom_) == 1) {
            return readsLeftwards() ? leftwards : rightwards;
        }
        return bestSide(hydrogenSides,
                        [this](Point side) { return roomAt(side) - 3 * crowdingAt(side); });
    }

    /// A symbol of two letters grows away from a lone bond, which so keeps its length.
    Point symbolGrowth() const {
        if (taken_.size() != 1 || std::abs(taken_.front().x) < 0.2) {
            return {};
        }
        return taken_.front().x > 0 ? leftwards : rightwards;
    }

    Lettering lettered(const LabelPiece& piece) const {
        return typeface_.set(piece.text, piece.script == Script::Normal ? 1 : scriptScale,
                             piece.italic || molecule_.atom(atom_).marks->font->italic);
    }

    double widthOf(std::span<const LabelPiece> text) const {
        double width = 0;
        for (const LabelPiece& piece : text) {
            width += lettered(piece).advance();
        }
        return width;
    }

    /// Returns the x at which the row ends.
    double setRow(const LabelText& text, Point origin) {
        for (const LabelPiece& piece : text) {
            Lettering lettering = lettered(piece);
            const double drop = piece.script == Script::Subscript     ? subscriptDrop
                                : piece.script == Script::Superscript ? -superscriptRise
                                                                      : 0;
            lettering.origin = origin + Point{0, drop * typeface_.size()};
            origin.x += lettering.advance();
            letters_.push_back(std::move(lettering));
        }
        return origin.x;
    }

    /// Puts the first full-size letter on the atom, or the last if the text grows leftwards, or
    /// with no growth the middle of the first symbol. Returns the row's extent.
    QRectF setAnchored(const LabelText& text, Point growth) {
        std::size_t anchor = 0;
        for (std::size_t at = 0; at < text.size(); ++at) {
            if (text[at].script == Script::Normal && !text[at].italic) {
                anchor = at;
                if (growth != leftwards) {
                    break;
                }
            }
        }
        const double whole = lettered(text[anchor]).advance();
        const double half = typeface_.set(text[anchor].text.left(1)).advance() / 2;
        const double within = growth == leftwards    ? whole - half
                              : growth == rightwards ? half
                                                     : whole / 2;
        const double start = centre_.x - within - widthOf(std::span(text).first(anchor));
        const double end = setRow(text, {start, baseline_});
        symbol_ = letters_[anchor].box();
        return {start, baseline_, end - start, 0};
    }

    /// Returns the x at which the symbol's own row ends.
    double setHydrogens(int count, Point side, const QRectF& symbol) {
        if (count <= 0) {
            return symbol.right();
        }
        taken_.push_back(side);
        const LabelText text = hydrogenText(count);
        if (side == rightwards) {
            return setRow(text, {symbol.right(), baseline_});
        }
        if (side == leftwards) {
            setRow(text, {symbol.left() - widthOf(text), baseline_});
        } else {
            const double leading = side == upwards && count > 1 ? 1.36 : 1.2;
            setRow(text, {centre_.x - lettered(text.front()).advance() / 2,
                          baseline_ + side.y * leading * typeface_.capitalHeight()});
        }
        return symbol.right();
    }

    void setBeside(const QString& sign, double scale) {
        constexpr double enoughRoom = 1.2;
        const Point side =
            bestSide(signSides, [=, this](Point to) { return std::min(roomAt(to), enoughRoom); });
        taken_.push_back(side);
        Lettering lettering = typeface_.set(sign, scale);
        const double gap = typeface_.size() * (symbol_.isNull() ? 0.26 : 0.14);
        const QSizeF apart = (lettering.box().size() + symbol_.size()) / 2 + QSizeF(gap, gap);
        const double stretch = side.x != 0 && side.y != 0 ? 1.2 : 1;
        const Point from =
            symbol_.isNull() ? centre_ : Point{symbol_.center().x(), symbol_.center().y()};
        lettering.centreOn(from + Point{side.x * apart.width(), side.y * apart.height()} * stretch);
        letters_.push_back(std::move(lettering));
    }

    std::vector<Patch> lonePairs() {
        constexpr std::array<Preference, 8> sides{{{upwards, 0.3},
                                                   {downwards, 0.28},
                                                   {leftwards, 0.25},
                                                   {rightwards, 0.25},
                                                   {upperLeft, 0},
                                                   {upperRight, 0},
                                                   {lowerLeft, 0},
                                                   {lowerRight, 0}}};
        Marks marks;
        for (int pair = 0; pair < std::min<int>(molecule_.atom(atom_).marks->lonePairs, 4);
             ++pair) {
            const Point side =
                bestSide(sides, [this](Point to) { return std::min(roomAt(to), 1.5); });
            taken_.push_back(side);
            const double gap = typeface_.size() * (symbol_.isNull() ? 0.34 : 0.2);
            const Point from =
                symbol_.isNull() ? centre_ : Point{symbol_.center().x(), symbol_.center().y()};
            const Point away{side.x * (symbol_.width() / 2 + gap),
                             side.y * (symbol_.height() / 2 + gap)};
            markElectrons(marks, from + away, 2, perpendicular(side), typeface_.size());
        }
        return std::move(marks.patches);
    }

    Label finished(bool written) {
        Label label{std::move(letters_), {}, lonePairs()};
        if (written) {
            for (const Lettering& lettering : label.letters) {
                label.box |= lettering.box();
            }
        }
        return label;
    }

    const Skeleton& skeleton_;
    const Molecule& molecule_;
    const Typeface& typeface_;
    AtomIndex atom_;
    Point centre_;
    double baseline_;
    /// The directions of the bonds, then of whatever has been set.
    std::vector<Point> taken_;
    QRectF symbol_;
    std::vector<Lettering> letters_;
};

} // namespace

bool isOpenEnd(const Molecule& molecule, AtomIndex atom) {
    return molecule.atom(atom).placeholder == Placeholder::AttachmentPoint &&
           molecule.degree(atom) == 1;
}

std::vector<Label> labelsOf(const Skeleton& skeleton, const Typeface& typeface, bool coloured,
                            double pointsPerBond) {
    std::vector<Label> labels(skeleton.molecule.atomCount());
    for (AtomIndex index = 0; index < skeleton.molecule.atomCount(); ++index) {
        const Atom& atom = skeleton.molecule.atom(index);
        if (!skeleton.isShown(index) || isOpenEnd(skeleton.molecule, index) ||
            atom.placeholder == Placeholder::MultiCentre) {
            continue;
        }
        const Font& font = *atom.marks->font;
        const Typeface own(font.family.empty() ? typeface.family()
                                               : QString::fromStdString(font.family),
                           font.size > 0 ? font.size / pointsPerBond : typeface.size(), font.bold);
        LabelSetter setter(skeleton, own, index);
        const std::string& group = skeleton.groupLabels[index];
        const std::string text = group.empty() ? placeholderText(atom) : group;
        Label& label = labels[index] =
            text.empty() ? setter.element() : setter.group(text, group.empty());
        for (Lettering& lettering : label.letters) {
            lettering.element = coloured && text.empty() ? atom.element : Element::None;
            lettering.colour = toQt(atom.marks->colour);
        }
        for (Patch& dot : label.dots) {
            dot.colour = toQt(atom.marks->colour);
        }
    }
    return labels;
}

} // namespace locant
