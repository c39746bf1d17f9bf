#include "bridges/isolation.h"
#include "exchange/inchi/inchi.h"
#include "structures/checks.h"
#include "support/suite.h"

#include <sys/resource.h>
#include <unistd.h>

#include <cstdlib>

using namespace locant;
using namespace locant::test;
using namespace locant::bridges;

class IsolationTest : public QObject {
    Q_OBJECT

private slots:
    void passesOnALongAnswer() {
        const IsolatedRun run = runInChild([] { return repeated("answer", 50'000); });
        QCOMPARE(run.outcome, IsolatedRun::Outcome::Answered);
        QVERIFY(run.text == repeated("answer", 50'000));
    }

    void outlivesACrash() {
        QCOMPARE(runInChild([]() -> std::string { std::abort(); }).outcome,
                 IsolatedRun::Outcome::Crashed);
    }

    void endsAChildThatNeverAnswers() {
        const auto waitForEver = [] {
            pause();
            return std::string();
        };
        QCOMPARE(runInChild(waitForEver, std::chrono::milliseconds(20)).outcome,
                 IsolatedRun::Outcome::TimedOut);
    }

    void aChildThatCannotStartIsNotTheFaultOfTheInchi() {
        const IsolatedRun run = runInChild([] {
            const rlimit noFiles{0, 0};
            setrlimit(RLIMIT_NOFILE, &noFiles);
            return exchange::readInchi("InChI=1S/CH4/h1H4").problem().cause;
        });
        VERIFY_MENTIONS(shown(run.text), "no process could be started");
    }
};

LOCANT_TEST(IsolationTest)
#include "isolation_test.moc"
