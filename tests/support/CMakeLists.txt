locant_library(support PUBLIC molecule Qt6::Test)
target_compile_options(support PRIVATE -O0)
# Its main has to stay an object of its own, which the linker can leave out.
set_target_properties(support PROPERTIES UNITY_BUILD OFF)
