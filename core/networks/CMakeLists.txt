# Loading LibTorch takes over a second, so the code that needs it is a module, loaded on first use.
floortrace_module(torch LINKS torch floortrace::base SOURCES
  torch/appearance_head.cpp torch/bi_gru.cpp torch/kernel_tuning.cpp torch/motion_lstm.cpp torch/orientation_classifier.cpp
  torch/position_training.cpp torch/torch_backend.cpp torch/torch_conv_net.cpp torch/torch_network.cpp
  torch/torch_script.cpp torch/trackletnet.cpp)

floortrace_library(networks
  SOURCES backend.cpp conv_net.cpp device.cpp ground_network.cpp network.cpp position_network.cpp scripted_model.cpp
  PUBLIC floortrace::base
  PRIVATE Eigen3::Eigen)
