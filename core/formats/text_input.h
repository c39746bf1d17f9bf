#pragma once

#include "formats/encoding.h"
#include "formats/transcript.h"
#include "molecule/result.h"

#include <deque>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace locant {

class LineDecoder;

struct TextLine {
    /// UTF-8, without its line end.
    std::string text;
    /// From 1.
    long long number = 0;
    /// Whether the line ran past the longest that was asked for, and lost its end.
    bool cut = false;
    /// With its line end, and without a byte-order mark.
    Extent extent;
};

/// The lines of a file, a pipe or a string, in constant memory. It takes UTF-8, UTF-16 and UTF-32
/// with or without a byte-order mark, Windows-1252, and any line ending, packed with gzip or not.
class TextInput {
public:
    /// The most of one line, or of one record, that is ever held.
    static constexpr std::size_t longestText = std::size_t{64} << 20;
    static constexpr const char* tooLongFault = "the text is longer than the limit of 64 MB";

    static Result<TextInput> ofFile(const std::string& path);
    static TextInput ofStandardInput();
    static TextInput ofBytes(std::string bytes);

    TextInput(TextInput&&) noexcept;
    TextInput& operator=(TextInput&&) noexcept;
    ~TextInput();

    /// False at the end, or after a `failure`.
    bool read(TextLine& line);
    /// A line still to be read, 0 being the next. Null past the end, and so far ahead that it
    /// would cost much memory or keep someone at a terminal waiting.
    const TextLine* peek(std::size_t ahead);
    void skip(int lines);
    /// The start of the input as it is, before any line has been asked for.
    std::string_view firstBytes();
    /// In place of any lines: all of the input as it is, unless that passes 512 MB.
    Result<std::string> readAllBytes();
    void cutLinesAt(std::size_t bytes) { longestLine_ = bytes; }

    /// Whether the next `read` has to wait for the other end of a pipe.
    bool wouldWait() const;
    /// From 0 to 1; always 0 if the size is unknown.
    double progress() const;
    /// Warnings about the lines so far.
    const std::vector<std::string>& doubts() const;
    /// Why the input ended early: it is not text, or could not be read. It is told once the lines
    /// before that have been read.
    const std::optional<Problem>& failure() const;

    /// All the bytes, so far and to come. Null if the first megabytes have gone by unasked for.
    std::shared_ptr<const Transcript> keepBytes();
    /// Nobody will ask for them. It does nothing after `keepBytes`.
    void forgetBytes();
    Encoding encoding() const;
    bool isPacked() const;
    /// Whether the `failure` is that of an archive which ends too soon.
    bool isCutShort() const;
    /// Whether more of the lines so far were in Windows-1252 than in UTF-8 beyond ASCII.
    bool isWindows1252() const;

private:
    explicit TextInput(std::unique_ptr<LineDecoder> decoder);

    std::unique_ptr<LineDecoder> decoder_;
    std::deque<TextLine> peeked_;
    std::size_t peekedBytes_ = 0;
    std::size_t longestLine_ = longestText;
};

/// A whole file's bytes as UTF-8 with `\n` at the end of each line, decoded as `TextInput` does.
Result<std::string> decodeText(std::string bytes);
Result<std::string> readTextFile(const std::string& path);

} // namespace locant
