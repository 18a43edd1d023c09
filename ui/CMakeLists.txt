floortrace_library(ui
  SOURCES
    application.cpp
    calibrate/calibrate_page.cpp
    calibrate/pair_advice.cpp
    calibrate/pair_editor.cpp
    calibrate/pair_painting.cpp
    calibrate/pair_table.cpp
    calibrate/pair_tool.cpp
    calibrate/training_panel.cpp
    cameras/camera_list.cpp
    cameras/camera_panel.cpp
    cameras/cameras_page.cpp
    cameras/floor_panel.cpp
    cameras/match_dialog.cpp
    document/crops.cpp
    document/document.cpp
    document/frame_source.cpp
    document/job.cpp
    document/operations.cpp
    document/playback.cpp
    document/scenery.cpp
    export/export_dialog.cpp
    export/film.cpp
    export/ground.cpp
    export/report.cpp
    main_window.cpp
    painting/colours.cpp
    painting/flat_picture.cpp
    painting/floor.cpp
    painting/marks.cpp
    painting/measures.cpp
    painting/people.cpp
    painting/plan.cpp
    painting/shapes.cpp
    painting/tableau.cpp
    painting/tiling.cpp
    results/charts.cpp
    results/findings.cpp
    results/gauge_editor.cpp
    results/gauge_list.cpp
    results/presentation.cpp
    results/results_page.cpp
    results/saving.cpp
    review/box_tool.cpp
    review/correction_bar.cpp
    review/corrector.cpp
    review/evidence_plots.cpp
    review/forecast.cpp
    review/inspector.cpp
    review/moment_strip.cpp
    review/overlay.cpp
    review/people_list.cpp
    review/question_panel.cpp
    review/result_index.cpp
    review/review_model.cpp
    review/review_page.cpp
    review/scoring.cpp
    review/timeline.cpp
    review/timeline_layout.cpp
    review/transport.cpp
    review/worklists.cpp
    shell/actions.cpp
    shell/activity_bar.cpp
    shell/help.cpp
    shell/language.cpp
    shell/recent.cpp
    shell/settings_dialog.cpp
    shell/start_screen.cpp
    shell/tool_bar.cpp
    shell/workbench.cpp
    views/camera_grid.cpp
    views/camera_view.cpp
    views/canvas.cpp
    views/floor_view.cpp
    views/outline_tool.cpp
    widgets/banner.cpp
    widgets/card_delegate.cpp
    widgets/frame_slider.cpp
    widgets/icons.cpp
    widgets/invitation.cpp
    widgets/parts.cpp
    widgets/plot.cpp
    widgets/row_list.cpp
    widgets/theme.cpp
  PUBLIC floortrace::pipeline floortrace::training floortrace::video Qt6::Widgets
  PRIVATE OpenCV::imgproc QCustomPlotQt6::QCustomPlotQt6 Qt6::PrintSupport Qt6::Svg)
set_target_properties(floortrace_ui PROPERTIES AUTOMOC ON)
target_compile_definitions(floortrace_ui PUBLIC FLOORTRACE_VERSION="${PROJECT_VERSION}")

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(floortrace_ui icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})

file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_translations(floortrace_ui TS_FILES ${catalogues} RESOURCE_PREFIX /translations)
