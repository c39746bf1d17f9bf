locant_benchmark(races exchange)
