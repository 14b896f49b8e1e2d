if(WIN32)
    set(with_libraries RUNTIME_DEPENDENCY_SET libraries) # for platforms.cmake
endif()
install(TARGETS sheetwise sheetwise-cli ${with_libraries} RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR} BUNDLE DESTINATION .)
install(DIRECTORY ../examples DESTINATION ${CMAKE_INSTALL_DATADIR}/sheetwise)
install(FILES ${PROJECT_SOURCE_DIR}/README.md copyright DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/sheetwise)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/sheetwise)

if(UNIX AND NOT APPLE)
    install(FILES sheetwise.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES org.sheetwise.Sheetwise.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
    install(FILES sheetwise-mime.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages RENAME sheetwise.xml)
    install(FILES ../icons/sheetwise.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
    # Debian wants these compressed, and without a date.
    function(install_compressed source destination)
        get_filename_component(name ${source} NAME)
        add_custom_command(OUTPUT ${name}.gz DEPENDS ${source} COMMAND gzip -9n < ${source} > ${name}.gz)
        add_custom_target(compress_${name} DEPENDS ${name}.gz)
        add_dependencies(sheetwise compress_${name})
        install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${name}.gz DESTINATION ${destination})
    endfunction()
    install_compressed(${CMAKE_CURRENT_SOURCE_DIR}/sheetwise.1 ${CMAKE_INSTALL_MANDIR}/man1)
    install_compressed(${CMAKE_CURRENT_SOURCE_DIR}/sheetwise-cli.1 ${CMAKE_INSTALL_MANDIR}/man1)
    install_compressed(${CMAKE_CURRENT_SOURCE_DIR}/changelog ${CMAKE_INSTALL_DATADIR}/doc/sheetwise)
endif()

# The core as a CMake package. These headers are its public interface; the engines' are free to change.
set(public_headers
    model/effort.h model/job.h model/job_faults.h model/length.h model/plan.h model/pricing.h model/problem.h
    model/score.h model/text.h
    bounds/bounds.h
    search/algorithm.h search/random.h search/run.h search/run_control.h
    planning/figures.h planning/registry.h planning/solve.h
    cutting/cut_sequence.h cutting/cut_tree.h cutting/offcuts.h cutting/plan_cost.h cutting/totals.h
    cutting/verifier.h)
foreach(header IN LISTS public_headers)
    get_filename_component(folder ${header} DIRECTORY)
    install(FILES ${PROJECT_SOURCE_DIR}/core/${header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/sheetwise/core/${folder})
endforeach()
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Sheetwise)
install(TARGETS sheetwise_core EXPORT SheetwiseTargets ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR})
install(EXPORT SheetwiseTargets NAMESPACE Sheetwise:: DESTINATION ${package_folder})
include(CMakePackageConfigHelpers)
write_basic_package_version_file(SheetwiseConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES SheetwiseConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/SheetwiseConfigVersion.cmake
        DESTINATION ${package_folder})

set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_NAME sheetwise)
set(CPACK_PACKAGE_CONTACT "Sheetwise maintainers <maintainers@sheetwise.invalid>")
set(CPACK_PACKAGE_DESCRIPTION "Plans cuts for saws, routers and glass tables, with kerf, trim, grain and
offcuts, and prints the plan or writes it for the machine. Includes a command
line, and the solver as a C++ library.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What Qt loads while running, which dpkg-shlibdeps can't see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-wqy-microhei")
if(WIN32 OR APPLE)
    include(platforms.cmake)
endif()
include(CPack)
