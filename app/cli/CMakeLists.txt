find_package(CLI11 2.1 REQUIRED)

locant_folder_sources(sources)
add_executable(locant-cli ${sources})
target_link_libraries(locant-cli PRIVATE diagram formats search wln CLI11::CLI11 Qt6::Gui)
locant_tune_for_batches(locant-cli)
target_compile_definitions(locant-cli PRIVATE LOCANT_VERSION="${PROJECT_VERSION}")
# The parser is vast and runs once, so optimising it would only slow the build.
set_source_files_properties(arguments.cpp PROPERTIES COMPILE_OPTIONS -O0)
