find_package(Qt6 6.4 REQUIRED COMPONENTS Sql)
find_library(SODIUM sodium REQUIRED)
find_library(ZSTD zstd REQUIRED)

sphygma_library(sphygma_records)
target_link_libraries(sphygma_records PUBLIC sphygma_core Qt6::Core PRIVATE Qt6::Sql ${SODIUM} ${ZSTD})

# Each file is one migration, in the order of their names.
file(GLOB migrations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/sql/*.sql)
sphygma_embed(sphygma_records migrations ${migrations})
