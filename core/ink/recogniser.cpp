#include "ink/recogniser.h"

#include "ink/scribble.h"
#include "ink/structure/assembly.h"
#include "ink/structure/scale.h"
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
    characters_->forgetIfFull();
    // `settled` is the drawing up to the last scribble, and `recent` the ink since then.
    Recognition settled{existing};
    std::vector<Stroke> recent;
    const auto readRecent = [&] {
        const std::vector<Trace> traces = tracesOf(recent);
        Recognition drawing = assemble(
            *interpretAtBestScale(traces, settled.molecule, usualBondLength, *characters_), recent);
        carryDoubts(settled, drawing);
        return drawing;
    };
    std::size_t spent = 0;
    for (const Stroke& stroke : strokes) {
        if (spent < tuning::scribble::erasingBudget && goesToAndFro(stroke)) {
            spent += 1 + recent.size() + settled.molecule.atomCount();
            Recognition drawing = readRecent();
            if (eraseUnder(stroke, drawing)) {
                settled = std::move(drawing);
                recent = std::move(settled.unread);
                continue;
            }
        }
        recent.push_back(stroke);
    }
    return readRecent();
}

Recognition recognise(const std::vector<Stroke>& strokes, const Molecule& existing) {
    return Recogniser().recognise(strokes, existing);
}

} // namespace locant::ink
