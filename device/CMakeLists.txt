add_library(sphygma_device STATIC
    simulator/arm.cpp
    simulator/artery.cpp
    simulator/cuff_recording.cpp
)
sphygma_source(sphygma_device)
target_link_libraries(sphygma_device PUBLIC sphygma_core)
