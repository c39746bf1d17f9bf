#include "commands.h"
#include "diagram/picture.h"
#include "formats/safe_file.h"
#include "inputs.h"

#include <QGuiApplication>

#include <array>

namespace locant::cli {
namespace {

constexpr std::string_view numberMark = "{n}";

/// Fonts need an application object, but not the display or the desktop's theme.
class Offscreen {
public:
    Offscreen() {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qunsetenv("QT_QPA_PLATFORMTHEME");
        QGuiApplication::setDesktopSettingsAware(false);
        application_.emplace(count_, arguments_.data());
    }

private:
    std::string name_ = "locant-cli";
    std::array<char*, 2> arguments_{name_.data(), nullptr};
    int count_ = 1;
    std::optional<QGuiApplication> application_;
};

} // namespace

void renderCommand(const Arguments& arguments, Console& console) {
    const auto format = pictureFormatOfFile(QString::fromStdString(arguments.output));
    if (!format) {
        console.fail("the name after -o must end in .svg, .png or .pdf");
        return;
    }
    const std::size_t mark = arguments.output.find(numberMark);
    const bool numbered = mark != std::string::npos;
    const Offscreen offscreen;

    // Pictures are drawn on the thread of the application object, so the records are not batched.
    long long number = 0;
    int drawn = 0;
    for (const Input& input : inputsOf(arguments)) {
        Result<RecordStream> stream = input.openRecords(arguments.stream);
        if (!stream) {
            console.fail(input.label + ": " + stream.problem().cause);
            return;
        }
        for (const std::string& doubt : stream->doubts()) {
            console.warn(input.label + ": " + doubt);
        }
        for (Record record; stream->read(record) && console.status() != ExitStatus::Trouble;) {
            std::string path = arguments.output;
            ++number;
            if (record.isBlank()) {
                continue;
            }
            if (numbered) {
                path.replace(mark, numberMark.size(), std::to_string(number));
            } else if (drawn > 0) {
                console.warn(
                    "only the first record was drawn; with {n} in the name after -o, each is");
                return;
            }
            ++drawn;
            Report report(input.label);
            const std::optional<Reading> reading = report.read(record, arguments.reading);
            if (reading && !wouldOverwriteInput(path, arguments, console)) {
                const Result<QByteArray> picture =
                    writePicture(*reading, *format, {.dotsPerInch = arguments.dotsPerInch});
                if (!picture) {
                    report.refuse(record, picture.problem());
                } else if (const auto problem = saveFile(path, picture->toStdString())) {
                    console.fail(problem->cause);
                }
            }
            report.deliver(console, false);
        }
    }
    if (drawn == 0) {
        console.fail("there is no structure to draw");
    }
}

} // namespace locant::cli
