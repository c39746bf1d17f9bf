add_executable(locant main.cpp)
target_link_libraries(locant PRIVATE window)
target_compile_definitions(locant PRIVATE LOCANT_VERSION="${PROJECT_VERSION}")
install(TARGETS locant)
