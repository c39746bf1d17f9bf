#include "canvas/pickers/own_templates.h"

#include "formats/format.h"
#include "formats/safe_file.h"

#include <QDir>
#include <QStandardPaths>

namespace locant {
namespace {

constexpr auto templateExtension = ".cdxml";

QDir templateFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/templates"};
}

/// Only what would leave the folder or hide the file is escaped, so that files can be named by
/// hand.
QString templatePath(QString name) {
    name.replace(u'%', "%25").replace(u'/', "%2F");
    if (name.startsWith(u'.')) {
        name.replace(0, 1, "%2E");
    }
    return templateFolder().filePath(name + templateExtension);
}

} // namespace

QStringList ownTemplateNames() {
    QStringList names;
    for (const QFileInfo& file : templateFolder().entryInfoList(
             {QString("*") + templateExtension}, QDir::Files, QDir::Name | QDir::IgnoreCase)) {
        names
            << file.completeBaseName().replace("%2E", ".").replace("%2F", "/").replace("%25", "%");
    }
    return names;
}

Result<Molecule> ownTemplate(const QString& name) {
    QFile file(templatePath(name));
    if (!file.open(QIODevice::ReadOnly)) {
        return Problem{"the template cannot be read: " + file.errorString().toStdString()};
    }
    const Result<Reading> reading = formatNamed("cdxml")->read(file.readAll().toStdString(), {});
    if (!reading) {
        return Problem{"the template's file is damaged: " + reading.problem().cause};
    }
    if (reading->molecule.bondCount() == 0 || !reading->molecule.hasLayout) {
        return Problem{"the template's file holds no drawing with a bond"};
    }
    return reading->molecule;
}

std::optional<Problem> addOwnTemplate(const QString& name, const Molecule& structure) {
    if (structure.bondCount() == 0) {
        return Problem{"a template needs at least one bond"};
    }
    if (QFile::exists(templatePath(name))) {
        return Problem{"you have a template of that name already"};
    }
    const Result<Writing> writing = formatNamed("cdxml")->write({.molecule = structure}, {});
    if (!writing) {
        return writing.problem();
    }
    templateFolder().mkpath(".");
    return saveFile(templatePath(name).toStdString(), writing->text);
}

std::optional<Problem> removeOwnTemplate(const QString& name) {
    QFile file(templatePath(name));
    if (file.moveToTrash() || file.remove()) {
        return std::nullopt;
    }
    return Problem{"the template cannot be removed: " + file.errorString().toStdString()};
}

} // namespace locant
