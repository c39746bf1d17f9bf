#pragma once

#include "molecule/molecule.h"

#include <QString>

#include <vector>

namespace locant {

struct Template {
    QString name;
    /// It begins with the atom by which the template is most often attached.
    const char* smiles;

    /// Laid out.
    Molecule structure() const;
};

struct TemplateFamily {
    QString title;
    std::vector<Template> templates;
};

std::vector<TemplateFamily> templateLibrary();

} // namespace locant
