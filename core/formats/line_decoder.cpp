#include "formats/line_decoder.h"

#include "formats/encoding.h"
#include "formats/text.h"

#include <cerrno>
#include <poll.h>
#include <sys/stat.h>
#include <system_error>
#include <unistd.h>
#include <utility>

namespace locant {
namespace {

constexpr std::size_t chunkBytes = 1 << 16;

bool isReadable(int descriptor, int milliseconds) {
    pollfd request{.fd = descriptor, .events = POLLIN};
    return ::poll(&request, 1, milliseconds) > 0;
}

} // namespace

LineDecoder::LineDecoder(int descriptor)
    : descriptor_(descriptor), terminal_(::isatty(descriptor) != 0), raw_(chunkBytes, '\0') {
    struct stat status{};
    if (::fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode)) {
        size_ = status.st_size;
    }
}

LineDecoder::LineDecoder(std::string bytes) : raw_(std::move(bytes)), size_(std::ssize(raw_)) {}

LineDecoder::~LineDecoder() {
    if (descriptor_ > STDIN_FILENO) {
        ::close(descriptor_);
    }
}

std::string_view LineDecoder::readBytes() {
    if (descriptor_ < 0) {
        return std::string_view(raw_).substr(bytesRead_, chunkBytes);
    }
    // A pipe may deliver even a byte-order mark in pieces.
    const std::size_t least = bytesRead_ == 0 && !terminal_ ? 4 : 1;
    std::size_t size = 0;
    while (size < least && (size == 0 || raw_[size - 1] != '\n')) {
        const ssize_t count = ::read(descriptor_, &raw_[size], raw_.size() - size);
        if (count > 0) {
            size += count;
        } else if (count == 0) {
            break;
        } else if (errno == EAGAIN) {
            isReadable(descriptor_, -1);
        } else if (errno != EINTR) {
            failure_ = Problem{lowerCased(std::generic_category().message(errno))};
            return {};
        }
    }
    return {raw_.data(), size};
}

std::string_view LineDecoder::nextBytes() {
    return held_ ? *std::exchange(held_, std::nullopt) : readBytes();
}

std::string_view LineDecoder::firstBytes() {
    if (!held_ && bytesRead_ == 0 && !exhausted_) {
        held_ = readBytes();
    }
    return held_.value_or(std::string_view());
}

bool LineDecoder::readAllBytes(std::string& bytes, std::size_t most) {
    exhausted_ = true;
    if (static_cast<std::size_t>(size_) > most) {
        return false;
    }
    bytes.reserve(size_);
    for (std::string_view more = nextBytes(); !more.empty(); more = nextBytes()) {
        if (bytes.size() + more.size() > most) {
            return false;
        }
        bytes += more;
        bytesRead_ += std::ssize(more);
    }
    return true;
}

void LineDecoder::settleEncoding(std::string_view firstBytes) {
    switch (encodingOf(firstBytes)) {
    case Encoding::Utf16Little:
        wideDecoder_ = QStringDecoder(QStringConverter::Utf16LE);
        break;
    case Encoding::Utf16Big:
        wideDecoder_ = QStringDecoder(QStringConverter::Utf16BE);
        break;
    case Encoding::Utf32Little:
        wideDecoder_ = QStringDecoder(QStringConverter::Utf32LE);
        break;
    case Encoding::Utf32Big:
        wideDecoder_ = QStringDecoder(QStringConverter::Utf32BE);
        break;
    case Encoding::Bytes:
        if (const std::string_view fault = binaryFileFault(firstBytes); !fault.empty()) {
            failure_ = Problem{std::string(fault)};
        }
        break;
    }
}

bool LineDecoder::decodeMore() {
    const std::string_view bytes = exhausted_ ? std::string_view() : nextBytes();
    if (bytesRead_ == 0) {
        settleEncoding(bytes);
    }
    exhausted_ = bytes.empty() || failure_;
    if (exhausted_) {
        return false;
    }
    bytesRead_ += std::ssize(bytes);
    decoded_.erase(0, std::exchange(position_, 0));
    if (wideDecoder_.isValid()) {
        const QString text =
            wideDecoder_(QByteArrayView(bytes.data(), static_cast<qsizetype>(bytes.size())));
        const QByteArray utf8 = utf8Encoder_(text);
        decoded_.append(utf8.constData(), utf8.size());
    } else {
        decoded_ += bytes;
    }
    return true;
}

bool LineDecoder::follows(std::string_view bytes) {
    while (unread().size() < bytes.size() && bytes.starts_with(unread()) && decodeMore()) {
    }
    return unread().starts_with(bytes);
}

/// The rest of the line as far as it is decoded. It is valid until more is.
std::string_view LineDecoder::takeUpToLineEnd(bool& ended) {
    std::string_view text = unread();
    text = text.substr(0, text.find('\n'));
    text = text.substr(0, text.find('\r'));
    position_ += text.size();
    ended = position_ < decoded_.size();
    return text;
}

bool LineDecoder::read(TextLine& line, std::size_t longest) {
    const auto passLineEnd = [this] {
        // The first is what a second conversion to Windows line ends makes of a file.
        for (const std::string_view lineEnd : {"\r\r\n", "\r\n", "\n", "\r"}) {
            if (follows(lineEnd)) {
                position_ += lineEnd.size();
                return;
            }
        }
    };
    bool ended = false;
    while (insideCutLine_ && (!unread().empty() || decodeMore())) {
        takeUpToLineEnd(ended);
        if (ended) {
            passLineEnd();
            insideCutLine_ = false;
        }
    }
    line.text.clear();
    ended = false;
    while (!ended && line.text.size() <= longest && (!unread().empty() || decodeMore())) {
        line.text += takeUpToLineEnd(ended);
    }
    line.cut = line.text.size() > longest;
    insideCutLine_ = line.cut && !ended;
    if (ended) {
        passLineEnd();
    } else if (line.text.ends_with('\x1A')) {
        line.text.pop_back(); // The end-of-file mark of DOS.
    }
    // Files that were joined have a byte-order mark at the start of each.
    constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
    std::size_t marks = 0;
    while (line.text.compare(marks, byteOrderMark.size(), byteOrderMark) == 0) {
        marks += byteOrderMark.size();
    }
    line.text.erase(0, marks);
    if (line.cut) {
        line.text = std::string(line.text, 0, 200);
    }
    line.number = ++linesRead_;
    if (!mendToUtf8(line.text) && doubts_.empty()) {
        doubts_.push_back("line " + std::to_string(line.number) +
                          " was read as Windows-1252, but seems to be in another code page; save "
                          "the file as UTF-8");
    }
    return !failure_ && (ended || !line.text.empty());
}

bool LineDecoder::wouldWait() const {
    return size_ == 0 && !exhausted_ && descriptor_ >= 0 && !held_ &&
           !containsText(unread(), "\n") && !isReadable(descriptor_, 0);
}

double LineDecoder::progress() const {
    const auto consumed = static_cast<double>(bytesRead_ - std::ssize(unread()));
    return size_ == 0 ? 0 : std::clamp(consumed / static_cast<double>(size_), 0.0, 1.0);
}

} // namespace locant
