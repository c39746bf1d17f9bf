locant_library(harness PUBLIC Qt6::Core)
target_compile_definitions(harness PRIVATE
    LOCANT_SHARED_FOLDER="${PROJECT_SOURCE_DIR}/../shared"
    LOCANT_PROGRAM_FOLDER="${PROJECT_BINARY_DIR}/bin")
