#include "window/theme/desktop_scheme.h"

#ifdef LOCANT_HAS_DBUS
#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusVariant>
#else
#include <QGuiApplication>
#include <QStyleHints>
#include <QTimer>
#endif

namespace locant {

#ifdef LOCANT_HAS_DBUS
namespace {

constexpr auto portalService = "org.freedesktop.portal.Desktop";
constexpr auto portalPath = "/org/freedesktop/portal/desktop";
constexpr auto portalInterface = "org.freedesktop.portal.Settings";
constexpr auto schemeGroup = "org.freedesktop.appearance";
constexpr auto schemeKey = "color-scheme";
constexpr unsigned preferDark = 1;

} // namespace

/// Qt D-Bus calls only slots.
class PortalListener : public QObject {
    Q_OBJECT

public:
    explicit PortalListener(DesktopScheme& scheme) : QObject(&scheme), scheme_(scheme) {}

private slots:
    void takeScheme(const QDBusVariant& scheme) {
        // `Read` wraps its answer twice, and the signal once.
        QVariant value = scheme.variant();
        if (value.metaType() == QMetaType::fromType<QDBusVariant>()) {
            value = value.value<QDBusVariant>().variant();
        }
        emit scheme_.darkChanged(value.toUInt() == preferDark);
    }

    void takeSetting(const QString& group, const QString& key, const QDBusVariant& value) {
        if (group == schemeGroup && key == schemeKey) {
            takeScheme(value);
        }
    }

private:
    DesktopScheme& scheme_;
};

DesktopScheme::DesktopScheme(QObject* parent) : QObject(parent) {
    // Connecting without an address would launch a bus of our own, with no portal on it.
    if (qEnvironmentVariableIsEmpty("DBUS_SESSION_BUS_ADDRESS")) {
        return;
    }
    // Qt D-Bus finds the parameters of a slot by their names.
    qRegisterMetaType<QDBusVariant>();
    auto* listener = new PortalListener(*this);
    QDBusConnection bus = QDBusConnection::sessionBus();
    bus.connect({}, portalPath, portalInterface, "SettingChanged", listener,
                SLOT(takeSetting(QString, QString, QDBusVariant)));
    auto question =
        QDBusMessage::createMethodCall(portalService, portalPath, portalInterface, "Read");
    question << QString(schemeGroup) << QString(schemeKey);
    bus.callWithCallback(question, listener, SLOT(takeScheme(QDBusVariant)));
}
#else
DesktopScheme::DesktopScheme(QObject* parent) : QObject(parent) {
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    const auto tell = [this] {
        emit darkChanged(QGuiApplication::styleHints()->colorScheme() == Qt::ColorScheme::Dark);
    };
    connect(QGuiApplication::styleHints(), &QStyleHints::colorSchemeChanged, this, tell);
    QTimer::singleShot(0, this, tell);
#endif
}
#endif

} // namespace locant

#ifdef LOCANT_HAS_DBUS
#include "desktop_scheme.moc"
#endif
