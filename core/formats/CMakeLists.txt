locant_library(formats PUBLIC molecule PRIVATE ink polish toolkit wln Qt6::Core Threads::Threads)
