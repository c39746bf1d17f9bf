locant_library(support PUBLIC molecule Qt6::Test)
target_compile_options(support PRIVATE -O0)
