find_package(RDKit REQUIRED GLOBAL COMPONENTS
    CIPLabeler Depictor GraphMol RDGeneral RDGeometryLib SmilesParse SubstructMatch)
find_package(CoordGen GLOBAL)
find_package(InChI REQUIRED GLOBAL)

locant_library(bridges PUBLIC molecule PRIVATE RDKit::RDKit InChI::InChI)
# Where CoordGen comes only inside RDKit, it is reached through that.
if(CoordGen_FOUND)
    target_link_libraries(bridges PRIVATE CoordGen::CoordGen)
    target_compile_definitions(bridges PRIVATE LOCANT_HAS_COORDGEN)
endif()
# Boost 1.74, which RDKit's headers include, steps outside the range of its enumerations.
target_compile_options(bridges PRIVATE $<$<CXX_COMPILER_ID:Clang>:-Wno-enum-constexpr-conversion>)
