find_package(ALSA REQUIRED)
find_package(Boost 1.74 REQUIRED CONFIG)
find_package(fmt REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS SerialPort)

add_subdirectory(controller)

sphygma_library(sphygma_device controller/)
sphygma_computes(sphygma_device)
add_subdirectory(drivers)
target_link_libraries(sphygma_device PUBLIC sphygma_core sphygma_controller PRIVATE Boost::headers fmt::fmt Qt6::SerialPort ALSA::ALSA)
