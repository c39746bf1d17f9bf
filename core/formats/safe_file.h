#pragma once

#include "molecule/result.h"

#include <memory>
#include <string>
#include <string_view>

class QFileDevice;

namespace locant {

class Packer;

/// A file that takes the place of the old one only once all of it is on the disk. Without a
/// successful `commit`, the old file stays as it was. A device or a pipe is written directly. A
/// .gz file is packed as it is written, unless the bytes are packed already.
class SafeFile {
public:
    explicit SafeFile(std::string path);
    ~SafeFile();

    /// Before the first `write`: packs the file whatever its name.
    void pack();
    /// Does nothing after a failure.
    void write(std::string_view bytes);
    [[nodiscard]] const std::optional<Problem>& commit();
    /// "cannot write out.sdf: no space left on device".
    const std::optional<Problem>& failure() const { return failure_; }

private:
    void flush(bool last);
    void fail(std::string_view cause);

    std::string path_;
    std::unique_ptr<QFileDevice> file_;
    std::string pending_;
    std::optional<Problem> failure_;
    std::unique_ptr<Packer> packer_;
    bool started_ = false;
};

/// Writes a whole `SafeFile`, and gives the cause if that fails.
[[nodiscard]] std::optional<Problem> saveFile(const std::string& path, std::string_view bytes);

/// A record's name as a file name that cannot leave its folder, hide, or pass for an option. It
/// is "structure" if nothing usable is left. The caller adds the extension.
std::string safeFileName(std::string_view name);

} // namespace locant
