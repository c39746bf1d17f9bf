#pragma once

#include "diagram/style.h"
#include "search/query.h"

#include <QCache>
#include <QImage>
#include <QObject>
#include <QSet>
#include <QThreadPool>

#include <deque>

namespace locant {

struct Thumbnail {
    /// Held, so that no other entry can take the address under which this is kept.
    std::shared_ptr<const Entry> entry;
    QImage image;
    /// Why there is no image.
    QString problem;
    int matchCount = 0;
};

/// Small diagrams, laid out and drawn on other threads when they are first asked for.
class Thumbnails : public QObject {
    Q_OBJECT

public:
    struct Look {
        Style style;
        ViewOptions view;
        Theme theme = Theme::Light;
        QSize size;
        double pixelRatio = 1;

        bool operator==(const Look&) const = default;
    };

    Thumbnails();
    ~Thumbnails() override;

    void setLook(const Look& look);
    /// Enough are kept to fill a view of this size a few times.
    void setViewSize(QSize size);
    void setQuery(const std::optional<Query>& query);

    /// With this one of the query's matches lit. Null until it is `ready`.
    const Thumbnail* find(const std::shared_ptr<const Entry>& entry, int match);
    /// Drops the requests on which work has not begun.
    void forgetRequests();
    void clear();

signals:
    void ready();

private:
    using Key = std::pair<const Entry*, int>;

    void startWork();

    Look look_;
    std::optional<Query> query_;
    /// Rises when all that was drawn, or is being drawn, goes out of date.
    int generation_ = 0;
    QCache<Key, Thumbnail> kept_;
    std::deque<std::pair<std::shared_ptr<const Entry>, int>> waiting_;
    QSet<Key> requested_;
    int running_ = 0;
    QThreadPool threads_;
};

} // namespace locant
