#include "exchange/names/names.h"
#include "exchange/names/opsin.h"
#include "support/suite.h"

#include <QTest>

#include <csignal>

using namespace locant;
using namespace locant::names;
using namespace std::chrono_literals;

namespace {

/// Speaks as the server does, and answers with its process number and the name.
constexpr const char* standIn = R"(
    echo 'Picked up some options'; printf 'opsin\t\n'
    while read -r name; do
        case $name in die) exit 1;; hang) read -r never;; slow) sleep 0.3;; esac
        printf 'opsin\t%s\t%s\n' $$ "$name"
    done)";

Opsin::Launcher shellRunning(const char* script, int* starts) {
    return [=](const std::string&) {
        ++*starts;
        return Result(std::vector<std::string>{"/bin/sh", "-c", script});
    };
}

bool mentions(const Problem& problem, const char* words) {
    return problem.cause.find(words) != std::string::npos;
}

} // namespace

class OpsinProcessTest : public QObject {
    Q_OBJECT

private slots:
    void startsAtTheFirstNeedAndKeepsRunning() {
        int starts = 0;
        Opsin opsin(shellRunning(standIn, &starts));
        QVERIFY(readNameWith(opsin, "aspirin"));
        QCOMPARE(starts, 0);
        QCOMPARE(opsin.ask("one")->messages.at(0), "one");
        QCOMPARE(opsin.ask("two")->messages.at(0), "two");
        QCOMPARE(starts, 1);
    }

    void isStartedAgainAfterItWasKilled() {
        int starts = 0;
        Opsin opsin(shellRunning(standIn, &starts));
        kill(std::stoi(opsin.ask("one")->smiles), SIGKILL);
        QCOMPARE(opsin.ask("two")->messages.at(0), "two");
        QCOMPARE(starts, 2);
    }

    void aNameThatKillsItCostsOnlyThatName() {
        int starts = 0;
        Opsin opsin(shellRunning(standIn, &starts));
        QVERIFY(opsin.ask("one"));
        QVERIFY(mentions(opsin.ask("die").problem(), "died"));
        QCOMPARE(opsin.ask("two")->messages.at(0), "two");
    }

    void aHangCostsOnlyThatName() {
        int starts = 0;
        Opsin opsin(shellRunning(standIn, &starts), {.name = 1s});
        QVERIFY(mentions(opsin.ask("hang").problem(), "too long"));
        QCOMPARE(opsin.ask("two")->messages.at(0), "two");
    }

    void theAnswerToACancelledNameGoesToNobodyElse() {
        int starts = 0;
        Opsin opsin(shellRunning(standIn, &starts));
        QVERIFY(opsin.ask("one"));
        const std::atomic<bool> cancelled = true;
        QVERIFY(mentions(opsin.ask("slow", &cancelled).problem(), "cancelled"));
        QCOMPARE(opsin.ask("two")->messages.at(0), "two");
        QCOMPARE(starts, 1);
    }

    void aFailedStartIsExplainedAndNotRepeatedForEachName() {
        int starts = 0;
        Opsin opsin(shellRunning("echo 'no such class'", &starts), {.beforeRestart = 1h});
        QVERIFY(mentions(opsin.ask("one").problem(), "no such class"));
        QVERIFY(mentions(opsin.ask("two").problem(), "libopsin-java"));
        QCOMPARE(starts, 1);
    }

    void withoutOpsinItSaysWhatToInstallAndTheTableStillWorks() {
        qputenv("LOCANT_OPSIN", "/no/such/opsin.jar");
        Opsin opsin(installedOpsinCommand);
        const Problem problem = readNameWith(opsin, "2-chloro-4-nitrophenol").problem();
        const Problem slip = readNameWith(opsin, "asprin").problem();
        qunsetenv("LOCANT_OPSIN");
        QVERIFY(mentions(problem, "install default-jre-headless and libopsin-java"));
        QVERIFY(mentions(slip, "perhaps you mean aspirin"));
        QVERIFY(readNameWith(opsin, "THF"));
    }
};

LOCANT_TEST(OpsinProcessTest)
#include "opsin_test.moc"
