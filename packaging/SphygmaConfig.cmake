# Gives the target Sphygma::core: the five methods and the readers of recordings. It needs no Qt.
include(CMakeFindDependencyMacro)
find_dependency(fmt)
find_dependency(ICU COMPONENTS uc)
find_dependency(nlohmann_json 3.11)
find_dependency(spdlog)
find_dependency(Threads)
include(${CMAKE_CURRENT_LIST_DIR}/SphygmaTargets.cmake)
