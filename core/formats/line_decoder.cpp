#include "formats/line_decoder.h"

#include "formats/encoding.h"
#include "formats/text.h"

#include <algorithm>
#include <cerrno>
#include <poll.h>
#include <sys/stat.h>
#include <system_error>
#include <unistd.h>
#include <utility>

namespace locant {
namespace {

constexpr std::size_t chunkBytes = 1 << 16;
/// More than is looked through to tell the layout of a file.
constexpr long long bytesKeptUnasked = 2 << 20;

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

std::string_view LineDecoder::readStored() {
    if (descriptor_ < 0) {
        const std::string_view bytes = std::string_view(raw_).substr(bytesRead_, chunkBytes);
        bytesRead_ += std::ssize(bytes);
        return bytes;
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
    bytesRead_ += static_cast<long long>(size);
    return {raw_.data(), size};
}

std::string_view LineDecoder::readBytes() {
    std::string_view bytes = unpacker_ ? std::string_view() : readStored();
    if (!std::exchange(started_, true) && isGzip(bytes)) {
        unpacker_ = std::make_unique<Unpacker>(bytes, [this] { return readStored(); });
    }
    if (unpacker_) {
        bytes = unpacker_->read();
        failure_ = failure_ ? failure_ : unpacker_->failure();
    }
    if (transcript_ && transcript_->size() > bytesKeptUnasked) {
        forgetBytes();
    }
    if (transcript_) {
        transcript_->append(bytes);
    }
    return bytes;
}

std::shared_ptr<const Transcript> LineDecoder::keepBytes() {
    keepsBytes_ = true;
    return transcript_;
}

void LineDecoder::forgetBytes() {
    if (!keepsBytes_) {
        transcript_.reset();
    }
}

std::string_view LineDecoder::nextBytes() {
    return held_ ? *std::exchange(held_, std::nullopt) : readBytes();
}

std::string_view LineDecoder::firstBytes() {
    if (!started_ && !exhausted_) {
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
    }
    return true;
}

void LineDecoder::settleEncoding(std::string_view firstBytes) {
    encoding_ = encodingOf(firstBytes);
    unit_ = unitSizeOf(encoding_);
    // The first is what a second conversion to Windows line ends makes of a file.
    lineEnds_ = {"\r\r\n", "\r\n", "\n", "\r"};
    for (std::string& lineEnd : lineEnds_) {
        lineEnd = widened(lineEnd, encoding_);
    }
    byteOrderMark_ = widened("\xEF\xBB\xBF", encoding_);
    if (const std::string_view fault = unit_ > 1 ? "" : binaryFileFault(firstBytes);
        !fault.empty()) {
        failure_ = Problem{std::string(fault)};
    }
}

bool LineDecoder::bufferMore() {
    const std::string_view bytes = exhausted_ ? std::string_view() : nextBytes();
    if (buffered_ == 0) {
        settleEncoding(bytes);
    }
    exhausted_ = bytes.empty() || failure_;
    if (exhausted_) {
        return false;
    }
    buffered_ += std::ssize(bytes);
    buffer_.erase(0, std::exchange(position_, 0));
    buffer_ += bytes;
    return true;
}

bool LineDecoder::hasUnit() {
    while (unread().size() < unit_ && bufferMore()) {
    }
    return unread().size() >= unit_;
}

/// Consumes these bytes if they come next.
bool LineDecoder::pass(std::string_view bytes) {
    while (unread().size() < bytes.size() && bytes.starts_with(unread()) && bufferMore()) {
    }
    const bool follows = unread().starts_with(bytes);
    position_ += follows ? bytes.size() : 0;
    return follows;
}

void LineDecoder::passLineEnd() {
    for (const std::string& lineEnd : lineEnds_) {
        if (pass(lineEnd)) {
            return;
        }
    }
}

std::size_t LineDecoder::findUnit(std::string_view text, std::string_view unit) const {
    std::size_t at = unit_ == 1 ? text.find(unit.front()) : text.find(unit);
    while (unit_ > 1 && at != std::string_view::npos && at % unit_ != 0) {
        at = text.find(unit, at + 1);
    }
    return at;
}

/// The rest of the line as far as it is buffered. It is valid until more is.
std::string_view LineDecoder::takeUpToLineEnd(bool& ended) {
    // A file with only one kind of line end must not be searched to its end for the other.
    constexpr std::size_t window = 1024;
    const std::size_t size = std::min(window, unread().size() & ~(unit_ - 1));
    std::string_view text = unread().substr(0, size);
    text = text.substr(0, findUnit(text, lineEnds_[2]));
    text = text.substr(0, findUnit(text, lineEnds_[3]));
    position_ += text.size();
    ended = text.size() < size;
    return text;
}

/// Nearly every line is short, in ASCII, and in the buffer with its line end.
bool LineDecoder::readPlainLine(TextLine& line, std::size_t longest) {
    const std::string_view bytes = unread().substr(0, longest);
    const auto end = std::ranges::find_if(
        bytes, [](char byte) { return static_cast<signed char>(byte) <= '\r' && byte != '\t'; });
    const std::string_view rest(end, bytes.end());
    const std::size_t lineEnd = rest.starts_with('\n') ? 1 : rest.starts_with("\r\n") ? 2 : 0;
    if (lineEnd == 0) {
        return false;
    }
    line.text.assign(bytes.data(), end - bytes.begin());
    line.cut = false;
    line.number = ++linesRead_;
    line.extent.begin = offset();
    position_ += line.text.size() + lineEnd;
    line.extent.end = offset();
    return true;
}

bool LineDecoder::read(TextLine& line, std::size_t longest) {
    if (unit_ == 1 && !insideCutLine_ && readPlainLine(line, longest)) {
        return true;
    }
    bool ended = false;
    while (insideCutLine_ && hasUnit()) {
        takeUpToLineEnd(ended);
        if (ended) {
            passLineEnd();
            insideCutLine_ = false;
        }
    }
    // Files that were joined have a byte-order mark at the start of each.
    while (hasUnit() && pass(byteOrderMark_)) {
    }
    line.extent.begin = offset();
    line.text.clear();
    ended = false;
    // An endless line is given up at once, unless it is to be saved again.
    while (!ended && (keepsBytes_ || line.text.size() <= longest * unit_) && hasUnit()) {
        const std::string_view more = takeUpToLineEnd(ended);
        line.text += line.text.size() <= longest * unit_ ? more : "";
    }
    line.cut = line.text.size() > longest * unit_;
    insideCutLine_ = line.cut && !ended;
    if (insideCutLine_) {
        forgetBytes();
    }
    if (ended) {
        passLineEnd();
    }
    line.extent.end = offset();
    // The end-of-file mark of DOS.
    if (!ended && line.text.ends_with(widened("\x1A", encoding_))) {
        line.text.resize(line.text.size() - unit_);
        line.extent.end -= static_cast<long long>(unit_);
    }
    line.number = ++linesRead_;
    decode(line);
    // What a failure leaves of a line could pass for another structure.
    return ended || (!failure_ && !line.text.empty());
}

void LineDecoder::decode(TextLine& line) {
    constexpr std::size_t keptOfCutLine = 200;
    if (line.cut) {
        line.text = std::string(line.text, 0, keptOfCutLine * unit_);
    }
    if (unit_ > 1) {
        line.text = narrowed(line.text, encoding_);
    }
    if (isAscii(line.text)) {
        return;
    }
    const std::size_t size = line.text.size();
    if (!mendToUtf8(line.text) && doubts_.empty()) {
        doubts_.push_back("line " + std::to_string(line.number) +
                          " was read as Windows-1252, but seems to be in another code page; save "
                          "the file as UTF-8");
    }
    legacyBalance_ += line.text.size() == size ? -1 : 1;
}

bool LineDecoder::wouldWait() const {
    return size_ == 0 && !exhausted_ && descriptor_ >= 0 && !held_ &&
           !containsText(unread(), "\n") && !(unpacker_ && unpacker_->hasInput()) &&
           !isReadable(descriptor_, 0);
}

double LineDecoder::progress() const {
    const auto consumed = static_cast<double>(unpacker_ || buffered_ == 0 ? bytesRead_ : offset());
    return size_ == 0 ? 0 : std::clamp(consumed / static_cast<double>(size_), 0.0, 1.0);
}

} // namespace locant
