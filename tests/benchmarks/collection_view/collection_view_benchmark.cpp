#include "collection/collection_panel.h"
#include "collection/record_grid.h"
#include "harness/benchmark.h"

#include <QAction>
#include <QApplication>
#include <QScrollBar>
#include <QTimer>

namespace locant::bench {
namespace {

std::string repeatedCorpus(int records) {
    const std::vector<CorpusRecord> all = corpus();
    std::string text;
    for (int record = 0; record < records; ++record) {
        text += all[record % all.size()].wln + "\tcompound " + std::to_string(record + 1) + '\n';
    }
    return text;
}

void runUntil(const std::function<bool()>& done) {
    QTimer wake;
    wake.start(5);
    while (!done()) {
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

void reportTime(const std::string& what, const Cost& cost, const std::string& target = {}) {
    report({what, duration(cost.wall) + " (CPU " + duration(cost.cpu) + ")", target});
}

} // namespace

void run(int argc, char** argv) {
    const QApplication application(argc, argv);
    const QString path = QString::fromStdString(scratchFile("large.wln", repeatedCorpus(100'000)));
    CollectionPanel panel({});
    panel.resize(700, 800);
    panel.show();
    RecordGrid& grid = *panel.findChild<RecordGrid*>();
    const auto once = [](const std::function<void()>& work) { return measure(work, 1); };
    const auto awaitDiagrams = [&] {
        grid.viewport()->repaint();
        runUntil([&] { return grid.isFullyDrawn(); });
    };

    const Cost first = once([&] {
        panel.openFile(path);
        awaitDiagrams();
    });
    reportTime("100,000 records: first screen of diagrams", first, "1 s");
    const QAction* saveAs = panel.findChild<QAction*>("collection.saveAs");
    reportTime("100,000 records: the rest loaded",
               once([&] { runUntil([&] { return saveAs->isEnabled(); }); }));

    QScrollBar& bar = *grid.verticalScrollBar();
    const auto scrollBy = [&](int pixels) {
        bar.setValue(bar.value() + pixels);
        QApplication::processEvents();
    };
    reportTime("100,000 records: one frame of scrolling", measure([&] { scrollBy(40); }, 501),
               "16 ms");
    const auto jump = [&] {
        scrollBy(bar.maximum() / 43);
        awaitDiagrams();
    };
    const Cost jumps = measure(jump, 41);
    reportTime("100,000 records: a new screen of diagrams", jumps);
    report(
        {"100,000 records: peak memory of the panel", number(jumps.peakMemory) + " MB", "500 MB"});
}

} // namespace locant::bench
