#include "arguments.h"

#include "commands.h"
#include "formats/text.h"

#include <CLI/CLI.hpp>

#include <charconv>

namespace locant::cli {
namespace {

constexpr const char* generalHelp = R"(INPUT is files, or -e TEXT, or else standard input.
Exit status: 0 all well; 1 a record was refused; 2 wrong call or unreadable file.

Examples:
  locant-cli convert --to smiles -e 'QVR BOV1'
  locant-cli convert --to sdf -o register.sdf register.csv
  locant-cli render -o caffeine.svg -e 'T56 BN DN FNVNVJ B1 F1 H1'
  locant-cli explain 'QVR BOV1'
  locant-cli search --query 'C(=O)[OH]' register.wln

'locant-cli COMMAND --help' tells more about a command.)";

/// Goes before an argument such as -SI-1&1&1&1, which is a notation and not an option.
constexpr char shield = '\x01';

std::string shielded(const std::string& argument) {
    const bool notation = argument.size() > 1 && argument[0] == '-' && argument[1] != '-' &&
                          !containsAnyOf(argument.substr(1, 1), "eho");
    return notation && !consistsOf(argument.substr(1), smallLetters) ? shield + argument : argument;
}

std::string unshielded(const std::string& argument) {
    return argument.substr(argument.starts_with(shield) ? 1 : 0);
}

/// Declares the options of one command.
class CommandOptions {
public:
    CommandOptions(CLI::App& app, Arguments& arguments, const char* name, Command command,
                   const char* summary)
        : app_(*app.add_subcommand(name, summary)), arguments_(arguments) {
        app_.callback([&arguments, command] { arguments.command = command; });
    }

    CLI::Option* flag(const char* name, bool& value, const char* help) {
        return app_.add_flag_callback(name, [&value] { value = true; }, help);
    }

    /// `take` is called for each value, and throws CLI::ValidationError to refuse it.
    CLI::Option* option(const char* name, const char* valueName, const std::string& help,
                        const std::function<void(const std::string&)>& take) {
        const auto takeAll = [take](const CLI::results_t& values) {
            for (const std::string& value : values) {
                take(unshielded(value));
            }
            return true;
        };
        return app_.add_option(name, takeAll, help)->type_name(valueName);
    }

    CLI::Option* text(const char* name, const char* valueName, std::string& value,
                      const char* help) {
        return option(name, valueName, help, [&value](const std::string& given) { value = given; });
    }

    CLI::Option* list(const char* name, std::vector<std::string>& values, const char* help) {
        return option(name, name[0] == '-' ? "TEXT" : "", help,
                      [&values](const std::string& given) { values.push_back(given); });
    }

    template <typename Value, typename Target>
    CLI::Option* choice(const char* name, const char* valueName, Target& target,
                        const std::vector<std::pair<std::string, Value>>& choices,
                        const char* help) {
        std::vector<std::string> names;
        names.reserve(choices.size());
        for (const auto& [choiceName, value] : choices) {
            names.push_back(choiceName);
        }
        const std::string listed = joined(names, ", ");
        return option(
            name, valueName, help + (": " + listed), [=, &target](const std::string& given) {
                const auto found = std::find(names.begin(), names.end(), lowerCased(given));
                if (found == names.end()) {
                    throw CLI::ValidationError(name, '"' + given + "\" is not one of " + listed);
                }
                target = choices[found - names.begin()].second;
            });
    }

    CLI::Option* number(const char* name, int least, int most, const char* help,
                        const std::function<void(int)>& take) {
        return option(name, "N", help, [=](const std::string& given) {
            const bool whole =
                !given.empty() && given.size() < 9 && consistsOf(given, digitCharacters);
            if (!whole || std::stoi(given) < least || std::stoi(given) > most) {
                throw CLI::ValidationError(name, '"' + given + "\" is not a whole number from " +
                                                     std::to_string(least) + " to " +
                                                     std::to_string(most));
            }
            take(std::stoi(given));
        });
    }

    CLI::Option* format(const char* name, const Format*& target, bool writing, const char* help) {
        std::vector<std::pair<std::string, const Format*>> choices;
        for (const Format& each : allFormats()) {
            if (each.framing == Framing::Table ||
                (writing ? each.write != nullptr : each.read != nullptr)) {
                choices.emplace_back(each.name, &each);
            }
        }
        return choice(name, "FORMAT", target, choices, help);
    }

    void strict() {
        flag("--strict", arguments_.reading.strict, "Refuse damaged text instead of repairing it");
    }

