#pragma once

#include "arguments.h"

#include <chrono>

namespace locant::cli {

/// Standard output, standard error and the exit status. For one thread at a time.
class Console {
public:
    /// To standard output, through a buffer.
    void print(std::string_view text);
    void flush();
    /// False once nobody reads the output any more, or it cannot be written.
    bool isOpen() const { return open_; }

    bool printsToTerminal() const;

    /// To standard error, as it is.
    void tell(std::string_view text);
    void warn(std::string_view cause);
    /// For a wrong call, or a file that cannot be read or written.
    void fail(std::string_view cause);
    /// Shown on a terminal only, and only if the work takes long.
    void showProgress(long long records, double share);

    void worsen(ExitStatus status) { status_ = std::max(status_, status); }
    ExitStatus status() const { return status_; }
    ExitStatus finish();

private:
    void clearProgress();

    std::string pending_;
    bool open_ = true;
    ExitStatus status_ = ExitStatus::AllWell;
    std::chrono::steady_clock::time_point lastProgress_ = std::chrono::steady_clock::now();
    bool progressShown_ = false;
};

/// "source:line:column: cause", and under it the place with a caret if that helps.
std::string errorText(std::string_view source, const Record& record, const Problem& problem);
std::string warningText(std::string_view source, const Record& record, const Problem& problem);

} // namespace locant::cli
