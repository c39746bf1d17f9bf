#pragma once

#include "molecule/molecule.h"

#include <QString>

#include <vector>

namespace locant {

struct Template {
    enum class View { Flat, Haworth, Chair, FlippedChair, Boat, Sandwich };

    QString name;
    /// It begins with the atom by which the template is most often attached.
    const char* smiles;
    View view = View::Flat;

    /// Laid out.
    Molecule structure() const;
};

struct TemplateFamily {
    QString title;
    std::vector<Template> templates;
};

std::vector<TemplateFamily> templateLibrary();

} // namespace locant
