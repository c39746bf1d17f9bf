locant_library(formats PUBLIC molecule PRIVATE ink polish exchange wln Qt6::Core Threads::Threads)
