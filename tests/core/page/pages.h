#pragma once

#include "page/geometry.h"
#include "page/scheme.h"
#include "page/text.h"
#include "structures/structures.h"

#include <QString>
#include <QStringList>

namespace locant::test {

/// Sets things on a page by their centres.
struct PageMaker {
    Document page;

    PageMaker& structure(std::string_view smiles, Point centre) {
        Document addition{laidOut(smiles)};
        movePage(addition, centre - pageBounds(addition).centre());
        appendPage(page, addition);
        return *this;
    }
    PageMaker& arrow(Point tail, Point tip, ArrowKind kind = ArrowKind::Reaction) {
        page.objects.push_back({Arrow{tail, tip, kind}});
        return *this;
    }
    PageMaker& plus(Point centre) {
        page.objects.push_back({PlusSign{centre}});
        return *this;
    }
    PageMaker& text(std::string_view words, Point centre) {
        PageObject& object = page.objects.emplace_back(PageObject{textBlock(words)});
        moveObject(object, centre - objectBounds(object).centre());
        return *this;
    }
};

/// The reactions of the page as reaction SMILES, with a blank between them.
inline QString reactionsOn(const Document& page) {
    const Scheme scheme = schemeOf(page);
    QStringList lines;
    for (const ReactionStep& step : reactionsOf(page, scheme)) {
        QStringList sides;
        for (const std::vector<int>& side : {step.reactants, step.agents, step.products}) {
            QStringList terms;
            for (const int structure : side) {
                terms << QString::fromStdString(smilesOf(moleculeOf(page, scheme, {structure})));
            }
            sides << terms.join('.');
        }
        lines << sides.join('>');
    }
    return lines.join(' ');
}

/// The caption of each structure in reading order, with a bar between them.
inline QString captionsOn(const Document& page) {
    QStringList captions;
    for (const Document& record : splitPage(page)) {
        captions << QString::fromStdString(record.name);
    }
    return captions.join('|');
}

} // namespace locant::test
