#include "formats/text_input.h"

#include "formats/line_decoder.h"
#include "formats/text.h"

#include <cerrno>
#include <fcntl.h>
#include <system_error>
#include <unistd.h>

namespace locant {
namespace {

Result<std::string> wholeText(TextInput input) {
    std::string text;
    for (TextLine line; input.read(line);) {
        if (line.cut || text.size() + line.text.size() > TextInput::longestText) {
            return Problem{TextInput::tooLongFault};
        }
        text += line.text;
        text += '\n';
    }
    if (input.failure()) {
        return *input.failure();
    }
    return text;
}

} // namespace

TextInput::TextInput(std::unique_ptr<LineDecoder> decoder) : decoder_(std::move(decoder)) {}
TextInput::TextInput(TextInput&&) noexcept = default;
TextInput& TextInput::operator=(TextInput&&) noexcept = default;
TextInput::~TextInput() = default;

Result<TextInput> TextInput::ofFile(const std::string& path) {
    const int descriptor = ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        return Problem{lowerCased(std::generic_category().message(errno))};
    }
    return TextInput(std::make_unique<LineDecoder>(descriptor));
}

TextInput TextInput::ofStandardInput() {
    return TextInput(std::make_unique<LineDecoder>(STDIN_FILENO));
}

TextInput TextInput::ofBytes(std::string bytes) {
    return TextInput(std::make_unique<LineDecoder>(std::move(bytes)));
}

bool TextInput::read(TextLine& line) {
    if (peeked_.empty()) {
        return decoder_->read(line, longestLine_);
    }
    line = std::move(peeked_.front());
    peeked_.pop_front();
    peekedBytes_ -= line.text.size();
    return true;
}

const TextLine* TextInput::peek(std::size_t ahead) {
    constexpr std::size_t mostPeekedBytes = 1 << 20;
    while (peeked_.size() <= ahead) {
        const bool farEnough =
            peekedBytes_ > mostPeekedBytes || (decoder_->isTerminal() && decoder_->wouldWait());
        TextLine line;
        if ((farEnough && !peeked_.empty()) || !decoder_->read(line, longestLine_)) {
            return nullptr;
        }
        peekedBytes_ += line.text.size();
        peeked_.push_back(std::move(line));
    }
    return &peeked_[ahead];
}

void TextInput::skip(int lines) {
    for (TextLine line; lines > 0 && read(line);) {
        --lines;
    }
}

std::string_view TextInput::firstBytes() {
    return decoder_->firstBytes();
}

Result<std::string> TextInput::readAllBytes() {
    constexpr std::size_t mostBytes = std::size_t{512} << 20;
    std::string bytes;
    if (!decoder_->readAllBytes(bytes, mostBytes)) {
        return Problem{"the file is larger than the limit of 512 MB"};
    }
    if (failure()) {
        return *failure();
    }
    return bytes;
}

bool TextInput::wouldWait() const {
    return peeked_.empty() && decoder_->wouldWait();
}

double TextInput::progress() const {
    return decoder_->progress();
}

const std::vector<std::string>& TextInput::doubts() const {
    return decoder_->doubts();
}

const std::optional<Problem>& TextInput::failure() const {
    static const std::optional<Problem> notYet;
    return peeked_.empty() ? decoder_->failure() : notYet;
}

std::shared_ptr<const Transcript> TextInput::keepBytes() {
    return decoder_->keepBytes();
}

void TextInput::forgetBytes() {
    decoder_->forgetBytes();
}

Encoding TextInput::encoding() const {
    return decoder_->encoding();
}

bool TextInput::isPacked() const {
    return decoder_->isPacked();
}

bool TextInput::isCutShort() const {
    return failure() && failure()->cause == Unpacker::cutOffFault;
}

bool TextInput::isWindows1252() const {
    return decoder_->isWindows1252();
}

Result<std::string> decodeText(std::string bytes) {
    return wholeText(TextInput::ofBytes(std::move(bytes)));
}

Result<std::string> readTextFile(const std::string& path) {
    Result<TextInput> input = TextInput::ofFile(path);
    return input ? wholeText(*std::move(input)) : input.problem();
}

} // namespace locant
