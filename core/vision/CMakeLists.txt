find_package(ZLIB REQUIRED)

locant_library(vision PUBLIC page Qt6::Gui PRIVATE pdf ZLIB::ZLIB)
