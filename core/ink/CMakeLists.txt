# No version is asked for, since Eigen 5 would refuse to stand for 3.4.
find_package(Eigen3 REQUIRED NO_MODULE)

locant_library(ink PUBLIC molecule PRIVATE Qt6::Core Eigen3::Eigen)
qt_add_resources(model "${PROJECT_SOURCE_DIR}/resources/handwriting/handwriting.qrc")
target_sources(ink PRIVATE ${model})
# Unoptimised, Eigen is so slow that it would make every other build useless.
set_source_files_properties(letters/character_model.cpp PROPERTIES
    SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -O2)
