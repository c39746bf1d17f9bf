locant_benchmark(canvas canvas exchange layout)
