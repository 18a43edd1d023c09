floortrace_library(video
  SOURCES background.cpp bridged_mp4.cpp decoder.cpp fingerprint.cpp frame_reader.cpp image_folder.cpp index.cpp
    promised_size.cpp repeats.cpp stamps.cpp video_writer.cpp
  PUBLIC floortrace::scene OpenCV::core
  PRIVATE PkgConfig::FFMPEG OpenCV::imgproc OpenCV::imgcodecs)
