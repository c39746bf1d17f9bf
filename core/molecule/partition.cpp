#include "molecule/partition.h"

#include <algorithm>
#include <numeric>

namespace locant {

Partition::Partition(const Molecule& molecule, const std::vector<int>& colours,
                     const std::vector<int>& bondKinds)
    : molecule_(&molecule), bondKinds_(&bondKinds), row_(colours.size()), placeOf_(colours.size()),
      cellOf_(colours.size()), sizeOf_(colours.size()), tally_(colours.size()),
      queued_(colours.size()) {
    std::iota(row_.begin(), row_.end(), 0);
    std::ranges::sort(row_, {}, [&](AtomIndex atom) { return colours[atom]; });
    int cell = 0;
    for (int place = 0; place < molecule.atomCount(); ++place) {
        cell = colours[row_[place]] == colours[row_[cell]] ? cell : place;
        placeOf_[row_[place]] = place;
        cellOf_[row_[place]] = cell;
        ++sizeOf_[cell];
        enqueue(cell);
    }
    refine();
}

std::uint64_t Partition::singleOut(AtomIndex atom) {
    digest_ = 0;
    const std::vector<AtomIndex> alone{atom};
    split(alone.begin(), alone.end());
    refine();
    return digest_;
}

void Partition::refine() {
    std::vector<AtomIndex> touched;
    while (!queue_.empty()) {
        const int splitter = queue_.back();
        queue_.pop_back();
        queued_[splitter] = false;
        touched.clear();
        for (int place = splitter; place < splitter + sizeOf_[splitter]; ++place) {
            for (const auto [atom, bond] : molecule_->neighbours(row_[place])) {
                if (tally_[atom] == 0) {
                    touched.push_back(atom);
                }
                tally_[atom] += std::uint64_t{1} << (7 * (*bondKinds_)[bond]);
            }
        }
        std::ranges::sort(
            touched, {}, [this](AtomIndex atom) { return std::pair(cellOf_[atom], tally_[atom]); });
        for (auto first = touched.cbegin(); first != touched.cend();) {
            const auto last = std::find_if(first, touched.cend(), [&](AtomIndex atom) {
                return cellOf_[atom] != cellOf_[*first];
            });
            split(first, last);
            first = last;
        }
        for (const AtomIndex atom : touched) {
            tally_[atom] = 0;
        }
    }
}

/// Moves the touched atoms of one cell to its end, and gives each tally there a new cell.
void Partition::split(Touched first, Touched last) {
    const int cell = cellOf_[*first];
    const int end = cell + sizeOf_[cell];
    int place = end - static_cast<int>(last - first);
    sizeOf_[cell] = place - cell;
    int part = place;
    for (auto atom = first; atom != last; ++atom, ++place) {
        if (atom == first || tally_[*atom] != tally_[*(atom - 1)]) {
            part = place;
            sizeOf_[part] = 0;
            digest_ = (digest_ ^ (digest_ >> 29U) ^ tally_[*atom]) * 0x9E3779B97F4A7C15U + part;
        }
        moveTo(*atom, place);
        cellOf_[*atom] = part;
        ++sizeOf_[part];
    }
    // The largest part tells nothing that the others do not, which keeps long chains fast.
    int spared = cell;
    for (part = cell; part < end && !queued_[cell]; part += sizeOf_[part]) {
        spared = sizeOf_[part] > sizeOf_[spared] ? part : spared;
    }
    for (part = cell; part < end; part += sizeOf_[part]) {
        if (part != spared) {
            enqueue(part);
        }
    }
}

void Partition::moveTo(AtomIndex atom, int place) {
    const AtomIndex displaced = row_[place];
    std::swap(row_[place], row_[placeOf_[atom]]);
    std::swap(placeOf_[atom], placeOf_[displaced]);
}

void Partition::enqueue(int cell) {
    if (!queued_[cell]) {
        queued_[cell] = true;
        queue_.push_back(cell);
    }
}

} // namespace locant
