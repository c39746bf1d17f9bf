#include "page/arrow_frame.h"
#include "page/geometry.h"
#include "page/scheme_layout.h"
#include "page/structures.h"

#include <algorithm>
#include <numbers>

namespace locant {
namespace {

/// Structures, plus signs and texts that stand at one end of an arrow and move as one.
struct Side {
    std::vector<int> structures;
    std::vector<ObjectIndex> objects;
    bool placed = false;
    /// The headings of the arrows that have been set against it.
    std::vector<Point> ways;
};

class SchemeTidier {
public:
    explicit SchemeTidier(Document& document)
        : document_(document), style_(document.styleOrDefault()), scheme_(schemeOf(document)),
          original_(scheme_), chains_(scheme_.structures.size() + scheme_.steps.size()) {
        for (const ReactionStep& step : scheme_.steps) {
            ends_.push_back({sideAt(step, false), sideAt(step, true)});
        }
    }

    void tidy() {
        const std::vector<std::pair<Point*, int>> riders = ridersOfStructures();
        std::vector<bool> done(ends_.size());
        for (std::size_t count = 0; count < ends_.size(); ++count) {
            const std::size_t step = nextStep(done);
            done[step] = true;
            setStep(static_cast<int>(step));
        }
        partChains();
        for (int index = 0; index < std::ssize(scheme_.structures); ++index) {
            setCaption(index);
        }
        for (const auto& [point, structure] : riders) {
            *point += scheme_.structures[structure].box.centre() -
                      original_.structures[structure].box.centre();
        }
    }

private:
    Arrow& arrowOf(const ReactionStep& step) { return *document_.objects[step.arrow].as<Arrow>(); }
    Box boxOf(ObjectIndex object) const { return objectBounds(document_.objects[object], style_); }

    /// The room of a side. Its captions count only where an arrow has to pass them.
    Box boxOf(const Side& side, bool withCaptions = false) const {
        Box box;
        for (const int index : side.structures) {
            Box own = scheme_.structures[index].box;
            if (const ObjectIndex caption = scheme_.structures[index].caption;
                caption != noObject) {
                const double spare = std::max(0.0, boxOf(caption).width() - own.width() - 2) / 2;
                own = {own.left - spare, own.top, own.right + spare,
                       own.bottom + (withCaptions ? captionGap + boxOf(caption).height() : 0)};
            }
            box.include(own);
        }
        for (const ObjectIndex object : side.objects) {
            box.include(boxOf(object));
        }
        return box;
    }

    /// The place in `sides_` of what stands at that end; -1 if nothing does, or it is in another
    /// row.
    int sideAt(const ReactionStep& step, bool atTip) {
        const bool backwards = arrowOf(step).kind == ArrowKind::Retrosynthetic;
        Side side{atTip != backwards ? step.products : step.reactants};
        const ArrowFrame frame(arrowOf(step));
        if (side.structures.empty()) {
            return -1;
        }
        const auto isAtThisEnd = [&](const Box& box) {
            return (frame.seen(box).centre().x > frame.size / 2) == atTip;
        };
        const Box room = boxOf(side);
        if (!isAtThisEnd(room)) {
            return -1;
        }
        if (const auto known = std::ranges::find(sides_, side.structures, &Side::structures);
            known != sides_.end()) {
            return static_cast<int>(known - sides_.begin());
        }
        for (const auto* list : {&step.plusSigns, &step.textTerms}) {
            std::ranges::copy_if(*list, std::back_inserter(side.objects), [&](ObjectIndex object) {
                return isAtThisEnd(boxOf(object)) && distanceBetween(boxOf(object), room) < 8;
            });
        }
        sides_.push_back(std::move(side));
        return static_cast<int>(sides_.size()) - 1;
    }

    /// The points of electrons and curved arrows, each with the structure that carries it.
    std::vector<std::pair<Point*, int>> ridersOfStructures() {
        std::vector<std::pair<Point*, int>> riders;
        for (PageObject& object : document_.objects) {
            if (!object.as<Electrons>() && !object.as<CurvedArrow>()) {
                continue;
            }
            const std::vector<Point*> points = handlesOf(object);
            for (std::size_t at = 0; at < points.size(); ++at) {
                const Point end = 2 * at < points.size() ? *points.front() : *points.back();
                if (const AtomIndex atom = atomNear(document_.molecule, end); atom != noAtom) {
                    riders.emplace_back(points[at], scheme_.structureOf(atom));
                }
            }
        }
        return riders;
    }

    /// One that touches what is placed, if there is any, so that a chain grows from one end.
    std::size_t nextStep(const std::vector<bool>& done) const {
        for (std::size_t step = 0; step < ends_.size(); ++step) {
            if (!done[step] && (isPlaced(ends_[step][0]) || isPlaced(ends_[step][1]))) {
                return step;
            }
        }
        return std::find(done.begin(), done.end(), false) - done.begin();
    }
    bool isPlaced(int side) const { return side >= 0 && sides_[side].placed; }

