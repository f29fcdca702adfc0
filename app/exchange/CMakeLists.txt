find_package(Qt6 6.4 REQUIRED COMPONENTS Network)
find_library(ZIP zip REQUIRED)

sphygma_library(sphygma_exchange)
target_link_libraries(sphygma_exchange PUBLIC sphygma_records PRIVATE Qt6::Network ${ZIP})
