find_package(RDKit REQUIRED GLOBAL COMPONENTS
    CIPLabeler Depictor GraphMol RDGeneral RDGeometryLib SmilesParse SubstructMatch)
find_package(CoordGen REQUIRED GLOBAL)
find_package(InChI REQUIRED GLOBAL)

locant_library(bridges PUBLIC molecule PRIVATE RDKit::RDKit CoordGen::CoordGen InChI::InChI)
# Boost 1.74, which RDKit's headers include, steps outside the range of its enumerations.
target_compile_options(bridges PRIVATE $<$<CXX_COMPILER_ID:Clang>:-Wno-enum-constexpr-conversion>)
