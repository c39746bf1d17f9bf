find_package(Qt6 REQUIRED COMPONENTS Svg)

locant_widget_library(collection PUBLIC diagram job search PRIVATE export layout Qt6::Svg)
set(examples "${PROJECT_SOURCE_DIR}/resources/examples")
qt_add_resources(collection examples PREFIX /examples BASE "${examples}"
                 FILES "${examples}/examples.tsv")
