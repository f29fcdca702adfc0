# The controller's side, as a microcontroller would build it. It depends on nothing else in the project.
sphygma_library(sphygma_controller)
target_compile_options(sphygma_controller PRIVATE -ffreestanding -fno-exceptions -fno-rtti -fno-sanitize=vptr)
