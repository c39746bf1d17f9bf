#include "exchange/names/common_names.h"

#include "exchange/names/name_resources.h"
#include "exchange/names/name_text.h"

#include <algorithm>
#include <numeric>
#include <string>
#include <tuple>

namespace locant::names {
namespace {

constexpr std::string_view tableFiles[] = {"drugs.tsv",        "solvents.tsv",
                                           "reagents.tsv",     "ligands.tsv",
                                           "biomolecules.tsv", "natural-products.tsv"};

std::vector<Compound> readCompounds() {
    std::vector<Compound> compounds;
    for (const std::string_view file : tableFiles) {
        const std::vector<std::string_view> lines = piecesOf(nameResource(file), '\n');
        for (auto line = lines.begin() + 1; line != lines.end(); ++line) {
            if (const auto cells = piecesOf(*line, '\t'); cells.size() == 3) {
                compounds.push_back({piecesOf(cells[0], ';'), cells[1], cells[2]});
            }
        }
    }
    return compounds;
}

struct IndexedName {
    std::string key;
    std::string_view name;
    const Compound* compound = nullptr;
};

/// In order of key.
const std::vector<IndexedName>& nameIndex() {
    static const std::vector<IndexedName> index = [] {
        std::vector<IndexedName> all;
        for (const Compound& compound : commonCompounds()) {
            for (const std::string_view name : compound.names) {
                all.push_back({keyOf(name), name, &compound});
            }
        }
        std::ranges::sort(all, {}, &IndexedName::key);
        return all;
    }();
    return index;
}

/// Letters added, dropped, changed or swapped with their neighbour.
int slipsBetween(std::string_view one, std::string_view other) {
    std::vector<int> beforeLast(other.size() + 1);
    std::vector<int> last(other.size() + 1);
    std::vector<int> row(other.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (std::size_t i = 1; i <= one.size(); ++i) {
        beforeLast.swap(last);
        last.swap(row);
        row[0] = static_cast<int>(i);
        for (std::size_t j = 1; j <= other.size(); ++j) {
            const int change = one[i - 1] == other[j - 1] ? 0 : 1;
            row[j] = std::min({last[j] + 1, row[j - 1] + 1, last[j - 1] + change});
            if (i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1]) {
                row[j] = std::min(row[j], beforeLast[j - 2] + 1);
            }
        }
    }
    return row.back();
}

struct RankedName {
    int rank = 0;
    const IndexedName* entry = nullptr;
};

std::vector<std::string_view> bestNames(std::vector<RankedName> found, int most) {
    std::ranges::stable_sort(found, {}, [](const RankedName& each) {
        const IndexedName& entry = *each.entry;
        return std::tuple(each.rank, entry.name != entry.compound->names[0], entry.key.size());
    });
    std::vector<std::string_view> names;
    std::vector<const Compound*> taken;
    for (const RankedName& each : found) {
        if (std::ssize(names) < most &&
            std::ranges::find(taken, each.entry->compound) == taken.end()) {
            names.push_back(each.entry->name);
            taken.push_back(each.entry->compound);
        }
    }
    return names;
}

} // namespace

const std::vector<Compound>& commonCompounds() {
    static const std::vector<Compound> compounds = readCompounds();
    return compounds;
}

const Compound* compoundNamed(std::string_view name) {
    const std::vector<IndexedName>& index = nameIndex();
    for (const std::string& spelling : spellingsOf(name)) {
        const std::string key = keyOf(spelling);
        const auto found = std::ranges::lower_bound(index, key, {}, &IndexedName::key);
        if (found != index.end() && found->key == key) {
            return found->compound;
        }
    }
    return nullptr;
}

std::vector<std::string_view> completionsOf(std::string_view beginning, int most) {
    constexpr std::size_t leastForInside = 5;
    const std::string key = keyOf(beginning);
    std::vector<RankedName> found;
    for (const IndexedName& entry : nameIndex()) {
        const std::size_t at = entry.key.find(key);
        if (!key.empty() &&
            (at == 0 || (at != std::string::npos && key.size() >= leastForInside))) {
            found.push_back({at == 0 ? 0 : 1, &entry});
        }
    }
    return bestNames(std::move(found), most);
}

std::vector<std::string_view> nearMissesOf(std::string_view name) {
    constexpr int mostOffered = 3;
    constexpr int lettersPerSlip = 4;
    constexpr int mostSlips = 3;
    const std::string key = keyOf(name);
    int allowed = std::min(mostSlips, static_cast<int>(key.size()) / lettersPerSlip);
    std::vector<RankedName> found;
    for (const IndexedName& entry : nameIndex()) {
        if (std::abs(std::ssize(entry.key) - std::ssize(key)) > allowed) {
            continue;
        }
        if (const int slips = slipsBetween(key, entry.key); slips <= allowed) {
            allowed = slips;
            found.push_back({slips, &entry});
        }
    }
    std::erase_if(found, [&](const RankedName& each) { return each.rank > allowed; });
    return bestNames(std::move(found), mostOffered);
}

} // namespace locant::names
