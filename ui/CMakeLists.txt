add_subdirectory(render)

sheetwise_sources(sources .)
add_library(sheetwise_ui STATIC ${sources})
set_target_properties(sheetwise_ui PROPERTIES AUTOMOC ON)
target_link_libraries(sheetwise_ui PUBLIC sheetwise_render Qt6::Widgets Qt6::Charts Qt6::Concurrent Qt6::PrintSupport)
target_precompile_headers(sheetwise_ui PRIVATE <QtWidgets/QtWidgets>)

file(GLOB resources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg ${PROJECT_SOURCE_DIR}/resources/examples/*)
qt_add_resources(sheetwise_ui window_resources BASE ${PROJECT_SOURCE_DIR}/resources PREFIX / FILES ${resources})
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(sheetwise_ui manual BASE ${PROJECT_SOURCE_DIR} PREFIX / FILES ${manual})
target_link_libraries(sheetwise_ui PRIVATE Qt6::Svg)
