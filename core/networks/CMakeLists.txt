# Loading LibTorch takes over a second, so the code that needs it is a module, loaded on first use.
add_library(floortrace_torch MODULE torch/position_training.cpp torch/torch_backend.cpp)
floortrace_configure(floortrace_torch)
target_link_libraries(floortrace_torch PRIVATE torch)
set_target_properties(floortrace_torch PROPERTIES
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/floortrace)

floortrace_library(networks
  SOURCES backend.cpp device.cpp position_network.cpp
  PUBLIC floortrace::base
  PRIVATE Eigen3::Eigen ${CMAKE_DL_LIBS})
