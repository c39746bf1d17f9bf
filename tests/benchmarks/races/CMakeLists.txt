locant_benchmark(races)
