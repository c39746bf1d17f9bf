#pragma once

#include "ink/ruling.h"
#include "ink/structure/skeleton.h"

namespace locant::ink {

/// Whether the user has said that its strokes are something else.
bool isRuledOut(const Symbol& symbol);

/// The cheapest reading of a whole sketch at one scale. It starts from the symbols that look best,
/// then trades symbols for each other, or for bonds, for as long as the whole gets cheaper.
class Interpretation {
public:
    Interpretation(const std::vector<Trace>& traces, const Molecule& existing, const Scale& scale,
                   CharacterReader& characters, std::span<const Ruling> rulings = {});
    /// The skeleton points into the other members.
    Interpretation(const Interpretation&) = delete;
    Interpretation& operator=(const Interpretation&) = delete;

    const Scale& scale() const { return scale_; }
    const std::vector<Mark>& marks() const { return marks_; }
    const Molecule& existing() const { return backdrop_.molecule; }
    const std::vector<const Symbol*>& symbols() const { return chosen_; }
    const Skeleton& skeleton() const { return skeleton_; }
    double cost() const { return cost_; }
    /// Every symbol that was tried.
    const std::vector<Symbol>& candidates() const { return candidates_; }
    /// How much more the whole cost when the candidate was last put in, or taken out.
    double marginOf(const Symbol& candidate) const {
        return margins_[&candidate - candidates_.data()];
    }
    const Symbol* ownerOf(int mark) const { return owners_[mark]; }
    /// Ascending.
    std::vector<int> strokesOf(const Symbol& symbol) const;

    /// The scale of the bonds and letters that were read.
    Scale measuredScale() const;

private:
    using Choice = std::vector<const Symbol*>;

    std::vector<Symbol> findSymbols(CharacterReader& characters) const;
    /// Rules out the labels that contradict the ruling, and favours the one that it names.
    void obey(const Ruling& ruling, std::vector<Symbol>& symbols) const;
    /// What reading the marks as the symbol saves, by their shapes alone.
    double promiseOf(const Symbol& symbol) const;
    bool isFree(const Symbol& symbol) const;
    void exchange(const Choice& dropped, const Choice& added);
    Choice rivalsOf(const Symbol& symbol) const;
    Choice fillersAfter(const Choice& dropped, const Choice& added);
    Scene sceneIn(const Box& window) const;
    double costIn(const Box& window, const Choice& dropped, const Choice& added) const;
    std::optional<Box> tryExchange(const Choice& dropped, const Choice& added);
    std::optional<Box> tryToggling(const Symbol& symbol);
    void improve();

    Scale scale_;
    Backdrop backdrop_;
    std::vector<Trace> traces_;
    std::vector<Mark> marks_;
    /// Most promising first.
    std::vector<Symbol> candidates_;
    std::vector<double> margins_;
    /// Of the exchanges tried since it was last reset, the least loss.
    double leastLoss_ = 0;
    Choice chosen_;
    /// The chosen symbol that has each mark, if any has.
    Choice owners_;
    Skeleton skeleton_;
    double cost_ = 0;
};

} // namespace locant::ink
