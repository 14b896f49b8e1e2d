find_package(GIF 5.1 REQUIRED GLOBAL)

sheetwise_sources(sources .)
add_library(sheetwise_render STATIC ${sources})
target_link_libraries(sheetwise_render PUBLIC sheetwise_io Qt6::Gui PRIVATE Qt6::Svg Qt6::Charts GIF::GIF)
target_precompile_headers(sheetwise_render PRIVATE <QtGui/QtGui>)

# Debian's zint comes with neither a CMake package nor a .pc file.
find_path(ZINT_INCLUDE_DIR zint.h REQUIRED)
find_library(ZINT_LIBRARY zint REQUIRED)
target_include_directories(sheetwise_render SYSTEM PRIVATE ${ZINT_INCLUDE_DIR})
target_link_libraries(sheetwise_render PRIVATE ${ZINT_LIBRARY})
