#include "core/detection/scan.h"

#include <deque>
#include <utility>

#include "core/detection/camera_motion.h"
#include "core/detection/movement.h"
#include "core/detection/read_ahead.h"
#include "core/detection/tick_filter.h"

namespace floortrace {
namespace {

// Frames are searched in blocks, whose windows share the detector's inputs.
struct Block {
  std::vector<int> frames;
  std::vector<Frame> contents;
  std::future<std::vector<std::vector<Detection>>> found;
};

std::size_t block_size_for(PictureSize picture) {
  // Two blocks are in memory at a time.
  constexpr int kLargePicturePx = 2'500'000;
  return picture.width * picture.height > kLargePicturePx ? 4 : 8;
}

// Chooses the windows of each frame of a stretch, in order.
class Lookout {
 public:
  Lookout(const FrameStretch& stretch, const Camera& camera, const SearchPlan& plan,
          const DetectOptions& options)
      : camera_(camera),
        plan_(plan),
        rate_hz_(camera.clock.rate_hz / stretch.stride),
        frames_between_sweeps_(options.sweep_interval_s * rate_hz_),
        finder_(plan.picture(), plan.overview_scale(), rate_hz_),
        ticks_(plan.picture(), rate_hz_) {}

  std::vector<Window> windows_for(SearchedFrame& search, const Frame& content,
                                  std::vector<Stir>& stirs) {
    if (camera_.moving) return plan_.sweep();
    const Movement movement = finder_.next(content);
    search.view_step = movement.view_step;
    constexpr int kFramesBetweenStirs = 8;
    if (++frames_ % kFramesBetweenStirs == 0) {
      for (const Stir& stir : movement.stirs)
        stirs.push_back(
            {search.frame, stir.place, stir.figure, stir.amount * kFramesBetweenStirs / rate_hz_});
    }
    // Where nobody has moved, nobody can have come to a stop unseen.
    has_had_visitors_ =
        has_had_visitors_ || std::ranges::any_of(movement.figures, [this](const Box& figure) {
          return could_be_people(figure, plan_.picture());
        });
    const bool is_sweep_due = has_had_visitors_ && frames_ - swept_at_ >= frames_between_sweeps_;
    // Where people are known, some may be as small as digits.
    const std::vector<Box> figures =
        plan_.knows_of_people() ? movement.figures : ticks_.without_ticks(movement.figures);
    if (!movement.is_new_view && !is_sweep_due) return plan_.windows_about(figures);
    swept_at_ = frames_;
    has_had_visitors_ = false;
    return plan_.sweep();
  }

 private:
  const Camera& camera_;
  const SearchPlan& plan_;
  double rate_hz_;
  double frames_between_sweeps_;
  MovementFinder finder_;
  TickFilter ticks_;
  int frames_ = 0;
  int swept_at_ = 0;
  bool has_had_visitors_ = false;
};

}  // namespace

std::vector<int> FrameStretch::frames_looked_at() const {
  std::vector<int> frames;
  for (int frame = first_frame; frame < end_frame; ++frame) {
    if (is_looked_at(frame)) frames.push_back(frame);
  }
  return frames;
}

Findings search_stretch(const FrameStretch& stretch, const Camera& camera, const SearchPlan& plan,
                        const Detector& detector, const DetectOptions& options,
                        const ScanTools& tools) {
  const std::vector<int> frames = stretch.frames_looked_at();
  ReadAhead read_ahead(frames, tools.decode);
  Lookout lookout(stretch, camera, plan, options);
  WorkerPool pool(tools.threads);
  Findings findings;
  const std::optional<UprightViews>& views = tools.upright_views;

  auto next = frames.begin();
  const auto start_block = [&] {
    Block block;
    std::vector<Detector::Request> requests;
    for (; next != frames.end() && requests.size() < block_size_for(camera.size); ++next) {
      block.frames.push_back(*next);
      Frame& content = block.contents.emplace_back(read_ahead.take());
      Frame unrolled = views ? Frame(views->unrolled(content.picture())) : Frame();
      Frame& searched = views ? unrolled : content;
      SearchedFrame& search = findings.searches.emplace_back(SearchedFrame{*next});
      const std::vector<Window> windows = lookout.windows_for(search, searched, findings.stirs);
      requests.push_back({windows.empty() ? cv::Mat() : searched.picture(), windows});
      std::ranges::transform(windows, std::back_inserter(search.areas), &Window::area);
      if (windows == plan.sweep()) search.areas = {whole_of(plan.picture())};
      // A step of the unrolled picture is none of the filmed one.
      if (views) search = {search.frame, views->as_filmed(search.areas)};
    }
    block.found = detector.start(requests, pool);
    return block;
  };
  for (Block block = start_block(); !block.frames.empty();) {
    // The next block keeps the threads busy while this one is finished.
    Block done = std::exchange(block, start_block());
    const std::vector<std::vector<Detection>> by_frame = done.found.get();
    for (std::size_t i = 0; i < by_frame.size(); ++i) {
      std::vector<Detection> found = detector.sifted(by_frame[i]);
      if (views) found = without_doubles(views->as_filmed(found), options.max_overlap);
      for (Detection& each : found) each.frame = done.frames[i];
      tools.on_frame(done.frames[i], done.contents[i], found);
      std::ranges::move(found, std::back_inserter(findings.detections));
    }
  }
  if (views) findings.stirs = views->as_filmed(findings.stirs);
  return findings;
}

CameraMotion follow_stretch(const FrameStretch& stretch, const ScanTools& tools) {
  const std::vector<int> frames = stretch.frames_looked_at();
  cv::Mat previous = tools.decode(std::max(stretch.first_frame - 1, 0)).picture();
  ReadAhead read_ahead(frames, tools.decode);
  WorkerPool pool(tools.threads);
  std::deque<std::future<Affine>> pending;
  CameraMotion motion;
  for (std::size_t started = 0, done = 0; done < frames.size();) {
    if (started < frames.size() && std::ssize(pending) <= tools.threads) {
      const cv::Mat after = read_ahead.take().picture();
      pending.push_back(pool.submit([before = std::exchange(previous, after), after] {
        return estimate_motion(before, after);
      }));
      ++started;
      continue;
    }
    const int frame = frames[done++];
    add_motion(pending.front().get(),
               frame + 1 - stretch.first_frame - static_cast<int>(motion.size()), motion);
    pending.pop_front();
    Frame unshown;
    tools.on_frame(frame, unshown, {});
  }
  return motion;
}

}  // namespace floortrace
