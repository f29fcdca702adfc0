find_package(Qt6 6.4 REQUIRED COMPONENTS Sql)
find_library(SODIUM sodium REQUIRED)
find_library(ZSTD zstd REQUIRED)

# The part of the core that uses Qt.
add_library(sphygma_records STATIC
    administration/accounts.cpp
    administration/audit.cpp
    administration/backups.cpp
    administration/integrity.cpp
    backlog/backlog.cpp
    backlog/waiting.cpp
    calibrations.cpp
    clock.cpp
    dates.cpp
    folding.cpp
    nights/first_rules.cpp
    nights/nights.cpp
    nights/review_figures.cpp
    nights/reviews.cpp
    patients/medication.cpp
    patients/patient_search.cpp
    patients/patients.cpp
    patients/whole_patient.cpp
    preferences.cpp
    readings/alerts.cpp
    readings/chart.cpp
    readings/corrections.cpp
    readings/home_week.cpp
    readings/imports.cpp
    readings/reading_rows.cpp
    readings/readings.cpp
    readings/summary.cpp
    readings/waveforms.cpp
    receiver.cpp
    records.cpp
    service/check_json.cpp
    service/equipment.cpp
    signing.cpp
    store/compression.cpp
    store/connection.cpp
    store/failure.cpp
    store/ledger.cpp
    store/location.cpp
    store/row.cpp
    store/schema.cpp
    store/seals.cpp
    store/tables.cpp
    studies/studies.cpp
    studies/study_reports.cpp
    studies/study_setting.cpp
    studies/study_signals.cpp
    typed_text.cpp
)
sphygma_source(sphygma_records)
target_link_libraries(sphygma_records PUBLIC sphygma_core Qt6::Core PRIVATE Qt6::Sql ${SODIUM} ${ZSTD})
sphygma_embed(sphygma_records migration_001 ${PROJECT_SOURCE_DIR}/resources/sql/001-first.sql)
sphygma_embed(sphygma_records migration_002 ${PROJECT_SOURCE_DIR}/resources/sql/002-studies.sql)
sphygma_embed(sphygma_records migration_003 ${PROJECT_SOURCE_DIR}/resources/sql/003-cuffless.sql)
sphygma_embed(sphygma_records migration_004 ${PROJECT_SOURCE_DIR}/resources/sql/004-nights.sql)
sphygma_embed(sphygma_records migration_005 ${PROJECT_SOURCE_DIR}/resources/sql/005-service.sql)
sphygma_embed(sphygma_records migration_006 ${PROJECT_SOURCE_DIR}/resources/sql/006-exchange.sql)
