#include "formats/text.h"
#include "harness/benchmark.h"
#include "search/columns.h"
#include "search/extract.h"
#include "search/query.h"

#include <algorithm>
#include <chrono>
#include <numeric>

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

/// A table with an ID, a name and a measurement in no order.
void measureTable(const Corpus& records) {
    constexpr int count = 100'000;
    std::string text = "ID\tWLN\tName\tIC50\n";
    for (int index = 0; index < count; ++index) {
        const std::string mixed = std::to_string(index * 7919 % count);
        text.append("NCI-" + mixed).append('\t' + records[index % records.size()].wln);
        text.append("\tcompound " + mixed).append('\t' + mixed + ".5\n");
    }
    Result<RecordStream> stream = RecordStream::ofFile(scratchFile("table.tsv", text));
    Collection collection;
    loadEntries(*stream, {}, [&](const Collection& batch, double) {
        collection.insert(collection.end(), batch.begin(), batch.end());
        return true;
    });
    const auto timed = [](const std::string& what, const std::string& target,
                          const std::function<void()>& work, int runs = 5) {
        const Cost cost = measure(work, runs);
        report({"table of 100,000: " + what, duration(cost.wall) + ", CPU " + duration(cost.cpu),
                target});
    };
    for (const std::string words : {"NCI-25", "Diazepam", "été"}) {
        timed("text search for " + words, "50 ms",
              [&] { search(collection, *Query::guess(words, collection)); });
    }
    const Query aspirin = *Query::read("QVR BOV1", {}, Matching::Similar);
    timed("ranked by similarity", "", [&] { rankBySimilarity(collection, aspirin); });
    timed("formula, weight and WLN worked out, once", "", [&] { deriveCells(collection); }, 1);
    std::vector<int> all(collection.size());
    std::iota(all.begin(), all.end(), 0);
    const std::vector<Column> columns = columnsOf(collection);
    for (const Column& column : columns) {
        timed("sorted by " + std::string(column.isDerived() ? "derived " : "") + column.heading,
              "200 ms", [&] { sortedBy(collection, all, column, false); });
    }
    collection[count / 2] = *withCell(collection[count / 2], columns.front(), "edited");
    const std::string saved = scratchFile("saved.tsv", "");
    timed("saved after one edit", "", [&] { std::ignore = saveCollection(collection, saved); });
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
    measureTable(records);
    measureExtraction(records);
}

} // namespace locant::bench
