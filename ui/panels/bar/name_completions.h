#pragma once

#include <QListWidget>

namespace locant {

/// The common names that complete what is being typed, in a list above the field. The field keeps
/// the focus: the arrow keys go through the list, Enter or Tab takes a name, and Esc closes it.
class NameCompletions : public QListWidget {
    Q_OBJECT

public:
    /// The list lies on `host`, at its lower edge.
    NameCompletions(QWidget& field, QWidget& host);

    /// Hides the list if there are none.
    void offer(const std::vector<std::string_view>& names);

signals:
    void chosen(const QString& name);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool takeKey(int key);

    QWidget& field_;
};

} // namespace locant
