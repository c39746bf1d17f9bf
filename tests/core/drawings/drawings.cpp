#include "drawings.h"

#include "formats/format.h"
#include "page/geometry.h"

#include <numbers>

namespace locant::test {
namespace {

template <typename Value>
Value valueOrFatal(Result<Value> result) {
    if (!result) {
        qFatal("refused: %s", result.problem().cause.c_str());
    }
    return *std::move(result);
}

void snapTo(double wanted, double& got) {
    got = std::abs(wanted - got) < 1e-4 ? wanted : got;
}

void snapTo(Point wanted, Point& got) {
    got = isNear(wanted, got) ? wanted : got;
}

void snapAngleTo(double wanted, double& got) {
    got = std::abs(std::remainder(wanted - got, 2 * std::numbers::pi)) < 1e-4 ? wanted : got;
}

void snapTo(PageObject wanted, PageObject& got) {
    const std::vector<Point*> wantedHandles = handlesOf(wanted);
    const std::vector<Point*> gotHandles = handlesOf(got);
    if (wanted.body.index() != got.body.index() || wantedHandles.size() != gotHandles.size()) {
        return;
    }
    for (std::size_t at = 0; at < gotHandles.size(); ++at) {
        snapTo(*wantedHandles[at], *gotHandles[at]);
    }
    snapTo(wanted.lineWidth, got.lineWidth);
    if (auto* text = got.as<TextBlock>()) {
        snapAngleTo(wanted.as<TextBlock>()->angle, text->angle);
        snapTo(wanted.as<TextBlock>()->wrapWidth, text->wrapWidth);
    } else if (auto* figure = got.as<Figure>()) {
        snapAngleTo(wanted.as<Figure>()->angle, figure->angle);
    } else if (auto* sign = got.as<Electrons>()) {
        snapAngleTo(wanted.as<Electrons>()->angle, sign->angle);
    }
}

template <typename Item>
QString firstUnequal(const char* what, const std::vector<Item>& saved,
                     const std::vector<Item>& got) {
    if (saved.size() != got.size()) {
        return QString("%1 %2s, not %3; ").arg(got.size()).arg(what).arg(saved.size());
    }
    const auto place = std::mismatch(saved.begin(), saved.end(), got.begin()).first - saved.begin();
    return place == std::ssize(saved) ? QString() : QString("%1 %2; ").arg(what).arg(place);
}

} // namespace

std::string cdxmlWith(const std::string& page) {
    return R"(<?xml version="1.0" encoding="UTF-8" ?>
<!DOCTYPE CDXML SYSTEM "cdxml.dtd">
<CDXML BondLength="10" LineWidth="0.5" LabelFont="3" LabelSize="7" CaptionFont="3" CaptionSize="8">
<colortable><color r="1" g="1" b="1"/><color r="0" g="0" b="0"/><color r="1" g="0" b="0"/></colortable>
<fonttable><font id="3" name="Arial"/><font id="5" name="Times"/><font id="7" name="Symbol"/></fonttable>
<page id="1000">)" +
           page + "</page></CDXML>";
}

Reading opened(const std::string& page) {
    return valueOrFatal(exchange::chemdraw::readCdxml(cdxmlWith(page)));
}

QString smilesIn(const Document& document) {
    return shown(smilesOf(document.molecule));
}

Reading reopened(const Document& document, std::string_view format) {
    const Format& row = *formatNamed(format);
    return valueOrFatal(row.read(valueOrFatal(row.write(document, {})).text, {}));
}

QString differenceBetween(const Document& saved, Document opened) {
    const Molecule& wanted = saved.molecule;
    Molecule& got = opened.molecule;
    for (AtomIndex atom = 0; atom < std::min(wanted.atomCount(), got.atomCount()); ++atom) {
        snapTo(wanted.atom(atom).position, got.atom(atom).position);
    }
    for (std::size_t at = 0; at < std::min(saved.objects.size(), opened.objects.size()); ++at) {
        snapTo(saved.objects[at], opened.objects[at]);
    }
    for (std::size_t at = 0; at < std::min(saved.ink.size(), opened.ink.size()); ++at) {
        for (std::size_t point = 0; point < std::min(saved.ink[at].size(), opened.ink[at].size());
             ++point) {
            snapTo(saved.ink[at][point].position, opened.ink[at][point].position);
            snapTo(saved.ink[at][point].pressure, opened.ink[at][point].pressure);
        }
    }
    if (saved == opened) {
        return {};
    }
    return "differs: " + firstUnequal("atom", wanted.atoms(), got.atoms()) +
           firstUnequal("bond", wanted.bonds(), got.bonds()) +
           firstUnequal("group", wanted.groups, got.groups) +
           firstUnequal("abbreviation", wanted.abbreviations, got.abbreviations) +
           firstUnequal("object", saved.objects, opened.objects) +
           firstUnequal("stroke", saved.ink, opened.ink) +
           firstUnequal("field", saved.fields, opened.fields);
}

} // namespace locant::test
