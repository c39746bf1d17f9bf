add_custom_target(benchmarks)

# Makes the program `name`_benchmark of the current folder, linked with the other arguments. It
# defines `locant::bench::run`, and prints its own rows of the table.
function(locant_benchmark name)
    locant_folder_sources(sources)
    add_executable(${name}_benchmark ${sources})
    target_link_libraries(${name}_benchmark PRIVATE harness ${ARGN})
    set_target_properties(${name}_benchmark PROPERTIES
        RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/benchmarks")
    add_dependencies(benchmarks ${name}_benchmark)
endfunction()

locant_add_folders(.)
