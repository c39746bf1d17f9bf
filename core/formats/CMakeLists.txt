locant_library(formats PUBLIC molecule PRIVATE ink polish exchange vision wln Qt6::Core Threads::Threads)
