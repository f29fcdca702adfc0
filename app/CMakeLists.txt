find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)

add_executable(sphygma desktop/main.cpp)
sphygma_source(sphygma)
target_link_libraries(sphygma PRIVATE sphygma_ui)

add_executable(sphygma-cli
    cli/analyse.cpp
    cli/arguments.cpp
    cli/convert.cpp
    cli/baroreflex.cpp
    cli/beats.cpp
    cli/beats_report.cpp
    cli/cuff.cpp
    cli/cuffless.cpp
    cli/cuffless_arguments.cpp
    cli/cuffless_report.cpp
    cli/demo.cpp
    cli/device_task.cpp
    cli/devices.cpp
    cli/fit_cuff.cpp
    cli/info.cpp
    cli/main.cpp
    cli/measure.cpp
    cli/output.cpp
    cli/reading_report.cpp
    cli/record.cpp
    cli/reflection.cpp
    cli/reflection_report.cpp
    cli/reflex_arguments.cpp
    cli/reflex_report.cpp
    cli/report_files.cpp
    cli/simulate.cpp
    cli/validate.cpp
    cli/validation_report.cpp
    cli/records/account.cpp
    cli/records/alerts.cpp
    cli/records/database.cpp
    cli/records/db.cpp
    cli/records/medication.cpp
    cli/records/passwords.cpp
    cli/records/patient.cpp
    cli/records/reading.cpp
    cli/records/readings.cpp
    cli/records/report.cpp
    cli/records/settings.cpp
    cli/records/stored_reading.cpp
    cli/records/study.cpp
    cli/records/traits.cpp
    cli/records/ambulatory.cpp
    cli/records/night.cpp
    cli/records/review_report.cpp
    cli/trigger.cpp
    cli/trigger_arguments.cpp
    cli/trigger_report.cpp
    cli/records/equipment.cpp
    cli/records/service.cpp
    cli/records/typed_lines.cpp
    cli/exchange/export.cpp
    cli/exchange/gdt.cpp
    cli/exchange/import.cpp
    cli/exchange/selection.cpp
    cli/exchange/send.cpp
)
sphygma_source(sphygma-cli)
target_link_libraries(sphygma-cli PRIVATE sphygma_drawing CLI11::CLI11 fmt::fmt nlohmann_json::nlohmann_json)
