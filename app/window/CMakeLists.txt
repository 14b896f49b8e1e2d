add_executable(sheetwise WIN32 main.cpp)
target_link_libraries(sheetwise PRIVATE sheetwise_ui)
target_compile_definitions(sheetwise PRIVATE SHEETWISE_VERSION="${PROJECT_VERSION}")
