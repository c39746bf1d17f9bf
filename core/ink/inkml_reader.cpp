#include "ink/inkml.h"

#include "ink/trace.h"
#include "molecule/input_limits.h"

#include <QXmlStreamReader>

#include <algorithm>
#include <map>

namespace locant::ink {
namespace {

constexpr int mostChannels = 100;
constexpr std::size_t mostWarnings = 10;

/// Of the length in "1/cm"; 1 for any other.
double millimetresIn(const QString& units) {
    static const std::map<QString, double> lengths{{"m", 1000},      {"cm", 10},
                                                   {"in", 25.4},     {"pt", 25.4 / 72},
                                                   {"pc", 25.4 / 6}, {"himetric", 0.01}};
    const auto found = lengths.find(units.section('/', -1).trimmed());
    return found == lengths.end() ? 1 : found->second;
}

class InkmlReader {
public:
    explicit InkmlReader(std::string_view text)
        : text_(QString::fromUtf8(QByteArrayView(text))), xml_(text_) {}

    Result<std::vector<Stroke>> read(std::vector<Problem>& warnings) {
        while (!xml_.atEnd()) {
            const QXmlStreamReader::TokenType token = xml_.readNext();
            if (token == QXmlStreamReader::DTD && !xml_.entityDeclarations().isEmpty()) {
                xml_.raiseError("InkML that declares entities is not read");
            } else if (token == QXmlStreamReader::StartElement) {
                open();
            } else if (token == QXmlStreamReader::EndElement) {
                close();
            }
        }
        for (const View& view : views_) {
            if (!xml_.hasError() && !show(view) && warnings.size() < mostWarnings) {
                warnings.push_back({"the traceView of \"" + view.reference.toStdString() +
                                    "\" could not be followed, and is left out"});
            }
        }
        if (!xml_.hasError()) {
            return std::move(strokes_);
        }
        std::string cause = xml_.errorString().toStdString();
        if (xml_.error() != QXmlStreamReader::CustomError) {
            cause = "this is not well-formed XML: " + cause.substr(0, cause.rfind('.'));
        }
        const qsizetype offset = std::min(traceStart_.value_or(xml_.characterOffset()),
                                          static_cast<qint64>(text_.size()));
        const int place = static_cast<int>(QStringView(text_).first(offset).toUtf8().size());
        return Problem{cause, Span{place, place}};
    }

private:
    /// An open element, with the format of the traces in it as an index into `formats_`.
    struct Scope {
        QString id;
        int format = 0;
        bool isDefinition = false;
        /// How many traces were set aside before it opened.
        std::size_t firstAside = 0;
    };

    struct TraceText {
        std::string values;
        int format = 0;
        qint64 start = 0;
        bool isShown = false;
    };

    /// A trace or a group, as the places in `aside_` of those of its traces that are not yet drawn.
    struct Target {
        std::size_t first = 0;
        std::size_t end = 0;
        bool isGroup = false;
    };

    struct View {
        QString reference;
        QString from;
        QString to;
    };

    QString attribute(const char* name) const {
        return xml_.attributes().value(QLatin1String(name)).toString();
    }

    void open() {
        const QStringView name = xml_.name();
        if (scopes_.empty() && name != u"ink") {
            xml_.raiseError("the outermost element of InkML must be <ink>");
            return;
        }
        if (name == u"annotationXML") {
            xml_.skipCurrentElement();
            return;
        }
        Scope scope = scopes_.empty() ? Scope{} : scopes_.back();
        scope.id = attribute("xml:id").isEmpty() ? attribute("id") : attribute("xml:id");
        scope.isDefinition = scope.isDefinition || name == u"definitions";
        for (const char* reference : {"contextRef", "inkSourceRef", "traceFormatRef"}) {
            const auto found = named_.find(attribute(reference).section('#', -1));
            if (found != named_.end()) {
                scope.format = found->second;
            }
        }
        scope.firstAside = aside_.size();
        if (name == u"trace") {
            addTrace(scope);
            targets_[scope.id] = {scope.firstAside, aside_.size()};
            return;
        }
        if (name == u"traceView" && !scope.isDefinition && !attribute("traceDataRef").isEmpty()) {
            views_.push_back({attribute("traceDataRef"), attribute("from"), attribute("to")});
        } else if (name == u"channelProperties") {
            // Other sources may share the format.
            formats_.push_back(formats_[scope.format]);
            scope.format = static_cast<int>(formats_.size()) - 1;
        } else if (name == u"channelProperty" && attribute("name") == u"resolution") {
            const auto channel = std::ranges::find(
                formats_[scope.format], attribute("channel").toStdString(), &Channel::name);
            if (channel != formats_[scope.format].end()) {
                channel->resolution = resolutionIn("value");
            }
        }
        if (name == u"traceFormat") {
            scope.format = static_cast<int>(formats_.size());
            formats_.emplace_back();
        } else if (name == u"channel" && scope.format != 0) {
            addChannel(formats_[scope.format]);
        }
        scopes_.push_back(scope);
    }

    /// A format holds for the element round it, and from there for the traces that follow.
    void close() {
        const Scope scope = scopes_.back();
        scopes_.pop_back();
        const QStringView name = xml_.name();
        if (name == u"traceGroup") {
            targets_[scope.id] = {scope.firstAside, aside_.size(), true};
        }
        if (name == u"traceFormat" || name == u"channelProperties" || name == u"inkSource" ||
            name == u"context") {
            if (!scope.id.isEmpty()) {
                named_[scope.id] = scope.format;
            }
            scopes_.back().format = scope.format;
        }
    }

