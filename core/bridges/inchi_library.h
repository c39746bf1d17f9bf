#pragma once

// What reading and writing InChI share.

#include "bridges/rdkit.h"

#include <mutex>

namespace locant::bridges {

/// The library keeps its working state in globals.
inline std::unique_lock<std::mutex> lockInchi() {
    static std::mutex mutex;
    return std::unique_lock(mutex);
}

/// The mass number from which InChI counts isotopic shifts.
inline int massNumberOf(Element element) {
    return static_cast<int>(std::lround(averageMass(element)));
}

} // namespace locant::bridges
