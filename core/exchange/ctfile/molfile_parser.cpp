#include "exchange/ctfile/molfile_parser.h"

#include "exchange/aliases.h"
#include "exchange/aromatic_bonds.h"
#include "exchange/ctfile/molfile_table.h"
#include "exchange/ctfile/sgroups.h"
#include "exchange/ctfile/spatial_stereo.h"
#include "molecule/hydrogens.h"
#include "molecule/limit_faults.h"
#include "molecule/lines.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant::exchange {
namespace {

/// From stated valences, and from the counts of a query.
void settleStatedHydrogens(Ctab& ctab) {
    constexpr int mostHydrogens = 14;
    Molecule& molecule = ctab.table.molecule;
    std::vector<bool> aromatic(molecule.atomCount());
    for (const BondIndex bond : ctab.table.aromaticBonds) {
        aromatic[molecule.bond(bond).begin] = aromatic[molecule.bond(bond).end] = true;
    }
    for (AtomIndex index = 0; index < molecule.atomCount(); ++index) {
        Atom& atom = molecule.atom(index);
        const CtabAtom& facts = ctab.atoms[index];
        const bool isHetero = atom.element != Element::C && atom.element != Element::None;
        if (facts.hydrogens && aromatic[index] && isHetero) {
            atom.fixedHydrogens = std::min(*facts.hydrogens, mostHydrogens);
        } else if (facts.hydrogens) {
            atom.marks.edit().query.edit().hydrogens = std::min(*facts.hydrogens, mostHydrogens);
        }
        if (facts.valence && !aromatic[index] && atom.element != Element::None) {
            const int used = bondValence(molecule, index) + pairsAccepted(molecule, index);
            atom.fixedHydrogens = std::clamp(*facts.valence - used, 0, mostHydrogens);
        }
    }
}

void settlePlaceholders(Ctab& ctab) {
    Molecule& molecule = ctab.table.molecule;
    for (AtomIndex index = 0; index < molecule.atomCount(); ++index) {
        Atom& atom = molecule.atom(index);
        // Argon forms no bonds, so with them Ar is an aryl group, unless the file gives a valence.
        if (atom.element == Element::Ar && molecule.degree(index) > 0 &&
            !ctab.atoms[index].valence && atom.charge == 0 && atom.isotope == 0) {
            setGenericLabel(atom, "Ar");
        }
        if (atom.element == Element::None) {
            const int mass = std::exchange(atom.isotope, 0);
            if (mass > 0 && atom.placeholder == Placeholder::AttachmentPoint) {
                setRGroup(atom, mass);
            }
        }
    }
    // An alias line overrules a symbol that is itself a label.
    std::vector<bool> labelled(ctab.table.aliases.empty() ? 0 : molecule.atomCount());
    std::ranges::reverse(ctab.table.aliases);
    std::erase_if(ctab.table.aliases, [&](const Abbreviation& alias) {
        const AtomIndex atom = alias.atoms.front();
        const bool overruled =
            labelled[atom] || molecule.atom(atom).placeholder == Placeholder::MultiCentre;
        labelled[atom] = true;
        return overruled;
    });
    std::ranges::reverse(ctab.table.aliases);
}

void settleStereo(Ctab& ctab) {
    constexpr double thinnest = 1e-3;
    Molecule& molecule = ctab.table.molecule;
    const std::vector<Atom>& atoms = molecule.atoms();
    const bool flat = std::ranges::all_of(ctab.atoms, [&](const CtabAtom& atom) {
        return std::abs(atom.z - ctab.atoms.front().z) < thinnest;
    });
    const bool unplaced = atoms.size() > 1 && std::ranges::all_of(atoms, [&](const Atom& atom) {
                              return atom.position == atoms.front().position;
                          });
    molecule.hasLayout = flat && !unplaced;
    if (molecule.hasLayout) {
        return;
    }
    // Hydrogen counts decide what is a centre, and they depend on the Kekulé form.
    StatedTable whole = ctab.table;
    Reading unheeded;
    kekuliseDrawing(whole, unheeded);
    if (flat) {
        molecule.stereo = stereoOfParities(whole.molecule, ctab.atoms);
    } else {
        molecule.stereo = stereoInSpace(whole.molecule, ctab.atoms);
        ctab.table.lose("three-dimensional coordinates");
    }
    std::vector<bool> isCentre(molecule.atomCount());
    for (const TetrahedralCentre& centre : molecule.stereo.centres) {
        isCentre[centre.centre] = true;
    }
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        Bond& bond = molecule.bond(index);
        if (flat && !isCentre[bond.begin] && bond.wedge != Wedge::None &&
            bond.wedge != Wedge::Wavy) {
            ctab.table.lose("wedges, which say nothing without coordinates or parities");
        }
        bond.wedge = Wedge::None;
        bond.geometryUnknown = false;
    }
}

} // namespace

Result<StatedTable> parseMolfile(const MendedMolfile& mended) {
    constexpr std::size_t headerLineCount = 3;
    const std::vector<std::string_view> texts = linesOf(mended.table);
    std::vector<CtabLine> lines;
    lines.reserve(texts.size());
    for (std::size_t line = headerLineCount; line < texts.size(); ++line) {
        lines.push_back({texts[line], mended.linePlaces[line]});
    }
    auto ctab = lines.front().text.ends_with("V3000") ? readV3000(lines) : readV2000(lines);
    if (!ctab) {
        return ctab.problem();
    }
    Molecule& molecule = ctab->table.molecule;
    if (auto problem = limits::sizeFault(heavyAtomCount(molecule))) {
        return *problem;
    }
    if (!std::ranges::all_of(ctab->atoms, [](const CtabAtom& a) { return std::isfinite(a.z); })) {
        return Problem{"a coordinate is not a number, or is far too large"};
    }
    if (mended.definedRGroups) {
        ctab->table.lose("the definitions of R-groups");
    }
    adoptSgroups(*ctab);
    settlePlaceholders(*ctab);
    settleStatedHydrogens(*ctab);
    settleStereo(*ctab);
    // A flag that would be written anyway is not held, so that it can follow later edits.
    if (ctab->chiral != chiralFlagOf(molecule)) {
        molecule.chiralFlag = ctab->chiral;
    }
    return std::move(ctab->table);
}

Result<StatedTable> parseMolfile(const std::string& molfile) {
    const auto mended = mendMolfile(molfile);
    return mended ? parseMolfile(*mended) : mended.problem();
}

} // namespace locant::exchange
