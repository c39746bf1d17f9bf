#include "collection/thumbnails.h"

#include "collection/drawable.h"
#include "diagram/diagram.h"

#include <QPainter>

namespace locant {
namespace {

constexpr qsizetype leastBytesKept = 16 << 20;
constexpr qsizetype screensKept = 3;

Thumbnail drawThumbnail(const std::shared_ptr<const Entry>& entry, const Thumbnails::Look& look,
                        const std::optional<Query>& query, int match) {
    const Result<Document> document = drawable(*entry);
    if (!document) {
        return {.entry = entry, .problem = QString::fromStdString(document.problem().cause)};
    }
    std::vector<Match> matches;
    if (query) {
        matches = query->matches(entry->document.molecule);
    }
    QImage image(look.size * look.pixelRatio, QImage::Format_ARGB32_Premultiplied);
    image.setDevicePixelRatio(look.pixelRatio);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    const Diagram diagram(*document, look.style, look.view);
    constexpr double longestBond = 21;
    diagram.fit(painter, QRectF({}, look.size).adjusted(6, 6, -6, -6), longestBond);
    if (match < std::ssize(matches)) {
        std::erase(matches[match], noAtom);
        diagram.paintHighlight(painter, matches[match], QColor(255, 170, 0, 110));
    }
    diagram.paint(painter, look.theme);
    painter.end();
    return {.entry = entry, .image = image, .matchCount = static_cast<int>(matches.size())};
}

} // namespace

Thumbnails::Thumbnails() : kept_(leastBytesKept) {
    // One slow layout must not hold up all the others.
    threads_.setMaxThreadCount(std::max(2, QThread::idealThreadCount()));
}

Thumbnails::~Thumbnails() {
    threads_.waitForDone();
}

void Thumbnails::setLook(const Look& look) {
    if (look != look_) {
        look_ = look;
        clear();
    }
}

void Thumbnails::setViewSize(QSize size) {
    const QSize pixels = size * look_.pixelRatio;
    const qsizetype bytes = static_cast<qsizetype>(sizeof(QRgb)) * pixels.width() * pixels.height();
    kept_.setMaxCost(std::max(leastBytesKept, screensKept * bytes));
}

void Thumbnails::setQuery(const std::optional<Query>& query) {
    query_ = query;
    clear();
}

const Thumbnail* Thumbnails::find(const std::shared_ptr<const Entry>& entry, int match) {
    const Key key{entry.get(), match};
    const Thumbnail* thumbnail = kept_.object(key);
    if (thumbnail == nullptr && !requested_.contains(key)) {
        requested_.insert(key);
        waiting_.emplace_back(entry, match);
        startWork();
    }
    return thumbnail;
}

void Thumbnails::forgetRequests() {
    for (const auto& [entry, match] : std::exchange(waiting_, {})) {
        requested_.remove({entry.get(), match});
    }
}

void Thumbnails::clear() {
    ++generation_;
    kept_.clear();
    waiting_.clear();
    requested_.clear();
}

void Thumbnails::startWork() {
    // Twice the threads, so that none idles while the GUI thread is painting.
    for (; !waiting_.empty() && running_ < 2 * threads_.maxThreadCount(); ++running_) {
        threads_.start([this, request = waiting_.front(), look = look_, query = query_,
                        generation = generation_] {
            const Key key{request.first.get(), request.second};
            const Thumbnail thumbnail = drawThumbnail(request.first, look, query, request.second);
            QMetaObject::invokeMethod(this, [this, key, thumbnail, generation] {
                --running_;
                if (generation == generation_) {
                    requested_.remove(key);
                    kept_.insert(key, new Thumbnail(thumbnail),
                                 thumbnail.image.sizeInBytes() + 1000);
                    emit ready();
                }
                startWork();
            });
        });
        waiting_.pop_front();
    }
}

} // namespace locant
