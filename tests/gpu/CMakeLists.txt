# Part of the program's build, and also a project of its own that needs only a PyTorch wheel and
# the headers that `gather` copies. `run` builds it so.
cmake_minimum_required(VERSION 3.18)
if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
  project(FloortraceGpuCheck LANGUAGES CXX)
  include(bare.cmake)
else()
  add_executable(floortrace_gpu_gather gather.cpp)
  floortrace_configure(floortrace_gpu_gather)
  target_link_libraries(floortrace_gpu_gather PRIVATE
    floortrace::trials floortrace::synthetic floortrace::teaching)

  add_test(NAME gpu/gather COMMAND floortrace_gpu_gather kit)
  add_test(NAME gpu/check COMMAND floortrace_gpu_check kit auto)
  set_tests_properties(gpu/gather PROPERTIES FIXTURES_SETUP kit)
  set_tests_properties(gpu/check PROPERTIES FIXTURES_REQUIRED kit)
endif()

floortrace_library(trials SOURCES kit.cpp trials.cpp PUBLIC floortrace::networks)
add_executable(floortrace_gpu_check check.cpp)
floortrace_configure(floortrace_gpu_check)
target_link_libraries(floortrace_gpu_check PRIVATE floortrace::trials)
add_dependencies(floortrace_gpu_check floortrace_torch)
