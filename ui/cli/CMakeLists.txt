find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)

sphygma_sources(sources)
add_executable(sphygma-cli ${sources})
sphygma_export_headers(sphygma-cli)
sphygma_source(sphygma-cli)
target_link_libraries(sphygma-cli PRIVATE sphygma_presentation CLI11::CLI11 fmt::fmt nlohmann_json::nlohmann_json)
