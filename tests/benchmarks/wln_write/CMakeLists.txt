locant_benchmark(wln_write wln exchange structures)
