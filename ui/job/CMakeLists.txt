locant_library(job PUBLIC Qt6::Core)
set_target_properties(job PROPERTIES AUTOMOC ON)
