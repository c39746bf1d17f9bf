locant_benchmark(scaling formats)
