#pragma once

#include "search/query.h"

#include <QTimer>
#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace locant {

/// Makes a query of typed text or of a drawing, and shows in place what is wrong with it.
class SearchBar : public QWidget {
    Q_OBJECT

public:
    /// `filter` is put at the end of the second line.
    explicit SearchBar(QWidget* filter, QWidget* parent = nullptr);

    /// By its names and IDs, typed text is told from a notation. It must outlive the bar.
    void setCollection(const Collection& collection) { collection_ = &collection; }
    void searchFor(Molecule drawing, Matching matching);
    Matching matching() const;
    void clear();

signals:
    /// Nothing means no search. Bad text leaves the last query in force.
    void queryChanged(const std::optional<locant::Query>& query);
    void drawingWanted();

private:
    void apply();
    void setMatching(Matching matching);
    void showRemark(const QString& remark);

    QLineEdit* text_;
    QComboBox* language_;
    QCheckBox* exact_;
    QCheckBox* similar_;
    QSpinBox* least_;
    QLabel* remark_;
    /// The query, until something is typed.
    std::optional<Molecule> drawing_;
    QTimer pause_;
    const Collection* collection_ = nullptr;
};

} // namespace locant
