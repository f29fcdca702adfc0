cmake_minimum_required(VERSION 3.25)
project(ReadCuff LANGUAGES CXX)

find_package(Sphygma 0.1 REQUIRED)

add_executable(read-cuff read_cuff.cpp)
target_link_libraries(read-cuff PRIVATE Sphygma::core)
