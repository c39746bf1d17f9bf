#include "structures/tables.h"

#include <array>
#include <cstdio>

namespace locant::test {

std::string v3000Of(const TableLines& atoms, const TableLines& bonds, const TableLines& more,
                    bool chiral) {
    using std::to_string;
    TableLines entries{"BEGIN CTAB",
                       "COUNTS " + to_string(atoms.size()) + " " + to_string(bonds.size()) +
                           (chiral ? " 0 0 1" : " 0 0 0"),
                       "BEGIN ATOM"};
    for (int number = 0; const std::string& atom : atoms) {
        const std::size_t options = atom.find(' ', atom.find(' ', atom.find(' ') + 1) + 1);
        entries.push_back(to_string(++number) + " " + atom.substr(0, options) + " 0 0" +
                          (options == std::string::npos ? "" : atom.substr(options)));
    }
    entries.insert(entries.end(), {"END ATOM", "BEGIN BOND"});
    for (int number = 0; const std::string& bond : bonds) {
        entries.push_back(to_string(++number) + " " + bond);
    }
    entries.emplace_back("END BOND");
    entries.insert(entries.end(), more.begin(), more.end());
    std::string text = "\n\n\n  0  0  0  0  0  0  0  0  0  0999 V3000\n";
    for (const std::string& entry : entries) {
        text += "M  V30 " + entry + "\n";
    }
    return text + "M  V30 END CTAB\nM  END\n";
}

std::string v2000Of(const std::vector<V2000Atom>& atoms, const std::vector<V2000Bond>& bonds,
                    const std::string& properties, bool chiral) {
    std::array<char, 100> line{};
    std::snprintf(line.data(), line.size(), "%3zu%3zu  0  0%3d  0  0  0  0  0999 V2000\n",
                  atoms.size(), bonds.size(), chiral ? 1 : 0);
    std::string text = std::string("\n\n\n") + line.data();
    // Not %f, whose decimal point follows the locale.
    const auto column = [](double value) {
        const std::string digits = std::to_string(static_cast<long>(value * 1e4)) + "e-4";
        return std::string(10 - digits.size(), ' ') + digits;
    };
    for (const auto& [symbol, x, y, parity] : atoms) {
        std::snprintf(line.data(), line.size(), " %-3s 0  0%3d\n", symbol.c_str(), parity);
        text += column(x) + column(y) + column(0) + line.data();
    }
    for (const auto& [begin, end, type, stereo] : bonds) {
        std::snprintf(line.data(), line.size(), "%3d%3d%3d%3d\n", begin, end, type, stereo);
        text += line.data();
    }
    return text + properties + "M  END\n";
}

std::string v2000Chain(const TableLines& symbols, const std::string& properties) {
    std::vector<V2000Atom> atoms;
    std::vector<V2000Bond> bonds;
    for (int count = 0; const std::string& symbol : symbols) {
        atoms.push_back({symbol, 1.3 * count, 0.75 * (count % 2)});
        if (++count > 1) {
            bonds.push_back({count - 1, count});
        }
    }
    return v2000Of(atoms, bonds, properties);
}

} // namespace locant::test
