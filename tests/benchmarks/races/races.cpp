// Whole processes of locant-cli and its peers, on the same input. Ratios are of processor time
// on one core.

#include "exchange/names/common_names.h"
#include "exchange/names/name_resources.h"
#include "harness/benchmark.h"

#include <algorithm>
#include <sstream>

namespace locant::bench {
namespace {

constexpr const char* layOutWithCoordgen = R"(
import sys
from rdkit import Chem, RDLogger
from rdkit.Chem import rdCoordGen
RDLogger.DisableLog("rdApp.*")
writer = Chem.SDWriter(sys.stdout)
for molecule in filter(None, map(Chem.MolFromSmiles, open(sys.argv[1]))):
    rdCoordGen.AddCoords(molecule)
    writer.write(molecule)
)";

std::vector<std::string> onOneCore(std::vector<std::string> command) {
    command.insert(command.begin(), {"taskset", "--cpu-list", "0"});
    return command;
}

void race(const std::string& what, const std::vector<std::string>& ours,
          const std::string& peerName, const std::vector<std::string>& theirs,
          const std::string& target, int runs) {
    const auto [locant, peer] =
        inTurn([&] { return measureProcess(onOneCore(ours), 1).cpu; },
               [&] { return measureProcess(onOneCore(theirs), 1).cpu; }, runs);
    report({what, "CPU " + duration(locant), target,
            peerName + " CPU " + duration(peer) + ": " + number(peer / locant, 1) + "×"});
}

void raceLayout(const std::string& what, const std::string& smiles, int runs) {
    const std::string file = scratchFile("structures.smi", smiles);
    race("SMILES to a laid-out SD file, " + what,
         {program("locant-cli"), "convert", "--from", "smiles", "--to", "sdf", file},
         "RDKit with CoordGen", {"/usr/bin/python3", "-c", layOutWithCoordgen, file}, "1.5×", runs);
}

std::string repeated(const std::string& lines, int times) {
    std::string all;
    for (int copy = 0; copy < times; ++copy) {
        all += lines;
    }
    return all;
}

/// The last column of the table, under its heading.
std::string drugSmiles() {
    std::istringstream table{std::string(names::nameResource("drugs.tsv"))};
    std::string smiles;
    std::string row;
    for (std::getline(table, row); std::getline(table, row);) {
        smiles += row.substr(row.rfind('\t') + 1) + '\n';
    }
    return smiles;
}

} // namespace

void run(int /*argc*/, char** /*argv*/) {
    int count = 0;
    std::string notations;
    std::string structures;
    for (const CorpusRecord& record : corpus()) {
        if (record.isConfirmed) {
            notations += record.wln + '\n';
            structures += record.smiles + '\n';
            ++count;
        }
    }
    const std::string file = scratchFile("corpus.wln", repeated(notations, 10));
    const std::string cli = program("locant-cli");
    const std::string records = ", " + number(10 * count) + " records";
    race("decode WLN" + records, {cli, "check", "--from", "wln", file}, "obabel",
         {"obabel", "-iwln", file, "-onul", "-e"}, "4×", 11);
    race("WLN to SMILES" + records, {cli, "convert", "--from", "wln", "--to", "smiles", file},
         "obabel", {"obabel", "-iwln", file, "-ocan", "-e"}, "2×", 1);

    raceLayout(number(count) + " confirmed records", structures, 1);
    std::string named;
    for (const names::Compound& compound : names::commonCompounds()) {
        named += std::string(compound.smiles) + '\n';
    }
    raceLayout(number(names::commonCompounds().size()) + " named compounds", named, 3);
    // Often enough that the start of Python counts for little.
    const std::string drugs = drugSmiles();
    raceLayout(number(std::ranges::count(drugs, '\n')) + " drugs, five times over",
               repeated(drugs, 5), 3);

    for (const std::string extension : {"svg", "png"}) {
        const std::string picture = scratchFile("caffeine." + extension, "");
        const std::string caffeine = "Cn1cnc2c1c(=O)n(C)c(=O)n2C";
        race("render caffeine as " + extension,
             {cli, "render", "--from", "smiles", "-e", caffeine, "-o", picture}, "obabel",
             {"obabel", "-:" + caffeine, "-O", picture}, "1×", 15);
    }
}

} // namespace locant::bench
