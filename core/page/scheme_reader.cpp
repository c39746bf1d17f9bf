#include "page/arrow_frame.h"
#include "page/feeders.h"
#include "page/geometry.h"
#include "page/scheme.h"
#include "page/structures.h"

#include <algorithm>
#include <tuple>

namespace locant {
namespace {

// The widest gaps, in bond lengths.
/// From an end of an arrow to what it points at, along its line and to the side of it.
constexpr double arrowEndReach = 9;
constexpr double arrowSideReach = 1.6;
/// From a plus sign to what it joins, and between neighbours with no sign.
constexpr double plusReach = 5;
constexpr double unsignedReach = 2.5;
/// From an arrow, or what is stacked on it, to an agent or a text.
constexpr double agentReach = 2.2;
constexpr double conditionReach = 1.3;
/// From a structure to its caption, and from that to a further line.
constexpr double captionReach = 2.2;
constexpr double noteReach = 0.7;

constexpr int nothing = -1;

/// A structure, a text or a plus sign. The structures come first, in their own order.
struct SchemeItem {
    Box box;
    ObjectIndex object = noObject;
    bool plus = false;
    /// Whether it has a place in some step, or is a caption.
    bool taken = false;

    bool isStructure() const { return object == noObject; }
    bool isText() const { return !isStructure() && !plus; }
};

class SchemeReader {
public:
    explicit SchemeReader(const Document& document) : document_(document), sums_(0) {
        scheme_.structures = findStructures(document);
        for (const PageStructure& structure : scheme_.structures) {
            items_.push_back({structure.box});
        }
        const PageStyle style = document.styleOrDefault();
        std::vector<Box> arrowBoxes;
        std::vector<ObjectIndex> arrows;
        for (ObjectIndex index = 0; index < std::ssize(document.objects); ++index) {
            const PageObject& object = document.objects[index];
            if (object.as<Arrow>()) {
                arrows.push_back(index);
                arrowBoxes.push_back(objectBounds(object));
            } else if (object.as<TextBlock>() || object.as<PlusSign>()) {
                items_.push_back({objectBounds(object, style), index, isPlusSign(object)});
            }
        }
        for (const int place : readingOrder(arrowBoxes)) {
            scheme_.steps.push_back({arrows[place]});
            frames_.emplace_back(*document.objects[arrows[place]].as<Arrow>());
        }
        sums_ = DisjointSets(items_.size());
    }

    Scheme read() && {
        if (document_.molecule.hasLayout || document_.molecule.empty()) {
            joinSums();
            findSides();
            for (int step = 0; step < stepCount(); ++step) {
                findConditions(step);
            }
            extendSides();
            followLineBreaks();
            takeStraySides();
            findCaptions();
            fillSteps();
            sortStructures();
        }
        return std::move(scheme_);
    }

private:
    int itemCount() const { return static_cast<int>(items_.size()); }
    int stepCount() const { return static_cast<int>(frames_.size()); }

    /// Whether an arrow other than `own` lies across or along the way between two places.
    bool isBarred(Point from, Point to, int own = nothing) const {
        const ArrowFrame way({from, to});
        for (int step = 0; step < stepCount(); ++step) {
            const ArrowFrame& arrow = frames_[step];
            const Point middle = way.seen(arrow.tail + arrow.along * (arrow.size / 2));
            if (step != own && middle.x > 0 && middle.x < way.size && std::abs(middle.y) < 0.8) {
                return true;
            }
        }
        return false;
    }

    /// The item that a ray meets first, or nearly meets. The ray starts `start` along the frame and
    /// runs forwards if `sense` is 1 and backwards if it is -1.
    template <typename Accepts>
    int firstMet(const ArrowFrame& frame, double start, int sense, Point reach, Accepts accepts) {
        std::pair best{Box::far, nothing};
        for (int item = 0; item < itemCount(); ++item) {
            const Box box = frame.seen(items_[item].box);
            const double gap = sense > 0 ? box.left - start : start - box.right;
            const double aside = ArrowFrame::offLine(box);
            const double ahead = (box.centre().x - start) * sense;
            if (ahead > 0 && gap < reach.x && aside < reach.y + std::max(gap, 0.0) * 0.15 &&
                accepts(item, aside)) {
                best = std::min(best, {std::max(gap, 0.0) + 3 * aside + ahead / 100, item});
            }
        }
        return best.second;
    }

