locant_library(layout PUBLIC molecule PRIVATE bridges)
