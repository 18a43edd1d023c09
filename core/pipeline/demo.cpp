#include "core/pipeline/demo.h"

#include <array>

#include <fmt/core.h>

#include "core/base/files.h"
#include "core/detection/environment.h"
#include "core/pipeline/intake.h"
#include "core/pipeline/run.h"
#include "core/video/frame_reader.h"
#include "core/video/index.h"
#include "core/video/video_writer.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

struct Cutout {
  const char* name;
  int left;
  int top;
  PictureSize size;
};

constexpr std::array kWindows{Cutout{"west", 0, 40, {392, 536}},
                              Cutout{"north", 480, 40, {288, 260}},
                              Cutout{"south", 480, 180, {288, 396}}};
// The file's header says 10.
constexpr double kRateHz = 7;

void cut_cameras(const fs::path& folder, const Monitor& monitor) {
  const fs::path source = share_folder() / "demo" / "vtest.avi";
  if (!fs::exists(source))
    throw FileError(source,
                    worded("no such file; `packaging/bootstrap build` fetches the demo footage"));
  const auto footage = std::make_shared<const Footage>(std::vector{index_part(source, monitor)});

  std::vector<std::unique_ptr<VideoWriter>> writers;
  for (const Cutout& window : kWindows) {
    const fs::path camera = folder / window.name;
    write_file(camera / "pairs.csv",
               read_file(share_folder() / "demo-pairs" / fmt::format("{}.csv", window.name)));
    write_file(camera / "seqinfo.ini",
               fmt::format("[Sequence]\nframeRate={}\nseqLength={}\nimWidth={}\nimHeight={}\n",
                           kRateHz, footage->frame_count, window.size.width, window.size.height));
    writers.push_back(std::make_unique<VideoWriter>(camera / "video.mp4", window.size, kRateHz));
  }
  const std::unique_ptr<FrameReader> reader = FrameReader::open(footage, footage->size);
  for (int frame = 0; frame < footage->frame_count; ++frame) {
    monitor.report({Stage::read, worded("cutting the demo's cameras"),
                    static_cast<double>(frame) / footage->frame_count});
    const cv::Mat picture = reader->read(frame);
    for (std::size_t i = 0; i < kWindows.size(); ++i) {
      const Cutout& window = kWindows[i];
      writers[i]->write(
          picture(cv::Rect(window.left, window.top, window.size.width, window.size.height)));
    }
  }
  for (const auto& writer : writers) writer->finish();
}

}  // namespace

Project demo_project(const fs::path& folder, const Monitor& monitor) {
  monitor.notice(worded(
      "the demo's three cameras are windows cut from one view of PETS 2009 S2.L1 (Ferryman and "
      "Shahrokni)"));
  const fs::path file = folder / "project.floortrace";
  const fs::path cameras = folder / "cameras";
  if (fs::exists(file)) {
    if (fs::exists(cameras / kWindows.front().name)) return Project(file);
    throw FileError(file, worded("is another project; give the demo a folder of its own"));
  }
  cut_cameras(cameras, monitor);
  std::vector<fs::path> inputs;
  inputs.reserve(kWindows.size());
  for (const Cutout& window : kWindows) inputs.push_back(cameras / window.name);
  return project_for_inputs(file, inputs, monitor);
}

}  // namespace floortrace