    void joinSums() {
        for (int plus = 0; plus < itemCount() && stepCount() > 0; ++plus) {
            if (!items_[plus].plus) {
                continue;
            }
            const Point centre = items_[plus].box.centre();
            const auto termTowards = [&](Point way) {
                const int term = firstMet(ArrowFrame({centre, centre + way}), 0, 1,
                                          {plusReach, 0.9}, [&](int item, double aside) {
                                              return items_[item].isStructure() ||
                                                     (items_[item].isText() && aside < 0.2);
                                          });
                const bool clear = term != nothing && !isBarred(centre, items_[term].box.centre());
                return clear ? term : nothing;
            };
            std::pair terms{termTowards({-1, 0}), termTowards({1, 0})};
            if (terms.first == nothing || terms.second == nothing) {
                const std::pair stacked{termTowards({0, -1}), termTowards({0, 1})};
                terms = stacked.first != nothing && stacked.second != nothing ? stacked : terms;
            }
            for (const int term : {terms.first, terms.second}) {
                if (term != nothing) {
                    sums_.join(plus, term);
                }
            }
        }
    }

    /// The sum that an end of the arrow points at, by its leader.
    int sideOf(const ArrowFrame& frame, int step, int sense) {
        const double start = sense > 0 ? frame.size : 0;
        const int item = firstMet(
            frame, start, sense, {arrowEndReach, arrowSideReach}, [&](int met, double aside) {
                return items_[met].isStructure() ||
                       (aside < 0.6 && items_[sums_.leaderOf(met)].isStructure());
            });
        if (item == nothing) {
            return nothing;
        }
        const Box box = frame.seen(items_[item].box);
        const double edge = sense > 0 ? std::max(box.left, start) : std::min(box.right, start);
        const bool barred =
            isBarred(frame.tail + frame.along * start, frame.tail + frame.along * edge, step);
        return barred ? nothing : sums_.leaderOf(item);
    }

    void findSides() {
        std::vector<bool> isSide(items_.size());
        const Feeders feeders(document_.objects);
        for (int step = 0; step < stepCount(); ++step) {
            std::vector<int>& fed = furtherSources_.emplace_back();
            for (const Arrow& line :
                 feeders.of(*document_.objects[scheme_.steps[step].arrow].as<Arrow>())) {
                if (const int source = sideOf(ArrowFrame(line), step, -1);
                    source != nothing && std::ranges::count(fed, source) == 0) {
                    fed.push_back(source);
                    isSide[source] = true;
                }
            }
            auto& [from, to] =
                sides_.emplace_back(fed.empty() ? sideOf(frames_[step], step, -1) : fed[0],
                                    sideOf(frames_[step], step, 1));
            to = to == from ? nothing : to;
            std::erase(fed, from);
            std::erase(fed, to);
            for (const int side : {from, to}) {
                if (side != nothing) {
                    isSide[side] = true;
                }
            }
        }
        for (int item = 0; item < itemCount(); ++item) {
            items_[item].taken = isSide[sums_.leaderOf(item)];
        }
    }

    bool liesAlong(const Box& seen, int step) const {
        constexpr double overhang = 0.4;
        const double size = frames_[step].size;
        const bool spans = seen.left < size * 0.25 && seen.right > size * 0.75;
        return spans || (seen.centre().x > -overhang && seen.centre().x < size + overhang);
    }

    bool isNearerToAnother(const Box& box, int step) const {
        const double own = ArrowFrame::offLine(frames_[step].seen(box));
        for (int other = 0; other < stepCount(); ++other) {
            const Box seen = frames_[other].seen(box);
            if (other > step && liesAlong(seen, other) && ArrowFrame::offLine(seen) < own) {
                return true;
            }
        }
        return false;
    }

    /// Takes what is stacked on either side of the arrow, outwards from its line.
    void findConditions(int step) {
        std::vector<std::pair<double, int>> near;
        for (int item = 0; item < itemCount(); ++item) {
            if (const Box seen = frames_[step].seen(items_[item].box);
                !items_[item].taken && liesAlong(seen, step)) {
                near.emplace_back(ArrowFrame::offLine(seen), item);
            }
        }
        std::ranges::sort(near);
        ReactionStep& found = scheme_.steps[step];
        double reached[2] = {0, 0};
        for (const auto& [gap, item] : near) {
            SchemeItem& it = items_[item];
            const Box seen = frames_[step].seen(it.box);
            const bool above = seen.centre().y < 0;
            const double reach = it.isStructure() ? agentReach : conditionReach;
            if (gap - reached[above] > reach * (reached[above] > 0 ? 0.6 : 1) ||
                isNearerToAnother(it.box, step)) {
                continue;
            }
            reached[above] = std::max(reached[above], above ? -seen.top : seen.bottom);
            it.taken = true;
            if (it.isStructure()) {
                found.agents.push_back(item);
            } else {
                (above ? found.textsAbove : found.textsBelow).push_back(it.object);
            }
        }
    }

