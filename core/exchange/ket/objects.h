#pragma once

#include "exchange/completion.h"
#include "exchange/ket/json.h"

namespace locant::exchange::ket {

/// The objects that a node other than a molecule or a text stands for. `unit` is the length of a
/// standard bond in the file's coordinates.
std::vector<PageObject> readObjects(const QJsonObject& node, double unit, StatedTable& lost);

/// The nodes that stand for the object, which are none if KET has nothing like it.
std::vector<QJsonObject> writeObject(const PageObject& object, const PageStyle& style,
                                     StatedTable& lost);

} // namespace locant::exchange::ket
