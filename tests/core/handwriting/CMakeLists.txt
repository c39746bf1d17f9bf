locant_library(handwriting PUBLIC molecule)
target_compile_options(handwriting PRIVATE -O0)
