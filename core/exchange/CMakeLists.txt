locant_library(exchange PUBLIC bridges molecule PRIVATE layout Qt6::Core)
