#include "panels/reaction/weights_model.h"

#include "panels/parts/wording.h"

#include <QApplication>
#include <QFont>
#include <QPalette>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <map>

namespace locant {
namespace {

/// To four figures, but with no digit of the whole part lost.
QString quantityText(std::optional<double> value) {
    if (!value) {
        return {};
    }
    const int wholeDigits = *value > 0 ? static_cast<int>(std::floor(std::log10(*value))) + 1 : 1;
    return QString::number(*value, 'f', std::clamp(4 - wholeDigits, 0, 9));
}

/// In the column's unit, which the text may replace by another: "1.2 g", "50 µmol", "5 mol%".
std::optional<double> quantityIn(const QString& text, int column) {
    static const QRegularExpression pattern(R"(^(\d+\.?\d*|\.\d+)\s*(\S*)$)");
    static const std::map<std::pair<int, QString>, double> factors{
        {{WeightsModel::Mass, "kg"}, 1e6},         {{WeightsModel::Mass, "g"}, 1e3},
        {{WeightsModel::Mass, "mg"}, 1},           {{WeightsModel::Mass, "ug"}, 1e-3},
        {{WeightsModel::Amount, "mol"}, 1e3},      {{WeightsModel::Amount, "mmol"}, 1},
        {{WeightsModel::Amount, "umol"}, 1e-3},    {{WeightsModel::Equivalents, "eq"}, 1},
        {{WeightsModel::Equivalents, "equiv"}, 1}, {{WeightsModel::Equivalents, "mol%"}, 0.01},
        {{WeightsModel::Equivalents, "%"}, 0.01}};
    const QRegularExpressionMatch match = pattern.match(text);
    const QString unit = match.captured(2).replace(u'µ', u'u').replace(u'μ', u'u');
    const auto factor = factors.find({column, unit});
    if (!match.hasMatch() || (!unit.isEmpty() && factor == factors.end())) {
        return std::nullopt;
    }
    const double value = match.captured(1).toDouble() * (unit.isEmpty() ? 1 : factor->second);
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

} // namespace

void WeightsModel::setWeights(Weights weights) {
    beginResetModel();
    weights_ = std::move(weights);
    rows_.clear();
    for (int compound = 0; compound < std::ssize(weights_.compounds()); ++compound) {
        rows_.push_back({compound});
        if (weights_.compounds()[compound].role == Weights::Role::Product) {
            rows_.push_back({compound, true});
        }
    }
    endResetModel();
}

QString WeightsModel::text() const {
    QStringList lines;
    for (int row = -1; row < rowCount({}); ++row) {
        QStringList cells;
        for (int column = 0; column < ColumnCount; ++column) {
            cells << (row < 0 ? headerData(column, Qt::Horizontal, Qt::DisplayRole).toString()
                              : cell(rows_[row], column).simplified());
        }
        // A spreadsheet would run a caption such as "=A1".
        if (cells[Name].contains(QRegularExpression(R"(^[-=+@"])"))) {
            cells[Name].prepend(u'\'');
        }
        lines << cells.join(u'\t');
    }
    return lines.join(u'\n');
}

int WeightsModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int WeightsModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QString WeightsModel::cell(Row row, int column) const {
    const Weights::Compound& compound = weights_.compounds()[row.compound];
    const std::optional<double> weight = compound.molecularWeight;
    if (row.isIsolated) {
        const std::optional<double> mass = weights_.isolated(row.compound);
        const std::optional<double> yield = weights_.yield(row.compound);
        if (column == Name) {
            return yield ? tr("  yield %1%").arg(*yield, 0, 'f', 1) : tr("  isolated");
        }
        if (column == Amount && mass && weight) {
            return quantityText(*mass / *weight);
        }
        return column == Mass ? quantityText(mass) : QString();
    }
    switch (column) {
    case Name:
        return shown(compound.name);
    case MolecularWeight:
        return weight ? QString::number(*weight, 'f', 2) : tr("?");
    case Equivalents:
        return weights_.equivalents(row.compound) > 0
                   ? QString::number(weights_.equivalents(row.compound), 'g', 4)
                   : QString();
    case Amount:
        return quantityText(weights_.amount(row.compound));
    default:
        return quantityText(weights_.mass(row.compound));
    }
}

QVariant WeightsModel::data(const QModelIndex& index, int role) const {
    const Row row = rows_[index.row()];
    if (role == Qt::DisplayRole || role == Qt::EditRole) {
        return cell(row, index.column());
    }
    if (role == Qt::ToolTipRole && index.column() == Name && !row.isIsolated) {
        const QStringList roles{tr("Reactant"), tr("Agent"), tr("Product, in theory")};
        return literalToolTip(roles[static_cast<int>(weights_.compounds()[row.compound].role)] +
                              ": " + cell(row, Name));
    }
    if (role == Qt::TextAlignmentRole) {
        return int((index.column() == Name ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    }
    if (role == Qt::BackgroundRole && !flags(index).testFlag(Qt::ItemIsEditable)) {
        return QApplication::palette().alternateBase();
    }
    if (role == Qt::FontRole && index.column() >= Amount && !row.isIsolated &&
        weights_.setsScale(row.compound)) {
        QFont bold;
        bold.setBold(true);
        return bold;
    }
    return {};
}

QVariant WeightsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    const QStringList titles{tr("Compound"), tr("g/mol"), tr("Equiv."), tr("mmol"), tr("mg")};
    return role == Qt::DisplayRole && orientation == Qt::Horizontal ? titles.value(section)
                                                                    : QVariant();
}

Qt::ItemFlags WeightsModel::flags(const QModelIndex& index) const {
    if (!index.isValid()) {
        return {};
    }
    const Row row = rows_[index.row()];
    const bool editable = index.column() == Mass
                              ? weights_.compounds()[row.compound].molecularWeight.has_value()
                              : index.column() >= Equivalents && !row.isIsolated;
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, editable);
}

bool WeightsModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const Row row = rows_[index.row()];
    const QString typed = value.toString().trimmed();
    // The cell is rounded, so merely passing through it must not enter it.
    if (role != Qt::EditRole || typed == cell(row, index.column())) {
        return false;
    }
    const std::optional<double> quantity = quantityIn(typed, index.column());
    if (!typed.isEmpty() && (!quantity || (*quantity == 0 && !row.isIsolated))) {
        emit refused(tr("“%1” is not a quantity above zero. Write 1.5, 250 mg, 1.2 g or 5 mol%, "
                        "with a decimal point.")
                         .arg(typed));
        return false;
    }
    if (row.isIsolated) {
        weights_.setIsolated(row.compound, quantity);
    } else if (index.column() == Equivalents) {
        weights_.setEquivalents(
            row.compound, quantity.value_or(weights_.compounds()[row.compound].usualEquivalents()));
    } else if (index.column() == Amount) {
        weights_.setAmount(row.compound, quantity);
    } else {
        weights_.setMass(row.compound, quantity);
    }
    emit dataChanged(this->index(0, 0), this->index(rowCount({}) - 1, ColumnCount - 1));
    return true;
}

} // namespace locant
