find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)

add_executable(sphygma desktop/main.cpp)
sphygma_source(sphygma)
target_link_libraries(sphygma PRIVATE sphygma_ui)

add_executable(sphygma-cli
    cli/arguments.cpp
    cli/cuff.cpp
    cli/demo.cpp
    cli/fit_cuff.cpp
    cli/info.cpp
    cli/main.cpp
    cli/output.cpp
    cli/validate.cpp
    cli/validation_report.cpp
)
sphygma_source(sphygma-cli)
target_link_libraries(sphygma-cli PRIVATE sphygma_drawing CLI11::CLI11 fmt::fmt nlohmann_json::nlohmann_json)
