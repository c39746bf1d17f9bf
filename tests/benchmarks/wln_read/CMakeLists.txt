locant_benchmark(wln_read wln)
