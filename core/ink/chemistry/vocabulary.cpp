#include "ink/chemistry/vocabulary.h"

#include "ink/chemistry/priors.h"
#include "molecule/atom_label.h"

#include <algorithm>
#include <array>
#include <unordered_map>

namespace locant::ink {
namespace {

struct Tier {
    double rarity;
    std::string_view labels;
};

constexpr std::array<Tier, 4> tiers{{
    {0, "O N OH NH NH2 Cl F S CH3 Br"},
    {1, "P SH NO2 CF3 CN COOH CO2H OCH3 CHO CH2 CH C Me OMe Ph"},
    {2.5,
     "H D I B Si NH3 NH4 OH2 SO3H Et OEt Ac OAc Boc NHBoc PH R R1 R2 R3 Na K Li Mg CO SO2 ClH"},
    {4.5, "CH4 SH2 PH2 PH3 BH BH2 BH3 BH4 SiH SiH2 SiH3 BrH FH Se As Al Ca Zn Fe Cu Sn Pd Pt Hg Ag "
          "Au Ni Mn Ti Pb T Te Ge Sb Bi Co Cr Ru Rh Ir Ba Cs Cd Zr Mo MgBr MgCl ONa OK CO2Na "
          "COONa CH2Cl CH2Br CH2CH3 OC2H5 CO2CH3 COOCH3 NHCH3 NHOH NHNH2 CH2NH2 CH2CN SCN "
          "SeH MgI ZnCl ZnBr OLi OD CD3"},
}};

/// The first of each stands for the rest.
constexpr std::array<std::string_view, 13> sameShapes{
    "Oo0", "Il1i|", "Ss5", "Cc", "Pp", "Z2z", "B8", "Kk", "Uu", "Vv", "Ww", "Xx", "g9"};

std::string shapeOf(std::string text) {
    for (char& character : text) {
        for (const std::string_view shapes : sameShapes) {
            if (shapes.find(character) != std::string_view::npos) {
                character = shapes.front();
            }
        }
    }
    return text;
}

struct LabelIndex {
    std::vector<CommonLabel> labels;
    std::unordered_map<std::string, int> byText;
    std::unordered_map<std::string, std::vector<std::string>> byShape;

    void addSpelling(const std::string& text) {
        std::vector<std::string>& alike = byShape[shapeOf(text)];
        if (std::ranges::count(alike, text) == 0) {
            alike.push_back(text);
        }
    }
};

LabelIndex buildLabelIndex() {
    LabelIndex index;
    for (auto [rarity, labels] : tiers) {
        while (!labels.empty()) {
            const std::string text(labels.substr(0, labels.find(' ')));
            labels.remove_prefix(std::min(labels.size(), text.size() + 1));
            for (const std::string& written : {text, mirroredLabel(text)}) {
                index.byText.try_emplace(written, static_cast<int>(index.labels.size()));
                index.addSpelling(written);
            }
            index.labels.push_back({text, rarity});
        }
    }
    for (const std::string& group : knownGroups()) {
        index.addSpelling(group);
        index.addSpelling(mirroredLabel(group));
    }
    return index;
}

const LabelIndex& labelIndex() {
    static const LabelIndex index = buildLabelIndex();
    return index;
}

/// Mends what no formula has: a zero after a letter, a capital I after C, a small letter first.
std::string mendedFormula(std::string text) {
    const auto isAmong = [](char character, std::string_view set) {
        return set.find(character) != std::string_view::npos;
    };
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char before = i > 0 ? text[i - 1] : ' ';
        const char after = i + 1 < text.size() ? text[i + 1] : ' ';
        char& here = text[i];
        if ((here == '0' && before != '1' && before != '2') ||
            (here == 'o' && before != 'B' && before != 'm' && before != 'l')) {
            here = 'O';
        } else if (before == 'C' && isAmong(here, "I1|") && !isAmong(after, "0123456789H")) {
            here = 'l';
        } else if (here == 'c' && !isAmong(before, "Ao")) {
            here = 'C';
        } else if (isAmong(here, "zZ") && isAmong(before, "HO)")) {
            here = '2';
        } else if (isAmong(here, "5s") && after == 'O' && before != 'H') {
            here = 'S';
        } else if (here == '8' && isAmong(after, "runo")) {
            here = 'B';
        }
    }
    return text;
}

} // namespace

std::span<const CommonLabel> commonLabels() {
    return labelIndex().labels;
}

const CommonLabel* commonLabel(const std::string& text) {
    const LabelIndex& index = labelIndex();
    const auto found = index.byText.find(text);
    return found == index.byText.end() ? nullptr : &index.labels[found->second];
}

bool isLikelyIsotope(Element element, int massNumber) {
    const int protons = atomicNumber(element);
    return protons == 1 ? massNumber <= 3
                        : massNumber >= prior::leastMassPerProton * protons &&
                              massNumber <= prior::mostMassPerProton * protons;
}

bool isGenericGroup(std::string_view text) {
    const auto take = [&](std::initializer_list<std::string_view> words) {
        const auto* word =
            std::ranges::find_if(words, [&](std::string_view w) { return text.starts_with(w); });
        text.remove_prefix(word == words.end() ? 0 : word->size());
        return word != words.end();
    };
    const auto takeLink = [&] {
        return take({"CO2", "COO", "CO", "SO2", "CH2", "NH", "HN", "O2C", "N", "O", "S"});
    };
    while (takeLink()) {
    }
    int variables = 0;
    while (take({"Ar", "Alk", "Het", "Hal", "PG", "LG", "Nu", "Ra", "Rb", "Rc", "Rd", "Rf",
                 "R",  "X",   "Y",   "Z",   "A",  "E",  "G",  "L",  "M",  "Q",  "W"})) {
        ++variables;
        if (take({"1", "2", "3", "4", "5", "6", "7", "8", "9"})) {
            take({"0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "a", "b"});
        }
        while (take({"'", "\"", "′", "″"})) {
        }
    }
    while (takeLink()) {
    }
    return text.empty() && variables > 0 && variables <= 3;
}

std::vector<Respelling> respellingsOf(const std::string& text) {
    std::string letters;
    std::string signs;
    for (std::size_t i = 0; i < text.size(); ++i) {
        // A hyphen between letters belongs to a name, as in t-Bu.
        const bool isSign = text[i] == '+' || (text[i] == '-' && (i == 0 || i + 1 == text.size()));
        (isSign ? signs : letters) += text[i];
    }
    std::vector<Respelling> found;
    const auto add = [&](const std::string& other) {
        double cost = 0;
        for (std::size_t i = 0; i < other.size(); ++i) {
            cost += other[i] != letters[i] ? prior::lookAlike : 0;
        }
        if (other + signs != text &&
            std::ranges::count(found, other + signs, &Respelling::text) == 0) {
            found.push_back({other + signs, cost});
        }
    };
    add(letters);
    const LabelIndex& index = labelIndex();
    if (const auto alike = index.byShape.find(shapeOf(letters)); alike != index.byShape.end()) {
        std::ranges::for_each(alike->second, add);
    }
    add(mendedFormula(letters));
    if (signs == "-" && letters.size() > 2 && text.back() == '-') {
        found.push_back({signs + letters, 0});
    }
    return found;
}

} // namespace locant::ink
