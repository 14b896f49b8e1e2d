find_package(benchmark REQUIRED)

sheetwise_sources(sources core)
add_executable(core_benchmarks ${sources})
target_link_libraries(core_benchmarks PRIVATE sheetwise_core benchmark::benchmark_main)

sheetwise_sources(sources io)
add_executable(io_benchmarks ${sources})
target_link_libraries(io_benchmarks PRIVATE sheetwise_io QuaZip::QuaZip benchmark::benchmark_main)

add_executable(plans_benchmark plans/main.cpp)
target_link_libraries(plans_benchmark PRIVATE sheetwise_core)

add_executable(window_stalls window/stalls.cpp)
target_link_libraries(window_stalls PRIVATE sheetwise_ui)

add_executable(pdf_benchmark paper/main.cpp)
target_link_libraries(pdf_benchmark PRIVATE sheetwise_render)