    void move(const Side& side, Point shift) {
        for (const int index : side.structures) {
            PageStructure& structure = scheme_.structures[index];
            structure.box = structure.box.moved(shift);
            for (const AtomIndex atom : structure.atoms) {
                document_.molecule.atom(atom).position += shift;
            }
        }
        for (const ObjectIndex object : side.objects) {
            moveObject(document_.objects[object], shift);
        }
    }

    /// Sets its members on one line from the first: a row, or a column if that is what they were.
    void lineUp(const Side& side) {
        std::vector<Side> members;
        Box centres;
        for (const int structure : side.structures) {
            centres.include(boxOf(members.emplace_back(Side{{structure}})).centre());
        }
        for (const ObjectIndex object : side.objects) {
            centres.include(boxOf(members.emplace_back(Side{{}, {object}})).centre());
        }
        const bool column = centres.height() > centres.width();
        const Point way = column ? Point{0, 1} : Point{1, 0};
        std::ranges::stable_sort(members, {},
                                 [&](const Side& it) { return dot(boxOf(it).centre(), way); });
        for (std::size_t at = 1; at < members.size(); ++at) {
            const Box before = boxOf(members[at - 1], column);
            const Box own = boxOf(members[at], column);
            const double apart =
                ArrowFrame::reach(before, way) + schemeGap + ArrowFrame::reach(own, way);
            move(members[at], before.centre() + way * apart - own.centre());
        }
    }

    /// What stands on one side of the arrow, in layers from the arrow outwards.
    std::vector<Side> layersOf(const ReactionStep& step, const ArrowFrame& frame,
                               bool above) const {
        std::vector<Side> members;
        for (const ObjectIndex text : above ? step.textsAbove : step.textsBelow) {
            members.push_back({{}, {text}});
        }
        for (const int agent : step.agents) {
            if ((frame.seen(scheme_.structures[agent].box).centre().y < 0) == above) {
                members.push_back({{agent}});
            }
        }
        const auto depth = [&](const Side& it) {
            return std::abs(frame.seen(boxOf(it)).centre().y);
        };
        std::ranges::stable_sort(members, {}, depth);
        std::vector<Side> layers;
        for (const Side& member : members) {
            const Box own = frame.seen(boxOf(member));
            const Box last = layers.empty() ? Box{} : frame.seen(boxOf(layers.back()));
            const Box shared = own.sharedWith(last);
            const bool beside = !layers.empty() && shared.width() < 0 &&
                                shared.height() > std::min(own.height(), last.height()) / 2;
            Side& layer = beside ? layers.back() : layers.emplace_back();
            std::ranges::copy(member.structures, std::back_inserter(layer.structures));
            std::ranges::copy(member.objects, std::back_inserter(layer.objects));
        }
        return layers;
    }

    /// From the middle of the side to where an arrow that runs `way` from it begins.
    double clearanceOf(const Side& side, Point way) const {
        const Box box = boxOf(side);
        const double down =
            way.y > 0 ? boxOf(side, true).bottom - box.centre().y : box.height() / 2;
        constexpr double tiny = 1e-9;
        return std::min((box.width() / 2 + schemeGap) / std::max(std::abs(way.x), tiny),
                        (down + schemeGap) / std::max(std::abs(way.y), tiny));
    }

    /// Sets the arrow and the side at its far end against the side at `near`, which stays.
    void setArrow(Arrow& arrow, const std::array<int, 2>& ends, int near, Point way, double size) {
        Side& from = sides_[ends[near]];
        const int far = ends[1 - near];
        if (!from.placed) {
            lineUp(from);
        }
        const Point centre = boxOf(from).centre();
        way = near == 0 ? way : -way;
        way = isPlaced(far) ? unit(boxOf(sides_[far]).centre() - centre) : way;
        Point& start = near == 0 ? arrow.tail : arrow.tip;
        // Arrows that leave side by side stay side by side.
        const bool second =
            std::ranges::any_of(from.ways, [&](Point used) { return dot(used, way) > 0.99; });
        const Point aside = perpendicular(way) * (second ? cross(way, start - centre) : 0);
        start = centre + aside + way * clearanceOf(from, way);
        if (isPlaced(far)) {
            const double room =
                dot(boxOf(sides_[far]).centre() - start, way) - clearanceOf(sides_[far], -way);
            size = std::max(room, 1.0);
        } else if (far >= 0) {
            Side& to = sides_[far];
            lineUp(to);
            const Point goal = start + way * (size + clearanceOf(to, -way));
            Point shift = goal - boxOf(to).centre();
            move(to, second ? way * dot(shift, way) : shift);
            to.placed = true;
            to.ways.push_back(-way);
        }
        (near == 0 ? arrow.tip : arrow.tail) = start + way * size;
        from.placed = true;
        from.ways.push_back(way);
    }

