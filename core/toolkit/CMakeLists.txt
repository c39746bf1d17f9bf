find_package(RDKit REQUIRED GLOBAL COMPONENTS
    CIPLabeler Depictor FileParsers GraphMol RDGeneral RDGeometryLib SmilesParse SubstructMatch)
find_package(CoordGen REQUIRED GLOBAL)
find_package(InChI REQUIRED GLOBAL)

locant_library(toolkit PUBLIC molecule PRIVATE RDKit::RDKit CoordGen::CoordGen InChI::InChI Qt6::Core)