    /// A structure that stands close beside a side belongs to it, even with no plus sign.
    void extendSides() {
        for (int step = 0; step < stepCount(); ++step) {
            for (const int sense : {-1, 1}) {
                const int side = sense < 0 ? sides_[step].first : sides_[step].second;
                while (side != nothing && extendSide(step, side, sense)) {
                }
            }
        }
    }

    bool extendSide(int step, int side, int sense) {
        const ArrowFrame& frame = frames_[step];
        Box whole;
        for (const int item : membersOf(side)) {
            whole.include(frame.seen(items_[item].box));
        }
        const int next = firstMet(
            frame, sense > 0 ? whole.right : whole.left, sense, {unsignedReach, 0.5},
            [&](int item, double) { return items_[item].isStructure() && !items_[item].taken; });
        if (next == nothing || std::abs(frame.along.x) < 0.95 ||
            isBarred(items_[side].box.centre(), items_[next].box.centre())) {
            return false;
        }
        for (const int item : membersOf(next)) {
            items_[item].taken = true;
        }
        sums_.join(side, next);
        return true;
    }

    std::vector<int> membersOf(int sum) {
        std::vector<int> members;
        for (int item = 0; sum != nothing && item < itemCount(); ++item) {
            if (sums_.leaderOf(item) == sums_.leaderOf(sum)) {
                members.push_back(item);
            }
        }
        return members;
    }

    /// A scheme too long for the page goes on at the left of the next row.
    void followLineBreaks() {
        const auto readsOn = [&](int step) { return frames_[step].along.x > 0.95; };
        for (int step = 0; step < stepCount(); ++step) {
            auto& [from, to] = sides_[step];
            const Point tail = frames_[step].tail;
            if (from == nothing && to != nothing && step > 0 && readsOn(step) &&
                readsOn(step - 1) && frames_[step - 1].tail.y < tail.y - 1) {
                from = sides_[step - 1].second;
                from = from == to ? nothing : from;
            } else if (to == nothing && from != nothing && readsOn(step)) {
                to = startOfNextRow(step);
            }
        }
    }

    int startOfNextRow(int step) {
        constexpr double rowReach = 8;
        const ArrowFrame& frame = frames_[step];
        // An arrow that points at a text or at another arrow is not at the end of its row.
        const Point tip = frame.tail + frame.along * frame.size;
        if (firstMet(frame, frame.size, 1, {arrowEndReach, 0.3},
                     [](int, double) { return true; }) != nothing ||
            isBarred(tip, tip + frame.along * arrowEndReach, step)) {
            return nothing;
        }
        std::vector<int> lower;
        std::vector<Box> boxes;
        for (int item = 0; item < std::ssize(scheme_.structures); ++item) {
            const Box& box = items_[item].box;
            const bool isSide = std::ranges::any_of(
                sides_, [&](auto side) { return side.first == sums_.leaderOf(item); });
            if (box.top > tip.y + 1 && box.top < tip.y + rowReach &&
                (isSide || !items_[item].taken)) {
                lower.push_back(item);
                boxes.push_back(box);
            }
        }
        const int first = lower.empty() ? nothing : lower[readingOrder(boxes).front()];
        return first != nothing && items_[first].box.left < tip.x ? sums_.leaderOf(first) : nothing;
    }

    /// An arrow with one side takes for the other the nearest free structure beyond that end, even
    /// if it is far off the line.
    void takeStraySides() {
        for (int step = 0; step < stepCount(); ++step) {
            auto& [from, to] = sides_[step];
            if ((from == nothing) == (to == nothing)) {
                continue;
            }
            const ArrowFrame& frame = frames_[step];
            const int sense = to == nothing ? 1 : -1;
            const double start = sense > 0 ? frame.size : 0;
            // A text may stand for the compound.
            if (firstMet(frame, start, sense, {plusReach, 0.3}, [](int, double) { return true; }) !=
                nothing) {
                continue;
            }
            const int stray = firstMet(frame, start, sense, {arrowEndReach, arrowEndReach / 1.5},
                                       [&](int item, double) {
                                           return items_[item].isStructure() && !items_[item].taken;
                                       });
            (sense > 0 ? to : from) = stray == nothing ? nothing : sums_.leaderOf(stray);
            for (const int item : membersOf(stray)) {
                items_[item].taken = true;
            }
        }
    }

