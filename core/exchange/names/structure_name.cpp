#include "exchange/names/structure_name.h"

#include "exchange/inchi/inchi.h"
#include "exchange/names/common_names.h"
#include "exchange/names/name_text.h"
#include "exchange/smiles/smiles.h"

#include <algorithm>
#include <array>

namespace locant::names {
namespace {

/// Carbons, nitrogens and oxygens: enough to pass over nearly all of the table unread.
using Census = std::array<int, 3>;

Census censusOfSmiles(std::string_view smiles) {
    Census census{};
    bool inBrackets = false;
    for (std::size_t at = 0; at < smiles.size(); ++at) {
        inBrackets = smiles[at] == '[' || (inBrackets && smiles[at] != ']');
        const char next = at + 1 < smiles.size() ? smiles[at + 1] : ' ';
        const bool twoLetters = inBrackets ? next >= 'a' && next <= 'z' : next == 'l';
        if (twoLetters && smiles[at] >= 'A' && smiles[at] <= 'Z') {
            ++at;
        } else if (const auto kind = std::string_view("CcNnOo").find(smiles[at]);
                   kind != std::string_view::npos) {
            ++census[kind / 2];
        }
    }
    return census;
}

Census censusOfMolecule(const Molecule& molecule) {
    Census census{};
    for (const Atom& atom : molecule.atoms()) {
        census[0] += atom.element == Element::C ? 1 : 0;
        census[1] += atom.element == Element::N ? 1 : 0;
        census[2] += atom.element == Element::O ? 1 : 0;
    }
    return census;
}

/// A standard InChI in three parts.
struct InchiLayers {
    std::string constitution;
    std::string doubleBonds;
    std::string centres;
};

std::optional<InchiLayers> inchiLayersOf(const Molecule& molecule) {
    const Result<Writing> inchi = exchange::writeInchi(molecule);
    if (!inchi) {
        return std::nullopt;
    }
    InchiLayers layers;
    for (const std::string_view layer : piecesOf(inchi->text, '/')) {
        const bool ofCentres = layer.find_first_of("tms") == 0;
        std::string& part = ofCentres                ? layers.centres
                            : layer.starts_with('b') ? layers.doubleBonds
                                                     : layers.constitution;
        part.append(layer) += '/';
    }
    return layers;
}

/// A drawing gives every double bond a geometry, so only the table can leave that open.
std::optional<StructureName::Fit> stereoFit(const InchiLayers& drawn, const InchiLayers& listed) {
    using Fit = StructureName::Fit;
    const bool geometryOpen = drawn.doubleBonds.empty() != listed.doubleBonds.empty();
    if (drawn.constitution != listed.constitution ||
        (drawn.doubleBonds != listed.doubleBonds && !geometryOpen)) {
        return std::nullopt;
    }
    if (drawn.centres == listed.centres) {
        return geometryOpen && drawn.doubleBonds.empty() ? Fit::LacksStereo : Fit::Exact;
    }
    if (drawn.centres.empty() || listed.centres.empty()) {
        return drawn.centres.empty() ? Fit::LacksStereo : Fit::HasMoreStereo;
    }
    return std::nullopt;
}

bool hasRelativeStereo(const Molecule& molecule) {
    return std::ranges::any_of(molecule.atoms(), [](const Atom& atom) {
        return atom.marks->stereoGroup &&
               atom.marks->stereoGroup.kind != StereoGroup::Kind::Absolute;
    });
}

} // namespace

std::optional<StructureName> nameOf(const Molecule& molecule) {
    static const std::vector<Census> censuses = [] {
        std::vector<Census> all;
        for (const Compound& compound : commonCompounds()) {
            all.push_back(censusOfSmiles(compound.smiles));
        }
        return all;
    }();
    const Census census = censusOfMolecule(molecule);
    if (std::ranges::find(censuses, census) == censuses.end() || hasRelativeStereo(molecule)) {
        return std::nullopt;
    }
    const std::optional<InchiLayers> drawn = inchiLayersOf(molecule);
    std::vector<StructureName> found;
    for (std::size_t row = 0; drawn && row < censuses.size(); ++row) {
        if (censuses[row] != census) {
            continue;
        }
        const Compound& compound = commonCompounds()[row];
        const Result<Reading> reading = exchange::readSmiles(compound.smiles);
        const auto listed = reading ? inchiLayersOf(reading->molecule) : std::nullopt;
        if (const auto fit = listed ? stereoFit(*drawn, *listed) : std::nullopt) {
            found.push_back({compound.names.front(), *fit});
        }
    }
    const auto best = std::ranges::min_element(found, {}, &StructureName::fit);
    return best == found.end() ? std::nullopt : std::optional(*best);
}

} // namespace locant::names
