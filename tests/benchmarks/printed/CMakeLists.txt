locant_benchmark(printed)
add_dependencies(printed_benchmark locant-cli)
