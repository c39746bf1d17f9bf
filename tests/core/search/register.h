#pragma once

#include "search/columns.h"

#include <QFile>
#include <QTemporaryDir>

#include <algorithm>

namespace locant::test {

/// A file on the disk and its records, to be edited and saved.
class Register {
public:
    Register(const std::string& name, const std::string& bytes, const StreamOptions& options = {})
        : path(folder.filePath(QString::fromStdString(name)).toStdString()) {
        QFile file(QString::fromStdString(path));
        if (!file.open(QIODevice::WriteOnly)) {
            qFatal("cannot write %s", qPrintable(file.fileName()));
        }
        file.write(bytes.data(), std::ssize(bytes));
        file.close();
        Result<RecordStream> stream = RecordStream::ofFile(path, options);
        if (!stream) {
            fault = stream.problem().cause;
            return;
        }
        source = stream->keepSource();
        const auto take = [this](const Collection& batch, double) {
            entries.insert(entries.end(), batch.begin(), batch.end());
            return true;
        };
        fault = loadEntries(*stream, {}, take).value_or(Problem{}).cause;
        doubts = stream->doubts();
    }

    Column column(std::string_view heading) const {
        const std::vector<Column> columns = columnsOf(entries);
        return columns.at(std::ranges::find(columns, heading, &Column::heading) - columns.begin());
    }
    std::string cell(int record, std::string_view heading) const {
        return cellOf(*entries.at(record), column(heading));
    }
    void edit(int record, std::string_view heading, std::string_view text) {
        entries.at(record) = *withCell(entries.at(record), column(heading), text);
    }

    /// The bytes of the file after a save, or else why that was refused.
    std::string saved(SaveOptions options = {}, const std::string& suffix = {}) {
        options.source = source;
        const Result<SaveReport> report = saveCollectionWith(options, entries, path + suffix);
        warnings = report ? report->warnings : std::vector<std::string>();
        QFile file(QString::fromStdString(path + suffix));
        return report && file.open(QIODevice::ReadOnly) ? file.readAll().toStdString()
                                                        : report.problem().cause;
    }

    QTemporaryDir folder;
    std::string path;
    std::shared_ptr<const SourceFile> source;
    Collection entries;
    std::string fault;
    std::vector<std::string> doubts;
    std::vector<std::string> warnings;
};

} // namespace locant::test
