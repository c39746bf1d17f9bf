#pragma once

#include <QObject>

namespace locant {

/// Whether the desktop prefers dark windows. On Linux this asks the settings portal that GNOME and
/// KDE share, and without one stays silent. Elsewhere it asks Qt, which knows from 6.5 on.
class DesktopScheme : public QObject {
    Q_OBJECT

public:
    explicit DesktopScheme(QObject* parent = nullptr);

signals:
    void darkChanged(bool dark);
};

} // namespace locant
