find_package(ZLIB REQUIRED)

locant_library(vision PUBLIC page Qt6::Gui PRIVATE ink pdf ZLIB::ZLIB)
qt_add_resources(model "${PROJECT_SOURCE_DIR}/resources/vision/vision.qrc")
target_sources(vision PRIVATE ${model})
# Nearly all the time goes here, and unoptimised it would make every other build useless.
set_source_files_properties(network/layer.cpp network/maps.cpp pixels/plane.cpp PROPERTIES
    SKIP_UNITY_BUILD_INCLUSION ON
    COMPILE_OPTIONS "-O2;-ftree-vectorize;-ffp-contract=fast;-fno-sanitize=all")
