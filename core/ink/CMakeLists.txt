find_package(Eigen3 3.4 REQUIRED NO_MODULE)

locant_library(ink PUBLIC molecule PRIVATE Qt6::Core Eigen3::Eigen)
qt_add_resources(model "${PROJECT_SOURCE_DIR}/resources/handwriting/handwriting.qrc")
target_sources(ink PRIVATE ${model})