    void setStep(int index) {
        const ReactionStep& step = scheme_.steps[index];
        Arrow& arrow = arrowOf(step);
        const ArrowFrame former(arrow);
        Point way = former.along;
        for (const Point axis : {Point{1, 0}, Point{0, 1}, Point{-1, 0}, Point{0, -1}}) {
            way = dot(way, axis) > std::cos(std::numbers::pi / 9) ? axis : way;
        }
        const std::vector<Side> layers[] = {layersOf(step, former, false),
                                            layersOf(step, former, true)};
        double size = shortestArrow;
        for (const std::vector<Side>& stack : layers) {
            for (const Side& layer : stack) {
                lineUp(layer);
                size = std::max(size, 2 * (ArrowFrame::reach(boxOf(layer), way) + arrowOverhang));
            }
        }
        const std::array<int, 2>& ends = ends_[index];
        const int near = ends[0] < 0 || (isPlaced(ends[1]) && !isPlaced(ends[0])) ? 1 : 0;
        if (ends[near] >= 0) {
            setArrow(arrow, ends, near, way, size);
        } else {
            arrow.tip = arrow.tail + way * std::max(size, former.size);
        }
        const ArrowFrame frame(arrow);
        for (const bool above : {false, true}) {
            const Point outwards = above ? -frame.under : frame.under;
            double depth = conditionGap;
            for (const Side& layer : layers[above]) {
                const double half = ArrowFrame::reach(boxOf(layer), outwards);
                move(layer, (arrow.tail + arrow.tip) / 2 + outwards * (depth + half) -
                                boxOf(layer).centre());
                depth += 2 * half + conditionGap * (layer.structures.empty() ? 0.5 : 1);
            }
        }
    }

    /// Each set of steps that share structures, and each structure that is in none.
    std::vector<Side> chains() {
        const int structures = static_cast<int>(scheme_.structures.size());
        for (int index = 0; index < std::ssize(ends_); ++index) {
            for (const int agent : scheme_.steps[index].agents) {
                chains_.join(structures + index, agent);
            }
            for (const int end : ends_[index]) {
                for (const int structure : end < 0 ? std::vector<int>{} : sides_[end].structures) {
                    chains_.join(structures + index, structure);
                }
            }
        }
        std::vector<Side> all(structures + ends_.size());
        for (int structure = 0; structure < structures; ++structure) {
            all[chains_.leaderOf(structure)].structures.push_back(structure);
        }
        for (int index = 0; index < std::ssize(ends_); ++index) {
            const ReactionStep& step = scheme_.steps[index];
            std::vector<ObjectIndex>& objects = all[chains_.leaderOf(structures + index)].objects;
            objects.push_back(step.arrow);
            std::ranges::copy(step.textsAbove, std::back_inserter(objects));
            std::ranges::copy(step.textsBelow, std::back_inserter(objects));
        }
        for (const Side& side : sides_) {
            std::ranges::copy(side.objects, std::back_inserter(
                                                all[chains_.leaderOf(side.structures[0])].objects));
        }
        std::erase_if(all, [](const Side& chain) { return chain.structures.empty(); });
        return all;
    }

    /// A chain that has grown pushes aside what it has come too near.
    void partChains() {
        constexpr double apart = 3;
        std::vector<std::pair<Box, Box>> settled; // as it was, and as it is
        for (const Side& chain : chains()) {
            Box former;
            for (const int structure : chain.structures) {
                former.include(original_.structures[structure].box);
            }
            for (const auto& [was, is] : settled) {
                const Box own = boxOf(chain, true);
                const double wanted = std::min(apart, distanceBetween(former, was));
                const bool changed = !(was == is) || !chain.objects.empty() || !(own == former);
                if (!changed || wanted == 0 || distanceBetween(own, is) > wanted / 3) {
                    continue;
                }
                if (former.top > was.bottom) {
                    move(chain, {0, std::max(0.0, is.bottom + wanted / 2 - own.top)});
                } else if (former.left > was.right) {
                    move(chain, {std::max(0.0, is.right + wanted - own.left), 0});
                }
            }
            settled.emplace_back(former, boxOf(chain, true));
        }
    }

    void setCaption(int index) {
        const PageStructure& structure = scheme_.structures[index];
        if (structure.caption == noObject) {
            return;
        }
        const Box box = boxOf(structure.caption);
        const Point shift{structure.box.centre().x - box.centre().x,
                          captionLevel(scheme_, index) + captionGap - box.top};
        move({{}, {structure.caption}}, shift);
        for (const ObjectIndex note : structure.notes) {
            move({{}, {note}}, {structure.box.centre().x - boxOf(note).centre().x, shift.y});
        }
    }

    Document& document_;
    const PageStyle style_;
    /// Its boxes follow the structures as they move.
    Scheme scheme_;
    const Scheme original_;
    std::vector<Side> sides_;
    /// For each step, the sides at its tail and at its tip.
    std::vector<std::array<int, 2>> ends_;
    /// Of the structures and then the steps.
    DisjointSets chains_;
};

} // namespace

void tidyScheme(Document& document) {
    if (!document.objects.empty() && (document.molecule.hasLayout || document.molecule.empty())) {
        SchemeTidier(document).tidy();
    }
}

} // namespace locant
