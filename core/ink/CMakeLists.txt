find_package(Eigen3 3.4 REQUIRED NO_MODULE)

locant_library(ink PUBLIC molecule PRIVATE Qt6::Core Eigen3::Eigen)
