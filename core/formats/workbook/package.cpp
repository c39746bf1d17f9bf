#include "formats/workbook/package.h"

#include "formats/gzip.h"
#include "formats/text.h"
#include "formats/workbook/xml_element.h"
#include "formats/workbook/zip_library.h"

#include <QDir>

#include <algorithm>
#include <cstdlib>

namespace locant::workbook {
namespace {

constexpr zip_uint64_t largestPart = zip_uint64_t{512} << 20;

using ZipSource = std::unique_ptr<zip_source_t, void (*)(zip_source_t*)>;

Problem missingZipLibrary() {
    return {"workbooks need libzip: " + zipLibrary().errorString().toStdString()};
}

ZipSource zipSourceOf(std::string_view bytes) {
    return {LIBZIP(zip_source_buffer_create)(bytes.data(), bytes.size(), 0, nullptr),
            LIBZIP(zip_source_free)};
}

/// libzip 1.7 frees the bytes of an archive that it changes, even if they are not its own.
ZipSource zipSourceOfCopy(std::string_view bytes) {
    if (bytes.empty()) {
        return zipSourceOf({});
    }
    auto* copy = static_cast<char*>(std::malloc(bytes.size()));
    zip_source_t* source = nullptr;
    if (copy != nullptr) {
        std::ranges::copy(bytes, copy);
        source = LIBZIP(zip_source_buffer_create)(copy, bytes.size(), 1, nullptr);
    }
    if (source == nullptr) {
        std::free(copy);
    }
    return {source, LIBZIP(zip_source_free)};
}

/// The archive takes a share of the source.
zip_t* openArchive(const ZipSource& source, int flags) {
    zip_t* archive = source ? LIBZIP(zip_open_from_source)(source.get(), flags, nullptr) : nullptr;
    if (archive != nullptr) {
        LIBZIP(zip_source_keep)(source.get());
    }
    return archive;
}

std::string folderOfPart(const std::string& part) {
    return part.substr(0, part.rfind('/') + 1);
}

bool changePart(zip_t* archive, const std::string& part, const std::optional<std::string>& bytes) {
    const zip_int64_t index = LIBZIP(zip_name_locate)(archive, part.c_str(), ZIP_FL_NOCASE);
    if (!bytes) {
        return index < 0 || LIBZIP(zip_delete)(archive, index) == 0;
    }
    zip_source_t* source = LIBZIP(zip_source_buffer)(archive, bytes->data(), bytes->size(), 0);
    const bool done = (index < 0 ? LIBZIP(zip_file_add)(archive, part.c_str(), source, 0)
                                 : LIBZIP(zip_file_replace)(archive, index, source, 0)) >= 0;
    if (!done) {
        LIBZIP(zip_source_free)(source);
    }
    return done;
}

} // namespace

std::string relationsPartOf(const std::string& part) {
    const std::string folder = folderOfPart(part);
    return folder + "_rels/" + part.substr(folder.size()) + ".rels";
}

Result<Package> Package::open(std::string_view bytes) {
    if (!zipLibrary().isLoaded()) {
        return missingZipLibrary();
    }
    zip_t* archive = openArchive(zipSourceOf(bytes), ZIP_RDONLY);
    if (archive == nullptr) {
        return Problem{"the workbook is damaged or cut off"};
    }
    Package package;
    package.bytes_ = bytes;
    package.archive_.reset(archive, LIBZIP(zip_discard));
    return package;
}

Result<std::string> Package::read(const std::string& part) const {
    zip_stat_t status;
    if (LIBZIP(zip_stat)(archive_.get(), part.c_str(), ZIP_FL_NOCASE, &status) != 0) {
        return Problem{"the workbook is damaged: it lacks the part " + onOneLine(part)};
    }
    if (auto fault =
            inflationFault(std::min<zip_uint64_t>(status.comp_size, bytes_.size()), status.size)) {
        return *fault;
    }
    if (status.size > largestPart) {
        return Problem{"a part of the workbook unpacks past the limit of 512 MB"};
    }
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        LIBZIP(zip_fopen_index)(archive_.get(), status.index, 0), LIBZIP(zip_fclose));
    // The stated size is not trusted, and only reading past the end has the checksum tested.
    std::string bytes;
    std::string chunk(1 << 16, '\0');
    zip_int64_t count = -1;
    while (file && bytes.size() <= status.size &&
           (count = LIBZIP(zip_fread)(file.get(), chunk.data(), chunk.size())) > 0) {
        bytes.append(chunk, 0, count);
    }
    if (count != 0) {
        return Problem{"the workbook is damaged: " + onOneLine(part) + " cannot be unpacked"};
    }
    return bytes;
}

std::vector<Relation> Package::relationsOf(const std::string& part) const {
    const Result<std::string> xml = read(relationsPartOf(part));
    std::vector<Relation> relations;
    for (const XmlElement& each : elementsNamed(xml ? *xml : "", "Relationship")) {
        const std::string_view type = each.attribute("Type");
        const std::string target(each.attribute("Target"));
        const std::string path =
            target.starts_with('/') ? target.substr(1) : folderOfPart(part) + target;
        relations.push_back({std::string(each.attribute("Id")),
                             std::string(type.substr(type.rfind('/') + 1)),
                             QDir::cleanPath(QString::fromStdString(path)).toStdString()});
    }
    return relations;
}

std::string Package::related(const std::string& part, std::string_view type) const {
    for (const Relation& relation : relationsOf(part)) {
        if (relation.type == type) {
            return relation.target;
        }
    }
    return {};
}

Result<std::string> Package::changed(const Changes& changes) const {
    if (!zipLibrary().isLoaded()) {
        return missingZipLibrary();
    }
    const Problem fault{"the workbook could not be packed"};
    const ZipSource source = zipSourceOfCopy(bytes_);
    zip_t* archive = openArchive(source, bytes_.empty() ? ZIP_TRUNCATE : 0);
    if (archive == nullptr) {
        return fault;
    }
    bool done = true;
    for (const auto& [part, bytes] : changes) {
        done = done && changePart(archive, part, bytes);
    }
    if (!done || LIBZIP(zip_close)(archive) != 0) {
        LIBZIP(zip_discard)(archive);
        return fault;
    }
    zip_stat_t status;
    if (LIBZIP(zip_source_stat)(source.get(), &status) != 0 ||
        LIBZIP(zip_source_open)(source.get()) != 0) {
        return fault;
    }
    std::string bytes(status.size, '\0');
    done = LIBZIP(zip_source_read)(source.get(), bytes.data(), bytes.size()) == std::ssize(bytes);
    LIBZIP(zip_source_close)(source.get());
    return done ? Result(std::move(bytes)) : fault;
}

} // namespace locant::workbook
