locant_benchmark(scaling formats)
locant_tune_for_batches(scaling_benchmark)
# With the allocator of locant-cli. That of glibc gives a large structure's pages back each time.
locant_tune_for_batches(scaling_benchmark)
