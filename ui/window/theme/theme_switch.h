#pragma once

#include <QObject>

namespace locant {

/// Gives the application its style, and a light or a dark palette: the one that the user chose, or
/// else the system's. All windows share one.
class ThemeSwitch : public QObject {
    Q_OBJECT

public:
    enum Choice { FollowSystem, Light, Dark };

    explicit ThemeSwitch(QObject* parent = nullptr);

    Choice choice() const { return choice_; }
    /// It is remembered.
    void choose(Choice choice);
    void setSystemDark(bool dark);

signals:
    void choiceChanged();

private:
    void apply() const;

    Choice choice_;
    bool systemDark_;
};

} // namespace locant
