locant_library(molecule)
