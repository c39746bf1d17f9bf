#include "collection/file_stamp.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QFileInfo>

namespace locant {

QString stampOf(const QString& path) {
    // The content is surer than the time, which copying keeps and syncing changes.
    constexpr qint64 largestHashed = 8 << 20;
    const QFileInfo facts(path);
    if (!facts.isFile()) {
        return {};
    }
    QCryptographicHash hash(QCryptographicHash::Md5);
    if (QFile file(path);
        facts.size() <= largestHashed && file.open(QIODevice::ReadOnly) && hash.addData(&file)) {
        return hash.result().toHex();
    }
    return QString("%1 %2").arg(facts.size()).arg(facts.lastModified().toMSecsSinceEpoch());
}

} // namespace locant
