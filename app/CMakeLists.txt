find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)

add_executable(sphygma desktop/main.cpp)
sphygma_source(sphygma)
target_link_libraries(sphygma PRIVATE sphygma_ui)

add_executable(sphygma-cli
    cli/analyse.cpp
    cli/arguments.cpp
    cli/baroreflex/baroreflex.cpp
    cli/baroreflex/reflex_arguments.cpp
    cli/baroreflex/reflex_report.cpp
    cli/beats/beats.cpp
    cli/beats/beats_report.cpp
    cli/cuff/cuff.cpp
    cli/cuff/fit_cuff.cpp
    cli/cuff/reading_report.cpp
    cli/cuff/validate.cpp
    cli/cuff/validation_report.cpp
    cli/cuffless/cuffless.cpp
    cli/cuffless/cuffless_arguments.cpp
    cli/cuffless/cuffless_report.cpp
    cli/cuffless/reflection.cpp
    cli/cuffless/reflection_report.cpp
    cli/devices/device_task.cpp
    cli/devices/devices.cpp
    cli/devices/measure.cpp
    cli/devices/record.cpp
    cli/devices/simulate.cpp
    cli/exchange/export.cpp
    cli/exchange/gdt.cpp
    cli/exchange/import.cpp
    cli/exchange/selection.cpp
    cli/exchange/send.cpp
    cli/files/convert.cpp
    cli/files/demo.cpp
    cli/files/info.cpp
    cli/files/info_report.cpp
    cli/main.cpp
    cli/night/ambulatory.cpp
    cli/night/night.cpp
    cli/night/review_report.cpp
    cli/night/trigger.cpp
    cli/night/trigger_arguments.cpp
    cli/night/trigger_report.cpp
    cli/output.cpp
    cli/records/account.cpp
    cli/records/alerts.cpp
    cli/records/db.cpp
    cli/records/medication.cpp
    cli/records/passwords.cpp
    cli/records/patient.cpp
    cli/records/reading.cpp
    cli/records/readings.cpp
    cli/records/records_command.cpp
    cli/records/report.cpp
    cli/records/settings.cpp
    cli/records/stored_reading.cpp
    cli/records/study.cpp
    cli/records/traits.cpp
    cli/report_files.cpp
    cli/report_language.cpp
    cli/self_description.cpp
    cli/service/equipment.cpp
    cli/service/service.cpp
    cli/service/typed_manometer.cpp
)
sphygma_source(sphygma-cli)
target_link_libraries(sphygma-cli PRIVATE sphygma_drawing CLI11::CLI11 fmt::fmt nlohmann_json::nlohmann_json)
