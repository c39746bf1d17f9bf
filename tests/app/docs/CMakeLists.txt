locant_tests(docs)
add_dependencies(docs_tests locant-cli)
target_compile_definitions(docs_tests PRIVATE
    LOCANT_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" LOCANT_PROGRAM_FOLDER="${PROJECT_BINARY_DIR}/bin")
