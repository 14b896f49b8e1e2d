cmake_minimum_required(VERSION 3.25)
project(Shelves LANGUAGES CXX)

find_package(Sheetwise REQUIRED)
add_executable(shelves shelves.cpp)
target_link_libraries(shelves PRIVATE Sheetwise::core)
