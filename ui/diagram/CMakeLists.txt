locant_library(diagram PUBLIC molecule Qt6::Gui PRIVATE bridges exchange formats layout vision)
