#include "arguments.h"
#include "console.h"

#include "molecule/labels/abbreviations.h"

#include <csignal>

int main(int argc, char** argv) {
    using namespace locant::cli;
    // A closed pipe and a file grown too large then come as errors of a write, and are handled.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);

    Console console;
    try {
        const std::variant<Arguments, ExitStatus> parsed = parseArguments(argc, argv);
        if (const auto* status = std::get_if<ExitStatus>(&parsed)) {
            return static_cast<int>(*status);
        }
        const auto& arguments = std::get<Arguments>(parsed);
        for (const locant::Problem& problem : locant::loadUserAbbreviations()) {
            console.warn(problem.cause);
        }
        arguments.command(arguments, console);
    } catch (const std::exception& error) {
        console.fail(error.what());
    }
    return static_cast<int>(console.finish());
}
