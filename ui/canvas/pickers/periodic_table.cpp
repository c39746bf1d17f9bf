#include "canvas/pickers/periodic_table.h"

#include "canvas/names.h"
#include "canvas/pickers/picker.h"

#include <QGridLayout>
#include <QToolButton>

#include <array>

namespace locant {

void addPeriodicTable(Picker& picker, const std::function<void(Element)>& choose) {
    constexpr int gapRow = 7;
    picker.addPage();
    picker.grid().setRowMinimumHeight(gapRow, 8);
    // The lanthanides and actinides stand below, a row each.
    std::array nextColumnBelow{2, 2};
    for (int number = 1; number <= elementCount; ++number) {
        const auto element = static_cast<Element>(number);
        const int period = periodOf(element);
        const bool below = groupOf(element) == 0;
        QToolButton* button =
            picker.addChoice(elementSymbol(element), below ? gapRow + period - 5 : period - 1,
                             below ? nextColumnBelow.at(period - 6)++ : groupOf(element) - 1,
                             [choose, element] { choose(element); });
        button->setAccessibleName(elementTitle(element));
        button->setToolTip(QStringLiteral("%1 (%2)").arg(elementTitle(element)).arg(number));
        button->setAutoRaise(false);
        const int side = button->fontMetrics().height() * 2;
        button->setFixedSize(side + 2, side);
        if (!isMetal(element)) {
            QFont bold = button->font();
            bold.setBold(true);
            button->setFont(bold);
        }
    }
}

} // namespace locant
