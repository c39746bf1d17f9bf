#include "window/files/recovery.h"

#include "exchange/ctfile/molfile.h"
#include "formats/record.h"
#include "formats/safe_file.h"
#include "ink/inkml.h"
#include "panels/bar/translation.h"
#include "panels/parts/wording.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace locant {
namespace {

/// The first had no number, and no key "cdxml".
constexpr int recoveryVersion = 2;

/// The molfile reader scales a drawing, which would move it from under its ink.
QJsonArray coordinatesOf(const Molecule& molecule) {
    QJsonArray coordinates;
    for (const Atom& atom : molecule.atoms()) {
        coordinates << atom.position.x << atom.position.y;
    }
    return coordinates;
}

void restoreCoordinates(Molecule& molecule, const QJsonArray& coordinates) {
    if (coordinates.size() == 2 * molecule.atomCount()) {
        for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
            molecule.atom(atom).position = {coordinates[2 * atom].toDouble(),
                                            coordinates[2 * atom + 1].toDouble()};
        }
        molecule.hasLayout = true;
    }
}

} // namespace

std::optional<Problem> writeRecoveryFile(const QString& path, const Document& document) {
    return writeRecoveryFile(path, document, {});
}

QJsonObject collectionInRecoveryFile(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly)
               ? QJsonDocument::fromJson(file.readAll())["collection"].toObject()
               : QJsonObject();
}

std::optional<Problem> writeRecoveryFile(const QString& path, const Document& document,
                                         const QJsonObject& collection) {
    QJsonObject parts{{"version", recoveryVersion}};
    if (!collection.isEmpty()) {
        parts["collection"] = collection;
    }
    // InkML keeps the ink to the last digit, so the page need not.
    Document page = document;
    page.ink.clear();
    if (!fitsSdRecord(page)) {
        const auto cdxml = writeDocument(page, *formatNamed("cdxml"));
        if (!cdxml) {
            return cdxml.problem();
        }
        parts["cdxml"] = shown(cdxml->text);
    } else if (!document.molecule.empty()) {
        const auto record = exchange::writeSdRecord(document);
        if (!record) {
            return record.problem();
        }
        parts["sd"] = shown(record->text);
        parts["coordinates"] = coordinatesOf(document.molecule);
    }
    if (!document.ink.empty()) {
        parts["inkml"] = shown(ink::writeInkml(document.ink));
    }
    return saveFile(path.toStdString(), QJsonDocument(parts).toJson().toStdString());
}

Result<Document> readRecoveryFile(const QString& path) {
    QFile file(path);
    const QJsonDocument parts =
        file.open(QIODevice::ReadOnly) ? QJsonDocument::fromJson(file.readAll()) : QJsonDocument();
    if (!parts.isObject()) {
        return Problem{"the file is damaged"};
    }
    if (parts["version"].toInt(1) > recoveryVersion) {
        return Problem{"it was written by a newer version of Locant"};
    }
    Document document;
    if (parts["cdxml"].isString()) {
        auto reading = readRecord(
            {.format = formatNamed("cdxml"), .text = parts["cdxml"].toString().toStdString()});
        if (!reading) {
            return reading.problem();
        }
        document = *std::move(reading);
    }
    if (parts["sd"].isString()) {
        const auto reading = exchange::readSdRecord(parts["sd"].toString().toStdString());
        if (!reading) {
            return reading.problem();
        }
        document = *reading;
        restoreCoordinates(document.molecule, parts["coordinates"].toArray());
    }
    if (parts["inkml"].isString()) {
        auto strokes = ink::readInkml(parts["inkml"].toString().toStdString());
        if (!strokes) {
            return strokes.problem();
        }
        document.ink = *std::move(strokes);
    }
    if (const auto problem = ensureLayout(document)) {
        return *problem;
    }
    return document;
}

} // namespace locant
