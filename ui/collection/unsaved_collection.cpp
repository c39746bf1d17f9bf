#include "collection/unsaved_collection.h"

#include <QJsonArray>

namespace locant {
namespace {

QString jsonText(std::string_view text) {
    return QString::fromUtf8(QByteArrayView(text));
}

std::string textOfJson(const QJsonValue& value) {
    return value.toString().toStdString();
}

Result<QJsonObject> jsonOfEntry(const Entry& entry, int index) {
    QJsonArray fields;
    for (const Field& field : entry.document.fields) {
        fields << QJsonArray{jsonText(field.name), jsonText(field.value)};
    }
    QJsonObject json{{"index", index}, {"name", jsonText(entry.document.name)}, {"fields", fields}};
    const Record& source = entry.source;
    if (index >= 0 && source.text == entry.origin.unedited->source.text) {
        return json;
    }
    const Format* page = formatNamed("cdxml");
    const bool needsPage = !source.format->isLineFormat() && entry.state != EntryState::Failed &&
                           (!entry.document.objects.empty() || source.text.empty());
    const Result<Writing> writing = needsPage && page->write != nullptr
                                        ? writeDocument(entry.document, *page)
                                        : Result<Writing>(Problem{});
    if (!writing && source.text.empty() && entry.state != EntryState::Failed) {
        return Problem{"a record's drawing cannot be written"};
    }
    json["format"] = jsonText(writing ? page->name : source.format->name);
    json["text"] = jsonText(writing ? writing->text : source.text);
    json["fault"] = jsonText(source.fault);
    return json;
}

/// Null if the JSON makes no sense.
std::shared_ptr<const Entry> entryOfJson(const QJsonObject& json, const Collection& read,
                                         const CollectionHome& home) {
    const int index = json["index"].toInt(-1);
    const Format* format = formatNamed(textOfJson(json["format"]));
    if (index >= std::ssize(read) || (format == nullptr ? index < 0 : format->read == nullptr)) {
        return nullptr;
    }
    Entry entry = format == nullptr ? *read[index]
                                    : *entryOf(Record{.format = format,
                                                      .text = textOfJson(json["text"]),
                                                      .fault = textOfJson(json["fault"])});
    entry.document.name = textOfJson(json["name"]);
    entry.document.fields.clear();
    for (const QJsonValue field : json["fields"].toArray()) {
        entry.document.fields.push_back({textOfJson(field[0]), textOfJson(field[1])});
    }
    entry.origin = {.file = home.source};
    return index < 0 ? std::make_shared<Entry>(std::move(entry))
                     : inPlaceOf(*read[index], std::move(entry));
}

Result<Collection> readSource(const QJsonObject& json, CollectionHome& home) {
    const QByteArray bytes =
        qUncompress(QByteArray::fromBase64(json["bytes"].toString().toLatin1()));
    TextInput input = TextInput::ofBytes(bytes.toStdString());
    input.keepBytes();
    Result<RecordStream> stream = RecordStream::open(std::move(input), textOfJson(json["name"]),
                                                     {.sheet = textOfJson(json["sheet"])});
    if (!stream) {
        return stream.problem();
    }
    home.source = stream->keepSource();
    Collection read;
    loadEntries(*stream, {}, [&](const Collection& batch, double) {
        read.insert(read.end(), batch.begin(), batch.end());
        return true;
    });
    return read;
}

} // namespace

Result<QJsonObject> jsonOf(const UnsavedCollection& collection) {
    const CollectionHome& home = collection.home;
    // A run of untouched records is its first index and its length.
    QJsonArray records;
    int first = 0;
    int length = 0;
    const auto endRun = [&] {
        if (length > 0) {
            records << QJsonArray{first, std::exchange(length, 0)};
        }
    };
    for (const std::shared_ptr<const Entry>& entry : collection.entries) {
        const int index =
            home.source && entry->origin.file == home.source ? entry->origin.index : -1;
        const bool untouched = index >= 0 && !entry->origin.unedited;
        if (!untouched || index != first + length) {
            endRun();
        }
        if (untouched) {
            first = length++ == 0 ? index : first;
        } else if (const Result<QJsonObject> json = jsonOfEntry(*entry, index)) {
            records << *json;
        } else {
            return json.problem();
        }
    }
    endRun();
    QJsonObject json{{"title", home.title},
                     {"path", home.path},
                     {"format", home.format ? jsonText(home.format->name) : QString()},
                     {"stamp", home.stamp},
                     {"sheets", QJsonArray::fromStringList(home.sheets)},
                     {"onCanvas", collection.onCanvas.value_or(-1)},
                     {"records", records}};
    if (home.source) {
        constexpr int quickestLevel = 1;
        const Transcript& bytes = home.source->bytes();
        const SourceFile::Shape& shape = home.source->shape();
        const QByteArray packed =
            qCompress(QByteArray::fromStdString(bytes.slice({0, bytes.size()})), quickestLevel);
        json["source"] = QJsonObject{{"name", jsonText(shape.name)},
                                     {"sheet", home.sheets.value(shape.sheet.value_or(-1))},
                                     {"bytes", QString::fromLatin1(packed.toBase64())}};
    }
    return json;
}

Result<UnsavedCollection> unsavedCollectionOf(const QJsonObject& json) {
    const Problem damage{"the collection in it is damaged"};
    UnsavedCollection collection{.home = {.title = json["title"].toString(),
                                          .path = json["path"].toString(),
                                          .format = formatNamed(textOfJson(json["format"])),
                                          .stamp = json["stamp"].toString(),
                                          .sheets = json["sheets"].toVariant().toStringList()}};
    const Result<Collection> read = json["source"].isObject()
                                        ? readSource(json["source"].toObject(), collection.home)
                                        : Collection();
    if (!read || collection.home.title.isEmpty()) {
        return read ? damage : read.problem();
    }
    Collection& entries = collection.entries;
    for (const QJsonValue record : json["records"].toArray()) {
        if (record.isObject()) {
            if (!entries.emplace_back(entryOfJson(record.toObject(), *read, collection.home))) {
                return damage;
            }
            continue;
        }
        const qint64 first = record[0].toInt(-1);
        const qint64 end = first + record[1].toInt();
        if (first < 0 || end < first || end > std::ssize(*read)) {
            return damage;
        }
        entries.insert(entries.end(), read->begin() + first, read->begin() + end);
    }
    if (const int record = json["onCanvas"].toInt(-1);
        record >= 0 && record < std::ssize(entries)) {
        collection.onCanvas = record;
    }
    return collection;
}

} // namespace locant
