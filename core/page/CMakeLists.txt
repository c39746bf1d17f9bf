locant_library(page PUBLIC molecule)
