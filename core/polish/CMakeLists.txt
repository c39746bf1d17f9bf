locant_library(polish PUBLIC molecule)
