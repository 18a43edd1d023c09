# Each is named after the library that it tests.
set(suites
  alignment/clocks analysis/measures tracking/belief formats/boxes review/corrections analysis/counts networks/cuda detection/detector review/edits store/embeddings evaluation/scores formats/exchange formats/tables projection/geometry
  identity/solver papers/training pipeline/missed_people papers/methods detection/models detection/search
  detection/pictures formats/plans papers/networks store/project projection/mapping formats/readers pipeline/recordings review/stretches tracking/tracker video/decoding
  app/commands app/survival
  ui/calibrate ui/cameras ui/no_plan ui/correct ui/films ui/people ui/questions ui/results ui/review ui/trial ui/views ui/warnings ui/workflow
  store/upkeep ui/file_menu projection/true_metres app/own_work teaching/teach ui/teach_page appearance/likeness
  ui/lines ui/crossings ui/audit ui/kinds ui/time_of_day ui/compare ui/report
  analysis/accuracy analysis/count_questions analysis/people_kinds analysis/picture_shapes analysis/recorded_time analysis/verdicts app/counting detection/bicycles detection/fisheye detection/restless_cameras pipeline/split_screens formats/recorders formats/shapes projection/ground scene/stated_time tracking/riders)

floortrace_library(synthetic SOURCES support/open_site.cpp support/synthetic.cpp PUBLIC floortrace::pipeline)

add_executable(floortrace_tests
  benchmarks/window_benchmark.cpp
  support/ceiling.cpp support/clips.cpp support/driver.cpp support/main.cpp support/parsers.cpp support/reviewing.cpp
  support/scratch.cpp support/site_suite.h support/window_suite.h)
floortrace_configure(floortrace_tests)
set_target_properties(floortrace_tests PROPERTIES AUTOMOC ON)
# Optimising the tests' own code would double their build and gain nothing.
target_compile_options(floortrace_tests PRIVATE -O0)
target_link_libraries(floortrace_tests PRIVATE
  floortrace::synthetic floortrace::ui OpenCV::imgcodecs OpenCV::imgproc Qt6::Test PkgConfig::POPPLER SQLiteCpp)
add_dependencies(floortrace_tests floortrace)

foreach(suite IN LISTS suites)
  target_sources(floortrace_tests PRIVATE ${suite}_test.cpp)
  add_test(NAME ${suite} COMMAND floortrace_tests ${suite} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endforeach()
add_subdirectory(gpu)

add_executable(floortrace_measure benchmarks/campus.cpp benchmarks/diagnosis.cpp benchmarks/labelled_run.cpp benchmarks/weights.cpp benchmarks/measure.cpp benchmarks/networks.cpp benchmarks/reviewer.cpp
  benchmarks/strangers.cpp)
floortrace_configure(floortrace_measure)
target_link_libraries(floortrace_measure PRIVATE floortrace::synthetic nlohmann_json::nlohmann_json)

# It links only with libFuzzer, as fuzz/run builds it; otherwise it is just compiled and linted.
if(FLOORTRACE_FUZZ)
  add_executable(floortrace_fuzz fuzz/fuzz.cpp support/parsers.cpp)
  target_link_options(floortrace_fuzz PRIVATE -fsanitize=fuzzer)
else()
  add_library(floortrace_fuzz OBJECT fuzz/fuzz.cpp)
endif()
floortrace_configure(floortrace_fuzz)
target_link_libraries(floortrace_fuzz PRIVATE floortrace::formats)
add_dependencies(floortrace_fuzz floortrace_images)

add_test(NAME convert COMMAND /usr/bin/python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/packaging/test_convert.py)
foreach(name IN ITEMS exported_layouts fetch)
  add_test(NAME ${name}
    COMMAND /usr/bin/python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/packaging/test_${name}.py $<TARGET_FILE:floortrace>)
endforeach()
add_test(NAME ui_layers COMMAND /usr/bin/python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/ui/test_layers.py)
