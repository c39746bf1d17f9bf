locant_benchmark(diagram diagram exchange layout)