    std::optional<double> resolutionIn(const char* name) const {
        const double value = attribute(name).toDouble() / millimetresIn(attribute("units"));
        constexpr double bound = 1e9;
        return value > 1 / bound && value < bound ? std::optional(value) : std::nullopt;
    }

    void addChannel(TraceFormat& format) {
        Channel channel{attribute("name").toStdString(), attribute("orientation") == u"-ve"};
        const double lowest = attribute("min").toDouble();
        const double highest = attribute("max").toDouble();
        if (std::isfinite(highest - lowest) && highest > lowest) {
            channel.lowest = lowest;
            channel.highest = highest;
        }
        channel.resolution = resolutionIn("resolution");
        format.push_back(channel);
        if (format.size() > mostChannels) {
            xml_.raiseError(
                QString("a trace format may have at most %1 channels").arg(mostChannels));
        }
    }

    void addTrace(const Scope& scope) {
        if (attribute("type") == u"penUp") {
            xml_.skipCurrentElement();
            return;
        }
        const qint64 start = xml_.characterOffset();
        TraceText trace{xml_.readElementText(scope.isDefinition
                                                 ? QXmlStreamReader::SkipChildElements
                                                 : QXmlStreamReader::ErrorOnUnexpectedElement)
                            .toStdString(),
                        scope.format, start};
        if (scope.isDefinition) {
            aside_.push_back(std::move(trace));
        } else if (!xml_.hasError()) {
            draw(trace, 1, limits::sketchPoints);
        }
    }

    /// The points from `first` to `last`, counted from 1.
    void draw(const TraceText& trace, int first, int last) {
        Result<Stroke> stroke = readTrace(trace.values, formats_[trace.format], points_);
        if (!stroke) {
            traceStart_ = trace.start;
            xml_.raiseError(QString::fromStdString(stroke.problem().cause));
        } else if (std::ssize(strokes_) == limits::sketchStrokes) {
            traceStart_ = trace.start;
            xml_.raiseError(QString("a sketch may have at most %1 strokes").arg(strokes_.size()));
        } else if (points_ += static_cast<int>(stroke->size());
                   first <= std::min<qsizetype>(last, std::ssize(*stroke))) {
            strokes_.emplace_back(stroke->begin() + first - 1,
                                  stroke->begin() + std::min<qsizetype>(last, std::ssize(*stroke)));
            applyResolution(strokes_.back(), formats_[trace.format]);
        }
    }

    /// The unit of the whole sketch is that of the first X that has a resolution.
    void applyResolution(Stroke& stroke, const TraceFormat& format) {
        const auto x = std::ranges::find(format, "X", &Channel::name)->resolution;
        const auto y = std::ranges::find(format, "Y", &Channel::name)->resolution;
        if (!x || !y) {
            return;
        }
        resolution_ = resolution_.value_or(*x);
        for (InkPoint& point : stroke) {
            point.position = {point.position.x * (*resolution_ / *x),
                              point.position.y * (*resolution_ / *y)};
        }
    }

    /// A view of traces that are drawn in any case only annotates them. Its bounds are a point of a
    /// trace, or a trace of a group and then a point: "2:14".
    bool show(const View& view) {
        const auto found = targets_.find(view.reference.section('#', -1));
        const bool isLocal = view.reference.indexOf('#') <= 0;
        if (!isLocal || found == targets_.end() || found->first.isEmpty()) {
            return false;
        }
        const auto [first, end, isGroup] = found->second;
        const int fields = isGroup ? 2 : 1;
        if (first < end && std::max(view.from.count(':'), view.to.count(':')) >= fields) {
            return false;
        }
        const auto bound = [](const QString& text, int field, int otherwise) {
            const int number = text.section(':', field, field).toInt();
            return number > 0 ? number : otherwise;
        };
        const int count = static_cast<int>(end - first);
        const int firstTrace = isGroup ? bound(view.from, 0, 1) : 1;
        const int lastTrace = isGroup ? std::min(count, bound(view.to, 0, count)) : count;
        for (int number = firstTrace; number <= lastTrace && !xml_.hasError(); ++number) {
            TraceText& trace = aside_[first + number - 1];
            const int from = number == firstTrace ? bound(view.from, fields - 1, 1) : 1;
            const int to = number == lastTrace ? bound(view.to, fields - 1, limits::sketchPoints)
                                               : limits::sketchPoints;
            if (++viewed_ > limits::sketchStrokes) {
                xml_.raiseError(
                    QString("a sketch may have at most %1 strokes").arg(limits::sketchStrokes));
            } else if (!trace.isShown) {
                trace.isShown = from == 1 && to == limits::sketchPoints;
                draw(trace, from, to);
            }
        }
        return true;
    }

    QString text_;
    QXmlStreamReader xml_;
    std::vector<TraceFormat> formats_{{Channel{"X"}, Channel{"Y"}}};
    std::map<QString, int> named_;
    std::vector<Scope> scopes_;
    std::vector<Stroke> strokes_;
    /// The traces of `definitions`, which are drawn only if a view shows them.
    std::vector<TraceText> aside_;
    std::map<QString, Target> targets_;
    std::vector<View> views_;
    std::optional<double> resolution_;
    int viewed_ = 0;
    int points_ = 0;
    /// Of the trace that was refused.
    std::optional<qint64> traceStart_;
};

} // namespace

Result<std::vector<Stroke>> readInkml(std::string_view text) {
    std::vector<Problem> unheard;
    return readInkml(text, unheard);
}

Result<std::vector<Stroke>> readInkml(std::string_view text, std::vector<Problem>& warnings) {
    return InkmlReader(text).read(warnings);
}

} // namespace locant::ink
