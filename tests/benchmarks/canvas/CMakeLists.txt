locant_benchmark(canvas canvas toolkit)
