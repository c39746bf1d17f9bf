locant_library(search PUBLIC bridges formats PRIVATE exchange polish wln Qt6::Core)
