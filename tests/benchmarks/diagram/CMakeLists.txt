locant_benchmark(diagram diagram toolkit)
