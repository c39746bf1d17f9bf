#include "exchange/smiles/reaction_smiles.h"

#include "exchange/reactions.h"
#include "exchange/smiles/cx_block.h"
#include "exchange/smiles/smiles_reading.h"
#include "exchange/smiles/smiles_writing.h"
#include "molecule/lines.h"
#include "molecule/parts.h"

#include <algorithm>
#include <numeric>

namespace locant::exchange {
namespace {

std::vector<std::string_view> sidesOf(std::string_view word) {
    std::vector<std::string_view> sides;
    std::size_t begin = 0;
    for (std::size_t at = 0; at < word.size(); ++at) {
        if (word[at] == '>' && (at == 0 || word[at - 1] != '-')) {
            sides.push_back(word.substr(begin, at - begin));
            begin = at + 1;
        }
    }
    sides.push_back(word.substr(begin));
    return sides;
}

/// A connected part of a reaction.
struct ReactionComponent {
    /// 0 to 2: reactants, agents, products.
    int side = 0;
    int charge = 0;
};

int chargeOn(const Molecule& molecule, const std::vector<AtomIndex>& atoms) {
    return std::accumulate(atoms.begin(), atoms.end(), 0, [&](int sum, AtomIndex atom) {
        return sum + molecule.atom(atom).charge;
    });
}

/// Each run of ions on one side whose charges cancel.
FragmentGroups saltsAmong(const std::vector<ReactionComponent>& components) {
    FragmentGroups salts;
    std::vector<int> run;
    int charge = 0;
    for (int nth = 0; nth < std::ssize(components); ++nth) {
        if (components[nth].charge == 0 ||
            (!run.empty() && components[run.back()].side != components[nth].side)) {
            run.clear();
            charge = 0;
        }
        if (components[nth].charge != 0) {
            run.push_back(nth);
            charge += components[nth].charge;
            if (charge == 0) {
                salts.push_back(std::exchange(run, {}));
            }
        }
    }
    return salts;
}

/// All three sides as one SMILES, since a block counts the atoms through them.
Result<WrittenSmiles> spellSides(std::string_view text,
                                 const std::vector<std::string_view>& sides) {
    WrittenSmiles whole;
    for (const std::string_view side : sides) {
        const auto written = side.empty() ? WrittenSmiles{} : spellSmiles(text, spanIn(text, side));
        if (!written) {
            return written.problem();
        }
        const auto offset = static_cast<int>(whole.atoms.size());
        whole.atoms.insert(whole.atoms.end(), written->atoms.begin(), written->atoms.end());
        for (WrittenBond bond : written->bonds) {
            bond.from += offset;
            bond.to += offset;
            whole.bonds.push_back(bond);
        }
    }
    return whole;
}

/// Nothing if a group names a component that is missing, or joins two sides.
std::optional<ReactionParts> compoundsOf(const Reading& reading, const std::array<int, 2>& sideEnds,
                                         FragmentGroups groups) {
    const Molecule& molecule = reading.molecule;
    std::vector<std::vector<AtomIndex>> parts = connectedParts(molecule);
    std::vector<ReactionComponent> components;
    std::vector<int> partOf(molecule.atomCount());
    for (const std::vector<AtomIndex>& part : parts) {
        const int at = reading.atomSpans[part.front()].begin;
        for (const AtomIndex atom : part) {
            partOf[atom] = static_cast<int>(components.size());
        }
        components.push_back({at < sideEnds[0]   ? 0
                              : at < sideEnds[1] ? 1
                                                 : 2,
                              chargeOn(molecule, part)});
    }
    if (groups.empty()) {
        groups = saltsAmong(components);
    }
    for (const AtomGroup& group : molecule.groups) {
        std::ranges::transform(group.atoms, std::back_inserter(groups.emplace_back()),
                               [&](AtomIndex atom) { return partOf[atom]; });
    }
    std::vector<int> leaderOf(parts.size());
    std::iota(leaderOf.begin(), leaderOf.end(), 0);
    for (const std::vector<int>& group : groups) {
        for (const int member : group) {
            if (member < 0 || member >= std::ssize(parts) ||
                components[member].side != components[group.front()].side) {
                return std::nullopt;
            }
            const int one = leaderOf[member];
            const int other = leaderOf[group.front()];
            if (one != other) {
                std::ranges::replace(leaderOf, std::max(one, other), std::min(one, other));
            }
        }
    }
    std::vector<std::vector<AtomIndex>> compounds(parts.size());
    for (std::size_t part = 0; part < parts.size(); ++part) {
        std::ranges::copy(parts[part], std::back_inserter(compounds[leaderOf[part]]));
    }
    ReactionParts reaction;
    for (std::size_t part = 0; part < parts.size(); ++part) {
        if (!compounds[part].empty()) {
            sidesIn(reaction)[components[part].side]->push_back(
                extracted(molecule, compounds[part]));
        }
    }
    return reaction;
}

/// Adds the line's warnings and name to `page`.
Result<ReactionParts> readReactionLine(std::string_view text, std::string_view whole,
                                       const ReadOptions& options, Reading& page) {
    const auto line = splitSmilesLine(text, whole);
    if (!line) {
        return line.problem();
    }
    const std::vector<std::string_view> sides = sidesOf(line->smiles);
    if (sides.size() != 3) {
        return Problem{"a reaction SMILES has two '>': reactants>agents>products",
                       spanIn(text, line->smiles)};
    }
    const auto written = spellSides(text, sides);
    if (!written) {
        return written.problem();
    }
    if (written->atoms.empty()) {
        return Problem{"this reaction has no structures", spanIn(text, line->smiles)};
    }
    StatedTable table = tableOfSmiles(*written);
    const auto groups = line->block.empty()
                            ? FragmentGroups()
                            : readCxBlock(text, spanIn(text, line->block), *written, table);
    if (!groups) {
        return groups.problem();
    }
    const auto reading = completeSmiles(std::move(table), *written, options);
    if (!reading) {
        return reading.problem();
    }
    auto reaction =
        compoundsOf(*reading, {spanIn(text, sides[0]).end, spanIn(text, sides[1]).end}, *groups);
    if (!reaction) {
        return Problem{"this block groups components that are missing or lie on different sides",
                       spanIn(text, line->block)};
    }
    page.warnings.insert(page.warnings.end(), reading->warnings.begin(), reading->warnings.end());
    page.name = page.name.empty() ? line->name : page.name;
    return *std::move(reaction);
}

Result<std::string> reactionLine(ReactionParts& reaction, std::vector<Problem>& warnings) {
    std::string line;
    Molecule whole;
    std::vector<int> undefinedBonds;
    std::vector<ReactionComponent> components;
    FragmentGroups groups;
    for (int side = 0; const std::vector<Molecule>* compounds : sidesIn(reaction)) {
        for (const Molecule& compound : *compounds) {
            const auto spelled = spellMolecule(compound, SmilesFlavour::Reaction);
            if (!spelled) {
                return spelled.problem();
            }
            line += (&compound == &compounds->front() ? "" : ".") + spelled->text;
            addNewWarnings(warnings, spelled->warnings);
            for (const int bond : spelled->undefinedBonds) {
                undefinedBonds.push_back(whole.bondCount() + bond);
            }
            std::vector<int> group;
            for (const std::vector<AtomIndex>& part : connectedParts(spelled->written)) {
                group.push_back(static_cast<int>(components.size()));
                components.push_back({side, chargeOn(spelled->written, part)});
            }
            if (group.size() > 1) {
                groups.push_back(std::move(group));
            }
            // Nearly every RXN file has the flag 0 by default, and a block cannot give each
            // compound its own.
            Molecule written = spelled->written;
            written.chiralFlag.reset();
            whole.append(written);
        }
        line += ++side < 3 ? ">" : "";
    }
    if (groups == saltsAmong(components)) {
        groups.clear();
    }
    const std::string block = cxBlockOf(whole, undefinedBonds, groups, false);
    return block.empty() ? line : line + " " + block;
}

} // namespace

bool hasReactionArrows(std::string_view word) {
    return sidesOf(word).size() == 3;
}

Result<Reading> readReactionSmiles(std::string_view text, const ReadOptions& options) {
    Reading page;
    std::vector<ReactionParts> reactions;
    if (auto problem = tooLargeAFile(text)) {
        return *problem;
    }
    for (const std::string_view line : linesOf(text)) {
        if (trimmed(line).empty()) {
            continue;
        }
        auto reaction = readReactionLine(text, trimmed(line), options, page);
        if (!reaction) {
            return reaction.problem();
        }
        reactions.push_back(*std::move(reaction));
    }
    if (reactions.empty()) {
        return Problem{"there is no reaction SMILES here", Span{}};
    }
    return withScheme(std::move(page), std::move(reactions));
}

Result<Writing> writeReactionSmiles(const Document& document) {
    Writing writing;
    auto reactions = reactionsToWrite(document, writing.warnings);
    if (!reactions) {
        return reactions.problem();
    }
    for (ReactionParts& reaction : *reactions) {
        const auto line = reactionLine(reaction, writing.warnings);
        if (!line) {
            return line.problem();
        }
        writing.text += (writing.text.empty() ? "" : "\n") + *line;
    }
    return writing;
}

} // namespace locant::exchange
