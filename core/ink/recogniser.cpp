#include "ink/recogniser.h"

#include "ink/interruption.h"
#include "ink/scribble.h"
#include "ink/structure/assembly.h"
#include "ink/structure/scale.h"
#include "ink/symbols/arrows.h"
#include "ink/tuning.h"

namespace locant::ink {
namespace {

/// Doubts follow their atoms by position, which adding to a structure never changes.
void carryDoubts(const Recognition& earlier, Recognition& later) {
    const std::vector<Atom>& atoms = later.molecule.atoms();
    const auto follow = [&](AtomIndex& atom) {
        if (atom != noAtom) {
            atom = static_cast<AtomIndex>(std::ranges::find(atoms, earlier.molecule.atom(atom)) -
                                          atoms.begin());
        }
        return atom < later.molecule.atomCount();
    };
    for (Doubt doubt : earlier.doubts) {
        const auto isSame = [&](const Doubt& other) {
            return other.atom == doubt.atom && other.other == doubt.other;
        };
        if (follow(doubt.atom) && follow(doubt.other) &&
            std::ranges::none_of(later.doubts, isSame)) {
            later.doubts.push_back(std::move(doubt));
        }
    }
    listDoubtfulLabels(later);
}

} // namespace

Recogniser::Recogniser() : characters_(std::make_unique<CharacterReader>()) {}

Recogniser::~Recogniser() = default;

Recognition Recogniser::recognise(const std::vector<Stroke>& strokes, const Molecule& existing,
                                  std::optional<double> usualBondLength) {
    return readAll(strokes, existing, usualBondLength, {});
}

std::optional<Recognition> Recogniser::recognise(const std::vector<Stroke>& strokes,
                                                 const Molecule& existing,
                                                 std::optional<double> usualBondLength,
                                                 const std::vector<Ruling>& rulings,
                                                 const std::function<bool()>& isUnwanted) {
    const Interruption interruption(isUnwanted);
    try {
        return readAll(strokes, existing, usualBondLength, rulings);
    } catch (const Interruption::Stop&) {
        return std::nullopt;
    }
}

Recognition Recogniser::readAll(const std::vector<Stroke>& strokes, const Molecule& existing,
                                std::optional<double> usualBondLength,
                                const std::vector<Ruling>& rulings) {
    characters_->forgetIfFull();
    // `settled` is the drawing up to the last scribble, and `recent` the ink since then, with
    // blanks for the rest so that each stroke keeps its number.
    Recognition settled{existing};
    std::vector<Stroke> recent;
    const auto readRecent = [&] {
        std::vector<Trace> traces = tracesOf(recent);
        std::vector<Arrow> arrows = takeArrows(traces, settled.molecule);
        if (!arrows.empty()) {
            // A careless N has the shape of an arrow, but is smaller than the bonds about it.
            const double bond = roughBondLength(traces, settled.molecule);
            traces = tracesOf(recent);
            arrows = takeArrows(traces, settled.molecule, tuning::arrow::shortestInBonds * bond);
        }
        Recognition drawing = assemble(
            *interpretAtBestScale(traces, settled.molecule, usualBondLength, *characters_, rulings),
            recent);
        drawing.objects.insert(drawing.objects.begin(), settled.objects.begin(),
                               settled.objects.end());
        for (const Arrow& arrow : arrows) {
            drawing.objects.push_back({arrow});
        }
        carryDoubts(settled, drawing);
        drawing.blanks = settled.blanks;
        return drawing;
    };
    std::size_t spent = 0;
    for (const Stroke& stroke : strokes) {
        stopIfUnwanted();
        if (spent < tuning::scribble::erasingBudget && goesToAndFro(stroke)) {
            spent += 1 + recent.size() + settled.molecule.atomCount();
            Recognition drawing = readRecent();
            if (!isJoinedWriting(stroke, *characters_) && eraseUnder(stroke, drawing)) {
                settled = std::move(drawing);
                for (Stroke& earlier : recent) {
                    if (std::ranges::count(settled.unread, earlier) == 0) {
                        earlier.clear();
                    }
                }
                recent.emplace_back();
                continue;
            }
        }
        recent.push_back(stroke);
    }
    Recognition drawing = readRecent();
    dropBlankEnds(drawing);
    return drawing;
}

Recognition recognise(const std::vector<Stroke>& strokes, const Molecule& existing) {
    return Recogniser().recognise(strokes, existing);
}

} // namespace locant::ink
