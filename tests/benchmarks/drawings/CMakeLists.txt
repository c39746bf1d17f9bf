locant_benchmark(drawings formats)
