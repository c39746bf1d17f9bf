#include "formats/text.h"
#include "harness/benchmark.h"
#include "search/extract.h"
#include "search/query.h"

#include <algorithm>
#include <chrono>

namespace locant::bench {
namespace {

using Corpus = std::vector<CorpusRecord>;

/// The corpus over and over, each record with a name.
std::string registerOf(const Corpus& records, int count) {
    std::string text;
    for (int index = 0; index < count; ++index) {
        text +=
            records[index % records.size()].wln + "\tcompound " + std::to_string(index + 1) + '\n';
    }
    return text;
}

std::string describe(const Cost& cost) {
    return duration(cost.wall) + ", CPU " + duration(cost.cpu) + ", " + number(cost.peakMemory) +
           " MB";
}

void measureStreaming(const Corpus& records) {
    const std::string cli = program("locant-cli");
    const std::string indexed = scratchFile("55k.wln", registerOf(records, 55'000));
    report(
        {"index of 55,000 notations", describe(measureProcess({cli, "index", indexed}, 3)), "2 s"});

    const std::string file = scratchFile("100k.wln", registerOf(records, 100'000));
    const std::vector<std::vector<std::string>> commands{
        {"check"}, {"convert", "--to", "smiles"}, {"search", "--query", "C(=O)[OH]"}};
    for (std::vector<std::string> command : commands) {
        const std::string name = command.front();
        command.insert(command.begin(), cli);
        command.push_back(file);
        report({name + ", 100,000 records", describe(measureProcess(command, 1))});
        command.insert(command.end(), 9, file);
        report({name + ", 1,000,000 records", describe(measureProcess(command, 1)),
                "10 times as long, same memory"});
    }
}

void measureCollection(const Corpus& records) {
    const std::string file = scratchFile("collection.wln", registerOf(records, 100'000));
    Collection collection;
    std::chrono::duration<double> untilFirst{};
    const Cost loading = measure(
        [&] {
            const auto start = std::chrono::steady_clock::now();
            Result<RecordStream> stream = RecordStream::ofFile(file);
            loadEntries(*stream, {}, [&](const Collection& batch, double) {
                untilFirst =
                    collection.empty() ? std::chrono::steady_clock::now() - start : untilFirst;
                collection.insert(collection.end(), batch.begin(), batch.end());
                return true;
            });
        },
        1);
    report({"load 100,000 records: the first", duration(untilFirst.count()), "1 s"});
    report({"load 100,000 records: all", describe(loading), "500 MB"});

    const auto measureSearch = [&](const std::string& text, Matching matching) {
        const Query query = *Query::read(text, {}, matching);
        std::size_t hits = 0;
        const Cost cost = measure([&] { hits = search(collection, query).size(); });
        report(
            {(matching == Matching::Exact ? "exact search of them for " : "search of them for ") +
                 text,
             duration(cost.wall) + ", CPU " + duration(cost.cpu) + ", " + number(hits) + " hits",
             "200 ms"});
    };
    for (const char* text : {"CdOOH*", "T56 BMJ", "c1ccccc1", "[#7;R][CX3]=O", "[$([NH2]c)]"}) {
        measureSearch(text, Matching::Substructure);
    }
    measureSearch("QVR BOV1", Matching::Exact);
    report(
        {"duplicates among them", duration(measure([&] { findDuplicates(collection); }, 1).wall)});
}

/// Puts each sound notation of the corpus between the words of a paper that has no WLN of its own.
void measureExtraction(const Corpus& records) {
    const std::string prose = *readTextFile(sharedPath("papers/hiz-1964.txt"));
    const std::vector<std::string_view> words = splitAt(prose, " \n");
    constexpr std::size_t wordsEachSide = 6;
    int seeded = 0;
    int found = 0;
    int right = 0;
    std::size_t next = 0;
    for (const CorpusRecord& record : records) {
        if (containsText(record.wln, " &&") ||
            !formatNamed("wln")->read(record.wln, {.strict = true})) {
            continue;
        }
        std::string line;
        for (std::size_t word = 0; word < 2 * wordsEachSide; ++word) {
            line += word == wordsEachSide ? record.wln + (seeded % 3 == 0 ? ", " : " ") : "";
            line.append(words[next++ % words.size()]) += ' ';
        }
        const std::vector<Record> notations = extractNotations(line);
        ++seeded;
        found += static_cast<int>(notations.size());
        right += std::any_of(notations.begin(), notations.end(),
                             [&](const Record& each) { return each.text == record.wln; });
    }
    report({"extract, " + number(seeded) + " notations put into prose",
            "precision " + number(100.0 * right / found, 1) + "%, recall " +
                number(100.0 * right / seeded, 1) + '%'});
}

} // namespace

void run(int /*argc*/, char** /*argv*/) {
    const Corpus records = corpus();
    measureStreaming(records);
    measureCollection(records);
    measureExtraction(records);
}

} // namespace locant::bench
