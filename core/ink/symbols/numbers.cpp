// Raised digits: the 13 of 13C, and the 2 of 2+.

#include "ink/chemistry/vocabulary.h"
#include "ink/symbols/symbol.h"
#include "ink/tuning.h"

namespace locant::ink {
namespace {

namespace raised = tuning::raised;

void take(Symbol& symbol, const Glyph& glyph) {
    symbol.marks.insert(symbol.marks.end(), glyph.marks.begin(), glyph.marks.end());
    std::ranges::sort(symbol.marks);
    symbol.box.include(glyph.box);
}

/// The whole glyphs that end just before `box` begins, and are no part of the symbol.
std::vector<const Glyph*> glyphsBefore(const Box& box, const Symbol& symbol,
                                       const std::vector<Glyph>& glyphs) {
    std::vector<const Glyph*> found;
    auto glyph = std::ranges::lower_bound(glyphs, box.left - raised::reach, {},
                                          [](const Glyph& g) { return g.box.left; });
    for (; glyph != glyphs.end() && glyph->box.left < box.left &&
           std::ssize(found) < raised::mostGlyphs;
         ++glyph) {
        if (glyph->half == 0 && glyph->box.centre().x < box.left &&
            glyph->box.grown(raised::gap.high + raised::gap.spread).meets(box) &&
            !shareMarks(glyph->marks, symbol.marks)) {
            found.push_back(&*glyph);
        }
    }
    return found;
}

/// Reads the digits of a mass number from the last to the first.
void addMassNumbers(const Symbol& label, const Box& capital, const Box& last,
                    const std::vector<Glyph>& glyphs, std::vector<Symbol>& found) {
    for (const Glyph* glyph : glyphsBefore(last, label, glyphs)) {
        const Box& box = glyph->box;
        const double layout =
            costOutside(last.left - box.right, raised::gap) +
            costOutside((capital.centre().y - box.centre().y) / capital.height(),
                        raised::massRise) +
            costOutside(std::log(box.height() / capital.height()), raised::massSize);
        for (char digit = '0'; digit <= '9'; ++digit) {
            const double cost = layout + glyph->costs->of(digit);
            if (!(cost < raised::worstDigit)) {
                continue;
            }
            Symbol longer = label;
            take(longer, *glyph);
            longer.cost += cost + (label.massNumber.empty() ? raised::massCost : 0);
            longer.massNumber.insert(0, 1, digit);
            if (longer.massNumber.size() < 3) {
                addMassNumbers(longer, capital, box, glyphs, found);
            }
            std::erase_if(longer.readings, [&](const LabelReading& reading) {
                const AtomLabel& atom = reading.spelling->label;
                return !atom.abbreviation.empty() || (reading.spelling->anchor & 1U) == 0 ||
                       digit == '0' ||
                       !isLikelyIsotope(atom.fragment.atom(0).element,
                                        std::stoi(longer.massNumber));
            });
            if (!longer.readings.empty()) {
                found.push_back(std::move(longer));
            }
        }
    }
}

} // namespace

std::vector<Symbol> findIsotopes(const std::vector<Symbol>& labels,
                                 const std::vector<Glyph>& glyphs) {
    std::vector<Symbol> found;
    for (const Symbol& label : labels) {
        if (!label.readings.empty() && label.cost < raised::worstBearer &&
            std::ssize(found) < raised::mostSymbols) {
            addMassNumbers(label, label.letters.front().box, label.letters.front().box, glyphs,
                           found);
        }
    }
    return found;
}

std::vector<Symbol> findMultipleCharges(const std::vector<Symbol>& signs,
                                        const std::vector<Glyph>& glyphs) {
    std::vector<Symbol> found;
    for (const Symbol& sign : signs) {
        for (const Glyph* glyph : glyphsBefore(sign.box, sign, glyphs)) {
            const Box& box = glyph->box;
            const char digit = std::ranges::min(std::string_view("234"), {},
                                                [&](char d) { return glyph->costs->of(d); });
            const double cost = glyph->costs->of(digit) +
                                costOutside(sign.box.left - box.right, raised::gap) +
                                costOutside((sign.box.centre().y - box.centre().y) / box.height(),
                                            raised::signDrop) +
                                costOutside(box.height(), raised::digitHeight);
            if (cost < raised::worstDigit) {
                Symbol& multiple = found.emplace_back(sign);
                take(multiple, *glyph);
                multiple.cost += cost + raised::chargeCost;
                multiple.charge *= digit - '0';
            }
        }
    }
    return found;
}

} // namespace locant::ink
