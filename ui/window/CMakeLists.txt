locant_widget_library(window PUBLIC panels picture PRIVATE collection export ink search exchange)
if(LINUX)
    find_package(Qt6 6.4 REQUIRED COMPONENTS DBus)
    target_link_libraries(window PRIVATE Qt6::DBus)
    target_compile_definitions(window PRIVATE LOCANT_HAS_DBUS)
endif()
qt_add_resources(window icons PREFIX /icons BASE "${PROJECT_SOURCE_DIR}/resources/icons"
                 FILES "${PROJECT_SOURCE_DIR}/resources/icons/locant.svg")
file(GLOB manual CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/*.md"
     "${PROJECT_SOURCE_DIR}/docs/images/*")
qt_add_resources(window manual PREFIX /manual BASE "${PROJECT_SOURCE_DIR}/docs" FILES ${manual})
