#include "panels/reaction/conditions.h"

#include "exchange/names/common_names.h"
#include "exchange/smiles/smiles.h"
#include "molecule/atom_label.h"

#include <QRegularExpression>
#include <QStringList>

namespace locant {
namespace {

std::optional<Molecule> reagentCalled(const QString& name) {
    if (const names::Compound* known = names::compoundNamed(name.toStdString())) {
        const Result<Reading> reading = exchange::readSmiles(known->smiles);
        return reading ? std::optional(reading->molecule) : std::nullopt;
    }
    // Capitals alone are an acronym, even where they spell elements, as NFSI does.
    static const QRegularExpression formula(R"(^(?=.*[A-Z])(?=.*[a-z\d])[A-Za-z(][\w()-]+$)");
    const std::optional<AtomLabel> label =
        name.contains(formula) ? interpretLabel(name.toStdString(), {}) : std::nullopt;
    return label && label->kind == LabelKind::Group && label->fits ? std::optional(label->fragment)
                                                                   : std::nullopt;
}

} // namespace

std::vector<WrittenReagent> reagentsIn(const QString& conditions) {
    static const QRegularExpression separator(R"(\n|(?:[,;]|\sthen|\sin)\s(?![^()\n]*\)))");
    static const QRegularExpression amount(
        R"((?<![\w.,–-])(\d+(?:\.\d+)?)\s*(equiv\b\.?|eq\b\.?|mol\s?%))");
    static const QRegularExpression remarks(
        R"(^\(?(\d|[a-z]|[ivx]+)[.)]\s|\s\([^()]*\)$|\b(then|aq|conc|cat|dry|excess)\.?\s|[,;]$)");
    std::vector<WrittenReagent> reagents;
    for (const QString& piece : conditions.split(separator)) {
        const QString name = piece.simplified().remove(amount).remove(remarks).simplified();
        if (std::optional<Molecule> molecule = reagentCalled(name)) {
            const QRegularExpressionMatch stated = amount.match(piece);
            const double equivalents =
                stated.captured(1).toDouble() / (stated.captured(2).endsWith(u'%') ? 100 : 1);
            reagents.push_back({name, std::move(*molecule),
                                equivalents > 0 ? std::optional(equivalents) : std::nullopt});
        }
    }
    return reagents;
}

} // namespace locant
