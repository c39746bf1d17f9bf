#include "exchange/inchi/inchi.h"

#include "bridges/inchi.h"
#include "exchange/bare.h"
#include "exchange/completion.h"
#include "molecule/limit_faults.h"
#include "molecule/lines.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant::exchange {
namespace {

/// The formula, the connections, the hydrogens and the charges.
std::string_view constitutionOf(std::string_view inchi) {
    inchi.remove_prefix(inchi.find('/'));
    for (const char* layer : {"/b", "/t", "/i", "/f", "/r"}) {
        inchi = inchi.substr(0, inchi.find(layer));
    }
    return inchi;
}

/// InChI has no coordinate bonds. Those to metals it would break anyway; S→O becomes S⁺–O⁻.
void chargeDativeBonds(Molecule& molecule) {
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        Bond& bond = molecule.bond(index);
        if (bond.order != BondOrder::Coordinate || isMetal(molecule.atom(bond.begin).element) ||
            isMetal(molecule.atom(bond.end).element)) {
            continue;
        }
        for (const AtomIndex end : {bond.begin, bond.end}) {
            molecule.atom(end).fixedHydrogens = hydrogenCount(molecule, end);
            molecule.atom(end).charge += end == bond.begin ? 1 : -1;
        }
        bond.order = BondOrder::Single;
    }
}

Result<Writing> asWriting(Result<std::string> text) {
    return text ? Result(Writing{*std::move(text)}) : text.problem();
}

} // namespace

Result<Reading> readInchi(std::string_view text, const ReadOptions& options) {
    const std::string_view line = trimmed(text);
    const std::string_view inchi = line.substr(0, line.find_first_of(" \t\r\n"));
    const Span place = spanIn(text, inchi);
    if (auto problem = limits::lengthFault(inchi.size())) {
        return *problem;
    }
    const bool standard = inchi.starts_with("InChI=1S/");
    if (!standard && !inchi.starts_with("InChI=1/")) {
        return Problem{"an InChI begins with InChI=1S/ or InChI=1/", place};
    }
    auto table = bridges::inchiTable(std::string(inchi));
    if (!table) {
        return Problem{table.problem().cause, place};
    }
    Reading reading;
    reading.name = trimmed(line.substr(inchi.size()));
    reading.molecule = std::move(table->molecule);
    separateNitrogenCharges(reading.molecule);
    settleHydrogens(reading.molecule);
    foldSpareHydrogens(reading.molecule);
    reportLosses(*table, reading);

    // The library makes some structure of nearly any text, so see whether it is the right one.
    const auto again = writeInchi(reading.molecule);
    if (!again) {
        return Problem{again.problem().cause, place};
    }
    const bool sameCompound = constitutionOf(again->text) == constitutionOf(inchi);
    if (!sameCompound || (standard && again->text != inchi)) {
        Problem doubt{"the nearest structure to this InChI is " + again->text, place};
        if (options.strict || (standard && !sameCompound)) {
            return doubt;
        }
        reading.warnings.push_back(doubt);
    }
    return reading;
}

Result<Writing> writeInchi(const Molecule& molecule) {
    if (molecule.empty()) {
        return Writing{};
    }
    Molecule bare = constitutionWithStereo(molecule);
    bondLigandsDirectly(bare);
    foldSpareHydrogens(bare);
    chargeDativeBonds(bare);
    auto writing = asWriting(bridges::standardInchi(bare));
    if (writing && std::ranges::any_of(bare.stereo.others, [](const OtherStereo& other) {
            return other.kind != OtherStereo::Kind::Allene;
        })) {
        writing->warnings.push_back({"not kept: the stereo of atropisomers and metal complexes"});
    }
    return writing;
}

Result<Writing> writeInchiKey(const Molecule& molecule) {
    auto inchi = writeInchi(molecule);
    if (!inchi || inchi->text.empty()) {
        return inchi;
    }
    auto key = asWriting(bridges::inchiKeyOf(inchi->text));
    if (key) {
        key->warnings = std::move(inchi->warnings);
    }
    return key;
}

} // namespace locant::exchange
