#include "commands.h"
#include "diagram/picture.h"
#include "formats/safe_file.h"
#include "inputs.h"

#include <QGuiApplication>
#include <QLoggingCategory>

#include <array>

namespace locant::cli {
namespace {

constexpr std::string_view numberMark = "{n}";

/// Fonts need an application object, but not the display or the desktop.
class Offscreen {
public:
    Offscreen() {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qunsetenv("QT_QPA_PLATFORMTHEME");
        QGuiApplication::setDesktopSettingsAware(false);
        // Qt would complain of each part of a desktop session that a server lacks.
        QLoggingCategory::setFilterRules("*.warning=false");
        application_.emplace(count_, arguments_.data());
    }

private:
    std::string name_ = "locant-cli";
    std::array<char*, 2> arguments_{name_.data(), nullptr};
    int count_ = 1;
    std::optional<QGuiApplication> application_;
};

/// Pictures are drawn on the thread of the application object, one record after another.
class Renderer {
public:
    Renderer(const Arguments& arguments, PictureFormat format, Console& console)
        : arguments_(arguments), format_(format), console_(console) {}

    /// Whether to go on with the next input.
    bool drawAll(const Input& input) {
        std::optional<RecordStream> stream = input.openAndTell(arguments_.stream, console_);
        const std::size_t mark = arguments_.output.find(numberMark);
        for (Record record; stream && stream->read(record);) {
            ++number_;
            if (record.isBlank()) {
                continue;
            }
            std::string path = arguments_.output;
            if (mark != std::string::npos) {
                path.replace(mark, numberMark.size(), std::to_string(number_));
            } else if (foundAny_) {
                console_.warn(
                    "only the first record was drawn; with {n} in the file's name, each is");
                return false;
            }
            foundAny_ = true;
            draw(record, input.label, path);
            if (console_.status() == ExitStatus::Trouble) {
                return false;
            }
        }
        return stream.has_value();
    }

    bool foundAny() const { return foundAny_; }

private:
    void draw(const Record& record, const std::string& label, const std::string& path) {
        Report report(label);
        const std::optional<Reading> reading = report.read(record, arguments_.reading);
        if (reading && !wouldOverwriteInput(path, arguments_, console_)) {
            const Result<QByteArray> picture =
                writePicture(*reading, format_, {.dotsPerInch = arguments_.dotsPerInch});
            if (!picture) {
                report.refuse(record, picture.problem());
            } else if (const std::optional<Problem> problem =
                           saveFile(path, picture->toStdString())) {
                console_.fail(problem->cause);
            }
        }
        report.deliver(console_, false);
    }

    const Arguments& arguments_;
    PictureFormat format_;
    Console& console_;
    long long number_ = 0;
    bool foundAny_ = false;
};

} // namespace

void renderCommand(const Arguments& arguments, Console& console) {
    const auto format = pictureFormatOfFile(QString::fromStdString(arguments.output));
    if (!format) {
        return console.fail("the name after -o must end in .svg, .png or .pdf");
    }
    const Offscreen offscreen;
    Renderer renderer(arguments, *format, console);
    for (const Input& input : inputsOf(arguments)) {
        if (!renderer.drawAll(input)) {
            return;
        }
    }
    if (!renderer.foundAny()) {
        console.fail("there is no structure to draw");
    }
}

} // namespace locant::cli
