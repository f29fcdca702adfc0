find_package(Qt6 6.4 REQUIRED COMPONENTS Network)
find_package(OpenSSL REQUIRED COMPONENTS Crypto)
find_path(CPP_JWT jwt/jwt.hpp REQUIRED)
find_library(ZIP zip REQUIRED)

sphygma_library(sphygma_exchange)
target_link_libraries(sphygma_exchange PUBLIC sphygma_records PRIVATE Qt6::Network OpenSSL::Crypto ${ZIP})
target_include_directories(sphygma_exchange SYSTEM PRIVATE ${CPP_JWT})
