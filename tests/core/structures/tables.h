#pragma once

#include <string>
#include <vector>

/// Small molfiles for tests.
namespace locant::test {

using TableLines = std::vector<std::string>;

/// An atom is "C 1.5 0", and then any options. A bond is "2 1 3": its type and its ends, from 1.
/// `more` are further entries of the table.
std::string v3000Of(const TableLines& atoms, const TableLines& bonds, const TableLines& more = {},
                    bool chiral = true);

struct V2000Atom {
    std::string symbol;
    double x = 0;
    double y = 0;
    int parity = 0;
};

struct V2000Bond {
    int begin = 0;
    int end = 0;
    int type = 1;
    int stereo = 0;
};

/// `properties` are whole lines.
std::string v2000Of(const std::vector<V2000Atom>& atoms, const std::vector<V2000Bond>& bonds,
                    const std::string& properties = "", bool chiral = true);

/// A zigzag of single bonds.
std::string v2000Chain(const TableLines& symbols, const std::string& properties);

} // namespace locant::test
