#include "core/formats/detections.h"

#include <algorithm>

#include "core/base/encoding.h"
#include "core/base/files.h"
#include "core/formats/box_limits.h"
#include "core/formats/npy.h"
#include "core/formats/table.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

std::vector<Column> detection_columns() {
  return {{{"frame", "frame_id"}},
          {{"id", "track", "track_id"}},
          {{"left", "bb_left"}, true, {"x"}},
          {{"top", "bb_top"}, true, {"y"}},
          {{"width", "bb_width", "w"}},
          {{"height", "bb_height", "h"}},
          {{"score", "conf", "confidence", "scored"}, false},
          {{"class"}, false},
          {{"visibility"}, false}};
}

int frame_of(Table& table, int frame_count) {
  const int frame = table.whole_number(0);
  if (frame < 1) table.fail(worded("the frame is {}, but frames count from 1", frame));
  if (frame > frame_count)
    table.fail(worded("the frame is {}, but the camera has only {}", frame, frame_count));
  return frame - 1;
}

// The file may be written again in place, so each row must prove to be the one that was there.
class NpyEmbeddings : public EmbeddingRows {
 public:
  explicit NpyEmbeddings(const fs::path& file) : table_(file) {}

  void attach_to(std::vector<Detection>& detections) {
    if (table_.row_count() != detections.size()) {
      throw FileError(table_.path(), worded("has {} rows, but there are {} detections",
                                            table_.row_count(), detections.size()));
    }
    hashes_.reserve(detections.size());
    for (std::size_t i = 0; i < detections.size(); ++i) {
      const std::vector<float> values = table_.row(i);
      hashes_.push_back(hash_of(values));
      if (std::ranges::any_of(values, [](float value) { return value != 0; }))
        detections[i].embedding = handle(i);
    }
  }

 private:
  static std::size_t hash_of(const std::vector<float>& values) {
    return std::hash<std::string_view>()(
        {reinterpret_cast<const char*>(values.data()), values.size() * sizeof(float)});
  }

  Embedding read(std::size_t row) const override {
    const auto changed = [this] {
      return DamagedFile(
          table_.path(),
          worded("has been changed, truncated or replaced since it was added to the project"));
    };
    std::vector<float> values;
    try {
      values = table_.row(row);
    } catch (const FileError&) {
      throw changed();
    }
    if (hash_of(values) != hashes_[row]) throw changed();
    return unit_vector(std::move(values));
  }

  NpyTable table_;
  std::vector<std::size_t> hashes_;
};

// In the file's order.
std::vector<Detection> rows_of(const fs::path& file, int frame_count) {
  std::string text = read_text(file);
  BoxLimits limits(file);
  limits.check_length(text);
  Table table(file, std::move(text), detection_columns(), Table::Header::optional);
  std::vector<Detection> detections;
  while (table.next()) {
    detections.push_back({frame_of(table, frame_count),
                          {table.number(2), table.number(3), table.number(4), table.number(5)},
                          table.text(6).empty() ? 1 : table.number(6),
                          nullptr});
    limits.count(detections.back().frame + 1);
  }
  return detections;
}

// A detector's raw output has a heap of nearly equal boxes on each person. Even a lax suppression
// leaves none that overlap this much.
bool are_unsuppressed(const std::vector<Detection>& detections) {
  constexpr double kNearlyEqual = 0.8;
  constexpr std::size_t kFramesSampled = 20;
  std::size_t all = 0;
  std::size_t distinct = 0;
  for (std::size_t i = 0; i < kFramesSampled && !detections.empty(); ++i) {
    const int frame = detections[i * detections.size() / kFramesSampled].frame;
    const auto boxes = within(detections, frame, frame);
    all += boxes.size();
    distinct += without_doubles({boxes.begin(), boxes.end()}, kNearlyEqual).size();
  }
  return 3 * distinct < 2 * all;
}

void suppress_if_needed(std::vector<Detection>& detections, const fs::path& file,
                        const Monitor& monitor) {
  constexpr double kMaxOverlap = 0.6;
  if (!are_unsuppressed(detections)) return;
  std::vector<Detection> kept;
  for (std::size_t done = 0; done < detections.size();) {
    monitor.throw_if_stopped();
    const auto boxes = within(detections, detections[done].frame, detections[done].frame);
    std::ranges::move(without_doubles({boxes.begin(), boxes.end()}, kMaxOverlap),
                      std::back_inserter(kept));
    done += boxes.size();
  }
  monitor.notice(worded(
      "{}: many boxes nearly coincide, so non-maximum suppression is applied; it keeps {} of {}",
      file.string(), kept.size(), detections.size()));
  detections = std::move(kept);
}

std::vector<Detection> detections_in_file(const fs::path& file, int frame_count,
                                          const Monitor& monitor) {
  std::vector<Detection> detections = rows_of(file, frame_count);
  const fs::path embeddings = fs::path(file).replace_extension(".npy");
  if (fs::exists(embeddings)) std::make_shared<NpyEmbeddings>(embeddings)->attach_to(detections);
  const std::size_t empty = std::erase_if(
      detections, [](const Detection& each) { return each.box.width < 1 || each.box.height < 1; });
  if (empty > 0)
    monitor.notice(
        worded("{}: boxes less than a pixel wide or high are left out: {}", file.string(), empty));
  normalise_scores(detections, file, monitor);
  // The order of the rows must not matter.
  std::ranges::stable_sort(detections, {}, [](const Detection& each) {
    return std::tuple(each.frame, -each.score, each.box.left, each.box.top);
  });
  suppress_if_needed(detections, file, monitor);
  detections.shrink_to_fit();
  return detections;
}

}  // namespace

void normalise_scores(std::vector<Detection>& detections, const fs::path& file,
                      const Monitor& monitor) {
  std::vector<double> scores;
  scores.reserve(detections.size());
  for (const Detection& detection : detections) scores.push_back(detection.score);
  std::ranges::sort(scores);
  if (scores.empty() || (scores.front() >= 0 && scores.back() > 0 && scores.back() <= 1.05)) return;
  if (scores.front() != scores.back()) {
    monitor.notice(worded("{}: scores run from {} to {}, not 0 to 1, so only their order is used",
                          file.string(), scores.front(), scores.back()));
  }
  constexpr double kWeakest = 0.4;
  for (Detection& detection : detections) {
    const auto rank =
        static_cast<double>(std::ranges::upper_bound(scores, detection.score) - scores.begin());
    detection.score = std::lerp(kWeakest, 1.0, rank / static_cast<double>(scores.size()));
  }
}

std::vector<Detection> read_detections(const fs::path& file, int frame_count,
                                       const Monitor& monitor) {
  return read_within_memory(file, [&] { return detections_in_file(file, frame_count, monitor); });
}

CameraMotion read_camera_motion(const fs::path& file, int frame_count) {
  Table table(file, {{{"frame"}}, {{"xx"}}, {{"xy"}}, {{"tx"}}, {{"yx"}}, {{"yy"}}, {{"ty"}}},
              Table::Header::optional);
  CameraMotion motion(frame_count);
  while (table.next()) {
    Affine& step = motion[frame_of(table, frame_count)];
    step = {table.number(1), table.number(2), table.number(3),
            table.number(4), table.number(5), table.number(6)};
    if (step.scale() < 0.25 || step.scale() > 4) {
      table.fail(
          worded("the motion scales the picture by {:.3g}; expected a 2 x 3 affine map, by rows",
                 step.scale()));
    }
  }
  return motion;
}

}  // namespace floortrace
