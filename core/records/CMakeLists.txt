find_package(Qt6 6.4 REQUIRED COMPONENTS Sql)
find_library(SODIUM sodium REQUIRED)
find_library(ZSTD zstd REQUIRED)

# The part of the core that uses Qt.
add_library(sphygma_records STATIC
    store/compression.cpp
    store/connection.cpp
    store/failure.cpp
    store/ledger.cpp
    store/location.cpp
    store/row.cpp
    store/schema.cpp
    store/seals.cpp
    store/tables.cpp
    backups.cpp
    check.cpp
    accounts.cpp
    alerts.cpp
    audit.cpp
    calibrations.cpp
    chart.cpp
    clock.cpp
    corrections.cpp
    medication.cpp
    patient_search.cpp
    patients.cpp
    preferences.cpp
    reading_rows.cpp
    readings.cpp
    records.cpp
    studies.cpp
    study_reports.cpp
    study_setting.cpp
    study_signals.cpp
    summary.cpp
    typed_text.cpp
    waveforms.cpp
    whole_patient.cpp
    nights.cpp
    review_figures.cpp
    reviews.cpp
    signing.cpp
    check_json.cpp
    equipment.cpp
    folding.cpp
    home_week.cpp
    imports.cpp
    receiver.cpp
)
sphygma_source(sphygma_records)
target_link_libraries(sphygma_records PUBLIC sphygma_core Qt6::Core PRIVATE Qt6::Sql ${SODIUM} ${ZSTD})
sphygma_embed(sphygma_records migration_001 ${PROJECT_SOURCE_DIR}/resources/sql/001-first.sql)
sphygma_embed(sphygma_records migration_002 ${PROJECT_SOURCE_DIR}/resources/sql/002-studies.sql)
sphygma_embed(sphygma_records migration_003 ${PROJECT_SOURCE_DIR}/resources/sql/003-cuffless.sql)
sphygma_embed(sphygma_records migration_004 ${PROJECT_SOURCE_DIR}/resources/sql/004-nights.sql)
sphygma_embed(sphygma_records migration_005 ${PROJECT_SOURCE_DIR}/resources/sql/005-service.sql)
sphygma_embed(sphygma_records migration_006 ${PROJECT_SOURCE_DIR}/resources/sql/006-exchange.sql)
