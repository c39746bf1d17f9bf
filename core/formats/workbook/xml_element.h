#pragma once

#include "formats/transcript.h"
#include "molecule/result.h"

#include <functional>

namespace locant::workbook {

/// An element with its place in the bytes, so that a part can be changed without touching the rest.
struct XmlElement {
    /// With its colon, or empty.
    std::string prefix;
    std::string name;
    /// Names are without their prefixes.
    std::vector<std::pair<std::string, std::string>> attributes;
    std::string text;
    std::vector<XmlElement> children;
    Extent whole;
    /// Between its tags; it ends with `whole` if there is only one.
    Extent content;

    /// Empty if there is none.
    std::string_view attribute(std::string_view sought) const;
    /// The first of this name at any depth, or null.
    const XmlElement* find(std::string_view sought) const;
};

/// Hands over each outermost element of this name, until `take` answers false.
std::optional<Problem> forEachElement(std::string_view xml, std::string_view name,
                                      const std::function<bool(const XmlElement&)>& take);

/// All of them; none from damaged XML.
std::vector<XmlElement> elementsNamed(std::string_view xml, std::string_view name);

/// Changes to a text, each given by its place in the original.
class Splices {
public:
    void replace(Extent extent, std::string text) { list_.emplace_back(extent, std::move(text)); }
    void insert(long long at, std::string text) { replace({at, at}, std::move(text)); }
    /// Adds a last child.
    void append(const XmlElement& parent, const std::string& child);
    std::string appliedTo(std::string_view text);

private:
    std::vector<std::pair<Extent, std::string>> list_;
};

} // namespace locant::workbook
