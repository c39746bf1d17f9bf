find_package(Qt6 6.4 REQUIRED COMPONENTS DBus)
locant_widget_library(window PUBLIC panels picture PRIVATE collection export ink search exchange Qt6::DBus)
qt_add_resources(window icons PREFIX /icons BASE "${PROJECT_SOURCE_DIR}/resources/icons"
                 FILES "${PROJECT_SOURCE_DIR}/resources/icons/locant.svg")
file(GLOB manual CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/*.md"
     "${PROJECT_SOURCE_DIR}/docs/images/*.png")
qt_add_resources(window manual PREFIX /manual BASE "${PROJECT_SOURCE_DIR}/docs" FILES ${manual})
