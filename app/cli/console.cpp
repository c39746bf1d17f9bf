#include "console.h"

#include "formats/text.h"

#include <cerrno>
#include <poll.h>
#include <system_error>
#include <unistd.h>
#include <utility>

namespace locant::cli {
namespace {

/// 0, or the error that stopped it.
int writeAll(int descriptor, std::string_view text) {
    while (!text.empty()) {
        const ssize_t written = ::write(descriptor, text.data(), text.size());
        if (written >= 0) {
            text.remove_prefix(written);
        } else if (errno == EAGAIN) {
            pollfd request{.fd = descriptor, .events = POLLOUT};
            ::poll(&request, 1, -1);
        } else if (errno != EINTR) {
            return errno;
        }
    }
    return 0;
}

/// Such a record has no lines or columns to point at.
bool isBinary(const Record& record) {
    return record.format != nullptr && record.format->binary;
}

std::string placedText(std::string_view source, const Record& record, const Problem& problem,
                       std::string_view kind) {
    const std::string place = isBinary(record) ? "" : ':' + placeInFile(record, problem);
    return std::string(source) + place + ": " + std::string(kind) + onOneLine(problem.cause) + '\n';
}

} // namespace

void Console::print(std::string_view text) {
    constexpr std::size_t bufferBytes = 1 << 16;
    pending_ += text;
    if (pending_.size() >= bufferBytes) {
        flush();
    }
}

void Console::flush() {
    if (pending_.empty()) {
        return;
    }
    if (progressShown_ && printsToTerminal()) {
        clearProgress();
    }
    const int error = open_ ? writeAll(STDOUT_FILENO, pending_) : 0;
    pending_.clear();
    open_ = open_ && error == 0;
    // A reader that has seen enough, such as head, is no fault.
    if (error != 0 && error != EPIPE) {
        fail("cannot write the output: " + lowerCased(std::generic_category().message(error)));
    }
}

bool Console::printsToTerminal() const {
    return ::isatty(STDOUT_FILENO) != 0;
}

void Console::tell(std::string_view text) {
    if (!text.empty()) {
        flush();
        clearProgress();
        writeAll(STDERR_FILENO, text);
    }
}

void Console::warn(std::string_view cause) {
    tell("locant-cli: warning: " + onOneLine(cause) + '\n');
}

void Console::fail(std::string_view cause) {
    tell("locant-cli: " + onOneLine(cause) + '\n');
    worsen(ExitStatus::Trouble);
}

void Console::showProgress(long long records, double share) {
    const auto now = std::chrono::steady_clock::now();
    if (now - lastProgress_ < std::chrono::milliseconds(500)) {
        return;
    }
    lastProgress_ = now;
    // Someone who types the records needs no count of them.
    if (::isatty(STDERR_FILENO) != 0 && (share > 0 || ::isatty(STDIN_FILENO) == 0)) {
        const std::string percent = ", " + std::to_string(static_cast<int>(100 * share)) + '%';
        writeAll(STDERR_FILENO, '\r' + std::to_string(records) + " records" +
                                    (share > 0 ? percent : "") + "\x1B[K");
        progressShown_ = true;
    }
}

void Console::clearProgress() {
    if (std::exchange(progressShown_, false)) {
        writeAll(STDERR_FILENO, "\r\x1B[K");
    }
}

ExitStatus Console::finish() {
    flush();
    clearProgress();
    return status_;
}

std::string errorText(std::string_view source, const Record& record, const Problem& problem) {
    const bool caretHelps = problem.place && !record.text.empty() && !isBinary(record);
    return placedText(source, record, problem, "") +
           (caretHelps ? caretExcerpt(record.text, *problem.place) : "");
}

std::string warningText(std::string_view source, const Record& record, const Problem& problem) {
    return placedText(source, record, problem, "warning: ");
}

} // namespace locant::cli
