find_package(Boost 1.74 REQUIRED CONFIG)
find_package(fmt REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Multimedia SerialPort)

add_subdirectory(controller)

sphygma_library(sphygma_device controller/)
sphygma_computes(sphygma_device)
add_subdirectory(drivers)
target_link_libraries(sphygma_device PUBLIC sphygma_core sphygma_controller PRIVATE Boost::headers fmt::fmt Qt6::Multimedia Qt6::SerialPort)
# The command line sounds no alarm. With these two in units of their own, it does not load Qt Multimedia when it starts.
set_source_files_properties(alarm/audio_output.cpp alarm/alarm_player.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
