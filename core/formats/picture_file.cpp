#include "formats/picture_file.h"

#include "formats/record.h"
#include "molecule/drawn_stereo.h"
#include "vision/files/carried.h"
#include "vision/files/decoding.h"
#include "vision/files/picture_kind.h"
#include "vision/picture_reader.h"

namespace locant {
namespace {

std::optional<Reading> readCarried(const vision::Carried& carried, const ReadOptions& options) {
    const Format* format = formatNamed(carried.format);
    std::optional<Reading> all;
    for (const std::string& text : carried.texts) {
        Result<Reading> one = format == nullptr ? Problem{}
                              : format->isLineFormat()
                                  ? readRecord(recordOfLine(text, *format), options)
                                  : readRecord({.format = format, .text = text}, options);
        if (!one) {
            return std::nullopt;
        }
        if (all) {
            // Each of a grid is drawn about its own origin, so they need a layout together.
            all->molecule = withoutLayout(all->molecule);
            all->molecule.append(withoutLayout(one->molecule));
            all->warnings.insert(all->warnings.end(), one->warnings.begin(), one->warnings.end());
        } else {
            all = *std::move(one);
        }
    }
    if (all) {
        // The places are in a text that the user never sees.
        all->atomSpans.clear();
        for (Problem& warning : all->warnings) {
            warning.place.reset();
        }
    }
    return all;
}

} // namespace

Resemblance resemblesPicture(std::string_view firstBytes) {
    return vision::pictureKindOf(firstBytes) ? Resemblance::Certain : Resemblance::None;
}

std::optional<Reading> readCarriedDrawing(std::string_view bytes, const ReadOptions& options) {
    const std::vector<vision::Carried> forms = vision::carriedBy(bytes);
    // Joining documents leaves the metadata of the first on them all.
    if (forms.empty() || vision::pageCountOf(bytes) > 1) {
        return std::nullopt;
    }
    for (const vision::Carried& carried : forms) {
        if (std::optional<Reading> reading = readCarried(carried, options)) {
            if (&carried != &forms.front() && forms.front().format == "cdxml") {
                reading->warnings.push_back(
                    {"not kept: all but the structures, since the page in the picture is damaged"});
            }
            return reading;
        }
    }
    return std::nullopt;
}

Result<Reading> readPictureFile(std::string_view bytes, const ReadOptions& options) {
    const int number = std::max(1, options.page);
    if (number == 1 && !options.region && options.quarterTurns == 0) {
        if (std::optional<Reading> carried = readCarriedDrawing(bytes, options)) {
            return *std::move(carried);
        }
    }
    const Result<vision::PicturePage> page = vision::decodePicture(bytes, number);
    if (!page) {
        return page.problem();
    }
    Result<Reading> reading = vision::readPicture(page->image, options);
    if (page->pageCount > 1 && options.page == 0) {
        const std::string advice = "only the first of " + std::to_string(page->pageCount) +
                                   " pages was read; --page chooses another";
        if (!reading) {
            return Problem{reading.problem().cause + " (" + advice + ')'};
        }
        reading->warnings.push_back({advice});
    }
    return reading;
}

} // namespace locant
