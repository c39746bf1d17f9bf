#include "search/collection.h"

#include "formats/in_order.h"
#include "formats/text.h"
#include "molecule/synonymy.h"
#include "search/search_keys.h"

#include <unordered_map>

namespace locant {
namespace {

std::shared_ptr<const SearchKeys> keysOf(const Molecule& molecule) {
    return std::make_shared<SearchKeys>(
        SearchKeys{substructure::Target(molecule), constitutionHash(molecule)});
}

/// Empty for a structure without stereo.
std::string stereoKey(const Document& document) {
    if (document.molecule.stereo.empty() && !document.molecule.hasLayout) {
        return {};
    }
    const Result<Writing> smiles = writeDocument(document, *formatNamed("smiles"));
    return smiles && containsAnyOf(smiles->text, "@/\\") ? smiles->text : "";
}

/// Divides entries with one hash into those that really are the same.
void addDuplicates(const Collection& collection, const std::vector<int>& alike,
                   std::vector<std::vector<int>>& duplicates) {
    std::vector<std::vector<int>> sets;
    std::vector<std::string> stereoKeys;
    for (const int index : alike) {
        const Document& document = collection[index]->document;
        std::string stereo = stereoKey(document);
        std::size_t set = 0;
        for (; set < sets.size(); ++set) {
            const Molecule& first = collection[sets[set].front()]->document.molecule;
            if (stereo == stereoKeys[set] &&
                (first == document.molecule || sameConstitution(first, document.molecule))) {
                break;
            }
        }
        if (set == sets.size()) {
            sets.emplace_back();
            stereoKeys.push_back(std::move(stereo));
        }
        sets[set].push_back(index);
    }
    std::copy_if(sets.begin(), sets.end(), std::back_inserter(duplicates),
                 [](const std::vector<int>& set) { return set.size() > 1; });
}

std::shared_ptr<Entry> readEntry(Record record, const ReadOptions& options) {
    const Result<Reading> reading = readRecord(record, options);
    auto entry = std::make_shared<Entry>();
    if (reading) {
        // A copy, unlike a move, sheds the room that the reader had reserved.
        entry->document = static_cast<const Document&>(*reading);
        entry->state = reading->repairedText.empty() ? EntryState::Sound : EntryState::Repaired;
        entry->problems = reading->warnings;
        entry->keys = keysOf(reading->molecule);
    } else {
        entry->document = labelsOf(record);
        entry->state = EntryState::Failed;
        entry->problems = {reading.problem()};
    }
    entry->source = {.format = record.format,
                     .text = std::move(record.text),
                     .line = record.line,
                     .column = record.column,
                     .fault = std::move(record.fault)};
    return entry;
}

} // namespace

std::shared_ptr<const Entry> entryOf(Record record, const ReadOptions& options) {
    return readEntry(std::move(record), options);
}

std::shared_ptr<const Entry> entryOf(const Document& drawing) {
    const Format* molfile = formatNamed("mol");
    const Result<Writing> writing = writeDocument(drawing, *molfile);
    return std::make_shared<Entry>(Entry{
        .source = {.format = molfile, .text = writing ? writing->text : ""},
        .document = drawing,
        .keys = keysOf(drawing.molecule),
    });
}

std::shared_ptr<const Entry> redrawn(const Entry& entry, Document drawing) {
    if (drawing.name.empty()) {
        drawing.name = entry.document.name;
    }
    if (drawing.fields.empty()) {
        drawing.fields = entry.document.fields;
    }
    return inPlaceOf(entry, *entryOf(drawing));
}

std::shared_ptr<const Entry> inPlaceOf(const Entry& entry, Entry changed) {
    changed.origin = entry.origin;
    if (entry.origin.index >= 0 && !entry.origin.unedited) {
        changed.origin.unedited = std::make_shared<Entry>(entry);
    }
    return std::make_shared<Entry>(std::move(changed));
}

std::optional<Problem> loadEntries(RecordStream& stream, const ReadOptions& options,
                                   const std::function<bool(Collection batch, double done)>& take) {
    const std::shared_ptr<const SourceFile> file = stream.keepSource();
    int count = 0;
    runInOrder([&]() -> Job {
        std::vector<Record> records = stream.readBatch();
        if (records.empty()) {
            return {};
        }
        std::erase_if(records, [](const Record& record) { return record.isBlank(); });
        const int first = std::exchange(count, count + static_cast<int>(records.size()));
        return
            [&, first, done = stream.input().progress(), records = std::move(records)]() mutable {
                Collection batch;
                batch.reserve(records.size());
                for (Record& record : records) {
                    std::shared_ptr<Entry> entry = readEntry(std::move(record), options);
                    if (file) {
                        entry->origin = {file, first + static_cast<int>(batch.size())};
                    }
                    batch.push_back(std::move(entry));
                }
                return Delivery([&, done, batch = std::move(batch)] {
                    return batch.empty() || take(batch, done);
                });
            };
    });
    return stream.input().failure();
}

std::vector<std::vector<int>> findDuplicates(const Collection& collection,
                                             const Progress& progress) {
    std::unordered_map<std::uint64_t, std::size_t> bucketOfHash;
    std::vector<std::vector<int>> buckets;
    for (int index = 0; index < std::ssize(collection); ++index) {
        const Entry& entry = *collection[index];
        if (entry.keys && !entry.document.molecule.empty()) {
            const auto [found, isNew] =
                bucketOfHash.emplace(entry.keys->constitution, buckets.size());
            (isNew ? buckets.emplace_back() : buckets[found->second]).push_back(index);
        }
    }
    std::erase_if(buckets, [](const std::vector<int>& bucket) { return bucket.size() < 2; });

    using Sets = std::vector<std::vector<int>>;
    Sets duplicates;
    const bool complete = forEachIndex<Sets>(
        std::ssize(buckets), 64,
        [&](int bucket, Sets& sets) { addDuplicates(collection, buckets[bucket], sets); },
        [&](Sets& sets, double done) {
            std::move(sets.begin(), sets.end(), std::back_inserter(duplicates));
            return !progress || progress(done);
        });
    std::sort(duplicates.begin(), duplicates.end());
    return complete ? duplicates : Sets();
}

} // namespace locant
