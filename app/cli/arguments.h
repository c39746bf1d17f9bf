#pragma once

#include "formats/record_stream.h"
#include "search/query.h"

#include <string>
#include <variant>
#include <vector>

namespace locant::cli {

enum class ExitStatus { AllWell = 0, Refused = 1, Trouble = 2 };

class Console;
struct Arguments;
using Command = void (*)(const Arguments& arguments, Console& console);

/// How `render` draws, beside the resolution.
struct PictureChoices {
    /// The name of a preset; empty for the page's own style, or else ACS 1996.
    std::string style;
    std::string font;
    double scale = 1;
    bool colours = false;
    bool transparent = false;
    /// The format in which to write the caption, "name", or empty for none.
    std::string caption;
    bool editableText = false;
};

/// What the command line asked for.
struct Arguments {
    Command command = nullptr;

    std::vector<std::string> files;
    std::vector<std::string> texts;
    /// The notations or files that `explain`, `rings` and `same` take.
    std::vector<std::string> operands;
    StreamOptions stream;
    ReadOptions reading;

    /// Empty for standard output.
    std::string output;
    const Format* to = nullptr;
    WriteOptions writing;
    double dotsPerInch = 300;

    bool canonical = false;
    bool allPaths = false;
    std::string query;
    std::optional<QueryLanguage> queryLanguage;
    bool exact = false;
    /// In percent, for a search by similarity.
    std::optional<int> leastSimilarity;

    /// A record for each structure on a page.
    bool split = false;
    PictureChoices picture;
};

/// Gives the exit status instead once it has printed help, the version or a complaint.
std::variant<Arguments, ExitStatus> parseArguments(int argc, char** argv);

} // namespace locant::cli
