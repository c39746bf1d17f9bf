#include "formats/workbook/xml_element.h"

#include <expat.h>

#include <algorithm>
#include <memory>

namespace locant::workbook {
namespace {

constexpr std::size_t deepestElement = 64;
/// A full row has 16,384 cells.
constexpr int mostDescendants = 200'000;

std::string_view localName(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

class ElementGatherer {
public:
    ElementGatherer(std::string_view name, const std::function<bool(const XmlElement&)>& take)
        : name_(name), take_(take) {
        XML_SetUserData(parser(), this);
        XML_SetElementHandler(
            parser(),
            [](void* self, const char* tag, const char** pairs) { of(self).open(tag, pairs); },
            [](void* self, const char*) { of(self).close(); });
        XML_SetCharacterDataHandler(parser(), [](void* self, const char* text, int size) {
            if (!of(self).open_.empty()) {
                of(self).open_.back().text.append(text, size);
            }
        });
        // A workbook has no use for entities, which could grow without bound.
        XML_SetStartDoctypeDeclHandler(parser(),
                                       [](void* self, const char*, const char*, const char*, int) {
                                           of(self).stop("it declares a document type");
                                       });
    }

    std::optional<Problem> parse(std::string_view xml) {
        constexpr std::size_t chunk = 1 << 20;
        do {
            const std::string_view part = xml.substr(0, chunk);
            xml.remove_prefix(part.size());
            if (XML_Parse(parser(), part.data(), static_cast<int>(part.size()),
                          xml.empty() ? 1 : 0) != XML_STATUS_OK) {
                stop(XML_ErrorString(XML_GetErrorCode(parser())));
            }
        } while (!stopped_ && !xml.empty());
        return fault_.empty() ? std::nullopt
                              : std::optional(Problem{"the workbook is damaged: " + fault_});
    }

private:
    static ElementGatherer& of(void* self) { return *static_cast<ElementGatherer*>(self); }
    XML_Parser parser() const { return parser_.get(); }

    Extent tagExtent() const {
        const long long begin = XML_GetCurrentByteIndex(parser());
        return {begin, begin + XML_GetCurrentByteCount(parser())};
    }

    void stop(const char* fault) {
        if (!stopped_) {
            stopped_ = true;
            fault_ = fault;
            XML_StopParser(parser(), XML_FALSE);
        }
    }

    void open(std::string_view tag, const char** pairs) {
        const std::string_view name = localName(tag);
        if (++depth_ > deepestElement || (!open_.empty() && ++descendants_ > mostDescendants)) {
            stop("its elements are too many or nested too deep");
        }
        if (stopped_ || (open_.empty() && name != name_)) {
            return;
        }
        XmlElement& element = open_.emplace_back();
        element.prefix = tag.substr(0, tag.size() - name.size());
        element.name = name;
        for (; *pairs != nullptr; pairs += 2) {
            element.attributes.emplace_back(localName(pairs[0]), pairs[1]);
        }
        element.whole = tagExtent();
        element.content.begin = element.whole.end;
    }

    void close() {
        --depth_;
        if (stopped_ || open_.empty()) {
            return;
        }
        XmlElement element = std::move(open_.back());
        open_.pop_back();
        element.content.end = tagExtent().begin;
        element.whole.end = tagExtent().end;
        if (!open_.empty()) {
            open_.back().children.push_back(std::move(element));
            return;
        }
        descendants_ = 0;
        if (!take_(element)) {
            stop("");
        }
    }

    std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_{XML_ParserCreate(nullptr),
                                                                    XML_ParserFree};
    std::string_view name_;
    const std::function<bool(const XmlElement&)>& take_;
    std::vector<XmlElement> open_;
    std::size_t depth_ = 0;
    int descendants_ = 0;
    bool stopped_ = false;
    std::string fault_;
};

} // namespace

std::string_view XmlElement::attribute(std::string_view sought) const {
    for (const auto& [key, value] : attributes) {
        if (key == sought) {
            return value;
        }
    }
    return {};
}

const XmlElement* XmlElement::find(std::string_view sought) const {
    for (const XmlElement& child : children) {
        if (const XmlElement* found = child.name == sought ? &child : child.find(sought)) {
            return found;
        }
    }
    return nullptr;
}

std::optional<Problem> forEachElement(std::string_view xml, std::string_view name,
                                      const std::function<bool(const XmlElement&)>& take) {
    return ElementGatherer(name, take).parse(xml);
}

std::vector<XmlElement> elementsNamed(std::string_view xml, std::string_view name) {
    constexpr std::size_t mostElements = 1 << 20;
    std::vector<XmlElement> elements;
    const auto keep = [&](const XmlElement& element) {
        elements.push_back(element);
        return elements.size() < mostElements;
    };
    return forEachElement(xml, name, keep) ? std::vector<XmlElement>() : std::move(elements);
}

void Splices::append(const XmlElement& parent, const std::string& child) {
    if (parent.content.end < parent.whole.end) {
        insert(parent.content.end, child);
    } else {
        replace({parent.whole.end - 2, parent.whole.end},
                '>' + child + "</" + parent.prefix + parent.name + '>');
    }
}

std::string Splices::appliedTo(std::string_view text) {
    std::stable_sort(list_.begin(), list_.end(), [](const auto& a, const auto& b) {
        return std::pair(a.first.begin, a.first.end) < std::pair(b.first.begin, b.first.end);
    });
    std::string result;
    long long copied = 0;
    for (const auto& [extent, replacement] : list_) {
        result.append(text.substr(copied, std::max(0LL, extent.begin - copied))) += replacement;
        copied = std::max(copied, extent.end);
    }
    return result.append(text.substr(copied));
}

} // namespace locant::workbook
