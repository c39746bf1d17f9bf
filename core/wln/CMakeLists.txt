locant_library(wln PUBLIC molecule)
