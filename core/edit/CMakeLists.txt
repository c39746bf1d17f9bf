locant_library(edit PUBLIC molecule page)
