#pragma once

// The user's own templates: a CDXML file each, named after it, in a folder of the user's data.

#include "molecule/molecule.h"
#include "molecule/result.h"

#include <QStringList>

namespace locant {

/// In alphabetical order.
QStringList ownTemplateNames();

Result<Molecule> ownTemplate(const QString& name);

/// Refuses a name that is taken.
std::optional<Problem> addOwnTemplate(const QString& name, const Molecule& structure);

/// Moves its file to the desktop's wastebasket, or deletes it where there is none.
std::optional<Problem> removeOwnTemplate(const QString& name);

} // namespace locant
