#include "inputs.h"

#include "formats/in_order.h"
#include "formats/name_detection.h"
#include "formats/text.h"
#include "page/scheme.h"

#include <sys/stat.h>
#include <unistd.h>

namespace locant::cli {
namespace {

void tellAbout(const std::string& label, const std::vector<std::string>& doubts,
               const std::optional<Problem>& failure, Console& console) {
    const std::string start = label + ": ";
    for (const std::string& doubt : doubts) {
        console.warn(start + doubt);
    }
    if (failure) {
        console.fail(start + failure->cause);
    }
}

/// Cuts the inputs into batches, one after another.
class Batcher {
public:
    Batcher(const Arguments& arguments, Console& console, const RecordWork& work)
        : arguments_(arguments), console_(console), work_(work), inputs_(inputsOf(arguments)) {}

    Job nextJob() {
        if (!stream_) {
            return opened_ < inputs_.size() ? open(inputs_[opened_++]) : Job();
        }
        const std::string& label = inputs_[opened_ - 1].label;
        std::vector<Record> records = stream_->readBatch();
        if (records.empty()) {
            std::vector<std::string> doubts = newDoubts();
            if (!foundAny_ && !stream_->input().failure()) {
                doubts.emplace_back("it is empty: there is no structure to read");
            }
            const std::optional<Problem>& failure = stream_->input().failure();
            Job farewell = stream_->input().isCutShort() ? announceCut(label, doubts, *failure)
                                                         : announce(label, doubts, failure);
            stream_.reset();
            return farewell;
        }
        counted_ += std::ssize(records);
        foundAny_ = foundAny_ || !std::ranges::all_of(records, &Record::isBlank);
        return [this, &label, last = counted_, share = shareRead(),
                records = std::move(records)]() -> Delivery {
            Report report(label);
            long long number = last - std::ssize(records);
            for (const Record& record : records) {
                work_.each(record, ++number, report);
            }
            return [this, last, share, report = std::move(report)] {
                report.deliver(console_, work_.problemsAreOutput);
                console_.showProgress(last, share);
                return console_.isOpen() && !work_.isOver();
            };
        };
    }

private:
    Job open(const Input& input) {
        Result<RecordStream> stream = input.openRecords(arguments_.stream);
        if (!stream) {
            return announce(input.label, {}, stream.problem());
        }
        stream_ = *std::move(stream);
        doubtsTold_ = 0;
        foundAny_ = false;
        return announce(input.label, newDoubts(), {});
    }

    double shareRead() const {
        return (static_cast<double>(opened_ - 1) + stream_->input().progress()) /
               static_cast<double>(inputs_.size());
    }

    std::vector<std::string> newDoubts() {
        const std::vector<std::string> all = stream_->doubts();
        return {all.begin() + std::exchange(doubtsTold_, std::ssize(all)), all.end()};
    }

    /// What an archive gave before its cut is worth writing, so the rest counts as refused records.
    Job announceCut(const std::string& label, const std::vector<std::string>& doubts,
                    const Problem& failure) {
        Delivery delivery = [this, &label, doubts, failure] {
            tellAbout(label, doubts, {}, console_);
            console_.tell("locant-cli: " + onOneLine(label) + ": " + failure.cause + '\n');
            console_.worsen(ExitStatus::Refused);
            return true;
        };
        return [delivery] { return delivery; };
    }

    /// Says something about a whole input, in its turn.
    Job announce(const std::string& label, const std::vector<std::string>& doubts,
                 const std::optional<Problem>& failure) {
        Delivery delivery = [this, &label, doubts, failure] {
            tellAbout(label, doubts, failure, console_);
            return true;
        };
        return [delivery] { return delivery; };
    }

