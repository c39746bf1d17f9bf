locant_benchmark(collections search)
add_dependencies(collections_benchmark locant-cli)
