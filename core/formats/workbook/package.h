#pragma once

#include "molecule/result.h"

#include <map>
#include <memory>
#include <string_view>
#include <vector>

struct zip;

namespace locant::workbook {

/// What one part of a package says of another.
struct Relation {
    std::string id;
    /// The last word of its address: "worksheet", "drawing".
    std::string type;
    /// The name of the other part.
    std::string target;
};

/// The ZIP archive of a workbook. Nothing in it is ever unpacked to the disk. One that was not
/// opened is empty, and serves only to be `changed`.
class Package {
public:
    /// The bytes must outlive it.
    static Result<Package> open(std::string_view bytes);

    Result<std::string> read(const std::string& part) const;
    std::vector<Relation> relationsOf(const std::string& part) const;
    /// The first part of this type that `part` names; empty if there is none.
    std::string related(const std::string& part, std::string_view type) const;

    /// Parts to add or replace, and without a value to remove.
    using Changes = std::map<std::string, std::optional<std::string>>;
    /// A new archive, into which the other parts are copied as they are.
    Result<std::string> changed(const Changes& changes) const;

private:
    std::string_view bytes_;
    std::shared_ptr<zip> archive_;
};

/// The part that lists the relations of this one; of the package itself for an empty name.
std::string relationsPartOf(const std::string& part);

} // namespace locant::workbook