    const Arguments& arguments_;
    Console& console_;
    const RecordWork& work_;
    std::vector<Input> inputs_;
    std::size_t opened_ = 0;
    std::optional<RecordStream> stream_;
    std::ptrdiff_t doubtsTold_ = 0;
    bool foundAny_ = false;
    long long counted_ = 0;
};

} // namespace

Result<TextInput> Input::open() const {
    if (text) {
        return TextInput::ofBytes(*text);
    }
    return path == "-" ? TextInput::ofStandardInput() : TextInput::ofFile(path);
}

Result<RecordStream> Input::openRecords(const StreamOptions& options) const {
    Result<TextInput> input = open();
    if (!input) {
        return input.problem();
    }
    return RecordStream::open(*std::move(input), path == "-" ? "" : path, options);
}

std::optional<RecordStream> Input::openAndTell(const StreamOptions& options,
                                               Console& console) const {
    Result<RecordStream> stream = openRecords(options);
    if (!stream) {
        tellAbout(label, {}, stream.problem(), console);
        return std::nullopt;
    }
    tellAbout(label, stream->doubts(), {}, console);
    return *std::move(stream);
}

std::vector<Input> inputsOf(const Arguments& arguments) {
    std::vector<Input> inputs;
    inputs.reserve(arguments.texts.size() + arguments.files.size());
    for (const std::string& text : arguments.texts) {
        const Format* format = arguments.stream.format;
        const auto name =
            format == nullptr || format == &nameFormat() ? nameOfBrokenLines(text) : std::nullopt;
        inputs.push_back({.label = "<text>", .text = text.empty() ? "\n" : name.value_or(text)});
    }
    for (const std::string& path : arguments.files) {
        inputs.push_back({.label = path == "-" ? "<stdin>" : path, .path = path});
    }
    if (inputs.empty()) {
        inputs.push_back({.label = "<stdin>", .path = "-"});
    }
    return inputs;
}

bool wouldOverwriteInput(const std::string& path, const Arguments& arguments, Console& console) {
    struct stat output{};
    if (::stat(path.c_str(), &output) != 0 || !S_ISREG(output.st_mode)) {
        return false;
    }
    for (const Input& input : inputsOf(arguments)) {
        struct stat read{};
        const int error =
            input.path == "-" ? ::fstat(STDIN_FILENO, &read) : ::stat(input.path.c_str(), &read);
        if (error == 0 && read.st_dev == output.st_dev && read.st_ino == output.st_ino) {
            console.fail("cannot write " + path + ": it is also the input; choose another name");
            return true;
        }
    }
    return false;
}

std::vector<Document> documentsOf(Document page, const Arguments& arguments) {
    std::vector<Document> documents;
    if (arguments.split && !page.molecule.empty()) {
        documents = splitPage(page);
    } else {
        documents.push_back(std::move(page));
    }
    return documents;
}

std::string numberedPath(std::string path, long long number) {
    return path.replace(path.find(numberMark), numberMark.size(), std::to_string(number));
}

void Report::refuse(const Record& record, const Problem& problem) {
    problems_ += errorText(label_, record, problem);
    refused_ = true;
}

void Report::warn(const Record& record, const std::vector<Problem>& warnings) {
    for (const Problem& warning : warnings) {
        problems_ += warningText(label_, record, warning);
    }
}

Result<Reading> Report::read(const Record& record, const ReadOptions& options) {
    Result<Reading> reading = readRecord(record, options);
    if (reading) {
        warn(record, reading->warnings);
    } else if (!record.isBlank()) {
        refuse(record, reading.problem());
    }
    return reading;
}

void Report::deliver(Console& console, bool problemsAreOutput) const {
    for (const std::function<void()>& step : steps_) {
        step();
    }
    console.print(output_);
    if (problemsAreOutput) {
        console.print(problems_);
    } else {
        console.tell(problems_);
    }
    console.flush();
    console.worsen(refused_ ? ExitStatus::Refused : ExitStatus::AllWell);
}

void forEachRecord(const Arguments& arguments, Console& console, const RecordWork& work) {
    Batcher batcher(arguments, console, work);
    runInOrder([&] { return batcher.nextJob(); });
}

} // namespace locant::cli
