locant_benchmark(ink canvas ink exchange layout handwriting)
