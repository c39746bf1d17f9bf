#include "ink/inkml.h"

#include "ink/trace.h"
#include "molecule/input_limits.h"

#include <QXmlStreamReader>

#include <map>

namespace locant::ink {
namespace {

constexpr int mostChannels = 100;

class InkmlReader {
public:
    explicit InkmlReader(std::string_view text)
        : text_(QString::fromUtf8(QByteArrayView(text))), xml_(text_) {}

    Result<std::vector<Stroke>> read() {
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
        if (name == u"trace") {
            addTrace(scope);
            return;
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
        if (name == u"traceFormat" || name == u"inkSource" || name == u"context") {
            if (!scope.id.isEmpty()) {
                named_[scope.id] = scope.format;
            }
            scopes_.back().format = scope.format;
        }
    }

    void addChannel(TraceFormat& format) {
        Channel channel{attribute("name").toStdString(), attribute("orientation") == u"-ve"};
        const double lowest = attribute("min").toDouble();
        const double highest = attribute("max").toDouble();
        if (std::isfinite(highest - lowest) && highest > lowest) {
            channel.lowest = lowest;
            channel.highest = highest;
        }
        format.push_back(channel);
        if (format.size() > mostChannels) {
            xml_.raiseError(
                QString("a trace format may have at most %1 channels").arg(mostChannels));
        }
    }

    void addTrace(const Scope& scope) {
        if (scope.isDefinition || attribute("type") == u"penUp") {
            xml_.skipCurrentElement();
            return;
        }
        const qint64 start = xml_.characterOffset();
        const std::string values = xml_.readElementText().toStdString();
        if (xml_.hasError()) {
            return;
        }
        Result<Stroke> stroke = readTrace(values, formats_[scope.format], points_);
        if (!stroke) {
            traceStart_ = start;
            xml_.raiseError(QString::fromStdString(stroke.problem().cause));
        } else if (std::ssize(strokes_) == limits::sketchStrokes) {
            traceStart_ = start;
            xml_.raiseError(QString("a sketch may have at most %1 strokes").arg(strokes_.size()));
        } else if (!stroke->empty()) {
            points_ += static_cast<int>(stroke->size());
            strokes_.push_back(*std::move(stroke));
        }
    }

    QString text_;
    QXmlStreamReader xml_;
    std::vector<TraceFormat> formats_{{Channel{"X"}, Channel{"Y"}}};
    std::map<QString, int> named_;
    std::vector<Scope> scopes_;
    std::vector<Stroke> strokes_;
    int points_ = 0;
    /// Of the trace that was refused.
    std::optional<qint64> traceStart_;
};

} // namespace

Result<std::vector<Stroke>> readInkml(std::string_view text) {
    return InkmlReader(text).read();
}

} // namespace locant::ink