    void findCaptions() {
        std::vector<std::tuple<double, int, int>> claims;
        for (int text = 0; text < itemCount(); ++text) {
            if (!items_[text].isText() || items_[text].taken) {
                continue;
            }
            const Box& box = items_[text].box;
            for (int structure = 0; structure < std::ssize(scheme_.structures); ++structure) {
                const Box& over = items_[structure].box;
                const double gap = box.top - over.bottom;
                const double aside = std::abs(box.centre().x - over.centre().x);
                // Captions on one baseline lie far below the smaller structures of a row.
                const double reach = aside < 0.3 ? 2 * captionReach : captionReach;
                if (gap < reach && box.top > over.centre().y && gap > -captionReach &&
                    aside < std::max(over.width(), box.width()) / 2 + 0.3) {
                    claims.emplace_back(std::abs(gap) + aside / 4, text, structure);
                }
            }
        }
        std::ranges::sort(claims);
        std::vector<double> reached(scheme_.structures.size());
        for (const auto& [cost, text, structure] : claims) {
            PageStructure& named = scheme_.structures[structure];
            SchemeItem& item = items_[text];
            if (item.taken ||
                (named.caption != noObject && item.box.top > reached[structure] + noteReach)) {
                continue;
            }
            (named.caption == noObject ? named.caption : named.notes.emplace_back()) = item.object;
            reached[structure] = item.box.bottom;
            item.taken = true;
        }
    }

    void fillSteps() {
        for (int index = 0; index < stepCount(); ++index) {
            ReactionStep& step = scheme_.steps[index];
            for (const bool atTip : {false, true}) {
                for (const int item :
                     membersOf(atTip ? sides_[index].second : sides_[index].first)) {
                    if (items_[item].isStructure()) {
                        (atTip ? step.products : step.reactants).push_back(item);
                    } else {
                        (items_[item].plus ? step.plusSigns : step.textTerms)
                            .push_back(items_[item].object);
                    }
                }
            }
            for (const int source : furtherSources_[index]) {
                for (const int item : membersOf(source)) {
                    if (items_[item].isStructure() &&
                        std::ranges::count(step.reactants, item) == 0) {
                        step.reactants.push_back(item);
                    }
                }
            }
            if (document_.objects[step.arrow].as<Arrow>()->kind == ArrowKind::Retrosynthetic) {
                std::swap(step.reactants, step.products);
            }
        }
    }

    void sortStructures() {
        std::vector<Box> boxes;
        boxes.reserve(scheme_.structures.size());
        for (const PageStructure& structure : scheme_.structures) {
            boxes.push_back(structure.box);
        }
        // An agent is read with its arrow.
        for (int step = 0; step < stepCount(); ++step) {
            for (const int agent : scheme_.steps[step].agents) {
                boxes[agent] = Box::around({boxes[agent].centre().x, frames_[step].tail.y});
            }
        }
        std::vector<int> newPlace(boxes.size());
        std::vector<PageStructure> sorted;
        for (const int place : readingOrder(boxes)) {
            newPlace[place] = static_cast<int>(sorted.size());
            sorted.push_back(std::move(scheme_.structures[place]));
        }
        scheme_.structures = std::move(sorted);
        for (ReactionStep& step : scheme_.steps) {
            for (std::vector<int>* list : {&step.reactants, &step.agents, &step.products}) {
                for (int& structure : *list) {
                    structure = newPlace[structure];
                }
                std::ranges::sort(*list);
            }
        }
    }

    const Document& document_;
    Scheme scheme_;
    std::vector<SchemeItem> items_;
    std::vector<ArrowFrame> frames_;
    /// Items joined by plus signs.
    DisjointSets sums_;
    /// For each step, a member of the sum at its tail and of that at its tip.
    std::vector<std::pair<int, int>> sides_;
    /// For each step, the sums at the other tails of a forked arrow.
    std::vector<std::vector<int>> furtherSources_;
};

} // namespace

Scheme schemeOf(const Document& document) {
    return SchemeReader(document).read();
}

} // namespace locant
