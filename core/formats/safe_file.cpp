#include "formats/safe_file.h"

#include "formats/gzip.h"
#include "formats/text.h"

#include <QFileInfo>
#include <QSaveFile>

#include <cerrno>
#include <system_error>
#include <unistd.h>
#include <utility>

namespace locant {

SafeFile::SafeFile(std::string path) : path_(std::move(path)) {
    if (withoutGz(path_) != path_) {
        pack();
    }
    const QFileInfo target(QString::fromStdString(path_));
    // These names stand for a file that is already open, which must not be swapped for another.
    const bool stream = path_.starts_with("/dev/std") || path_.starts_with("/dev/fd/");
    const bool device = stream || (target.exists() && !target.isFile() && !target.isDir());
    if (device) {
        file_ = std::make_unique<QFile>(target.filePath());
    } else {
        file_ = std::make_unique<QSaveFile>(target.filePath());
    }
    // With a buffer, QSaveFile misses an error in its last write and commits what it has.
    if (!file_->open((stream ? QIODevice::Append : QIODevice::WriteOnly) | QIODevice::Unbuffered)) {
        fail(target.isDir()                            ? "it is a folder"
             : target.exists() && !target.isWritable() ? "the file is read-only"
                                                       : file_->errorString().toStdString());
    }
}

SafeFile::~SafeFile() = default;

void SafeFile::pack() {
    packer_ = std::make_unique<Packer>();
}

void SafeFile::fail(std::string_view cause) {
    if (!failure_) {
        failure_ = Problem{"cannot write " + path_ + ": " + lowerCased(cause.substr(0, 1)) +
                           std::string(cause.substr(cause.empty() ? 0 : 1))};
    }
}

void SafeFile::write(std::string_view bytes) {
    constexpr std::size_t bufferBytes = 1 << 16;
    pending_ += bytes;
    if (pending_.size() >= bufferBytes) {
        flush(false);
    }
}

void SafeFile::flush(bool last) {
    if (!std::exchange(started_, true) && isGzip(pending_)) {
        packer_.reset();
    }
    if (packer_) {
        pending_ = packer_->pack(pending_, last);
    }
    // A write that fills the disk falls short without a cause; the next one gives it.
    for (std::string_view rest = pending_; !rest.empty() && !failure_;) {
        const qint64 written = file_->write(rest.data(), static_cast<qint64>(rest.size()));
        if (written <= 0) {
            fail(file_->errorString().toStdString());
        }
        rest.remove_prefix(std::max<qint64>(written, 0));
    }
    pending_.clear();
}

const std::optional<Problem>& SafeFile::commit() {
    flush(true);
    auto* replacement = qobject_cast<QSaveFile*>(file_.get());
    if (failure_ || replacement == nullptr) {
        return failure_;
    }
    // Some file systems report a full disk only now, and QSaveFile would not listen.
    if (::fsync(replacement->handle()) != 0 && errno != EINVAL && errno != ENOTSUP) {
        fail(std::generic_category().message(errno));
    } else if (!replacement->commit()) {
        fail(replacement->errorString().toStdString());
    }
    return failure_;
}

std::optional<Problem> saveFile(const std::string& path, std::string_view bytes) {
    SafeFile file(path);
    file.write(bytes);
    return file.commit();
}

std::string safeFileName(std::string_view name) {
    constexpr std::size_t longestName = 120;
    std::string safe = onOneLine(name);
    for (char& character : safe) {
        character = containsText("/\\:*?\"<>|", {&character, 1}) ? '_' : character;
    }
    safe.erase(0, safe.find_first_not_of(" .-_~"));
    safe.resize(firstBytes(safe, longestName).size());
    safe.erase(safe.find_last_not_of(" .") + 1);
    return safe.empty() ? "structure" : safe;
}

} // namespace locant
