locant_benchmark(records search)
add_dependencies(records_benchmark locant-cli)
