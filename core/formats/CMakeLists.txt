find_package(EXPAT REQUIRED)
find_package(LibZip REQUIRED)
find_package(ZLIB REQUIRED)

locant_library(formats PUBLIC molecule PRIVATE ink polish exchange vision wln Qt6::Core Threads::Threads
               EXPAT::EXPAT LibZip::Headers ZLIB::ZLIB)
