# Loading LibTorch takes over a second, so the code that needs it is a module, loaded on first use.
add_library(floortrace_torch MODULE
  torch/appearance_head.cpp torch/bi_gru.cpp torch/motion_lstm.cpp torch/orientation_classifier.cpp
  torch/position_training.cpp torch/torch_backend.cpp torch/torch_network.cpp torch/trackletnet.cpp)
floortrace_configure(floortrace_torch)
target_link_libraries(floortrace_torch PRIVATE torch)
set_target_properties(floortrace_torch PROPERTIES
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/floortrace)

floortrace_library(networks
  SOURCES backend.cpp device.cpp network.cpp position_network.cpp
  PUBLIC floortrace::base
  PRIVATE Eigen3::Eigen ${CMAKE_DL_LIBS})
