floortrace_module(images SOURCES image_codecs_module.cpp LINKS OpenCV::imgcodecs OpenCV::core)

floortrace_library(video
  SOURCES background.cpp bridged_mp4.cpp converter.cpp decoder.cpp ffmpeg.cpp fingerprint.cpp frame.cpp frame_reader.cpp
    half_width.cpp image_codecs.cpp image_folder.cpp index.cpp promised_size.cpp repeats.cpp seams.cpp stamps.cpp temporal_layers.cpp
    video_writer.cpp
  PUBLIC floortrace::scene OpenCV::core
  PRIVATE PkgConfig::FFMPEG OpenCV::imgproc)
