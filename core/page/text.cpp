#include "page/text.h"

#include <algorithm>
#include <array>

namespace locant {
namespace {

/// From one baseline to the next, as a share of the font size.
constexpr double usualLineHeight = 1.2;

/// The advances of Arial from the space to the tilde, in thousandths of the font size.
constexpr std::array<short, 95> arialAdvances{
    278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333,  278, 278, 556, 556, 556,
    556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667,
    611, 778, 722, 278, 500, 667, 556, 833, 722, 778, 667, 778, 722, 667,  611, 722, 667, 944, 667,
    667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278,  556, 556, 222, 222, 500,
    222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500,  500, 334, 260, 334, 584};

double runWidth(const TextRun& run, std::string_view text, const PageStyle& style) {
    return textWidth(text, run.font.bold) * run.font.size / style.bondLength *
           (run.script == TextScript::Normal ? 1 : scriptScale);
}

/// Breaks runs into lines, a word at a time.
class LineBreaker {
public:
    LineBreaker(const TextBlock& text, const PageStyle& style) : text_(text), style_(style) {}

    void add(TextRun run) {
        run.font.size = run.font.size > 0 ? run.font.size : style_.textSize;
        run.font.family = run.font.family.empty() ? style_.textFamily : run.font.family;
        const std::string whole = std::move(run.text);
        for (std::size_t at = 0; at < whole.size();) {
            // A long name may break after a hyphen, but not a number after its sign.
            const std::size_t stop = text_.wrapWidth > 0 ? std::min(whole.find_first_of("\n ", at),
                                                                    whole.find('-', at + 1))
                                                         : whole.find('\n', at);
            const bool ends = stop != std::string::npos && whole[stop] == '\n';
            run.text = whole.substr(at, stop == std::string::npos ? stop : stop - at + !ends);
            word_.push_back(run);
            if (stop != std::string::npos) {
                placeWord();
            }
            if (ends) {
                lines_.emplace_back();
            }
            at = stop == std::string::npos ? stop : stop + 1;
        }
    }

    std::vector<SetLine> finish() {
        placeWord();
        for (std::size_t at = 0; at < lines_.size(); ++at) {
            SetLine& line = lines_[at];
            line.runs = mergedRuns(line.runs);
            if (line.fontSize == 0) {
                line.fontSize =
                    at > 0 ? lines_[at - 1].fontSize : style_.textSize / style_.bondLength;
            }
            const double height = text_.lineHeight > 0 ? text_.lineHeight / style_.bondLength
                                                       : usualLineHeight * line.fontSize;
            line.baseline = at > 0 ? lines_[at - 1].baseline + height : 0;
        }
        return std::move(lines_);
    }

private:
    void placeWord() {
        double width = 0;
        for (const TextRun& run : word_) {
            width += runWidth(run, run.text, style_);
        }
        const double blank = !word_.empty() && word_.back().text.ends_with(' ')
                                 ? runWidth(word_.back(), " ", style_)
                                 : 0;
        if (text_.wrapWidth > 0 && lines_.back().width > 0 &&
            lines_.back().width + width - blank > text_.wrapWidth) {
            lines_.emplace_back();
        }
        SetLine& line = lines_.back();
        line.width += width;
        for (TextRun& run : word_) {
            line.fontSize = std::max(line.fontSize, run.font.size / style_.bondLength);
            line.runs.push_back(std::move(run));
        }
        word_.clear();
    }

    const TextBlock& text_;
    const PageStyle& style_;
    std::vector<SetLine> lines_ = std::vector<SetLine>(1);
    std::vector<TextRun> word_;
};

} // namespace

std::string plainText(const TextBlock& text) {
    std::string plain;
    for (const TextRun& run : text.runs) {
        plain += run.text;
    }
    return plain;
}

TextBlock textBlock(std::string_view text, Point position, TextAlignment alignment) {
    return {position, withFormulaSubscripts({TextRun{std::string(text)}}), alignment};
}

std::vector<TextRun> mergedRuns(const std::vector<TextRun>& runs) {
    std::vector<TextRun> merged;
    for (const TextRun& run : runs) {
        if (!merged.empty() && merged.back().font == run.font &&
            merged.back().script == run.script && merged.back().colour == run.colour) {
            merged.back().text += run.text;
        } else if (!run.text.empty()) {
            merged.push_back(run);
        }
    }
    return merged;
}

std::vector<SetLine> setLines(const TextBlock& text, const PageStyle& style) {
    LineBreaker breaker(text, style);
    for (TextRun& run : resolvedRuns(text.runs)) {
        breaker.add(std::move(run));
    }
    return breaker.finish();
}

double textWidth(std::string_view text, bool bold) {
    constexpr int otherLetter = 600;
    constexpr int ideograph = 1000;
    constexpr double boldWidening = 1.06;
    double width = 0;
    for (const char sign : text) {
        const auto byte = static_cast<unsigned char>(sign);
        if (byte >= ' ' && byte <= '~') {
            width += arialAdvances[byte - ' '];
        } else if (byte >= 0xC0) {
            width += byte >= 0xE3 ? ideograph : otherLetter;
        }
    }
    return width / 1000 * (bold ? boldWidening : 1);
}

} // namespace locant