    void reading() {
        format("--from", arguments_.stream.format, false,
               "The format to read, if not to be detected");
        strict();
        number("--page", 1, 1'000'000, "Read this page of a PDF or TIFF, counted from 1",
               [&reading = arguments_.reading](int page) { reading.page = page; });
    }

    void split() {
        flag("--split", arguments_.split,
             "Make a record of each structure on a page, named by its caption");
    }

    void input() {
        list("-e", arguments_.texts, "Read this text; may be repeated")
            ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
        list("INPUT", arguments_.files, "Files to read; - is standard input")
            ->expected(1, -1)
            ->allow_extra_args();
    }

    void column() {
        text("--column", "COLUMN", arguments_.stream.column,
             "The heading or number of a table's notation column");
        text("--sheet", "SHEET", arguments_.stream.sheet,
             "The name or number of a workbook's sheet");
    }

    void records() {
        reading();
        column();
        input();
    }

    void operand(const char* name, const char* help) {
        list(name, arguments_.operands, help)->required();
    }

    void contraction(const char* help) {
        choice<Contraction>("--contract", "WHAT", arguments_.writing.contraction,
                            {{"methyls", Contraction::Methyls}, {"all", Contraction::All}}, help);
    }

    void examples(const std::vector<std::string>& calls) {
        const std::string start = "\n  locant-cli " + app_.get_name() + ' ';
        app_.footer("Examples:" + start + joined(calls, start));
    }

private:
    CLI::App& app_;
    Arguments& arguments_;
};

/// A factor, or a percentage.
double scaleOf(const std::string& given) {
    constexpr double least = 0.1;
    constexpr double most = 20;
    const bool percent = given.ends_with('%');
    const char* end = given.data() + given.size() - (percent ? 1 : 0);
    double number = 0;
    const bool whole = std::from_chars(given.data(), end, number).ptr == end;
    const double scale = percent ? number / 100 : number;
    if (!whole || !(scale >= least) || scale > most) {
        throw CLI::ValidationError(
            "--scale", '"' + given + "\" is not a factor from 0.1 to 20, or from 10% to 2000%");
    }
    return scale;
}

void declarePictureChoices(CommandOptions& render, PictureChoices& picture) {
    render.choice<std::string>("--style", "STYLE", picture.style, styleChoices(),
                               "The style, if not the page's own or ACS 1996");
    render.text("--font", "FAMILY", picture.font, "The font of the labels, if not the style's");
    render.flag("--colours,--colors", picture.colours, "Colour atoms by their element");
    render.choice<bool>("--background", "KIND", picture.transparent,
                        {{"white", false}, {"transparent", true}}, "The background");
    render.option("--scale", "FACTOR", "The size, as 1.5 or 150%; 1 is the style's true size",
                  [&picture](const std::string& given) { picture.scale = scaleOf(given); });
    render.choice<std::string>("--caption", "WHAT", picture.caption,
                               {{"name", "name"}, {"wln", "wln"}}, "Set this underneath");
    render.flag("--editable-text", picture.editableText,
                "Keep the letters of an SVG as text, not outlines");
}

void declareConversions(CLI::App& app, Arguments& arguments) {
    CommandOptions convert(app, arguments, "convert", convertCommand,
                           "Convert structures from one format to another");
    convert.records();
    convert.format("--to", arguments.to, true, "The format to write")->required();
    convert.split();
    convert.contraction("Contract WLN");
    convert.number("--start", 1, 1'000'000, "Begin a Polish notation at atom N, counted from 1",
                   [&arguments](int atom) { arguments.writing.startAtom = atom - 1; });
    convert.flag("--parentheses", arguments.writing.parentheses,
                 "Write Eisman or Welch with parentheses");
    convert.flag("--v3000", arguments.writing.v3000,
                 "Write a molfile or an RXN file as V3000, even if V2000 could hold it");
    convert.text("-o,--output", "FILE", arguments.output,
                 "Write to this file; a .csv, .tsv or .xlsx file gets a table, and .gz packs it");
    convert.examples({"--to smiles -e 'QVR BOV1'", "--from smiles --to wln compounds.smi",
                      "--column Notation --to smiles -o new.csv old.csv", "--to wln photo.jpg",
                      "--split --to sdf scheme.cdx"});

    CommandOptions render(app, arguments, "render", renderCommand,
                          "Draw a structure or a page as SVG, PNG, PDF or TIFF");
    render.records();
    render
        .text("-o,--output", "FILE", arguments.output,
              "A .svg, .png, .pdf or .tif file; with {n} in its name, one for each record")
        ->required();
    render.number("--dpi", 1, 1'000'000, "The resolution of a PNG or TIFF; 300 if not given",
                  [&arguments](int dots) { arguments.dotsPerInch = dots; });
    render.split();
    declarePictureChoices(render, arguments.picture);
    render.examples(
        {"-o aspirin.svg -e 'QVR BOV1'", "--dpi 600 -o 'figure-{n}.png' compounds.sdf",
         "--style slide --colours --background transparent --scale 2 -o talk.png scheme.cdxml"});

    CommandOptions check(app, arguments, "check", checkCommand, "List the problems in a file");
    check.records();
    check.flag("--canonical", arguments.canonical, "Also list notations that are not canonical");
    check.contraction("Take contracted WLN for canonical");
    check.examples({"register.wln", "--canonical -e '1VOR BVQ'"});
}

void declareAnalyses(CLI::App& app, Arguments& arguments) {
    CommandOptions explain(app, arguments, "explain", explainCommand,
                           "Take a notation apart in plain words");
    explain.reading();
    explain.operand("NOTATION", "WLN or a Polish notation");
    explain.examples({"'T56 BN DN FNVNVJ B1 F1 H1'", "--from hiz 'C H H 2O'"});

    CommandOptions rings(app, arguments, "rings", ringsCommand,
                         "Find the locant path of a ring system");
    rings.reading();
    rings.flag("--all-paths", arguments.allPaths, "List the pair set of each path");
    rings.operand("SKELETON", "Nonconsecutive locant pairs, a notation or a file");
    rings.examples({"'AF, AG, DH'", "--all-paths 'c1ccc2ccccc2c1'"});

    CommandOptions same(app, arguments, "same", sameCommand,
                        "Tell whether two structures are the same");
    same.reading();
    same.operand("A", "A notation or a file");
    same.operand("B", "Another");
    same.examples({"'QVR BOV1' 'CC(=O)Oc1ccccc1C(=O)O'", "drawn.mol 'QVR BOV1'"});
}

void declareSearches(CLI::App& app, Arguments& arguments) {
    CommandOptions search(app, arguments, "search", searchCommand,
                          "Find the records that hold a substructure or a text");
    search.records();
    search.text("--query", "QUERY", arguments.query, "What to look for")->required();
    search.choice<QueryLanguage>("--query-from", "LANGUAGE", arguments.queryLanguage,
                                 {{"smarts", QueryLanguage::Smarts},
                                  {"smiles", QueryLanguage::Smiles},
                                  {"wln", QueryLanguage::Wln},
                                  {"welch", QueryLanguage::Welch},
                                  {"text", QueryLanguage::Text}},
                                 "The query's language, if not to be detected");
    CLI::Option* exact =
        search.flag("--exact", arguments.exact, "Find the whole structure or text, not a part");
    search
        .number("--similar", 0, 100, "Rank the structures that are at least N percent similar",
                [&arguments](int percent) { arguments.leastSimilarity = percent; })
        ->excludes(exact);
    search.examples({"--query 'c[N+](=O)[O-]' register.wln",
                     "--query 'CdOOH*' --query-from welch compounds.sdf",
                     "--query diazepam --query-from text register.xlsx"});

    CommandOptions index(app, arguments, "index", indexCommand, "Print a permuted index of WLN");
    index.records();
    index.examples({"register.wln"});

    CommandOptions extract(app, arguments, "extract", extractCommand,
                           "Find the WLN in running text");
    extract.strict();
    extract.input();
    extract.examples({"report.txt", "report.txt | locant-cli convert --from wln --to smiles"});
}

} // namespace

std::variant<Arguments, ExitStatus> parseArguments(int argc, char** argv) {
    Arguments arguments;
    CLI::App app("Convert, draw, check and search chemical structures.", "locant-cli");
    app.set_version_flag("--version", "locant-cli " LOCANT_VERSION);
    app.require_subcommand(0, 1);
    app.footer(generalHelp);
    declareConversions(app, arguments);
    declareAnalyses(app, arguments);
    declareSearches(app, arguments);

    // CLI11 takes its arguments last first.
    std::vector<std::string> words;
    for (int index = argc - 1; index > 0; --index) {
        words.push_back(shielded(argv[index]));
    }
    try {
        app.parse(words);
    } catch (const CLI::Success& done) {
        app.exit(done);
        return ExitStatus::AllWell;
    } catch (const CLI::ParseError& error) {
        const auto commands = app.get_subcommands();
        std::cerr << "locant-cli: " << onOneLine(error.what()) << "\nTry 'locant-cli "
                  << (commands.empty() ? "" : commands.front()->get_name() + ' ') << "--help'.\n";
        return ExitStatus::Trouble;
    }
    if (arguments.command == nullptr) {
        std::cerr << app.help();
        return ExitStatus::Trouble;
    }
    return arguments;
}

} // namespace locant::cli
