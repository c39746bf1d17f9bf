#pragma once

#include "console.h"

#include <functional>

namespace locant::cli {

/// A file, a text given with -e, or standard input.
struct Input {
    /// As messages name it.
    std::string label;
    /// "-" for standard input, and empty for a text.
    std::string path;
    std::optional<std::string> text;

    Result<TextInput> open() const;
    Result<RecordStream> openRecords(const StreamOptions& options) const;
    /// The same, with doubts and failure told at once.
    std::optional<RecordStream> openAndTell(const StreamOptions& options, Console& console) const;
};

std::vector<Input> inputsOf(const Arguments& arguments);

/// Whether writing to `path` would replace one of the inputs; if so, the console has been told.
bool wouldOverwriteInput(const std::string& path, const Arguments& arguments, Console& console);

/// The page itself, or with `--split` each of its structures.
std::vector<Document> documentsOf(Document page, const Arguments& arguments);

/// In the name of an output file, it asks for a file for each record.
constexpr std::string_view numberMark = "{n}";

/// `path` has a `numberMark`.
std::string numberedPath(std::string path, long long number);

/// What the work on a batch of records has to say. It is kept until the batch's turn comes.
class Report {
public:
    explicit Report(std::string label) : label_(std::move(label)) {}

    void print(std::string_view text) { output_ += text; }
    void refuse(const Record& record, const Problem& problem);
    void warn(const Record& record, const std::vector<Problem>& warnings);
    /// Reads a record and reports its problems. A blank one fails in silence.
    Result<Reading> read(const Record& record, const ReadOptions& options);
    /// The step is taken in the order of the records, and never beside another.
    void inTurn(std::function<void()> step) { steps_.push_back(std::move(step)); }

    void deliver(Console& console, bool problemsAreOutput) const;

private:
    std::string label_;
    std::string output_;
    std::string problems_;
    std::vector<std::function<void()>> steps_;
    bool refused_ = false;
};

struct RecordWork {
    /// Runs on all cores. Records are numbered from 1 through all the inputs.
    std::function<void(const Record& record, long long number, Report& report)> each;
    /// Asked between batches.
    std::function<bool()> isOver = [] { return false; };
    bool problemsAreOutput = false;
};

void forEachRecord(const Arguments& arguments, Console& console, const RecordWork& work);

} // namespace locant::cli
