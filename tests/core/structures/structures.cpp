#include "structures/structures.h"

#include "exchange/smiles/smiles.h"
#include "layout/layout.h"

#include <stdexcept>

namespace locant::test {
namespace {

template <typename Value>
Value required(Result<Value> result, std::string_view smiles) {
    if (!result) {
        throw std::invalid_argument(std::string(smiles) + ": " + result.problem().cause);
    }
    return *std::move(result);
}

} // namespace

Molecule fromSmiles(std::string_view smiles) {
    return required(exchange::readSmiles(smiles), smiles).molecule;
}

Molecule laidOut(std::string_view smiles) {
    return required(layout::layOut(fromSmiles(smiles)), smiles);
}

std::string smilesOf(const Molecule& molecule) {
    const auto writing = exchange::writeSmiles(molecule);
    return writing ? writing->text : writing.problem().cause;
}

std::string canonical(std::string_view smiles) {
    return smilesOf(fromSmiles(smiles));
}

} // namespace locant::test
