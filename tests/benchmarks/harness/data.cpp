#include "harness/benchmark.h"

#include <QFile>
#include <QTemporaryDir>

#include <stdexcept>

namespace locant::bench {

std::string program(const std::string& name) {
    return LOCANT_PROGRAM_FOLDER "/" + name;
}

std::string sharedPath(const std::string& relative) {
    std::string path = LOCANT_SHARED_FOLDER "/" + relative;
    if (!QFile::exists(QString::fromStdString(path))) {
        throw std::runtime_error("../shared/" + relative + " is not there");
    }
    return path;
}

std::vector<CorpusRecord> corpus() {
    QFile file(QString::fromStdString(sharedPath("wln/corpus.tsv")));
    if (!file.open(QIODevice::ReadOnly)) {
        throw std::runtime_error("cannot read the corpus");
    }
    std::vector<CorpusRecord> records;
    while (!file.atEnd()) {
        const QByteArrayList cells = file.readLine().split('\t');
        records.push_back({cells.value(0).toStdString(), cells.value(1).toStdString(),
                           cells.value(2) == "confirmed"});
    }
    return records;
}

std::string scratchFile(const std::string& name, const std::string& content) {
    static const QTemporaryDir folder;
    QFile file(folder.filePath(QString::fromStdString(name)));
    if (!file.open(QIODevice::WriteOnly) || file.write(content.data(), std::ssize(content)) < 0) {
        throw std::runtime_error("cannot write " + name);
    }
    return file.fileName().toStdString();
}

} // namespace locant::bench
