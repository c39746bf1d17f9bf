#include "ink/structure/assembly.h"

#include "ink/structure/aromatic.h"
#include "ink/structure/straighten.h"
#include "molecule/valence.h"

namespace locant::ink {
namespace {

/// A label is doubtful if another reading costs less than `safeLead` more, if its own cost passes
/// `poorLabel` and a little for each letter, or if its hydrogens and bonds do not add up.
constexpr double safeLead = 2;
constexpr double poorLabel = 3;
constexpr std::size_t mostAlternatives = 5;

std::string withCharge(std::string text, int charge) {
    return text.append(std::abs(charge), charge > 0 ? '+' : '-');
}

class Assembler {
public:
    explicit Assembler(const Interpretation& reading)
        : reading_(reading), skeleton_(reading.skeleton()), unit_(reading.scale().bondLength),
          result_{reading.existing(), {}, {}, unit_}, molecule_(result_.molecule),
          atoms_(skeleton_.nodes.size(), noAtom), isRead_(reading.marks().size()) {}

    Recognition assemble(std::span<const Stroke> strokes) {
        const AtomIndex firstNew = molecule_.atomCount();
        molecule_.hasLayout = true;
        for (const Symbol* symbol : reading_.symbols()) {
            const bool isUnknown = symbol->kind == Symbol::Kind::Label && symbol->readings.empty();
            setRead(symbol->marks, !isUnknown && std::ranges::count(skeleton_.strays, symbol) == 0);
        }
        for (int bundle = 0; bundle < std::ssize(skeleton_.bundles); ++bundle) {
            addBond(bundle);
        }
        for (int node = 0; node < std::ssize(skeleton_.nodes); ++node) {
            const Node& facts = skeleton_.nodes[node];
            if (facts.charge != 0 || (facts.label != nullptr && !facts.label->readings.empty())) {
                atomFor(node);
            }
        }
        straighten(molecule_, firstNew, reading_.measuredScale().bondLength);
        for (int node = 0; node < std::ssize(skeleton_.nodes); ++node) {
            nameAtom(node);
        }
        addCircles();
        for (const AtomIndex atom : withWrittenHydrogens_) {
            setHydrogenCount(molecule_, atom, *molecule_.atom(atom).fixedHydrogens);
        }
        keepUnread(strokes);
        return std::move(result_);
    }

private:
    void setRead(const std::vector<int>& marks, bool read) {
        for (const int mark : marks) {
            isRead_[mark] = read;
        }
    }

    AtomIndex atomFor(int node) {
        const Node& facts = skeleton_.nodes[node];
        if (atoms_[node] == noAtom) {
            atoms_[node] = facts.site != nullptr
                               ? facts.site->atom
                               : molecule_.addAtom({.position = facts.position * unit_});
        }
        return atoms_[node];
    }

    void addBond(int index) {
        const Bundle& bundle = skeleton_.bundles[index];
        if (skeleton_.joints[index][0] == skeleton_.joints[index][1]) {
            setRead(bundle.marks, skeleton_.nodes[skeleton_.joints[index][0]].degree > 0);
            return;
        }
        if (isStub(skeleton_, index) || bundle.strands > 3) {
            return;
        }
        setRead(bundle.marks, true);
        const AtomIndex from = atomFor(skeleton_.joints[index][0]);
        const AtomIndex to = atomFor(skeleton_.joints[index][1]);
        const BondIndex former = molecule_.bondBetween(from, to);
        Bond& bond = molecule_.bond(former != noBond ? former : molecule_.addBond(from, to));
        // A line that joins two bonded atoms, without being that bond, is a further line of it.
        const int added = bundle.strands - (former == noBond || former == bundle.existing ? 1 : 0);
        if (bundle.wedge != Wedge::None) {
            bond = {from, to, BondOrder::Single, bundle.wedge};
        } else if (added > 0) {
            bond.order = static_cast<BondOrder>(std::min(3, bond.valence() + added));
            bond.wedge = Wedge::None;
        }
    }

    void nameAtom(int index) {
        const Node& node = skeleton_.nodes[index];
        if (node.label == nullptr || node.label->readings.empty()) {
            if (node.charge != 0) {
                molecule_.atom(atoms_[index]).charge += node.charge;
                molecule_.atom(atoms_[index]).fixedHydrogens.reset();
            }
            return;
        }
        std::vector<LabelReading> readings = node.label->readings;
        for (LabelReading& reading : readings) {
            reading.cost = readingCost(node, reading);
        }
        std::ranges::stable_sort(readings, {}, &LabelReading::cost);
        const Spelling& best = *readings.front().spelling;
        applyLabel(index, best, node.charge - best.charge);

        const bool misfits = valenceCost(best, node.valence, node.charge) >= 4;
        const double cost = node.label->cost + readings.front().cost - best.rarity;
        if (misfits || cost > poorLabel + 0.5 * best.text.size() ||
            (readings.size() > 1 && readings[1].cost - readings[0].cost < safeLead)) {
            DoubtfulLabel& doubt = result_.doubtful.emplace_back(DoubtfulLabel{atoms_[index]});
            for (const LabelReading& reading : readings) {
                const Spelling& other = *reading.spelling;
                const std::string text = other.charge != 0 ? other.label.abbreviation
                                                           : withCharge(other.text, node.charge);
                if (doubt.readings.size() < mostAlternatives && readAtomLabel(text)) {
                    doubt.readings.push_back(text);
                }
            }
        }
    }

