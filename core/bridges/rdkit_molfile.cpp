#include "bridges/rdkit_molecule.h"

#include <GraphMol/FileParsers/FileParsers.h>
#include <GraphMol/SubstanceGroup.h>

#include <algorithm>
#include <cmath>

namespace locant::bridges {
namespace {

namespace key = RDKit::common_properties;

bool isFlat(const RDKit::Conformer& conformer) {
    const auto& points = conformer.getPositions();
    return std::ranges::all_of(
        points, [&](const RDGeom::Point3D& at) { return std::abs(at.z - points[0].z) < 1e-3; });
}

/// V2000 and V3000 number the kinds of wedge differently.
void readWedge(const RDKit::Bond& source, Bond& bond) {
    int v2000 = 0;
    int v3000 = 0;
    source.getPropIfPresent("_MolFileBondStereo", v2000);
    source.getPropIfPresent("_MolFileBondCfg", v3000);
    if (bond.order == BondOrder::Double) {
        bond.geometryUnknown = v2000 == 3 || v3000 == 2;
    } else if (v2000 == 1 || v3000 == 1) {
        bond.wedge = Wedge::Solid;
    } else if (v2000 == 6 || v3000 == 3) {
        bond.wedge = Wedge::Hashed;
    } else if (v2000 == 4 || v3000 == 2) {
        bond.wedge = Wedge::Wavy;
    }
}

void readAtomExtras(const RDKit::Atom& source, StatedTable& table) {
    Atom& atom = table.molecule.atom(static_cast<AtomIndex>(source.getIdx()));
    std::string symbol;
    source.getPropIfPresent(key::dummyLabel, symbol);
    source.getPropIfPresent("_MolFileSymbol", symbol);
    const bool isPlaceholder = atom.element == Element::None;
    if (isPlaceholder && (symbol.starts_with('R') || source.hasProp(key::_MolFileRLabel))) {
        atom.placeholder = Placeholder::RGroup;
    } else if (source.hasQuery() &&
               !(isPlaceholder && source.getQuery()->getDescription() == "AtomNull")) {
        table.lose("query atoms, atom lists and search conditions");
    }
    if (std::string alias; source.getPropIfPresent(key::molFileAlias, alias)) {
        table.aliases.push_back({alias, {static_cast<AtomIndex>(source.getIdx())}});
    }
    if (source.hasProp(key::molFileValue)) {
        table.lose("atom values");
    }
    if (int point = 0; source.getPropIfPresent(key::molAttachPoint, point) && point != 0) {
        const bool both = point == 3 || point == -1;
        table.openAtoms.insert(table.openAtoms.end(), both ? 2 : 1,
                               static_cast<AtomIndex>(source.getIdx()));
    }
}

void readGroups(const RDKit::ROMol& source, StatedTable& table) {
    for (const RDKit::SubstanceGroup& group : RDKit::getSubstanceGroups(source)) {
        const auto type = group.getProp<std::string>("TYPE");
        if (type == "SUP") {
            Abbreviation abbreviation{{}, {group.getAtoms().begin(), group.getAtoms().end()}};
            group.getPropIfPresent("LABEL", abbreviation.label);
            table.molecule.abbreviations.push_back(std::move(abbreviation));
        } else {
            table.lose(type == "DAT" ? "data attached to atoms"
                                     : "polymer, mixture and repeat brackets");
        }
    }
    if (!source.getStereoGroups().empty()) {
        table.lose("AND and OR stereo groups");
    }
    if (source.hasProp(key::molFileLinkNodes)) {
        table.lose("link nodes");
    }
}

} // namespace

Result<StatedTable> parseMolfile(const std::string& molfile) {
    return guarded<StatedTable>([&]() -> Result<StatedTable> {
        const bool sanitise = false;
        const bool removeHydrogens = false;
        const std::unique_ptr<RDKit::RWMol> parsed(
            RDKit::MolBlockToMol(molfile, sanitise, removeHydrogens));
        if (!parsed || parsed->getNumConformers() == 0) {
            return Problem{"this is not a valid molfile"};
        }
        RDKit::Conformer& conformer = parsed->getConformer();
        const bool flat = isFlat(conformer);
        if (!flat && suitsRdkit(tableOf(*parsed).molecule)) {
            conformer.set3D(true);
            parsed->updatePropertyCache(false);
            RDKit::MolOps::symmetrizeSSSR(*parsed);
            RDKit::MolOps::assignStereochemistryFrom3D(*parsed);
        }
        StatedTable table = tableOf(*parsed);
        for (const RDKit::Atom* atom : parsed->atoms()) {
            const RDGeom::Point3D& at = conformer.getAtomPos(atom->getIdx());
            table.molecule.atom(static_cast<AtomIndex>(atom->getIdx())).position = {at.x, -at.y};
            readAtomExtras(*atom, table);
        }
        for (const RDKit::Bond* bond : parsed->bonds()) {
            if (flat) {
                readWedge(*bond, table.molecule.bond(static_cast<BondIndex>(bond->getIdx())));
            }
            if (bond->hasQuery() || bond->hasProp(key::_MolFileBondEndPts)) {
                table.lose("query bonds and variable attachments");
            }
        }
        readGroups(*parsed, table);
        table.molecule.hasLayout = flat;
        if (flat) {
            table.molecule.stereo = {};
        } else {
            table.lose(suitsRdkit(table.molecule)
                           ? "three-dimensional coordinates"
                           : "three-dimensional coordinates and the stereo that they show");
        }
        return table;
    });
}

} // namespace locant::bridges
