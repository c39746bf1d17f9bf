#include "page/scheme_layout.h"

#include "page/geometry.h"
#include "page/text.h"

#include <algorithm>

namespace locant {
namespace {

/// Builds a row from left to right along y = 0.
class ReactionRow {
public:
    Document set(const ReactionParts& reaction) && {
        addSum(reaction.reactants);
        addArrow(reaction);
        addSum(reaction.products);
        return std::move(row_);
    }

private:
    static Document pageOf(const Molecule& molecule) { return {.molecule = molecule}; }

    /// Adds it to `page` with the middle of its left edge at (x, 0), and returns its right edge.
    static double put(Document& page, Document addition, double x) {
        const Box box = pageBounds(addition);
        if (box.empty()) {
            return x;
        }
        movePage(addition, {x - box.left, -box.centre().y});
        appendPage(page, addition);
        return x + box.width();
    }

    void addSum(const std::vector<Molecule>& terms) {
        for (const Molecule& term : terms) {
            if (&term != &terms.front()) {
                x_ = put(row_, {.objects = {{PlusSign{}}}}, x_) + schemeGap;
            }
            x_ = put(row_, pageOf(term), x_) + schemeGap;
        }
    }

    void addArrow(const ReactionParts& reaction) {
        Document agents;
        double end = 0;
        for (const Molecule& agent : reaction.agents) {
            end = put(agents, pageOf(agent), end) + schemeGap;
        }
        const auto textPage = [](const std::string& text) {
            Document layer;
            if (!text.empty()) {
                layer.objects.push_back({textBlock(text, {}, TextAlignment::Centre)});
            }
            return layer;
        };
        Document stack[] = {textPage(reaction.below), textPage(reaction.above), std::move(agents)};
        double size = shortestArrow;
        for (const Document& layer : stack) {
            size = layer.isBlank() ? size
                                   : std::max(size, pageBounds(layer).width() + 2 * arrowOverhang);
        }
        double top = -conditionGap;
        for (Document& layer : stack) {
            if (layer.isBlank()) {
                continue;
            }
            const Box box = pageBounds(layer);
            const bool under = &layer == stack;
            movePage(layer, {x_ + size / 2 - box.centre().x,
                             under ? conditionGap - box.top : top - box.bottom});
            top -= under ? 0 : box.height() + conditionGap;
            appendPage(row_, layer);
        }
        row_.objects.push_back({Arrow{{x_, 0}, {x_ + size, 0}}});
        x_ += size + schemeGap;
    }

    Document row_;
    double x_ = 0;
};

} // namespace

Document layOutReactions(const std::vector<ReactionParts>& reactions) {
    constexpr double rowGap = 3;
    Document page;
    double top = 0;
    for (const ReactionParts& reaction : reactions) {
        Document row = ReactionRow().set(reaction);
        const Box box = pageBounds(row);
        movePage(row, {0, top - box.top});
        appendPage(page, row);
        top += box.height() + rowGap;
    }
    page.molecule.hasLayout = true;
    return page;
}

} // namespace locant
