add_executable(floortrace
  answer.cpp arguments.cpp check.cpp compact.cpp console.cpp demo.cpp eval.cpp export.cpp import.cpp learn.cpp locate.cpp main.cpp
  models.cpp new.cpp reading_flags.cpp review.cpp run.cpp shards.cpp track.cpp train.cpp window.cpp)
floortrace_configure(floortrace)
add_dependencies(floortrace floortrace_hdf5 floortrace_images floortrace_torch)

target_link_libraries(floortrace PRIVATE
  floortrace::pipeline floortrace::ui CLI11::CLI11 nlohmann_json::nlohmann_json)
