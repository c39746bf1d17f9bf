#include "molecule/labels/tokens.h"

#include "molecule/labels/abbreviations.h"
#include "molecule/labels/condensed.h"
#include "molecule/labels/formula_pieces.h"

#include <algorithm>
#include <array>

namespace locant::labels {
namespace {

constexpr std::size_t longestName = 24;
constexpr std::size_t mostTokenisations = 24;
constexpr int deepestBracket = 3;

bool digitAt(std::string_view text, std::size_t at) {
    return at < text.size() && text[at] >= '0' && text[at] <= '9';
}

bool smallLetterAt(std::string_view text, std::size_t at) {
    return at < text.size() && text[at] >= 'a' && text[at] <= 'z';
}

/// The length of the bracket that starts the text; 0 if it is never closed.
std::size_t bracketLength(std::string_view text) {
    int depth = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        depth += text[at] == '(' || text[at] == '['   ? 1
                 : text[at] == ')' || text[at] == ']' ? -1
                                                      : 0;
        if (depth == 0) {
            return at == 0 ? 0 : at + 1;
        }
    }
    return 0;
}

const std::vector<SharedPiece>& genericPieces() {
    static const std::vector<SharedPiece> pieces = [] {
        std::vector<SharedPiece> all;
        for (const char* smiles : {"*C", "*C*", "*=C"}) {
            Piece piece = *readPiece(smiles);
            piece.generic = true;
            all.push_back(std::make_shared<const Piece>(std::move(piece)));
        }
        return all;
    }();
    return pieces;
}

SharedPiece inverted(const Piece& piece) {
    auto mirrored = std::make_shared<Piece>(piece);
    for (TetrahedralCentre& centre : mirrored->atoms.stereo.centres) {
        std::swap(centre.neighbours[0], centre.neighbours[1]);
    }
    return mirrored;
}

class Tokeniser {
public:
    Tokeniser(std::string_view text, int depth)
        : text_(text), depth_(depth), table_(pieceTable()), starts_(text.size()) {}

    std::vector<Tokens> all() && {
        extend(0);
        return std::move(found_);
    }

private:
    /// Says whether the text could be cut from here on.
    bool extend(std::size_t at) {
        if (at == text_.size()) {
            found_.push_back(taken_);
            return true;
        }
        if (!starts_[at]) {
            starts_[at] = tokensAt(text_.substr(at));
        }
        std::erase_if(*starts_[at], [&](const Token& token) {
            if (found_.size() >= mostTokenisations) {
                return false;
            }
            taken_.push_back(token);
            const bool leadsOn =
                extend(at + token.mark.size() + token.text.size() + token.suffix.size());
            taken_.pop_back();
            return !leadsOn;
        });
        return !starts_[at]->empty();
    }

    void addNames(Tokens& tokens, std::string_view text) const {
        // D-Ala and L-Ala.
        const std::size_t series = text.starts_with("D-") || text.starts_with("L-") ? 2 : 0;
        for (std::size_t size = std::min(longestName, text.size() - series); size > 0; --size) {
            const auto named = table_->pieces.find(text.substr(series, size));
            if (named == table_->pieces.end() || (series > 0 && !named->second[0]->residue)) {
                continue;
            }
            Token& token = tokens.emplace_back(Token{std::string(text.substr(0, series + size))});
            token.pieces = series > 0 && text[0] == 'D' ? std::vector{inverted(*named->second[0])}
                                                        : named->second;
        }
    }

    Tokens tokensAt(std::string_view text) const {
        const std::string mark(text.substr(0, text.find_first_of("-=#") == 0 ? 1 : 0));
        text.remove_prefix(mark.size());
        Tokens tokens;
        const auto add = [&](std::size_t size) -> Token& {
            return tokens.emplace_back(Token{std::string(text.substr(0, size))});
        };
        addNames(tokens, text);
        for (auto& [size, piece] : formulaPiecesAt(text, depth_)) {
            add(size).pieces = {std::move(piece)};
        }
        if (const std::size_t size = bracketLength(text); size > 2 && depth_ < deepestBracket) {
            add(size).pieces = bracketPieces(text.substr(1, size - 2), depth_ + 1);
        }
        for (const std::size_t size : {2U, 1U}) {
            const std::optional<Element> element = elementWithSymbol(text.substr(0, size));
            if (element && size <= text.size() && isUsualInLabels(*element)) {
                add(size).element = *element;
            }
        }
        if (text.starts_with('D')) {
            add(1).element = Element::H;
            tokens.back().isotope = 2;
        }
        // The 2 of NR2 may be a count or a part of the name.
        const std::size_t generic = genericNameLength(text);
        for (std::size_t size = generic; size > 0; --size) {
            if (size == generic || genericNameLength(text.substr(0, size)) == size) {
                add(size).pieces = genericPieces();
            }
        }
        for (Token& token : tokens) {
            token.mark = mark;
            readSuffix(token, text.substr(token.text.size()));
        }
        std::erase_if(tokens, [](const Token& token) {
            return token.count < 1 || (token.element == Element::None && token.pieces.empty());
        });
        return tokens;
    }

