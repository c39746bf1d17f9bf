#include "commands.h"
#include "diagram/picture.h"
#include "formats/safe_file.h"
#include "formats/text.h"
#include "inputs.h"
#include "offscreen.h"

namespace locant::cli {
namespace {

/// A style that is asked for by name prevails over the page's own.
PictureOptions pictureOptionsFor(Document& document, const Arguments& arguments) {
    const PictureChoices& choices = arguments.picture;
    PictureOptions options{.style = styleNamed(QString::fromStdString(choices.style)),
                           .view = {.atomColours = choices.colours},
                           .scale = choices.scale,
                           .dotsPerInch = arguments.dotsPerInch,
                           .transparent = choices.transparent,
                           .textAsOutlines = !choices.editableText,
                           .captionIsNotation = choices.caption == "wln"};
    if (!choices.style.empty()) {
        dropOwnStyle(document);
    }
    if (!choices.font.empty()) {
        options.style.fontFamily = QString::fromStdString(choices.font);
        if (document.style) {
            document.style->labelFamily = choices.font;
        }
    }
    return options;
}

Result<QByteArray> pictureOf(Document document, PictureFormat format, const Arguments& arguments) {
    PictureOptions options = pictureOptionsFor(document, arguments);
    if (options.captionIsNotation) {
        const Result<Writing> wln = writeDocument(document, *formatNamed("wln"));
        if (!wln) {
            return Problem{"there is no WLN for the caption: " + wln.problem().cause};
        }
        options.caption = QString::fromStdString(wln->text);
    } else if (!arguments.picture.caption.empty()) {
        options.caption = QString::fromStdString(document.name);
    }
    return writePicture(document, format, options);
}

/// Pictures are drawn on the thread of the application object, one record after another.
class Renderer {
public:
    Renderer(const Arguments& arguments, PictureFormat format, Console& console)
        : arguments_(arguments), format_(format), console_(console),
          numbered_(containsText(arguments.output, numberMark)) {}

    /// Whether to go on with the next input.
    bool drawAll(const Input& input) {
        std::optional<RecordStream> stream = input.openAndTell(arguments_.stream, console_);
        for (Record record; stream && stream->read(record);) {
            if (record.isBlank()) {
                ++number_;
            } else if (!hasRoom() || !drawRecord(record, input.label)) {
                return false;
            }
        }
        return stream.has_value();
    }

    bool foundAny() const { return foundAny_; }

private:
    bool hasRoom() {
        if (foundAny_ && !numbered_) {
            console_.warn("only the first record was drawn; with {n} in the file's name, each is");
        }
        return !foundAny_ || numbered_;
    }

    bool drawRecord(const Record& record, const std::string& label) {
        Report report(label);
        Result<Reading> reading = report.read(record, arguments_.reading);
        bool goOn = true;
        if (reading) {
            for (Document& document : documentsOf(*std::move(reading), arguments_)) {
                goOn = goOn && hasRoom() && draw(std::move(document), record, report);
            }
        } else {
            ++number_;
            foundAny_ = true;
        }
        report.deliver(console_, false);
        return goOn;
    }

    bool draw(Document document, const Record& record, Report& report) {
        foundAny_ = true;
        const std::string path =
            numbered_ ? numberedPath(arguments_.output, ++number_) : arguments_.output;
        if (wouldOverwriteInput(path, arguments_, console_)) {
            return false;
        }
        const Result<QByteArray> picture = pictureOf(std::move(document), format_, arguments_);
        if (!picture) {
            report.refuse(record, picture.problem());
        } else if (const std::optional<Problem> problem = saveFile(path, picture->toStdString())) {
            console_.fail(problem->cause);
        }
        return console_.status() != ExitStatus::Trouble;
    }

    const Arguments& arguments_;
    PictureFormat format_;
    Console& console_;
    bool numbered_;
    long long number_ = 0;
    bool foundAny_ = false;
};

} // namespace

std::vector<std::pair<std::string, std::string>> styleChoices() {
    std::vector<std::pair<std::string, std::string>> choices;
    for (const Style& preset : stylePresets()) {
        choices.emplace_back(preset.name.section(u' ', 0, 0).toLower().toStdString(),
                             preset.name.toStdString());
    }
    return choices;
}

void renderCommand(const Arguments& arguments, Console& console) {
    const auto format = pictureFormatOfFile(QString::fromStdString(arguments.output));
    if (!format) {
        return console.fail("the name after -o must end in .svg, .png, .pdf or .tif");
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