    void applyLabel(int node, const Spelling& spelling, int charge) {
        AtomLabel label = spelling.label;
        label.fragment.atom(0).charge += charge;
        dropGroupAt(atoms_[node]);
        const AtomIndex atom = applyAtomLabel(molecule_, atoms_[node], label);
        // A group comes with bonds of length 1.
        const Point origin = molecule_.atom(atom).position;
        for (int back = 1; back < label.fragment.atomCount(); ++back) {
            Point& position = molecule_.atom(molecule_.atomCount() - back).position;
            position = origin + (position - origin) * unit_;
        }
        // Until the circles have placed their double bonds, a written H is what tells NH from N.
        if (label.writtenHydrogens && molecule_.degree(atom) > 1 &&
            *label.writtenHydrogens ==
                usualHydrogens(molecule_.atom(atom), bondValence(molecule_, atom))) {
            molecule_.atom(atom).fixedHydrogens = label.writtenHydrogens;
            withWrittenHydrogens_.push_back(atom);
        } else if (!valenceFault(molecule_, atom) && molecule_.degree(atom) > 0) {
            // Too few hydrogens are a slip, or a sketch that is not finished, rather than a
            // radical.
            molecule_.atom(atom).fixedHydrogens.reset();
        }
    }

    void dropGroupAt(AtomIndex atom) {
        const auto group = std::ranges::find(molecule_.abbreviations, atom,
                                             [](const Abbreviation& a) { return a.atoms.front(); });
        if (group == molecule_.abbreviations.end()) {
            return;
        }
        const std::vector<AtomIndex> moved =
            molecule_.removeAtoms({group->atoms.begin() + 1, group->atoms.end()});
        for (std::vector<AtomIndex>* atoms : {&atoms_, &withWrittenHydrogens_}) {
            for (AtomIndex& kept : *atoms) {
                kept = kept == noAtom ? noAtom : moved[kept];
            }
        }
        for (DoubtfulLabel& doubt : result_.doubtful) {
            doubt.atom = moved[doubt.atom];
        }
    }

    void addCircles() {
        std::vector<const Symbol*> circles;
        std::vector<Point> centres;
        for (const Symbol* symbol : reading_.symbols()) {
            if (symbol->kind == Symbol::Kind::Circle) {
                circles.push_back(symbol);
                centres.push_back(symbol->box.centre() * unit_);
            }
        }
        const std::vector<bool> applied = applyCircles(molecule_, centres);
        for (std::size_t i = 0; i < circles.size(); ++i) {
            setRead(circles[i]->marks, applied[i]);
        }
    }

    /// A speck on ink that was read is where the pen bounced.
    bool isBounce(const Mark& speck) const {
        const std::vector<Mark>& marks = reading_.marks();
        for (std::size_t i = 0; i < marks.size() && speck.isSpeck() && !speck.illegible; ++i) {
            if (isRead_[i] && marks[i].box.grown(0.15).meets(speck.box) &&
                gapBetween(marks[i], speck) < 0.15) {
                return true;
            }
        }
        return false;
    }

    void keepUnread(std::span<const Stroke> strokes) {
        std::vector<int> unread;
        for (std::size_t mark = 0; mark < isRead_.size(); ++mark) {
            if (!isRead_[mark] && !isBounce(reading_.marks()[mark])) {
                unread.push_back(reading_.marks()[mark].trace->stroke);
            }
        }
        std::ranges::sort(unread);
        for (const int stroke : unread) {
            result_.unread.push_back(strokes[stroke]);
        }
    }

    const Interpretation& reading_;
    const Skeleton& skeleton_;
    double unit_;
    Recognition result_;
    Molecule& molecule_;
    /// Of each node, once it has one.
    std::vector<AtomIndex> atoms_;
    std::vector<bool> isRead_;
    std::vector<AtomIndex> withWrittenHydrogens_;
};

} // namespace

Recognition assemble(const Interpretation& reading, std::span<const Stroke> strokes) {
    return Assembler(reading).assemble(strokes);
}

} // namespace locant::ink
