locant_benchmark(wln_write wln toolkit structures)
