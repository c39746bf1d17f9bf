#include "molecule/formula.h"
#include "molecule/parts.h"
#include "molecule/rings.h"
#include "molecule/synonymy.h"
#include "page/geometry.h"
#include "page/scheme.h"
#include "page/scheme_layout.h"
#include "page/text.h"

#include <algorithm>
#include <map>

namespace locant {
namespace {

/// The bytes of the "3" or "12b" with which a caption starts; 0 for "2-butanol" or "85%".
std::size_t compoundNumberLength(const std::string& caption) {
    std::size_t size = std::min(caption.find_first_not_of("0123456789"), caption.size());
    if (size > 0 && size < caption.size() && caption[size] >= 'a' && caption[size] <= 'z') {
        ++size;
    }
    const std::string_view rest = std::string_view(caption).substr(size);
    for (const std::string_view unit : {" %", " g", " mg", " mmol", " mol", " eq"}) {
        if (rest.starts_with(unit) && (rest.size() == unit.size() || unit.size() > 2)) {
            return 0;
        }
    }
    const bool ends = rest.empty() || rest[0] == ' ' || rest[0] == '\n' || rest[0] == ':' ||
                      rest.starts_with(", ");
    return ends ? size : 0;
}

void putNumber(TextBlock& caption, int number) {
    std::size_t former = compoundNumberLength(plainText(caption));
    TextRun first = caption.runs.empty() ? TextRun{} : caption.runs.front();
    first.script = TextScript::Normal;
    if (former == 0 && !plainText(caption).empty()) {
        first.text = "\n";
        caption.runs.insert(caption.runs.begin(), first);
    }
    for (TextRun& run : caption.runs) {
        const std::size_t cut = std::min(former, run.text.size());
        run.text.erase(0, cut);
        former -= cut;
    }
    first.text = std::to_string(number);
    first.font.bold = true;
    caption.runs.insert(caption.runs.begin(), first);
    caption.runs = mergedRuns(caption.runs);
}

/// Stereoisomers share a constitution, so drawings that may show stereo must also look alike.
bool isSameCompound(const Molecule& one, const Molecule& other) {
    const auto mayShowStereo = [](const Molecule& molecule) {
        const std::vector<bool> inRing = ringBonds(molecule);
        for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
            const Bond& bond = molecule.bond(index);
            if (bond.wedge != Wedge::None || bond.style != BondStyle::Plain ||
                (bond.order == BondOrder::Double && !inRing[index] &&
                 molecule.degree(bond.begin) > 1 && molecule.degree(bond.end) > 1)) {
                return true;
            }
        }
        return false;
    };
    if (!sameConstitution(one, other)) {
        return false;
    }
    if (!mayShowStereo(one) && !mayShowStereo(other)) {
        return true;
    }
    const Point shift = other.atom(0).position - one.atom(0).position;
    return one.bonds() == other.bonds() &&
           std::ranges::equal(one.atoms(), other.atoms(), [&](const Atom& a, const Atom& b) {
               return a.element == b.element &&
                      a.marks->stereoGroup.kind == b.marks->stereoGroup.kind &&
                      distance(a.position + shift, b.position) < 0.05;
           });
}

} // namespace

void numberStructures(Document& document, int first) {
    const Scheme scheme = schemeOf(document);
    std::vector<bool> isAgent(scheme.structures.size());
    for (const ReactionStep& step : scheme.steps) {
        for (const int agent : step.agents) {
            isAgent[agent] = true;
        }
    }
    const PageStyle style = document.styleOrDefault();
    std::map<std::string, std::vector<std::pair<Molecule, int>>> numberedByFormula;
    for (int index = 0; index < std::ssize(scheme.structures); ++index) {
        if (isAgent[index]) {
            continue;
        }
        const PageStructure& structure = scheme.structures[index];
        const Molecule molecule = extracted(document.molecule, structure.atoms);
        auto& isomers = numberedByFormula[formulaOf(molecule)];
        const auto known = std::ranges::find_if(
            isomers, [&](const auto& isomer) { return isSameCompound(isomer.first, molecule); });
        const int number =
            known != isomers.end() ? known->second : isomers.emplace_back(molecule, first++).second;
        ObjectIndex caption = structure.caption;
        if (caption == noObject) {
            caption = static_cast<ObjectIndex>(document.objects.size());
            const double drop = captionGap + 0.72 * style.textSize / style.bondLength;
            document.objects.push_back(
                {textBlock("", {structure.box.centre().x, captionLevel(scheme, index) + drop},
                           TextAlignment::Centre)});
        }
        const double bottom = objectBounds(document.objects[caption], style).bottom;
        putNumber(*document.objects[caption].as<TextBlock>(), number);
        const double growth = objectBounds(document.objects[caption], style).bottom - bottom;
        for (const ObjectIndex note : structure.notes) {
            moveObject(document.objects[note], {0, growth});
        }
    }
}

double captionLevel(const Scheme& scheme, int structure) {
    constexpr double deepestDrop = 2.5;
    const Box& own = scheme.structures[structure].box;
    double level = own.bottom;
    for (const PageStructure& other : scheme.structures) {
        const bool sharesRow = std::abs(other.box.centre().y - own.centre().y) <
                               std::max({0.75, own.height() / 2, other.box.height() / 2});
        if (sharesRow && other.box.bottom < own.bottom + deepestDrop) {
            level = std::max(level, other.box.bottom);
        }
    }
    return level;
}

} // namespace locant
