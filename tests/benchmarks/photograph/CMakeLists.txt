locant_benchmark(photograph Qt6::Gui)
add_dependencies(photograph_benchmark locant-cli)
