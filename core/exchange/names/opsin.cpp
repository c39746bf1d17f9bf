#include "exchange/names/opsin.h"

#include "exchange/names/name_resources.h"
#include "exchange/names/name_text.h"

#include <QFile>
#include <QFileInfo>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace locant::names {
namespace {

using OpsinClock = std::chrono::steady_clock;
using Heard = ChildProcess::Outcome;

constexpr std::string_view answerMark = "opsin\t";
constexpr const char* serverSource = "OpsinServer.java";
constexpr const char* whatToInstall = "install default-jre-headless and libopsin-java";
constexpr const char* cancelledCause = "the reading was cancelled";

OpsinAnswer answerOfLine(std::string_view line) {
    const std::vector<std::string_view> cells = piecesOf(line.substr(answerMark.size()), '\t');
    return {std::string(cells.front()), {cells.begin() + 1, cells.end()}};
}

} // namespace

Result<std::vector<std::string>> installedOpsinCommand(const std::string& source) {
    QString java = QStandardPaths::findExecutable("java");
    if (java.isEmpty() && qEnvironmentVariableIsSet("JAVA_HOME")) {
        java = QStandardPaths::findExecutable("java", {qEnvironmentVariable("JAVA_HOME") + "/bin"});
    }
    const QString jar = qEnvironmentVariable("LOCANT_OPSIN", "/usr/share/java/opsin-cli.jar");
    if (java.isEmpty() || !QFileInfo::exists(jar)) {
        return Problem{std::string("systematic names need Java and OPSIN: ") + whatToInstall};
    }
    // The optimising compiler costs more than it saves on anything under some 100,000 names.
    return std::vector<std::string>{java.toStdString(),
                                    "-XX:+UseSerialGC",
                                    "-XX:TieredStopAtLevel=1",
                                    "-XX:-UsePerfData",
                                    "-Xmx512m",
                                    "-cp",
                                    jar.toStdString(),
                                    source};
}

Opsin::Opsin(Launcher launcher, OpsinPatience patience)
    : launcher_(std::move(launcher)), patience_(patience) {}

Opsin::~Opsin() = default;

Opsin& Opsin::installed() {
    static Opsin opsin(installedOpsinCommand);
    return opsin;
}

std::optional<Problem> Opsin::start() {
    if (failedStart_ && OpsinClock::now() < restartAt_) {
        return failedStart_;
    }
    auto folder = std::make_unique<QTemporaryDir>();
    QFile file(folder->filePath(serverSource));
    const std::string_view source = nameResource(serverSource);
    Result<std::vector<std::string>> command = launcher_(file.fileName().toStdString());
    if (!command) {
        return command.problem();
    }
    if (!folder->isValid() || !file.open(QIODevice::WriteOnly) ||
        file.write(source.data(), std::ssize(source)) != std::ssize(source) || !file.flush()) {
        return Problem{"OPSIN cannot start without a temporary folder to write in"};
    }
    sourceFolder_ = std::move(folder);
    process_ = std::make_unique<ChildProcess>(*std::move(command));
    ready_ = false;
    owed_ = 1;
    complaint_.clear();
    return std::nullopt;
}

Heard Opsin::awaitAnswers(const std::atomic<bool>* cancelled) {
    auto deadline = OpsinClock::now() + (ready_ ? patience_.name : patience_.start);
    while (owed_ > 0) {
        const Heard heard = process_->readLine(answer_, deadline, cancelled);
        if (heard != Heard::Line) {
            return heard;
        }
        if (answer_.starts_with(answerMark)) {
            --owed_;
            ready_ = true;
            sourceFolder_.reset();
            deadline = OpsinClock::now() + patience_.name;
        } else if (OpsinClock::now() > deadline) {
            return Heard::TimedOut;
        } else if (complaint_.empty()) {
            complaint_ = answer_.substr(0, 200);
        }
    }
    return Heard::Line;
}

Problem Opsin::giveUp(Heard outcome) {
    process_.reset();
    sourceFolder_.reset();
    if (ready_) {
        return {outcome == Heard::TimedOut ? "OPSIN took too long over this name, and was stopped"
                                           : "OPSIN died on this name"};
    }
    const std::string cause = outcome == Heard::TimedOut ? "it gave no answer" : complaint_;
    failedStart_ = {"OPSIN did not start" + (cause.empty() ? "" : " (" + cause + ")") + ": " +
                    whatToInstall};
    restartAt_ = OpsinClock::now() + patience_.beforeRestart;
    return *failedStart_;
}

Result<OpsinAnswer> Opsin::ask(const std::string& name, const std::atomic<bool>* cancelled) {
    std::unique_lock lock(turn_, std::defer_lock);
    while (!lock.try_lock_for(std::chrono::milliseconds(20))) {
        if (cancelled != nullptr && *cancelled) {
            return Problem{cancelledCause};
        }
    }
    while (true) {
        const bool fresh = process_ == nullptr;
        if (const std::optional<Problem> problem = fresh ? start() : std::nullopt) {
            return *problem;
        }
        Heard heard = awaitAnswers(cancelled);
        const bool asked = heard == Heard::Line;
        if (asked) {
            process_->writeLine(name);
            ++owed_;
            heard = awaitAnswers(cancelled);
        }
        if (heard == Heard::Line) {
            return answerOfLine(answer_);
        }
        if (heard == Heard::Cancelled) {
            return Problem{cancelledCause};
        }
        // A process that died while idle, or hung on another's name, says nothing about this one.
        Problem problem = giveUp(heard);
        if (fresh || (asked && heard == Heard::TimedOut)) {
            return problem;
        }
    }
}

} // namespace locant::names
