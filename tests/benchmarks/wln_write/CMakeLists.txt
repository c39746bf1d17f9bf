locant_benchmark(wln_write wln exchange structures)
# With the allocator of locant-cli. That of glibc gives a large structure's pages back each time.
locant_tune_for_batches(wln_write_benchmark)
