#pragma once

#include "arguments.h"

namespace locant::cli {

/// The word that `--style` takes for each preset, with the preset's name.
std::vector<std::pair<std::string, std::string>> styleChoices();

void convertCommand(const Arguments& arguments, Console& console);
void renderCommand(const Arguments& arguments, Console& console);
void checkCommand(const Arguments& arguments, Console& console);
void explainCommand(const Arguments& arguments, Console& console);
void ringsCommand(const Arguments& arguments, Console& console);
void sameCommand(const Arguments& arguments, Console& console);
void searchCommand(const Arguments& arguments, Console& console);
void indexCommand(const Arguments& arguments, Console& console);
void extractCommand(const Arguments& arguments, Console& console);

} // namespace locant::cli
