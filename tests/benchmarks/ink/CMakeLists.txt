locant_benchmark(ink canvas ink toolkit handwriting)
