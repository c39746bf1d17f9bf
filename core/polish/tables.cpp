#include "polish/tables.h"

#include "molecule/valence.h"
#include "polish/atom_symbol.h"
#include "polish/path.h"

#include <algorithm>

namespace locant::polish {
namespace {

std::string connectionsOf(const Molecule& molecule, AtomIndex atom) {
    std::vector<Neighbour> neighbours(molecule.neighbours(atom).begin(),
                                      molecule.neighbours(atom).end());
    std::ranges::sort(neighbours, {}, &Neighbour::atom);
    std::string text;
    for (const Neighbour& neighbour : neighbours) {
        const Bond& bond = molecule.bond(neighbour.bond);
        text += text.empty() ? "" : " ";
        text += bond.order == BondOrder::Coordinate ? (bond.begin == atom ? '>' : '<')
                                                    : "-=#"[bond.valence() - 1];
        text += std::to_string(neighbour.atom + 1);
    }
    return text;
}

/// The atom's symbol without brackets, charge or valence.
std::string plainSymbol(Atom atom) {
    atom.charge = 0;
    std::string symbol = spell({atom, 0});
    std::erase(symbol, '[');
    return symbol.substr(0, symbol.find_first_of(":]"));
}

} // namespace

Table connectionTable(const Molecule& molecule) {
    Table table{{"atom", "element", "H", "charge", "connections"}, {}};
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        const int charge = molecule.atom(atom).charge;
        table.rows.push_back({std::to_string(atom + 1), plainSymbol(molecule.atom(atom)),
                              std::to_string(hydrogenCount(molecule, atom)),
                              (charge > 0 ? "+" : "") + std::to_string(charge),
                              connectionsOf(molecule, atom)});
    }
    return table;
}

Table shortFormMatrix(const Molecule& molecule, AtomIndex startAtom) {
    const Graph graph = canonicalGraph(molecule);
    std::vector<AtomIndex> columns;
    std::vector<int> numberOf(graph.molecule.atomCount());
    for (const Term& term : pathThrough(graph, startAtom)) {
        if (!term.closesRing) {
            columns.push_back(term.argument.atom);
            numberOf[term.argument.atom] = static_cast<int>(columns.size());
        }
    }
    Table table;
    for (const AtomIndex atom : columns) {
        std::vector<int> entries{numberOf[atom]};
        for (const auto [other, bond] : graph.molecule.neighbours(atom)) {
            entries.insert(entries.end(), std::max(1, graph.molecule.bond(bond).valence()),
                           numberOf[other]);
        }
        std::sort(entries.begin() + 1, entries.end());
        while (table.rows.size() < entries.size()) {
            table.rows.emplace_back(columns.size());
        }
        for (std::size_t row = 0; row < entries.size(); ++row) {
            table.rows[row][table.header.size()] = std::to_string(entries[row]);
        }
        table.header.push_back(
            spell({graph.molecule.atom(atom), countedBonds(graph.molecule, atom)}));
    }
    return table;
}

std::string textOf(const Table& table) {
    std::vector<std::vector<std::string>> lines{table.header};
    std::ranges::copy(table.rows, std::back_inserter(lines));
    std::vector<std::size_t> widths(table.header.size());
    for (const std::vector<std::string>& cells : lines) {
        for (std::size_t column = 0; column < cells.size(); ++column) {
            widths[column] = std::max(widths[column], cells[column].size());
        }
    }
    std::string text;
    for (const std::vector<std::string>& cells : lines) {
        for (std::size_t column = 0; column < cells.size(); ++column) {
            text += cells[column];
            text.append(widths[column] - cells[column].size() + 2, ' ');
        }
        text.erase(text.find_last_not_of(' ') + 1);
        text += '\n';
    }
    return text;
}

} // namespace locant::polish
