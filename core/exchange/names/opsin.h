#pragma once

#include "exchange/names/child_process.h"
#include "molecule/result.h"

#include <functional>
#include <memory>
#include <mutex>

class QTemporaryDir;

namespace locant::names {

/// What OPSIN makes of a name.
struct OpsinAnswer {
    /// Extended SMILES; empty if the name is refused.
    std::string smiles;
    /// The cause of the refusal, or else the warnings, each after its type and a blank.
    std::vector<std::string> messages;
};

/// How long OPSIN may take before it counts as hung.
struct OpsinPatience {
    std::chrono::milliseconds start = std::chrono::seconds(45);
    std::chrono::milliseconds name = std::chrono::seconds(15);
    /// After a start that failed, so that a long list does not try it for every name.
    std::chrono::milliseconds beforeRestart = std::chrono::seconds(10);
};

/// Runs `source` with the `java` on the PATH or in JAVA_HOME, and with Debian's jar of OPSIN or the
/// one that LOCANT_OPSIN names.
Result<std::vector<std::string>> installedOpsinCommand(const std::string& source);

/// OPSIN as a process that starts at the first name and then keeps running. If it dies or hangs,
/// it is started again. Any thread may ask; they take turns.
class Opsin {
public:
    /// The command that runs the Java source at this path, or what is missing for that.
    using Launcher = std::function<Result<std::vector<std::string>>(const std::string& source)>;

    explicit Opsin(Launcher launcher, OpsinPatience patience = {});
    ~Opsin();

    /// The one that the whole program shares.
    static Opsin& installed();

    /// `name` has no line break. A problem means that OPSIN gave no answer.
    Result<OpsinAnswer> ask(const std::string& name, const std::atomic<bool>* cancelled = nullptr);

private:
    std::optional<Problem> start();
    ChildProcess::Outcome awaitAnswers(const std::atomic<bool>* cancelled);
    Problem giveUp(ChildProcess::Outcome outcome);

    Launcher launcher_;
    OpsinPatience patience_;
    std::timed_mutex turn_;
    std::unique_ptr<QTemporaryDir> sourceFolder_;
    std::unique_ptr<ChildProcess> process_;
    bool ready_ = false;
    /// Lines still to come: the one that says it is ready, and answers, perhaps to callers who
    /// left.
    int owed_ = 0;
    std::string answer_;
    /// The first line that was no answer, which says why Java failed.
    std::string complaint_;
    std::optional<Problem> failedStart_;
    ChildProcess::Deadline restartAt_;
};

} // namespace locant::names
