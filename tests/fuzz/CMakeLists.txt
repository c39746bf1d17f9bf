# Without libFuzzer the targets are only compiled, so that they are linted with the rest.
locant_library(fuzz_targets PRIVATE exchange formats ink polish search vision wln)
if(LOCANT_SANITIZERS MATCHES fuzzer)
    add_executable(fuzzer $<TARGET_OBJECTS:fuzz_targets>)
    target_link_libraries(fuzzer PRIVATE fuzz_targets)
    target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()
