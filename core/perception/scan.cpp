#include "core/perception/scan.h"

#include <deque>
#include <utility>

#include "core/base/worker_pool.h"
#include "core/perception/camera_motion.h"
#include "core/perception/embedder.h"
#include "core/perception/read_ahead.h"

namespace floortrace {
namespace {

std::deque<int> frames_looked_at(const FrameStretch& stretch) {
  std::deque<int> frames;
  for (int frame = stretch.first_frame; frame < stretch.end_frame; ++frame) {
    if (stretch.is_looked_at(frame)) frames.push_back(frame);
  }
  return frames;
}

class Scanner {
 public:
  Scanner(FrameStretch& stretch, const FrameClock& clock, CropPicker& picker,
          const ScanTools& tools)
      : stretch_(stretch),
        clock_(clock),
        picker_(picker),
        tools_(tools),
        must_detect_(!stretch.detections),
        must_follow_(!stretch.motion),
        detections_(stretch.detections ? *stretch.detections : stretch.detections.emplace()),
        motion_(stretch.motion ? *stretch.motion : stretch.motion.emplace()),
        pool_(tools.threads) {}

  std::vector<Detection> run() {
    if (must_follow_) previous_ = tools_.decode(std::max(stretch_.first_frame - 1, 0)).picture();
    // Making a search may load the detector and probe the footage, so decoding starts before it.
    if (must_detect_ || must_follow_)
      read_ahead_.emplace(std::vector(frames_left_.begin(), frames_left_.end()), tools_.decode);
    const std::unique_ptr<PeopleSearch> search = must_detect_ ? tools_.make_search(pool_) : nullptr;
    for (bool has_more = true; has_more;) {
      constexpr std::size_t kShotsAtOnce = 8;
      std::vector<Shot> block = next_block(search ? search->block_size() : kShotsAtOnce);
      has_more = !block.empty();
      if (search) block = search->advance(std::move(block));
      for (Shot& shot : block) finish_shot(shot);
    }
    if (search) {
      stretch_.stirs = search->stirs();
      const double block_s =
          static_cast<double>(search->block_size()) * stretch_.stride / clock_.rate_hz;
      for (Stir& stir : stretch_.stirs) stir.amount *= block_s;
    }
    start_embedding();
    while (!embeddings_.empty()) finish_embedding();
    return std::move(embedded_);
  }

 private:
  struct EmbeddingWork {
    std::vector<std::size_t> detections;
    std::future<std::vector<EmbeddingHandle>> embeddings;
  };

  std::vector<Shot> next_block(std::size_t size) {
    std::vector<Shot> block;
    for (; !frames_left_.empty() && block.size() < size; frames_left_.pop_front()) {
      Shot& shot = block.emplace_back(Shot{frames_left_.front()});
      if (read_ahead_) shot.content = read_ahead_->take();
      if (!must_follow_) continue;
      const cv::Mat after = shot.content.picture();
      motions_.push_back(pool_.submit([before = std::exchange(previous_, after), after] {
        return estimate_motion(before, after);
      }));
    }
    return block;
  }

  // Spread evenly over the frames since the last that was looked at.
  void add_motion(const Affine& whole, int frame) {
    const int count = frame + 1 - stretch_.first_frame - static_cast<int>(motion_.size());
    Affine so_far;
    for (int i = 1; i <= count; ++i) {
      const double share = static_cast<double>(i) / count;
      const Affine now{
          std::lerp(1, whole.xx, share), share * whole.xy, share * whole.tx, share * whole.yx,
          std::lerp(1, whole.yy, share), share * whole.ty};
      motion_.push_back(now * so_far.inverse());
      so_far = now;
    }
  }

  void finish_shot(Shot& shot) {
    if (must_follow_) {
      add_motion(motions_.front().get(), shot.frame);
      motions_.pop_front();
    }
    std::ranges::copy(shot.detections, std::back_inserter(detections_));
    const std::size_t first = next_detection_;
    while (next_detection_ < detections_.size() && detections_[next_detection_].frame == shot.frame)
      ++next_detection_;
    if (tools_.embed) {
      const auto in_frame = std::span(detections_).subspan(first, next_detection_ - first);
      for (const int picked : picker_.pick(in_frame, clock_.time_of(shot.frame)))
        take_crop(first + picked, shot);
    }
    tools_.on_shot(shot);
  }

  void take_crop(std::size_t index, Shot& shot) {
    Detection& detection = detections_[index];
    detection.embedding = tools_.recall(detection);
    if (detection.embedding) return;
    if (shot.content.is_empty()) shot.content = tools_.decode(shot.frame);
    const cv::Mat crop = crop_of(shot.content.picture(), detection.box);
    if (crop.empty()) return;
    cropped_.push_back(index);
    crops_.push_back(crop);
    if (crops_.size() == tools_.crops_at_once) start_embedding();
  }

  void start_embedding() {
    if (crops_.empty()) return;
    embeddings_.push_back(
        {std::exchange(cropped_, {}),
         pool_.submit([this, crops = std::exchange(crops_, {})] { return tools_.embed(crops); })});
    while (std::ssize(embeddings_) > std::ptrdiff_t{8} * tools_.threads) finish_embedding();
  }

  void finish_embedding() {
    EmbeddingWork& work = embeddings_.front();
    const std::vector<EmbeddingHandle> made = work.embeddings.get();
    for (std::size_t i = 0; i < made.size(); ++i) {
      Detection& detection = detections_[work.detections[i]];
      detection.embedding = made[i];
      if (detection.embedding) embedded_.push_back(detection);
    }
    embeddings_.pop_front();
  }

  FrameStretch& stretch_;
  const FrameClock& clock_;
  CropPicker& picker_;
  const ScanTools& tools_;
  bool must_detect_;
  bool must_follow_;
  std::vector<Detection>& detections_;
  CameraMotion& motion_;
  std::deque<int> frames_left_ = frames_looked_at(stretch_);
  std::size_t next_detection_ = 0;
  cv::Mat previous_;
  std::deque<std::future<Affine>> motions_;
  // Crops that wait for their batch to fill, and the indices of their detections.
  std::vector<cv::Mat> crops_;
  std::vector<std::size_t> cropped_;
  std::deque<EmbeddingWork> embeddings_;
  std::vector<Detection> embedded_;
  // Without it, only the frames that crops are taken from are decoded.
  std::optional<ReadAhead> read_ahead_;
  WorkerPool pool_;
};

}  // namespace

std::vector<Detection> scan(FrameStretch& stretch, const FrameClock& clock, CropPicker& picker,
                            const ScanTools& tools) {
  return Scanner(stretch, clock, picker, tools).run();
}

}  // namespace floortrace
