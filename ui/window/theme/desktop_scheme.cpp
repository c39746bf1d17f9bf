#include "window/theme/desktop_scheme.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusVariant>

namespace locant {
namespace {

constexpr auto portalService = "org.freedesktop.portal.Desktop";
constexpr auto portalPath = "/org/freedesktop/portal/desktop";
constexpr auto portalInterface = "org.freedesktop.portal.Settings";
constexpr auto schemeGroup = "org.freedesktop.appearance";
constexpr auto schemeKey = "color-scheme";
constexpr unsigned preferDark = 1;

} // namespace

DesktopScheme::DesktopScheme(QObject* parent) : QObject(parent) {
    // Connecting without an address would launch a bus of our own, with no portal on it.
    if (qEnvironmentVariableIsEmpty("DBUS_SESSION_BUS_ADDRESS")) {
        return;
    }
    // Qt D-Bus finds the parameters of a slot by their names.
    qRegisterMetaType<QDBusVariant>();
    QDBusConnection bus = QDBusConnection::sessionBus();
    bus.connect({}, portalPath, portalInterface, "SettingChanged", this,
                SLOT(takeSetting(QString, QString, QDBusVariant)));
    auto question =
        QDBusMessage::createMethodCall(portalService, portalPath, portalInterface, "Read");
    question << QString(schemeGroup) << QString(schemeKey);
    bus.callWithCallback(question, this, SLOT(takeScheme(QDBusVariant)));
}

void DesktopScheme::takeScheme(const QDBusVariant& scheme) {
    // `Read` wraps its answer twice, and the signal once.
    QVariant value = scheme.variant();
    if (value.metaType() == QMetaType::fromType<QDBusVariant>()) {
        value = value.value<QDBusVariant>().variant();
    }
    emit darkChanged(value.toUInt() == preferDark);
}

void DesktopScheme::takeSetting(const QString& group, const QString& key,
                                const QDBusVariant& value) {
    if (group == schemeGroup && key == schemeKey) {
        takeScheme(value);
    }
}

} // namespace locant
