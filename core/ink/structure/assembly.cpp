#include "ink/structure/assembly.h"

#include "ink/interpreter.h"
#include "ink/structure/rereadings.h"
#include "ink/structure/straighten.h"
#include "ink/tuning.h"

#include <map>

namespace locant::ink {
namespace {

BondShape shapeOf(int order, Wedge wedge) {
    constexpr std::array plain{BondShape::Single, BondShape::Double, BondShape::Triple};
    constexpr std::array stereo{BondShape::Single, BondShape::Wedge, BondShape::Hashed,
                                BondShape::Wavy};
    return wedge != Wedge::None ? stereo[static_cast<int>(wedge)]
                                : plain[std::clamp(order, 1, 3) - 1];
}

/// Hands the skeleton to the interpreter, a node for an atom, and keeps the ink that was not used.
class Assembler {
public:
    explicit Assembler(const Interpretation& reading)
        : reading_(reading), skeleton_(reading.skeleton()), unit_(reading.scale().bondLength),
          isRead_(reading.marks().size()) {}

    Recognition assemble(std::span<const Stroke> strokes) {
        draft_.bondLength = unit_;
        draft_.isDeliberate = true;
        draft_.safeLead = tuning::search::safeLead;
        std::vector<const Symbol*> circles;
        std::vector<PageObject> signs;
        for (const Symbol* symbol : reading_.symbols()) {
            const bool isUnknown = symbol->kind == Symbol::Kind::Label && symbol->readings.empty();
            setRead(symbol->marks, !isUnknown && symbol->fit == nullptr &&
                                       std::ranges::count(skeleton_.strays, symbol) == 0);
            if (symbol->kind == Symbol::Kind::Circle) {
                circles.push_back(symbol);
                draft_.circles.push_back(symbol->box.centre() * unit_);
            } else if (symbol->kind == Symbol::Kind::Plus) {
                signs.push_back({PlusSign{symbol->box.centre() * unit_}});
            }
        }
        for (const Node& node : skeleton_.nodes) {
            addAtom(node);
        }
        for (int bundle = 0; bundle < std::ssize(skeleton_.bundles); ++bundle) {
            addBond(bundle);
        }
        Recognition found = interpret(draft_, reading_.existing());
        straighten(found.molecule, found.firstNewAtom, reading_.measuredScale().bondLength);
        for (std::size_t i = 0; i < circles.size(); ++i) {
            setRead(circles[i]->marks, found.isCircleRead[i]);
        }
        keepUnread(strokes, found);
        found.objects = std::move(signs);
        addRereadings(reading_, found);
        return found;
    }

private:
    void setRead(const std::vector<int>& marks, bool read) {
        for (const int mark : marks) {
            isRead_[mark] = read;
        }
    }

    void addAtom(const Node& node) {
        DraftAtom& atom = draft_.atoms.emplace_back(
            DraftAtom{.position = node.position * unit_, .charge = node.charge});
        if (node.site != nullptr) {
            atom.existing = node.site->atom;
            atom.position = reading_.existing().atom(atom.existing).position;
        }
        if (node.label == nullptr || node.label->readings.empty()) {
            return;
        }
        atom.options.clear();
        for (const LabelReading& reading : node.label->readings) {
            atom.options.push_back({node.label->massNumber + reading.spelling->text,
                                    reading.cost - reading.spelling->rarity});
        }
        std::ranges::stable_sort(atom.options, {}, &LabelOption::cost);
        const LabelReading& best =
            std::ranges::min(node.label->readings, {}, [&](const LabelReading& reading) {
                return readingCost(node, reading);
            });
        atom.isUnclear =
            node.label->cost + best.cost - best.spelling->rarity >
            tuning::label::poorLabel + tuning::label::poorLetter * best.spelling->text.size();
    }

    void addBond(int index) {
        const Bundle& bundle = skeleton_.bundles[index];
        const auto [from, to] = skeleton_.joints[index];
        if (from == to) {
            setRead(bundle.marks, skeleton_.nodes[from].degree > 0);
            return;
        }
        if (isStub(skeleton_, index) || bundle.strands > 3) {
            return;
        }
        setRead(bundle.marks, true);
        const AtomIndex first = draft_.atoms[from].existing;
        const AtomIndex second = draft_.atoms[to].existing;
        const BondIndex former = first != noAtom && second != noAtom
                                     ? reading_.existing().bondBetween(first, second)
                                     : noBond;
        // A line that joins two bonded atoms, without being that bond, is a further line of it.
        const int added = bundle.strands - (former != noBond && former == bundle.existing ? 1 : 0);
        if (added == 0 && bundle.wedge == Wedge::None) {
            return;
        }
        const auto [place, isNew] = bonds_.try_emplace(std::minmax(from, to));
        auto& [bond, order] = place->second;
        if (isNew) {
            bond = draft_.bonds.size();
            order = former != noBond ? reading_.existing().bond(former).valence() : 0;
            draft_.bonds.emplace_back();
        }
        order = bundle.wedge != Wedge::None ? 1 : order + added;
        draft_.bonds[bond] = {from, to, {{shapeOf(order, bundle.wedge)}}};
        std::vector<BondOption>& options = draft_.bonds[bond].options;
        if (bundle.retraced > 0 && bundle.wedge == Wedge::None && order < 3) {
            options.push_back(
                {shapeOf(order + 1, Wedge::None), false, tuning::bundle::retraceAsDouble});
        }
        const auto isLoose = [&](int node) {
            return skeleton_.nodes[node].degree == 1 && skeleton_.nodes[node].label == nullptr;
        };
        if (isLoose(from) != isLoose(to) && order == 1 &&
            spanOf(skeleton_, index) < tuning::graph::doubtfulSpan) {
            options.push_back({BondShape::Absent, false, tuning::graph::overshootCost});
        }
    }

    /// A speck on ink that was read is where the pen bounced.
    bool isBounce(const Mark& speck) const {
        const std::vector<Mark>& marks = reading_.marks();
        for (std::size_t i = 0; i < marks.size() && speck.isSpeck() && !speck.illegible; ++i) {
            if (isRead_[i] && marks[i].box.grown(tuning::line::bounceReach).meets(speck.box) &&
                gapBetween(marks[i], speck) < tuning::line::bounceReach) {
                return true;
            }
        }
        return false;
    }

    void keepUnread(std::span<const Stroke> strokes, Recognition& found) {
        std::vector<int> unread;
        for (std::size_t mark = 0; mark < isRead_.size(); ++mark) {
            if (!isRead_[mark] && !isBounce(reading_.marks()[mark])) {
                unread.push_back(reading_.marks()[mark].trace->stroke);
            }
        }
        std::ranges::sort(unread);
        unread.erase(std::unique(unread.begin(), unread.end()), unread.end());
        for (const int stroke : unread) {
            found.unread.push_back(strokes[stroke]);
        }
    }

    const Interpretation& reading_;
    const Skeleton& skeleton_;
    double unit_;
    Draft draft_;
    /// The draft's bond between two nodes, and its order so far.
    std::map<std::pair<int, int>, std::pair<std::size_t, int>> bonds_;
    std::vector<bool> isRead_;
};

} // namespace

Recognition assemble(const Interpretation& reading, std::span<const Stroke> strokes) {
    return Assembler(reading).assemble(strokes);
}

} // namespace locant::ink
