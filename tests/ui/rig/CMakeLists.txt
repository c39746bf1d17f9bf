locant_library(rig PUBLIC window collection structures Qt6::Test)
target_compile_options(rig PRIVATE -O0)
