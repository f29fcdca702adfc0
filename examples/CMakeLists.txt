cmake_minimum_required(VERSION 3.25)
project(SphygmaExamples LANGUAGES CXX)

find_package(Sphygma 0.1 REQUIRED)

add_executable(read-cuff read_cuff.cpp)
add_executable(list-beats list_beats.cpp)
add_executable(assess-baroreflex assess_baroreflex.cpp)
foreach(example read-cuff list-beats assess-baroreflex)
    target_link_libraries(${example} PRIVATE Sphygma::core)
endforeach()
