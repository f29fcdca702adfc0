# Fails if the controller's library asks for the heap, exceptions, run-time types or any of the C++ library.
execute_process(COMMAND ${NM} --undefined-only --demangle ${LIBRARY} OUTPUT_VARIABLE symbols COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL "U [^\n]+" needed "${symbols}")
list(FILTER needed EXCLUDE REGEX "^U (sphygma::|mem(set|cpy|move)$|_GLOBAL_OFFSET_TABLE_|__stack_chk_fail|__cxa_pure_virtual)")
if(needed)
    message(FATAL_ERROR "A microcontroller would have to provide: ${needed}")
endif()
