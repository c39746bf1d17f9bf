#pragma once

#include <QObject>

class QDBusVariant;
Q_MOC_INCLUDE(<QDBusVariant>)

namespace locant {

/// Whether the desktop prefers dark windows. Qt 6.4 does not say, so this asks the settings portal
/// that GNOME and KDE share. Without one it stays silent.
class DesktopScheme : public QObject {
    Q_OBJECT

public:
    explicit DesktopScheme(QObject* parent = nullptr);

signals:
    void darkChanged(bool dark);

private slots:
    void takeScheme(const QDBusVariant& scheme);
    void takeSetting(const QString& group, const QString& key, const QDBusVariant& value);
};

} // namespace locant
