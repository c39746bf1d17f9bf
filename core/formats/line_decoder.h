#pragma once

#include "formats/gzip.h"
#include "formats/text_input.h"

#include <array>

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
    std::shared_ptr<const Transcript> keepBytes();
    void forgetBytes();
    Encoding encoding() const { return encoding_; }
    bool isPacked() const { return unpacker_ != nullptr; }
    bool isWindows1252() const { return legacyBalance_ > 0; }

private:
    std::string_view unread() const { return std::string_view(buffer_).substr(position_); }
    long long offset() const { return buffered_ - std::ssize(unread()); }
    std::string_view readStored();
    std::string_view readBytes();
    std::string_view nextBytes();
    bool bufferMore();
    bool hasUnit();
    void settleEncoding(std::string_view firstBytes);
    bool pass(std::string_view bytes);
    void passLineEnd();
    bool readPlainLine(TextLine& line, std::size_t longest);
    std::size_t findUnit(std::string_view text, std::string_view unit) const;
    std::string_view takeUpToLineEnd(bool& ended);
    void decode(TextLine& line);

    int descriptor_ = -1;
    bool terminal_ = false;
    /// All the bytes of a string, or the latest from the descriptor.
    std::string raw_;
    /// Read for `firstBytes`, and still to be decoded.
    std::optional<std::string_view> held_;
    long long size_ = 0;
    /// As stored, and once unpacked.
    long long bytesRead_ = 0;
    long long buffered_ = 0;
    bool started_ = false;
    bool exhausted_ = false;
    std::unique_ptr<Unpacker> unpacker_;
    std::shared_ptr<Transcript> transcript_ = std::make_shared<Transcript>();
    bool keepsBytes_ = false;
    Encoding encoding_ = Encoding::Bytes;
    /// These are in the encoding of the input, which is cut into lines before it is decoded.
    std::array<std::string, 4> lineEnds_;
    std::string byteOrderMark_;
    std::size_t unit_ = 1;
    std::string buffer_;
    std::size_t position_ = 0;
    long long legacyBalance_ = 0;
    bool insideCutLine_ = false;
    long long linesRead_ = 0;
    std::vector<std::string> doubts_;
    std::optional<Problem> failure_;
};

} // namespace locant
