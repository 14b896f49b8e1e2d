add_subdirectory(render)

sheetwise_sources(sources .)
list(FILTER sources EXCLUDE REGEX "/ui/(\\./)?render/")
add_library(sheetwise_ui STATIC ${sources})
set_target_properties(sheetwise_ui PROPERTIES AUTOMOC ON)
target_link_libraries(sheetwise_ui PUBLIC sheetwise_render Qt6::Widgets Qt6::Charts Qt6::Concurrent Qt6::PrintSupport)
target_precompile_headers(sheetwise_ui PRIVATE <QtWidgets/QtWidgets>)
