locant_library(search PUBLIC formats PRIVATE polish toolkit wln)
