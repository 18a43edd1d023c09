floortrace_library(papers
  SOURCES ma2021.cpp state_aware.cpp trackletnet.cpp trajectory_factory.cpp transform_space.cpp
          agglomerate.cpp distance_odds.cpp fused_feature.cpp gates.cpp graph_clustering.cpp learned_cleaving.cpp look_cues.cpp
          motion_cues.cpp network_inputs.cpp networks.cpp parts.cpp siamese.cpp site_looks.cpp tracklet_graph.cpp walker.cpp
          training/cleaving_lesson.cpp training/corpus.cpp training/identity_lessons.cpp training/look_dynamics.cpp
          training/look_generator.cpp training/motion_lesson.cpp training/orientation_lesson.cpp training/splices.cpp
          training/trackletnet_lesson.cpp training/trainer.cpp
  PUBLIC floortrace::association
  PRIVATE Eigen3::Eigen)
