#pragma once

#include "search/query.h"

#include <QTimer>
#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;

namespace locant {

/// Makes a query of typed text or of a drawing, and shows in place what is wrong with it.
class SearchBar : public QWidget {
    Q_OBJECT

public:
    /// `filter` is put at the end of the second line.
    explicit SearchBar(QWidget* filter, QWidget* parent = nullptr);

    void searchFor(Molecule drawing, Matching matching);
    Matching matching() const;
    void clear();

signals:
    /// Nothing means no search. Bad text leaves the last query in force.
    void queryChanged(const std::optional<locant::Query>& query);
    void drawingWanted();

private:
    void apply();
    void showRemark(const QString& remark);

    QLineEdit* text_;
    QComboBox* language_;
    QCheckBox* exact_;
    QLabel* remark_;
    /// The query, until something is typed.
    std::optional<Molecule> drawing_;
    QTimer pause_;
};

} // namespace locant
