set(drivers
    pm6750
    suntech
    par
    healthypi
    bitalino
    bci
    contec
)

foreach(driver IN LISTS drivers)
    string(APPEND declarations "#include \"device/drivers/${driver}/${driver}.h\"\n")
    string(APPEND entries "${driver}::driver(),\n")
endforeach()
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/include/generated/driver_declarations.inc CONTENT "${declarations}")
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/include/generated/driver_list.inc CONTENT "${entries}")
target_include_directories(sphygma_device PRIVATE ${PROJECT_BINARY_DIR}/include)
