locant_library(structures PUBLIC molecule toolkit)
target_compile_options(structures PRIVATE -O0)
