locant_tests(cli)
add_dependencies(cli_tests locant-cli)
target_compile_definitions(cli_tests PRIVATE LOCANT_CLI="$<TARGET_FILE:locant-cli>"
    LOCANT_PHOTOGRAPH="${CMAKE_CURRENT_SOURCE_DIR}/photograph.jpg")
