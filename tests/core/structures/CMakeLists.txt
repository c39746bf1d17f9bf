locant_library(structures PUBLIC exchange layout molecule)
target_compile_options(structures PRIVATE -O0)
