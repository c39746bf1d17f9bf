#include "panels/bar/reading_notice.h"

#include "molecule/formula.h"
#include "panels/parts/wording.h"

#include <QObject>

namespace locant {

Notice noticeOfWarnings(const std::vector<Problem>& warnings) {
    return {warnings.empty() ? Notice::Remark : Notice::Warning, sentences(warnings).join(u' ')};
}

Notice operator+(Notice first, const Notice& second) {
    first.kind = std::max(first.kind, second.kind);
    if (!first.text.contains(second.text)) {
        first.text = (first.text + u' ' + second.text).trimmed();
    }
    first.offers.insert(first.offers.end(), second.offers.begin(), second.offers.end());
    return first;
}

Notice noticeOfReadings(const std::vector<Interpretation>& readings, const Format* expected,
                        const std::function<void(std::vector<Interpretation>)>& take) {
    const Interpretation& taken = readings.front();
    Notice notice;
    if (readings.size() > 1 || (taken.format != expected && taken.format->isLineFormat())) {
        notice.text = QObject::tr("Read as %1.").arg(shown(taken.format->title));
    }
    for (std::size_t other = 1; other < readings.size(); ++other) {
        const QString label = QObject::tr("Read as %1: %2")
                                  .arg(shown(readings[other].format->title),
                                       withSubscripts(formulaOf(readings[other].reading.molecule)));
        notice.offers.push_back({label, [readings, other, take] {
                                     std::vector<Interpretation> reordered = readings;
                                     std::swap(reordered.front(), reordered[other]);
                                     take(std::move(reordered));
                                 }});
    }
    return notice + noticeOfWarnings(taken.reading.warnings);
}

} // namespace locant
