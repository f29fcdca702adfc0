find_package(Boost 1.74 REQUIRED CONFIG)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(spdlog REQUIRED)
find_package(Threads REQUIRED)
find_library(FLAC FLAC REQUIRED)

sphygma_library(sphygma_core)
sphygma_computes(sphygma_core)
# The same sums on every processor; and a square root that sets no errno is one instruction.
target_compile_options(sphygma_core PRIVATE -ffp-contract=off -fno-math-errno -fno-trapping-math -fno-plt
    $<$<CXX_COMPILER_ID:GNU>:-fvect-cost-model=cheap>)
target_link_libraries(sphygma_core
    PUBLIC nlohmann_json::nlohmann_json spdlog::spdlog Threads::Threads
    PRIVATE fmt::fmt ICU::uc ${FLAC} "$<BUILD_INTERFACE:Boost::headers;Eigen3::Eigen>")
target_compile_features(sphygma_core PUBLIC cxx_std_23)
set_target_properties(sphygma_core PROPERTIES EXPORT_NAME core)

sphygma_embed(sphygma_core shell_profile ${PROJECT_SOURCE_DIR}/resources/profiles/shell.json)
sphygma_embed(sphygma_core air_profile ${PROJECT_SOURCE_DIR}/resources/profiles/air.json)
sphygma_embed(sphygma_core beat_classes ${PROJECT_SOURCE_DIR}/resources/models/beat-classes.json)

set(version_file ${PROJECT_BINARY_DIR}/include/generated/version.inc)
add_custom_target(sphygma_version
    COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DVERSION=${PROJECT_VERSION} -DOUTPUT=${version_file}
            -P ${PROJECT_SOURCE_DIR}/cmake/Version.cmake
    BYPRODUCTS ${version_file}
    COMMENT "Noting the version")
add_dependencies(sphygma_core sphygma_version)
# These change with a commit or a profile, and should not rebuild their neighbours.
set_source_files_properties(base/version.cpp cuff/profile/builtin_profiles.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# Clang refuses to build a function for several processors once a file before it in the unit has called it.
set_source_files_properties(signal/kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
