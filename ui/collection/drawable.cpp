#include "collection/drawable.h"

#include "collection/entry_text.h"
#include "layout/layout.h"

namespace locant {

Result<Document> drawable(const Entry& entry) {
    if (entry.state == EntryState::Failed) {
        return Problem{problemsOf(entry).toStdString()};
    }
    Document document = entry.document;
    if (!document.molecule.hasLayout) {
        Result<Molecule> drawn = layout::layOut(document.molecule);
        if (!drawn) {
            return drawn.problem();
        }
        document.molecule = *std::move(drawn);
    }
    return document;
}

Document withoutStructure(const Entry& entry) {
    Document document = entry.document;
    document.molecule = {};
    document.molecule.hasLayout = true;
    return document;
}

} // namespace locant
