#pragma once

#include "formats/text_input.h"

#include <QStringConverter>

namespace locant {

/// Turns the bytes of a file descriptor or a string into lines of UTF-8, for `TextInput`.
class LineDecoder {
public:
    /// Closes the descriptor in the end, unless it is standard input.
    explicit LineDecoder(int descriptor);
    explicit LineDecoder(std::string bytes);
    LineDecoder(const LineDecoder&) = delete;
    LineDecoder& operator=(const LineDecoder&) = delete;
    ~LineDecoder();

    bool read(TextLine& line, std::size_t longest);
    std::string_view firstBytes();
    bool readAllBytes(std::string& bytes, std::size_t most);

    bool isTerminal() const { return terminal_; }
    bool wouldWait() const;
    double progress() const;
    const std::vector<std::string>& doubts() const { return doubts_; }
    const std::optional<Problem>& failure() const { return failure_; }

private:
    std::string_view unread() const { return std::string_view(decoded_).substr(position_); }
    std::string_view readBytes();
    std::string_view nextBytes();
    bool decodeMore();
    void settleEncoding(std::string_view firstBytes);
    bool follows(std::string_view bytes);
    std::string_view takeUpToLineEnd(bool& ended);

    int descriptor_ = -1;
    bool terminal_ = false;
    /// All the bytes of a string, or the latest from the descriptor.
    std::string raw_;
    /// Read for `firstBytes`, and still to be decoded.
    std::optional<std::string_view> held_;
    long long size_ = 0;
    long long bytesRead_ = 0;
    bool exhausted_ = false;
    QStringDecoder wideDecoder_;
    QStringEncoder utf8Encoder_{QStringConverter::Utf8};
    std::string decoded_;
    std::size_t position_ = 0;
    bool insideCutLine_ = false;
    long long linesRead_ = 0;
    std::vector<std::string> doubts_;
    std::optional<Problem> failure_;
};

} // namespace locant
