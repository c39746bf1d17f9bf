#include "bridges/rdkit_search.h"

#include "bridges/rdkit_molecule.h"

#include <GraphMol/QueryOps.h>
#include <GraphMol/SmilesParse/SmilesParse.h>
#include <GraphMol/Substruct/SubstructMatch.h>

#include <algorithm>
#include <map>

namespace locant::bridges {
namespace {

/// Gives what `MolFromSmiles` would, so that every query has the answer that RDKit's users expect.
void perceiveForSearch(const Molecule& molecule, RDKit::RWMol& copy) {
    copyToRdkit(molecule, copy);
    RDKit::MolOps::cleanUp(copy);
    copy.updatePropertyCache(false);
    perceiveAromaticity(molecule, copy);
}

SearchAtom searchAtomOf(const RDKit::Atom& source) {
    SearchAtom atom{.radicalElectrons = static_cast<std::uint8_t>(source.getNumRadicalElectrons()),
                    .isotope = static_cast<std::uint16_t>(source.getIsotope())};
    const auto set = [&](Fact fact, long long value) {
        atom.facts[static_cast<int>(fact)] = static_cast<std::int8_t>(std::min(value, 127LL));
    };
    const RDKit::RingInfo& rings = *source.getOwningMol().getRingInfo();
    set(Fact::Element, source.getAtomicNum());
    set(Fact::Aromatic, source.getIsAromatic() ? 1 : 0);
    set(Fact::Charge, source.getFormalCharge());
    set(Fact::Hydrogens, source.getTotalNumHs(true));
    set(Fact::ImpliedHydrogens, source.getTotalNumHs());
    set(Fact::Degree, source.getDegree());
    set(Fact::Connections, source.getTotalDegree());
    set(Fact::Valence, source.getTotalValence());
    set(Fact::Rings, rings.numAtomRings(source.getIdx()));
    set(Fact::SmallestRing, rings.minAtomRingSize(source.getIdx()));
    set(Fact::RingBonds, RDKit::queryAtomRingBondCount(&source));
    return atom;
}

SearchLink searchLinkOf(const RDKit::Bond& bond, unsigned from, const Molecule& molecule) {
    const BondOrder drawn = molecule.bond(static_cast<BondIndex>(bond.getIdx())).order;
    const bool keepsOrder = bond.getIsAromatic() || drawn == BondOrder::Coordinate;
    return {.atom = static_cast<std::uint16_t>(bond.getOtherAtomIdx(from)),
            .order = keepsOrder ? drawn : static_cast<BondOrder>(bond.getBondType()),
            .aromatic = bond.getBondType() == RDKit::Bond::AROMATIC,
            .inRing = bond.getOwningMol().getRingInfo()->numBondRings(bond.getIdx()) > 0,
            .leavesFromBegin = bond.getBeginAtomIdx() == from};
}

Condition equals(Fact fact, int value) {
    return {.kind = Condition::Kind::Equals, .fact = fact, .value = value};
}

Condition isNotZero(Fact fact) {
    return {.kind = Condition::Kind::Equals, .negated = true, .fact = fact};
}

/// RDKit names each kind of test; those that are not here are left to it.
Condition primitive(const std::string& name, int value) {
    static const std::map<std::string, Fact> plain{
        {"AtomAtomicNum", Fact::Element},       {"AtomIsAromatic", Fact::Aromatic},
        {"AtomFormalCharge", Fact::Charge},     {"AtomHCount", Fact::Hydrogens},
        {"AtomExplicitDegree", Fact::Degree},   {"AtomImplicitHCount", Fact::ImpliedHydrogens},
        {"AtomTotalValence", Fact::Valence},    {"AtomTotalDegree", Fact::Connections},
        {"AtomInNRings", Fact::Rings},          {"AtomMinRingSize", Fact::SmallestRing},
        {"AtomRingBondCount", Fact::RingBonds}, {"BondInRing", Fact::BondInRing}};
    constexpr int aromaticType = 1000;
    if (name == "AtomInRing" || (name == "AtomInNRings" && value < 0)) {
        return isNotZero(Fact::Rings);
    }
    if (name == "AtomHasRingBond" || name == "AtomHasImplicitH") {
        return isNotZero(name == "AtomHasRingBond" ? Fact::RingBonds : Fact::ImpliedHydrogens);
    }
    if (const auto found = plain.find(name); found != plain.end()) {
        return equals(found->second, value);
    }
    if (name == "AtomType") {
        return {.parts = {equals(Fact::Element, value % aromaticType),
                          equals(Fact::Aromatic, value / aromaticType)}};
    }
    if (name == "AtomIsAliphatic") {
        return equals(Fact::Aromatic, 0);
    }
    if (name == "SingleOrAromaticBond") {
        return {.kind = Condition::Kind::AnyOf,
                .parts = {equals(Fact::BondKind, 1), equals(Fact::BondKind, aromaticBond)}};
    }
    if (name == "BondOrder" && value == RDKit::Bond::AROMATIC) {
        return equals(Fact::BondKind, aromaticBond);
    }
    if (name == "BondOrder" && value >= RDKit::Bond::SINGLE && value <= RDKit::Bond::TRIPLE) {
        return equals(Fact::BondKind, value);
    }
    return {.kind = Condition::Kind::Unknown};
}

Pattern patternOf(const RDKit::ROMol& query);

template <typename Subject>
Condition conditionOf(const Queries::Query<int, const Subject*, true>& query) {
    using Equality = Queries::EqualityQuery<int, const Subject*, true>;
    const std::string& name = query.getDescription();
    Condition condition;
    if (name.ends_with("And") || name.ends_with("Or")) {
        condition.kind = name.ends_with("Or") ? Condition::Kind::AnyOf : Condition::Kind::AllOf;
        for (auto part = query.beginChildren(); part != query.endChildren(); ++part) {
            condition.parts.push_back(conditionOf(**part));
        }
    } else if (const auto* inner = dynamic_cast<const RDKit::RecursiveStructureQuery*>(&query)) {
        condition.kind = Condition::Kind::StartsPattern;
        condition.pattern = std::make_shared<Pattern>(patternOf(*inner->getQueryMol()));
    } else if (!name.ends_with("Null")) {
        const auto* equality = dynamic_cast<const Equality*>(&query);
        condition = equality != nullptr ? primitive(name, equality->getVal())
                                        : Condition{.kind = Condition::Kind::Unknown};
    }
    condition.negated = condition.negated != query.getNegation();
    return condition;
}

template <typename AtomOrBond>
Condition conditionOn(const AtomOrBond& item) {
    return item.hasQuery() ? conditionOf(*item.getQuery())
                           : Condition{.kind = Condition::Kind::Unknown};
}

Pattern patternOf(const RDKit::ROMol& query) {
    Pattern pattern;
    for (const RDKit::Atom* atom : query.atoms()) {
        pattern.atoms.push_back({conditionOn(*atom)});
    }
    for (const RDKit::Bond* bond : query.bonds()) {
        const unsigned earlier = std::min(bond->getBeginAtomIdx(), bond->getEndAtomIdx());
        pattern.atoms[bond->getOtherAtomIdx(earlier)].bonds.push_back(
            {static_cast<int>(earlier), conditionOn(*bond)});
    }
    return pattern;
}

} // namespace

SearchGraph perceivedGraph(const Molecule& molecule) {
    auto perceived = guarded<SearchGraph>([&] {
        RDKit::RWMol copy;
        perceiveForSearch(molecule, copy);
        SearchGraph graph;
        graph.atoms.reserve(molecule.atoms().size());
        graph.links.reserve(2 * molecule.bonds().size());
        for (const RDKit::Atom* atom : copy.atoms()) {
            graph.atoms.emplace_back(searchAtomOf(*atom)).firstLink =
                static_cast<std::uint16_t>(graph.links.size());
            for (const RDKit::Bond* bond : copy.atomBonds(atom)) {
                graph.links.push_back(searchLinkOf(*bond, atom->getIdx(), molecule));
            }
        }
        return graph;
    });
    return perceived ? *std::move(perceived) : SearchGraph{};
}

Result<ParsedQuery> parseSmarts(const std::string& smarts) {
    return guarded<ParsedQuery>([&]() -> Result<ParsedQuery> {
        const std::shared_ptr<const RDKit::ROMol> query(RDKit::SmartsToMol(smarts));
        if (!query || query->getNumAtoms() == 0) {
            return Problem{"this is not valid SMARTS"};
        }
        return ParsedQuery{query, patternOf(*query)};
    });
}

Result<ParsedQuery> assembleQuery(const std::vector<std::string>& atoms,
                                  const std::vector<SmartsBond>& bonds) {
    return guarded<ParsedQuery>([&]() -> Result<ParsedQuery> {
        const auto query = std::make_shared<RDKit::RWMol>();
        const bool takeOwnership = true;
        for (const std::string& atom : atoms) {
            RDKit::Atom* parsed = RDKit::SmartsToAtom(atom);
            if (parsed == nullptr) {
                return Problem{"the SMARTS of an atom is not valid"};
            }
            query->addAtom(parsed, false, takeOwnership);
        }
        for (const SmartsBond& written : bonds) {
            RDKit::Bond* bond = RDKit::SmartsToBond(written.smarts);
            bond->setBeginAtomIdx(written.begin);
            bond->setEndAtomIdx(written.end);
            query->addBond(bond, takeOwnership);
        }
        return ParsedQuery{query, patternOf(*query)};
    });
}

std::vector<std::vector<int>> rdkitMatches(const ParsedQuery& query, const Molecule& molecule,
                                           int limit) {
    using Matches = std::vector<std::vector<int>>;
    auto found = guarded<Matches>([&] {
        RDKit::RWMol copy;
        perceiveForSearch(molecule, copy);
        RDKit::MolOps::setConjugation(copy);
        RDKit::MolOps::setHybridization(copy);
        RDKit::SubstructMatchParameters parameters;
        // RDKit counts a set of atoms once for each symmetry of the query.
        constexpr int mostSymmetries = 24;
        parameters.maxMatches = limit == 1 ? 1 : mostSymmetries * std::min(limit, 10'000);
        Matches matches;
        for (const auto& pairs : RDKit::SubstructMatch(copy, *query.molecule, parameters)) {
            std::vector<int>& match = matches.emplace_back(pairs.size());
            for (const auto& [queryAtom, atom] : pairs) {
                match[queryAtom] = atom;
            }
        }
        matches.resize(std::min<std::size_t>(matches.size(), limit));
        return matches;
    });
    return found ? *std::move(found) : Matches{};
}

} // namespace locant::bridges