    static void readSuffix(Token& token, std::string_view rest) {
        std::size_t size = 0;
        int count = 0;
        while (size < 2 && digitAt(rest, size)) {
            count = count * 10 + rest[size++] - '0';
        }
        // A count is never 1, nor written after a name that ends in a digit.
        const bool misplaced = count < 2 || digitAt(token.text, token.text.size() - 1);
        token.count = size == 0 ? 1 : misplaced ? 0 : count;
        if (size == 0 && token.element != Element::None && rest.starts_with('+')) {
            token.charge = 1;
            size = 1;
        }
        token.suffix = rest.substr(0, size);
    }

    std::string_view text_;
    int depth_;
    std::shared_ptr<const PieceTable> table_;
    /// The tokens that start at each byte and may lead to the end, once they have been looked for.
    std::vector<std::optional<Tokens>> starts_;
    Tokens taken_;
    std::vector<Tokens> found_;
};

} // namespace

std::vector<Tokens> tokenisations(std::string_view text, int depth) {
    return text.empty() ? std::vector<Tokens>{} : Tokeniser(text, depth).all();
}

std::string plainLabel(std::string_view text) {
    constexpr std::pair<std::string_view, std::string_view> plainForms[] = {
        {"₀", "0"}, {"₁", "1"},  {"₂", "2"},   {"₃", "3"}, {"₄", "4"}, {"₅", "5"}, {"₆", "6"},
        {"₇", "7"}, {"₈", "8"},  {"₉", "9"},   {"⁰", "0"}, {"¹", "1"}, {"²", "2"}, {"³", "3"},
        {"⁴", "4"}, {"⁵", "5"},  {"⁶", "6"},   {"⁷", "7"}, {"⁸", "8"}, {"⁹", "9"}, {"⁺", "+"},
        {"⊕", "+"}, {"⁻", "-"},  {"⊖", "-"},   {"−", "-"}, {"–", "-"}, {"—", "-"}, {"′", "'"},
        {"’", "'"}, {"″", "''"}, {"\"", "''"}, {"≡", "#"}, {"═", "="}, {" ", ""},  {"^", ""}};
    std::string plain;
    while (!text.empty()) {
        const auto* form = text[0] >= '(' && text[0] <= 'z' && text[0] != '^'
                               ? std::end(plainForms)
                               : std::ranges::find_if(plainForms, [&](const auto& it) {
                                     return text.starts_with(it.first);
                                 });
        plain += form == std::end(plainForms) ? text.substr(0, 1) : form->second;
        text.remove_prefix(form == std::end(plainForms) ? 1 : form->first.size());
    }
    return plain;
}

std::size_t genericNameLength(std::string_view text) {
    constexpr std::array<std::string_view, 30> names{
        "HetAr", "Alkyl", "alkyl", "Aryl", "aryl", "Halo", "halo", "Het", "Hal", "Alk",
        "EWG",   "EDG",   "Ar",    "Nu",   "PG",   "Pg",   "LG",   "R",   "X",   "Y",
        "Z",     "W",     "A",     "E",    "G",    "L",    "M",    "Q",   "V",   "U"};
    const auto* name = std::ranges::find_if(names, [&](auto it) { return text.starts_with(it); });
    if (name == names.end()) {
        return 0;
    }
    std::size_t size = name->size();
    while (size < name->size() + 3 && digitAt(text, size)) {
        ++size;
    }
    // Ra and R1b, but not the metals of catalysts.
    const bool isMetal = text.starts_with("Re") || text.starts_with("Rh") || text.starts_with("Ru");
    if ((*name == "R" || size > name->size()) && smallLetterAt(text, size) && !isMetal) {
        ++size;
    }
    while (size < text.size() && text[size] == '\'') {
        ++size;
    }
    return size;
}

} // namespace locant::labels
