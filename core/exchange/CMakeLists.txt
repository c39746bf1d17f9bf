find_package(Iconv REQUIRED)

locant_library(exchange PUBLIC bridges molecule PRIVATE layout Qt6::Core Iconv::Iconv)
qt_add_resources(nameTables "${PROJECT_SOURCE_DIR}/resources/names/names.qrc")
target_sources(exchange PRIVATE ${nameTables})
