find_package(ALSA REQUIRED)
find_package(Boost 1.74 REQUIRED CONFIG)
find_package(fmt REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS SerialPort)

# The controller's side, as a microcontroller would build it. It depends on nothing else in the project.
add_library(sphygma_controller STATIC controller/controller.cpp controller/frame.cpp controller/regulator.cpp)
sphygma_source(sphygma_controller)
target_compile_options(sphygma_controller PRIVATE -ffreestanding -fno-exceptions -fno-rtti -fno-sanitize=vptr)

add_library(sphygma_device STATIC
    alarm/speaker.cpp
    inflation/coach.cpp
    inflation/guard.cpp
    inflation/ramp_control.cpp
    link/options.cpp
    link/ports.cpp
    link/replay_link.cpp
    link/serial_link.cpp
    link/simulator_link.cpp
    link/simulator_server.cpp
    procedures/hand_reading.cpp
    procedures/module_reading.cpp
    procedures/service_run.cpp
    procedures/spot_reading.cpp
    procedures/timed_recording.cpp
    protocols/sphygma_protocol.cpp
    protocols/text_protocol.cpp
    simulator/arm.cpp
    simulator/body.cpp
    simulator/cuff_recording.cpp
    simulator/heart_recording.cpp
    simulator/machine.cpp
    simulator/pneumatics.cpp
    simulator/resting_recording.cpp
    simulator/setup.cpp
    simulator/sleeper.cpp
    station/address.cpp
    station/byte_log.cpp
    station/interrupt.cpp
    station/journal.cpp
    station/recent_signals.cpp
    station/reference_manometer.cpp
    station/replay.cpp
    station/session.cpp
    station/station.cpp
    station/tape.cpp
)
sphygma_source(sphygma_device)
sphygma_computes(sphygma_device)
add_subdirectory(drivers)
target_link_libraries(sphygma_device PUBLIC sphygma_core sphygma_controller PRIVATE Boost::headers fmt::fmt Qt6::SerialPort ALSA::ALSA)

# From the device's side to the records.
add_library(sphygma_filing STATIC
    filing/demo_records.cpp
    filing/entry.cpp
    filing/unfiled_study.cpp
    night/keep_awake.cpp
    night/night_claim.cpp
    night/night_rig.cpp
    night/night_run.cpp
)
sphygma_source(sphygma_filing)
target_link_libraries(sphygma_filing PUBLIC sphygma_device sphygma_records)
