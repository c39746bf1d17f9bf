#include "ink/structure/interpretation.h"

#include "ink/geometry/cost.h"
#include "ink/interruption.h"
#include "ink/tuning.h"

namespace locant::ink {
namespace {

/// An estimate of what lines cost as bonds, without looking at their surroundings.
double costAsBonds(const std::vector<Line>& lines) {
    double cost = 0;
    for (const Line& line : lines) {
        cost +=
            std::clamp(tuning::search::shortnessCost * (tuning::search::fullLine - line.length()),
                       tuning::search::leastLineCost, tuning::search::mostLineCost);
    }
    return cost;
}

} // namespace

bool isRuledOut(const Symbol& symbol) {
    return symbol.cost == tuning::search::rulingGain;
}

Interpretation::Interpretation(const std::vector<Trace>& traces, const Molecule& existing,
                               const Scale& scale, CharacterReader& characters,
                               std::span<const Ruling> rulings)
    : scale_(scale), backdrop_(existing, scale.bondLength),
      traces_(withLettersCutOff(traces, scale.bondLength, characters)),
      marks_(marksOf(traces_, scale.bondLength)), owners_(marks_.size()) {
    std::vector<Symbol> found = findSymbols(characters);
    for (const Ruling& ruling : rulings) {
        obey(ruling, found);
    }
    std::vector<std::pair<double, Symbol*>> ranked;
    ranked.reserve(found.size());
    for (Symbol& symbol : found) {
        ranked.emplace_back(-promiseOf(symbol), &symbol);
    }
    std::ranges::stable_sort(ranked, {}, &std::pair<double, Symbol*>::first);
    // In a tangle, only the best few readings of each mark are worth a trial.
    std::vector<int> uses(marks_.size());
    const auto takeTurn = [&](const Symbol& symbol) {
        int least = tuning::search::mostUses;
        for (const int mark : symbol.marks) {
            least = std::min(least, uses[mark]++);
        }
        return least < tuning::search::mostUses || symbol.cost < tuning::search::alwaysTried;
    };
    for (const auto& [loss, symbol] : ranked) {
        if (isRuledOut(*symbol) || (loss < tuning::search::hopeless && takeTurn(*symbol))) {
            candidates_.push_back(std::move(*symbol));
        }
    }
    for (const Symbol& symbol : candidates_) {
        if (promiseOf(symbol) > tuning::search::firstChoice && isFree(symbol)) {
            exchange({}, {&symbol});
        }
    }
    improve();

    const Box everywhere{-Box::far, -Box::far, Box::far, Box::far};
    skeleton_ = skeletonOf(sceneIn(everywhere), marks_, existing);
    cost_ = skeleton_.cost;
    for (std::size_t mark = 0; mark < marks_.size(); ++mark) {
        cost_ += owners_[mark] == nullptr ? marks_[mark].cost : 0;
    }
}

std::vector<Symbol> Interpretation::findSymbols(CharacterReader& characters) const {
    const std::vector<Glyph> glyphs = findGlyphs(marks_, characters);
    std::vector<Point> atoms;
    atoms.reserve(backdrop_.sites.size());
    for (const Backdrop::Site& site : backdrop_.sites) {
        atoms.push_back(site.position);
    }
    std::vector<Symbol> symbols = findLabels(glyphs, scale_);
    const std::vector<Symbol> signs = findCharges(glyphs, marks_);
    std::array others{findIsotopes(symbols, glyphs),
                      signs,
                      findMultipleCharges(signs, glyphs),
                      findWedges(marks_),
                      findHashes(marks_),
                      findWavyBonds(marks_),
                      findCircles(marks_, backdrop_.lines),
                      findPlusSigns(marks_, atoms)};
    for (std::vector<Symbol>& kind : others) {
        std::ranges::move(kind, std::back_inserter(symbols));
    }
    for (int mark = 0; mark < std::ssize(marks_); ++mark) {
        for (const Fit& fit : marks_[mark].otherFits) {
            symbols.push_back({.kind = Symbol::Kind::Lines,
                               .marks = {mark},
                               .box = marks_[mark].box,
                               .cost = fit.cost,
                               .fit = &fit});
        }
    }
    return symbols;
}

std::vector<int> Interpretation::strokesOf(const Symbol& symbol) const {
    std::vector<int> strokes;
    strokes.reserve(symbol.marks.size());
    for (const int mark : symbol.marks) {
        strokes.push_back(marks_[mark].trace->stroke);
    }
    std::ranges::sort(strokes);
    return strokes;
}

void Interpretation::obey(const Ruling& ruling, std::vector<Symbol>& symbols) const {
    for (Symbol& symbol : symbols) {
        const std::vector<int> strokes = strokesOf(symbol);
        if (symbol.kind != Symbol::Kind::Label || !shareMarks(strokes, ruling.strokes)) {
            continue;
        }
        if (strokes != ruling.strokes) {
            symbol.marks.clear();
            continue;
        }
        // What was ruled out is only made dear, so that it can be offered again.
        symbol.cost = tuning::search::rulingGain;
        for (LabelReading& reading : symbol.readings) {
            const bool isNamed = symbol.massNumber + reading.spelling->text == ruling.label;
            reading.cost = isNamed ? 0 : reading.cost + tuning::search::rulingGain;
            symbol.cost = isNamed ? -tuning::search::rulingGain : symbol.cost;
        }
        std::ranges::stable_sort(symbol.readings, {}, &LabelReading::cost);
    }
    std::erase_if(symbols, [](const Symbol& symbol) { return symbol.marks.empty(); });
}

double Interpretation::promiseOf(const Symbol& symbol) const {
    if (symbol.fit != nullptr) {
        return -tuning::line::otherFitCost;
    }
    double promise = -symbol.cost;
    for (const int mark : symbol.marks) {
        promise += marks_[mark].cost + costAsBonds(marks_[mark].lines);
    }
    return promise;
}

bool Interpretation::isFree(const Symbol& symbol) const {
    return std::ranges::none_of(symbol.marks, [&](int mark) { return owners_[mark] != nullptr; });
}

void Interpretation::exchange(const Choice& dropped, const Choice& added) {
    for (const Symbol* symbol : dropped) {
        std::erase(chosen_, symbol);
        for (const int mark : symbol->marks) {
            owners_[mark] = nullptr;
        }
    }
    for (const Symbol* symbol : added) {
        chosen_.insert(std::ranges::lower_bound(chosen_, symbol), symbol);
        for (const int mark : symbol->marks) {
            owners_[mark] = symbol;
        }
    }
}

Interpretation::Choice Interpretation::rivalsOf(const Symbol& symbol) const {
    Choice rivals;
    for (const int mark : symbol.marks) {
        if (owners_[mark] != nullptr && std::ranges::count(rivals, owners_[mark]) == 0) {
            rivals.push_back(owners_[mark]);
        }
    }
    return rivals;
}

/// The symbols that would take up the marks that an exchange sets free.
Interpretation::Choice Interpretation::fillersAfter(const Choice& dropped, const Choice& added) {
    Box freed;
    for (const Symbol* former : dropped) {
        freed.include(former->box);
    }
    Choice fillers;
    exchange(dropped, added);
    for (const Symbol& symbol : candidates_) {
        const auto reuses = [&](const Symbol* former) {
            return former->box.meets(symbol.box) && shareMarks(former->marks, symbol.marks);
        };
        if (symbol.box.meets(freed) && isFree(symbol) && std::ranges::any_of(dropped, reuses) &&
            std::ranges::count(dropped, &symbol) == 0 && promiseOf(symbol) > 0) {
            fillers.push_back(&symbol);
            exchange({}, {&symbol});
        }
    }
    exchange(fillers, {});
    exchange(added, dropped);
    return fillers;
}

Scene Interpretation::sceneIn(const Box& window) const {
    Scene scene;
    Box reach = window;
    const auto addLines = [&](std::span<const Line> lines) {
        for (const Line& line : lines) {
            if (line.box().meets(window)) {
                scene.lines.push_back(line);
            }
        }
    };
    addLines(backdrop_.lines);
    for (const Line& line : scene.lines) {
        reach.include(line.box());
    }
    for (const Backdrop::Site& site : backdrop_.sites) {
        if (reach.contains(site.position)) {
            scene.sites.push_back(&site);
        }
    }
    for (std::size_t mark = 0; mark < marks_.size(); ++mark) {
        if (owners_[mark] == nullptr && marks_[mark].box.meets(window)) {
            addLines(marks_[mark].lines);
        }
    }
    for (const Symbol* symbol : chosen_) {
        if (symbol->box.meets(window)) {
            scene.symbols.push_back(symbol);
            if (symbol->kind == Symbol::Kind::Wedge) {
                scene.lines.push_back(symbol->line);
            } else if (symbol->fit != nullptr) {
                addLines(symbol->fit->lines);
            }
        }
    }
    return scene;
}

/// What the window cuts off costs the same before and after an exchange in its middle.
double Interpretation::costIn(const Box& window, const Choice& dropped, const Choice& added) const {
    double cost = skeletonOf(sceneIn(window), marks_, existing()).cost;
    for (const Choice* choice : {&dropped, &added}) {
        for (const Symbol* symbol : *choice) {
            for (const int mark : symbol->marks) {
                cost += owners_[mark] == nullptr ? marks_[mark].cost : 0;
            }
        }
    }
    return cost;
}

/// Keeps the exchange if it pays, and then returns the place that it may affect.
std::optional<Box> Interpretation::tryExchange(const Choice& dropped, const Choice& added) {
    Box changed;
    double promise = 0;
    for (const Choice* choice : {&dropped, &added}) {
        for (const Symbol* symbol : *choice) {
            changed.include(symbol->box);
            promise += promiseOf(*symbol) * (choice == &added ? 1 : -1);
        }
    }
    if (promise < -2 * tuning::search::hopeless) {
        return std::nullopt;
    }
    const Box window = changed.grown(tuning::search::influence);
    const double before = costIn(window, dropped, added);
    exchange(dropped, added);
    const double loss = costIn(window, dropped, added) - before;
    leastLoss_ = std::min(leastLoss_, std::abs(loss));
    if (loss < -tuning::search::leastGain) {
        return window;
    }
    exchange(added, dropped);
    return std::nullopt;
}

std::optional<Box> Interpretation::tryToggling(const Symbol& symbol) {
    const Choice dropped = rivalsOf(symbol);
    Choice added;
    if (dropped != Choice{&symbol}) {
        added.push_back(&symbol);
    }
    if (const std::optional<Box> window = tryExchange(dropped, added)) {
        return window;
    }
    const Choice fillers = dropped.empty() ? Choice{} : fillersAfter(dropped, added);
    added.insert(added.end(), fillers.begin(), fillers.end());
    return fillers.empty() ? std::nullopt : tryExchange(dropped, added);
}

void Interpretation::improve() {
    std::vector<bool> due(candidates_.size(), true);
    int trials = 0;
    margins_.assign(candidates_.size(), Box::far);
    for (int sweep = 0; sweep < tuning::search::mostSweeps; ++sweep) {
        for (std::size_t index = 0; index < candidates_.size(); ++index) {
            if (!due[index] || ++trials > tuning::search::mostTrials) {
                continue;
            }
            stopIfUnwanted();
            leastLoss_ = Box::far;
            if (const std::optional<Box> window = tryToggling(candidates_[index])) {
                for (std::size_t other = 0; other < candidates_.size(); ++other) {
                    due[other] = due[other] || candidates_[other].box.meets(*window);
                }
            }
            due[index] = false;
            margins_[index] = leastLoss_;
        }
    }
}

Scale Interpretation::measuredScale() const {
    std::vector<double> lengths;
    for (int bundle = 0; bundle < std::ssize(skeleton_.joints); ++bundle) {
        const auto& [from, to] = skeleton_.joints[bundle];
        if (!isStub(skeleton_, bundle)) {
            lengths.push_back(
                distance(skeleton_.nodes[from].position, skeleton_.nodes[to].position));
        }
    }
    std::vector<double> heights;
    for (const Symbol* symbol : chosen_) {
        for (const Letter& letter : symbol->letters) {
            if (letter.isCapital && !symbol->readings.empty()) {
                heights.push_back(letter.box.height());
            }
        }
    }
    const double length = lengths.empty() ? 1 : median(lengths);
    return {scale_.bondLength * length, heights.size() < tuning::search::fewestLetters
                                            ? std::nullopt
                                            : std::optional(median(heights) / length)};
}

} // namespace locant::ink
