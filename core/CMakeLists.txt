sheetwise_sources(sources .)
add_library(sheetwise_core STATIC ${sources})
target_include_directories(sheetwise_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/sheetwise>)
set_target_properties(sheetwise_core PROPERTIES EXPORT_NAME core)
target_compile_features(sheetwise_core PUBLIC cxx_std_20)
target_link_libraries(sheetwise_core PUBLIC Threads::Threads)
# It includes windows.h, whose macros must not reach the other sources.
set_source_files_properties(model/text.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# An unoptimized solver is too slow to be of use, even while debugging the window.
target_compile_options(sheetwise_core PRIVATE $<$<AND:$<CONFIG:Debug>,$<NOT:$<CXX_COMPILER_ID:MSVC>>>:-O1>)
# The optimizer's scans are vectorized only at this level.
target_compile_options(sheetwise_core PRIVATE $<$<AND:$<CONFIG:Release>,$<NOT:$<CXX_COMPILER_ID:MSVC>>>:-O3>)
# Or g++ would keep a branch for each choice between floats, and not vectorize the loop. No result changes.
target_compile_options(sheetwise_core PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-trapping-math>)
# Or g++ would not inline one of our functions into another in position-independent code.
target_compile_options(sheetwise_core PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
