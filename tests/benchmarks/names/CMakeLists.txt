locant_benchmark(names exchange)
