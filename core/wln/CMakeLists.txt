locant_library(wln PUBLIC molecule)
# The reader is many small steps, which -O2 does not inline.
target_compile_options(wln PRIVATE $<$<CONFIG:Release>:-O3>)
