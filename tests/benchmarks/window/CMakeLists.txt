locant_benchmark(window window)
