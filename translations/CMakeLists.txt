find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

file(GLOB catalogues CONFIGURE_DEPENDS *.ts)
foreach(catalogue IN LISTS catalogues)
    get_filename_component(name ${catalogue} NAME_WE)
    add_custom_command(OUTPUT ${name}.qm DEPENDS ${catalogue}
                       COMMAND Qt6::lrelease -silent -nounfinished ${catalogue} -qm ${name}.qm)
    list(APPEND compiled ${name}.qm)
    string(APPEND entries "<file>${name}.qm</file>")
endforeach()
file(CONFIGURE OUTPUT catalogues.qrc CONTENT "<RCC><qresource prefix=\"/i18n\">${entries}</qresource></RCC>\n")
add_custom_command(OUTPUT qrc_catalogues.cpp DEPENDS ${compiled}
                   COMMAND Qt6::rcc --name catalogues --output qrc_catalogues.cpp catalogues.qrc)

# Every program that links the file formats gets the catalogues, under :/i18n.
add_library(sheetwise_translations OBJECT ${CMAKE_CURRENT_BINARY_DIR}/qrc_catalogues.cpp)
set_target_properties(sheetwise_translations PROPERTIES UNITY_BUILD OFF)
target_link_libraries(sheetwise_io INTERFACE $<TARGET_OBJECTS:sheetwise_translations> Qt6::Core)
add_dependencies(sheetwise_io sheetwise_translations)
